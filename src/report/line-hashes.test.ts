import { expect, test } from 'vitest'
import { lineHashesOf } from './line-hashes.ts'

// The figures are those that github/codeql-action publishes for these texts.
test('a line has the hash that upload-sarif computes, with any line end', () => {
  expect(lineHashesOf('', 1)).toEqual(['c129715d7a2bc9a3:1'])
  for (const end of ['\n', '\r\n', '\r'])
    expect(lineHashesOf([' a', 'b', '  \t\tc', ' d'].join(end), 2)).toEqual(['271789c17abda88f:1', '54703d4cd895b18:1'])
})

test('lines that start the same hundred characters are numbered', () => {
  const [first, second] = lineHashesOf('.card { margin: 0 }\n'.repeat(50), 2)
  expect(second).toBe(first.replace(':1', ':2'))
})
