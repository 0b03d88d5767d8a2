import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { RULES_AND_PROOFS } from '../proofs/index.ts'
import { DEFAULT_CONFIG, parseConfig } from './config.ts'

test('allows comments, a trailing comma and an empty file', () => {
  expect(parseConfig('c.json', '// Ours\n{ "rules": { "dead-css": "off" }, }').rules).toEqual({ 'dead-css': 'off' })
  expect(parseConfig('c.json', '')).toEqual(DEFAULT_CONFIG)
})

test.each([
  ['{ "ignorePath": [] }', 'c.json: unknown key `ignorePath` in the config. Did you mean `ignorePaths`?'],
  ['{ "rules": { "dead-cs": "off" } }', 'Did you mean `dead-css`?'],
  ['{ "rules": { "dead-css": "warn" } }', 'Use one of: error, warning, notice, off.'],
  ['{ "ignoreNames": "a" }', '`ignoreNames` must be a list of strings'],
  ['{ "classHelpers": ["a\\") @b"] }', 'is not a function name'],
  ['{ "roles": { "tests": ["a"] } }', 'unknown key `tests` in `roles`. Did you mean `test`?'],
  ['{ "roles": { "source": "src/test" } }', '`roles.source` must be a list of strings'],
  ['{ "roles": ["src/test"] }', '`roles` must be an object'],
  ['[]', 'the config must be an object'],
])('rejects %s', (text, message) => {
  expect(() => parseConfig('c.json', text)).toThrow(message)
})

test('the JSON Schema has the same keys and rules', () => {
  const { properties } = JSON.parse(readFileSync(new URL('../../docs/lime.schema.json', import.meta.url)))
  expect(Object.keys(properties)).toEqual(['$schema', ...Object.keys(DEFAULT_CONFIG)])
  expect(Object.keys(properties.rules.properties)).toEqual(RULES_AND_PROOFS)
})
