import { expect, test } from 'vitest'
import { withProject } from '../../src/analysis/check.ts'
import { whenLoaded } from '../../src/base/lazy.ts'
import { stepsOf } from '../../src/extract/style/steps.ts'
import { NO, UNKNOWN, YES } from '../../src/model/structure.ts'
import { diffFiles, snapshotOf } from '../support/lime.ts'
import { Random, seeds } from '../support/random.ts'
import { usePage } from './site.ts'

const chromium = usePage()

// Some of these nest in ways that a browser repairs, such as a `div` in a `p`.
const TAGS = ['div', 'div', 'section', 'span', 'ul', 'li', 'p', 'a', 'h2', 'h3', 'x-box']
const CLASSES = 'pane tile rail note chip dock card lead slot bar tray well'.split(' ')
const INCLUDE = '{% include "part.html" %}'

const times = (length, make) => Array.from({ length }, make)

function randomTree(random, ids, depth = 0) {
  return {
    id: ids.next++,
    tag: random.pick(TAGS),
    classes: random.shuffled(CLASSES).slice(0, random.pick([0, 1, 1, 1, 2])),
    hasHole: random.chance(0.08),
    children: times(depth < 3 ? random.below(3) : 0, () => randomTree(random, ids, depth + 1)),
  }
}

const nodesOf = (node) => [node, ...node.children.flatMap(nodesOf)]

function htmlOf({ id, tag, classes, hasHole, children }) {
  const attributes = `title="${id}"${classes.length > 0 ? ` class="${classes.join(' ')}"` : ''}`
  return `<${tag} ${attributes}>\n${hasHole ? INCLUDE : ''}${children.map(htmlOf).join('')}</${tag}>\n`
}

const pageOf = (trees) =>
  `<!doctype html><html><head><link rel="stylesheet" href="site.css"></head><body>\n${trees.map(htmlOf).join('')}</body></html>`

function randomSelector(random) {
  const step = () =>
    random.pick([`.${random.pick(CLASSES)}`, random.pick(TAGS), `${random.pick(TAGS)}.${random.pick(CLASSES)}`])
  const rest = times(1 + random.below(2), () => random.pick([' ', ' ', ' > ', ' > ', ' + ']) + step())
  return `.${random.pick(CLASSES)}${rest.join('')}${random.chance(0.1) ? ':first-child' : ''}`
}

/** One that leads from an element to one of its children, so that an edit can break it. */
function selectorInto(random, trees) {
  const pairs = trees
    .flatMap(nodesOf)
    .flatMap(({ classes: [name], children }) => (name ? children.map((child) => [name, child]) : []))
  const [name, { tag, classes }] = random.pick(pairs) ?? ['pane', trees[0]]
  return `.${name}${random.pick([' ', ' > '])}${classes[0] && random.chance(0.5) ? `.${classes[0]}` : tag}`
}

function edited(random, trees, ids) {
  const copy = structuredClone(trees)
  const node = random.pick(copy.flatMap(nodesOf).filter(({ children }) => children.length > 0)) ?? copy[0]
  const child = random.pick(node.children) ?? node
  if (random.chance(0.5)) child.tag = random.pick(TAGS)
  else node.children = [{ id: ids.next++, tag: 'div', classes: [], children: node.children }]
  return copy
}

/** For each selector, the titles of the elements that it matches. Lime does not see what fills a hole. */
async function matchesInChromium(html, selectors) {
  await chromium.page.setContent(html.replaceAll(INCLUDE, '<x-box title="filled"><span></span></x-box>'))
  return chromium.page.evaluate(
    (all) => all.map((selector) => [...document.querySelectorAll(selector)].map(({ title }) => title)),
    selectors,
  )
}

test('the matcher never says "matches" or "cannot match" where Chromium disagrees', async () => {
  const answers = { [NO]: 0, [UNKNOWN]: 0, [YES]: 0 }
  let [impossible, reported] = [0, 0]
  for (const seed of seeds(150)) {
    const [random, ids] = [new Random(seed), { next: 0 }]
    const trees = times(3, () => randomTree(random, ids))
    const selectors = times(30, () => (random.chance(0.5) ? randomSelector(random) : selectorInto(random, trees)))
    const base = { 'index.html': pageOf(trees), 'site.css': selectors.map((one) => `${one} { top: 0 }\n`).join('') }
    const before = await matchesInChromium(base['index.html'], selectors)

    await withProject(snapshotOf(base), {}, ({ structure, names, files }) =>
      whenLoaded(() => {
        const [origin] = names.definitionsIn('site.css').all
        const titleOf = (node) => /title="(\d+)"/.exec(files.textOf(node))?.[1]
        const nodes = structure.of('index.html').filter(titleOf)
        selectors.forEach((selector, at) => {
          const says = `Seed ${seed}: ${selector}`
          for (const node of nodes) {
            const answer = structure.matches(stepsOf(selector), node, origin)
            answers[answer]++
            if (answer !== UNKNOWN) expect(before[at].includes(titleOf(node)), says).toBe(answer === YES)
          }
          if (structure.cannotMatch(stepsOf(selector), origin) && ++impossible) expect(before[at], says).toEqual([])
        })
      }),
    )

    const head = { ...base, 'index.html': pageOf(edited(random, trees, ids)) }
    const after = await matchesInChromium(head['index.html'], selectors)
    for (const { proof, line } of (await diffFiles(base, head)).findings) {
      if (proof !== 'unmatched-selector/element-moved') continue
      expect([before[line - 1].length > 0, after[line - 1]], `Seed ${seed}: ${selectors[line - 1]}`).toEqual([true, []])
      reported++
    }
  }
  const asked = answers[NO] + answers[UNKNOWN] + answers[YES]
  console.log(`${asked} answers: ${answers[YES]} match, ${answers[UNKNOWN]} unknown. ${reported} edits reported.`)
  expect(Math.min(answers[YES], impossible, reported * 20)).toBeGreaterThan(100)
})
