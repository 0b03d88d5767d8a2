// Lime resolves tokens and works out contrast from text alone. Chromium and axe say whether it is right.
import axe from 'axe-core'
import { expect, test } from 'vitest'
import { diffFiles } from '../support/lime.ts'
import { Random, seeds } from '../support/random.ts'
import { usePage } from './site.ts'

const chromium = usePage()
const ROLES = ['--ink', '--paper', '--link', '--panel']
const STEPS = ['--day-1', '--day-2', '--day-3', '--night-1', '--night-2', '--night-3']

function colorOf(random) {
  const [r, g, b] = [0, 0, 0].map(() => random.pick([0, 30, 225, 255, random.below(256)]))
  const hex = `#${[r, g, b].map((value) => value.toString(16).padStart(2, '0')).join('')}`
  return random.pick([
    hex,
    hex,
    `rgb(${r} ${g} ${b})`,
    `hsl(${random.below(12) * 30} 100% ${random.pick([20, 40, 80])}%)`,
  ])
}
const roleValueOf = (random) =>
  random.pick([colorOf(random), `var(${random.pick(STEPS)})`, `var(${random.pick(STEPS)}, red)`])

/** Blocks of tokens, in the ways that projects write themes. Each `on` says what switches it on. */
function themesOf(random) {
  const roles = (names) => Object.fromEntries(names.map((name) => [name, roleValueOf(random)]))
  const steps = Object.fromEntries(STEPS.map((name) => [name, colorOf(random)]))
  const dark = random.pick(['.dark', ':root.dark', '[data-theme="dark"]', 'media'])
  return [
    { selector: ':root', tokens: { ...steps, ...roles(ROLES) } },
    { selector: dark, tokens: roles(random.some(ROLES, 4)) },
    ...(dark === '.dark' && random.chance(0.7)
      ? [
          { selector: '.theme-moss', tokens: roles(ROLES) },
          { selector: '.theme-moss.dark', tokens: roles(ROLES) },
        ]
      : []),
  ]
}

const cssOf = (blocks) =>
  blocks
    .map(({ selector, tokens }) => {
      const body = `{\n${Object.entries(tokens)
        .map(([name, value]) => `  ${name}: ${value};\n`)
        .join('')}}`
      return selector === 'media' ? `@media (prefers-color-scheme: dark) { :root ${body} }` : `${selector} ${body}`
    })
    .join('\n') +
  '\n.note { color: var(--ink); background: var(--paper) }\n.tab { color: var(--link); background-color: var(--panel) }\n'
const BODY = '<p class="note">Note</p><p class="tab">Tab</p>'

/** Each token's colour and each element's contrast in one theme, as Lime names it. */
async function measure(css, theme = '') {
  const isDark = /dark/.test(theme)
  await chromium.page.emulateMedia({ colorScheme: isDark ? 'dark' : 'light' })
  return chromium.page.evaluate(
    ({ text, body, classes, names, dark }) => {
      Object.assign(document.documentElement, { className: classes }).dataset.theme = dark ? 'dark' : ''
      document.body.innerHTML = `<style>${text}</style>${body}<i></i>`
      const { Color, getContrast } = globalThis.axe.commons.color
      const read = (selector, property) =>
        new Color().parseString(getComputedStyle(document.querySelector(selector))[property])
      const colorOfToken = (name) => {
        document.querySelector('i').style.color = `var(${name})`
        return read('i', 'color').toHexString()
      }
      return Object.fromEntries([
        ...names.map((name) => [name, colorOfToken(name)]),
        ...['.note', '.tab'].map((one) => [one, getContrast(read(one, 'backgroundColor'), read(one, 'color'))]),
      ])
    },
    {
      text: css,
      body: BODY,
      classes: `${isDark ? 'dark' : ''} ${/moss/.test(theme) ? 'theme-moss' : ''}`,
      names: [...ROLES, ...STEPS],
      dark: isDark,
    },
  )
}

test('resolved values and contrast ratios agree with Chromium on generated themes', async () => {
  await chromium.page.evaluate(axe.source)
  const totals = { values: 0, ratios: 0, madeUnreadable: 0, reported: 0 }
  for (const seed of seeds(150)) {
    const random = new Random(seed)
    const blocks = themesOf(random)
    const before = cssOf(blocks)
    const { tokens } = random.pick(blocks)
    const edited = random.pick(Object.keys(tokens))
    tokens[edited] = ROLES.includes(edited) ? roleValueOf(random) : colorOf(random)
    const after = cssOf(blocks)
    const page = `<!doctype html><html><head><link rel="stylesheet" href="site.css"></head><body>${BODY}</body></html>`
    const [base, head] = [before, after].map((css) => ({ 'index.html': page, 'site.css': css }))
    const { reach, findings } = await diffFiles(base, head, { reach: true })
    const sidesIn = async (theme) => [await measure(before, theme), await measure(after, theme)]

    for (const { name, changes } of reach) {
      for (const { theme, before: was, after: is } of changes) {
        const [old, current] = await sidesIn(theme)
        expect([was, is], `seed ${seed}: ${name} in ${theme}`).toEqual([old[name], current[name]])
        totals.values += 2
      }
    }
    const faint = findings.filter(({ rule }) => rule === 'low-contrast')
    for (const { message } of faint) {
      const [, selector, theme, ratio] = /text of `(\.\w+)` is \S+ on `\S+`(.*?): a contrast of ([\d.]+)/.exec(message)
      const [old, current] = await sidesIn(theme)
      expect(Math.abs(current[selector] - ratio), `seed ${seed}: ${message}`).toBeLessThan(0.1)
      expect([old[selector] >= 3, current[selector] < 3], `seed ${seed}`).toEqual([true, true])
      totals.ratios++
    }
    let isHarmed = false
    for (const theme of ['', 'dark', ...(blocks.length > 2 ? ['moss', 'moss dark'] : [])]) {
      const [old, current] = await sidesIn(theme)
      isHarmed ||= ['.note', '.tab'].some((one) => old[one] >= 3 && current[one] < 3)
      if (old[edited] !== current[edited]) expect(reach, `seed ${seed}`).not.toEqual([])
    }
    totals.madeUnreadable += Number(isHarmed)
    totals.reported += Number(isHarmed && faint.length > 0)
  }
  console.log(totals)
  expect(totals.ratios).toBeGreaterThan(10)
  expect(totals.reported).toBe(totals.madeUnreadable)
})
