import { expect, test } from 'vitest'
import { limeJson } from '../support/lime.ts'
import { Random, seeds } from '../support/random.ts'
import { repositoryWith } from '../support/repository.ts'
import { pagesOf, siteFiles, usePage } from './site.ts'

const chromium = usePage()

/** Deletes the elements at random places, then gives the page with the classes and attribute words left in it. */
async function prune(html, places) {
  await chromium.page.setContent(html)
  return chromium.page.evaluate((fractions) => {
    const elements = [...document.body.querySelectorAll('* * * * * [class]')]
    for (const fraction of fractions) elements[Math.floor(fraction * elements.length)]?.remove()
    const left = [...document.querySelectorAll('*')]
    const values = left.flatMap((element) =>
      [...element.attributes].filter(({ name }) => name !== 'class').map(({ value }) => value),
    )
    return {
      html: document.documentElement.outerHTML,
      classes: left.flatMap((element) => [...element.classList]),
      words: values.join(' ').match(/[\w-]+/g),
    }
  }, places)
}

/** The classes that Chromium's own parse of the stylesheet requires of an element. */
async function styledClasses(css) {
  await chromium.page.setContent(`<style>${css}</style>`)
  const selectors = await chromium.page.evaluate(() => {
    const selectorsIn = (parent) =>
      [...(parent.cssRules ?? [])].flatMap((rule) => [rule.selectorText ?? '', ...selectorsIn(rule)])
    return selectorsIn(document.styleSheets[0])
  })
  return new Set(
    selectors
      .join()
      .replace(/:not\([^)]*\)|\[[^\]]*\]/g, '')
      .match(/(?<=\.)[\w-]+/g),
  )
}

test.each(seeds(3))('Chromium agrees on what deleting parts of a real site left dead (seed %i)', async (seed) => {
  const random = new Random(seed)
  const site = siteFiles()
  const [base, head, before, after, words] = [{ ...site }, {}, [], [], []]
  for (const name of pagesOf(site)) {
    const whole = await prune(site[name], [])
    const pruned = await prune(
      site[name],
      Array.from({ length: 25 }, () => random.next()),
    )
    ;[base[name], head[name]] = [whole.html, pruned.html]
    before.push(...whole.classes)
    after.push(...pruned.classes)
    words.push(...pruned.words)
  }
  const { findings } = await limeJson(repositoryWith(base, head).folder, ['diff'])
  const dead = findings.filter(({ rule }) => rule === 'dead-css')

  const selectors = [
    ...new Set(
      dead.flatMap(({ kind, name }) => ({ class: `.${name}`, id: `#${name}`, attribute: `[${name}]` })[kind] ?? []),
    ),
  ]
  for (const name of pagesOf(site)) {
    await chromium.page.setContent(head[name])
    expect(
      await chromium.page.evaluate((all) => all.filter((selector) => document.querySelector(selector)), selectors),
    ).toEqual([])
  }

  const styled = await styledClasses(site['site.css'])
  const stopped = [...new Set(before)].filter((name) => styled.has(name) && !after.includes(name))
  expect(stopped.length).toBeGreaterThan(10)
  // A name that another attribute still spells, as in data-toggle="dropdown", is alive by design.
  const expected = stopped.filter((name) => !words.includes(name))
  const reported = dead.filter(({ severity }) => severity === 'error').map(({ name }) => name)
  // One notice stands for the steps of a scale that is kept whole, such as `mt-3` and `mt-4`.
  const scaleOf = (name) => name.replace(/\d+$/, '')
  const scales = dead.filter(({ doubts }) => doubts.includes('whole-scale')).map(({ name }) => scaleOf(name))
  const steps = expected.filter((name) => !reported.includes(name) && scales.includes(scaleOf(name)))
  expect(expected.filter((name) => !reported.includes(name))).toEqual(steps)
  console.log(
    `Seed ${seed}: ${stopped.length} classes stopped matching; ${stopped.filter((name) => reported.includes(name)).length} are errors, and ${steps.length} steps of a scale.`,
  )
})
