import { expect, test } from 'vitest'
import { limeJson } from '../support/lime.ts'
import { Random, seeds } from '../support/random.ts'
import { repositoryWith } from '../support/repository.ts'
import { usePage } from './site.ts'

const chromium = usePage()

const TAGS = ['a', 'b', 'span', 'button']
const CLASSES = ['tab', 'chip', 'wide', 'quiet', 'lead', 'slim', 'note', 'pill']
const COMPONENTS = ['Basket', 'Gallery', 'Invoice', 'Ticker']
const PROPERTIES = ['margin-left', 'padding-top', 'letter-spacing']

const times = (length, make) => Array.from({ length }, (_, index) => make(index))

async function inPage(html, evaluate, argument) {
  const page = await chromium.browser.newPage()
  await page.setContent(html)
  const result = await page.evaluate(evaluate, argument)
  await page.close()
  return result
}

async function findingsOf(rule, base, head) {
  const { findings } = await limeJson(repositoryWith(base, head).folder, ['diff'])
  return findings.filter((finding) => finding.rule === rule && finding.severity !== 'notice')
}

test.each(seeds(5))('a compound is unmatched exactly when Chromium stops matching it (seed %i)', async (seed) => {
  const random = new Random(seed)
  const element = () => ({ tag: random.pick(TAGS), classes: [...new Set(times(2, () => random.pick(CLASSES)))] })
  const before = times(20, element)
  const after = before.map((old) => (random.chance(0.5) ? element() : old))
  const selectors = [
    ...new Set(
      before.flatMap(({ tag, classes }) => [`${tag}.${classes[0]}`, `${classes[1] ? '' : tag}.${classes.join('.')}`]),
    ),
  ]
  const pageOf = (elements) =>
    `<link rel="stylesheet" href="site.css">\n${elements.map(({ tag, classes }) => `<${tag} class="${classes.join(' ')}"></${tag}>\n`).join('')}`
  const css = selectors.map((selector) => `${selector} { top: 0 }\n`).join('')

  const found = await findingsOf(
    'unmatched-selector',
    { 'site.css': css, 'index.html': pageOf(before) },
    { 'index.html': pageOf(after) },
  )
  // A selector with a name that no element has is dead CSS instead.
  const unmatched = await inPage(
    pageOf(after),
    (all) =>
      all.filter(
        (one) => !document.querySelector(one) && one.match(/\.\w+/g).every((name) => document.querySelector(name)),
      ),
    selectors,
  )
  expect(found.map(({ line }) => selectors[line - 1])).toEqual(unmatched)
  expect(unmatched.length).toBeGreaterThan(0)
})

test.each(seeds(5))('a leak changes a computed style in each component that it names (seed %i)', async (seed) => {
  const random = new Random(seed)
  const components = COMPONENTS.map((name, at) => ({
    name,
    root: name.toLowerCase(),
    rules: [...new Set(times(3, () => random.pick(CLASSES.slice(0, 5))))].map((part) => ({
      part,
      says: `${random.pick(PROPERTIES)}: ${at + 1}px`,
    })),
  }))
  const [leaking] = components
  const markupOf = ({ root, rules }, attribute) =>
    `<div ${attribute}="${root}">${rules.map(({ part }) => `<p ${attribute}="${part}"></p>`).join('')}</div>`
  const cssOf = (component, isWidened) =>
    `.${component.root} { top: 0 }\n${component.rules.map(({ part, says }) => `${isWidened ? '' : `.${component.root} `}.${part} { ${says}; }\n`).join('')}`
  const base = Object.fromEntries(
    components.flatMap((component) => [
      [
        `src/${component.name}.jsx`,
        `import './${component.name}.css'\nexport default () => ${markupOf(component, 'className')}\n`,
      ],
      [`src/${component.name}.css`, cssOf(component, false)],
    ]),
  )
  const found = await findingsOf('leaking-rule', base, { [`src/${leaking.name}.css`]: cssOf(leaking, true) })

  const stylesWith = (isWidened) =>
    inPage(
      components
        .map((one) => `<style>${cssOf(one, isWidened && one === leaking)}</style>${markupOf(one, 'class')}`)
        .join(''),
      (properties) =>
        Object.fromEntries(
          [...document.querySelectorAll('p')].map((part) => [
            `${part.parentElement.className} ${part.className}`,
            properties.map((property) => getComputedStyle(part).getPropertyValue(property)).join(),
          ]),
        ),
      PROPERTIES,
    )
  const [before, after] = [await stylesWith(false), await stylesWith(true)]
  const named = found.flatMap(({ name, message }) =>
    message.match(/(?<=`src\/)\w+/g).map((component) => `${component.toLowerCase()} ${name}`),
  )
  expect(named.sort()).toEqual(
    Object.keys(after)
      .filter((part) => after[part] !== before[part])
      .sort(),
  )
  expect(named.length).toBeGreaterThan(0)
})
