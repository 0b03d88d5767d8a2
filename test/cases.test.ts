import { expect, test } from 'vitest'
import { check } from '../src/analysis/check.ts'
import { diff } from '../src/analysis/diff.ts'
import { Repository } from '../src/snapshot/repository.ts'
import { CASES } from './support/cases.ts'
import { expectReason } from './support/reasons.ts'
import { repositoryWith } from './support/repository.ts'
import { planFix } from '../src/analysis/fix.ts'

const byPlace = (a, b) => `${a.place} ${a.name}`.localeCompare(`${b.place} ${b.name}`)

const isOfFix = ({ keeps, drops }) => keeps.length + drops.length > 0
const rowsOf = (cases) => cases.map((testCase) => [testCase.title, testCase])

test.each(rowsOf(CASES.filter((testCase) => !isOfFix(testCase))))(
  '%s',
  async (_, { base, head, untracked, expected, reasons }) => {
    const made = repositoryWith(base, head)
    made.write(untracked)
    const repository = await Repository.open(made.folder)
    const [before, after] = [await repository.snapshot(made.base), await repository.snapshot(made.head)]
    const report = await diff(before, after, { root: made.folder })

    const isListed = ({ name, file, line }) =>
      expected.some((one) => one.name === name && one.place === `${file}:${line}`)
    const found = report.findings
      .filter((finding) => finding.severity !== 'notice' || isListed(finding))
      .map(({ proof, name, file, line, severity, suggestion = 'none' }) => ({
        proof,
        name,
        place: `${file}:${line}`,
        severity,
        suggestion,
      }))
    expect(found.sort(byPlace)).toMatchObject(expected.toSorted(byPlace))
    expect([...expected, ...reasons], 'a silent case must say why it is silent').not.toEqual([])
    for (const reason of reasons) await expectReason(reason, before, after, { root: made.folder })

    for (const { file, line, column, endLine, endColumn, name } of report.findings.filter(
      ({ rule }) => rule !== 'unloaded-stylesheet',
    )) {
      const lines = after.lines(file)
      const written = lines.text.slice(
        lines.offsetOf({ line, column }),
        lines.offsetOf({ line: endLine, column: endColumn }),
      )
      const suffix = written.replace(/^(?:&|#\{[^}]*\})/, '')
      if (suffix !== written) expect(name.slice(-suffix.length)).toBe(suffix)
      else
        expect(
          written.replace(
            /\\([\da-f]{1,6}) ?|\\(.)/g,
            (_, hex, char) => char ?? String.fromCodePoint(parseInt(hex, 16)),
          ),
        ).toBe(name)
    }
    expect(await diff(before, after, { root: made.folder, full: true })).toEqual(report)
    expect(await check(after, { root: made.folder })).toEqual(await check(after, { root: made.folder, full: true }))
  },
)

test.each(rowsOf(CASES.filter(isOfFix)))('%s', async (_, { base, head, untracked, keeps, drops }) => {
  const made = repositoryWith(base, head)
  made.write(untracked)
  const repository = await Repository.open(made.folder)
  const [before, after] = [await repository.snapshot(made.base), await repository.snapshot(made.head)]
  await after.load()
  const fixed = async (from) => {
    const { texts } = await planFix(after, from, { root: made.folder })
    return [...after.files.keys()].map((path) => (texts.has(path) ? texts.get(path) : after.text(path))).join('\n')
  }
  const [ofChange, ofAll] = [await fixed(before), await fixed(undefined)]
  for (const kept of keeps) for (const text of [ofChange, ofAll]) expect(text).toContain(kept)
  for (const dropped of drops) expect(ofAll).not.toContain(dropped)
})
