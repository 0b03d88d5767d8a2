import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import { usePage } from './site.ts'

const chromium = usePage()
const { resolve } = createRequire(import.meta.url)

/** The classes, custom properties and keyframes of the rules that the browser took from a stylesheet. */
function namesOf(css) {
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(css)
  const found = { classes: [], properties: [], keyframes: [] }
  const visit = (rule) => {
    if (rule instanceof CSSKeyframesRule) return found.keyframes.push(rule.name)
    found.classes.push(...(rule.selectorText?.replace(/\[.*?\]/g, '').match(/(?<=\.)[\w-]+/g) ?? []))
    found.properties.push(...[...(rule.style ?? [])].filter((name) => name.startsWith('--')))
    for (const inner of rule.cssRules ?? []) visit(inner)
  }
  for (const rule of sheet.cssRules) visit(rule)
  return found
}

test("Bootstrap's list holds the names that Chromium reads from its stylesheets, and no other class", async () => {
  const list = JSON.parse(readFileSync('catalog/bootstrap/5.json', 'utf8'))
  const packages = ['bootstrap-first', 'bootstrap-newest']
  const versions = packages.map((name) => JSON.parse(readFileSync(resolve(`${name}/package.json`), 'utf8')).version)
  expect(versions.map((version) => `bootstrap@${version}`)).toEqual(list.from)

  const css = packages.map((name) => readFileSync(resolve(`${name}/dist/css/bootstrap.css`), 'utf8')).join('\n')
  const { classes, properties, keyframes } = await chromium.page.evaluate(namesOf, css)
  const sorted = (names) => [...new Set(names)].sort()
  expect(sorted([...list.styles, ...list.parts])).toEqual(sorted(classes))
  expect(list.keyframes).toEqual(sorted(keyframes))
  expect(list.properties).toEqual(expect.arrayContaining(sorted(properties)))
})
