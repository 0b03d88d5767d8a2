import { expect, test } from 'vitest'
import { check } from '../src/analysis/check.ts'
import { diff } from '../src/analysis/diff.ts'
import { Repository } from '../src/snapshot/repository.ts'
import { CASES } from './support/cases.ts'
import { repositoryWith } from './support/repository.ts'

const byPlace = (a, b) => `${a.place} ${a.name}`.localeCompare(`${b.place} ${b.name}`)

test.each(CASES.map((testCase) => [testCase.title, testCase]))('%s', async (_, { base, head, untracked, expected }) => {
  const made = repositoryWith(base, head)
  made.write(untracked)
  const repository = await Repository.open(made.folder)
  const [before, after] = [await repository.snapshot(made.base), await repository.snapshot(made.head)]
  const report = await diff(before, after, { root: made.folder })

  const found = report.findings
    .filter(({ severity }) => severity !== 'notice')
    .map(({ rule, name, file, line, severity, suggestion = 'none' }) => ({
      rule,
      name,
      place: `${file}:${line}`,
      severity,
      suggestion,
    }))
  expect(found.sort(byPlace)).toMatchObject(expected.toSorted(byPlace))

  for (const { file, line, column, endLine, endColumn, name } of report.findings) {
    const lines = after.lines(file)
    const written = lines.text.slice(
      lines.offsetOf({ line, column }),
      lines.offsetOf({ line: endLine, column: endColumn }),
    )
    const suffix = written.replace(/^(?:&|#\{[^}]*\})/, '')
    if (suffix !== written) expect(name.slice(-suffix.length)).toBe(suffix)
    else
      expect(
        written.replace(/\\([\da-f]{1,6}) ?|\\(.)/g, (_, hex, char) => char ?? String.fromCodePoint(parseInt(hex, 16))),
      ).toBe(name)
  }
  expect(await diff(before, after, { root: made.folder, full: true })).toEqual(report)
  expect(await check(after, { root: made.folder })).toEqual(await check(after, { root: made.folder, full: true }))
})
