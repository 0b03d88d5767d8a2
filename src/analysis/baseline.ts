// A baseline counts accepted findings by file, rule and name. It has no line numbers, so nearby edits do not change it.
import { compareText, groupBy, isRecord } from '../base/collections.ts'
import { nameOf } from '../base/paths.ts'
import type { Finding, Report } from '../base/report.ts'
import type { NameKind } from '../extract/facts.ts'
import { spell } from '../rules/rule.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'
import type { Options } from './context.ts'
import { isAskedFor } from './narrowing.ts'
import { withFindings } from './totals.ts'

export interface Entry {
  file: string
  rule: string
  name: string
  copies: number
}

/** Stored instead of a finding's name when that is just the file's name, so that the entry survives a rename. */
const THE_FILE = '(file)'

function entryOf({ file, rule, kind, name, color }: Finding): Entry {
  const spelled = kind === 'class' || kind === 'id' ? spell(kind satisfies NameKind, name) : (color ?? name)
  return { file, rule, name: name === nameOf(file) ? THE_FILE : spelled, copies: 1 }
}

/** Notices never fail a run, so they need no baseline entry. */
const canFail = ({ severity }: Finding) => severity !== 'notice'

/** Returns a report's baseline entries, plus the earlier entries for paths and rules that this run did not check. */
export function entriesFor({ findings }: Report, earlier: Entry[], options: Options): Entry[] {
  return [...earlier.filter((entry) => !isAskedFor(options, entry)), ...findings.filter(canFail).map(entryOf)]
}

/** Writes sorted JSON with one line per name, so that branches which fix different findings merge cleanly. */
export function renderBaseline(entries: Entry[]): string {
  const nested = (all: Entry[], [key, ...inner]: ('file' | 'rule' | 'name')[]): unknown => {
    if (!key) return all.reduce((sum, { copies }) => sum + copies, 0)
    const groups = [...groupBy(all, (entry) => entry[key])].sort(([a], [b]) => compareText(a, b))
    return Object.fromEntries(groups.map(([value, group]) => [value, nested(group, inner)]))
  }
  return `${JSON.stringify({ limeBaseline: 1, files: nested(entries, ['file', 'rule', 'name']) }, null, 2)}\n`
}

/** Throws an error that says why if the text is not a valid baseline. */
export function parseBaseline(text: string): Entry[] {
  const json: unknown = JSON.parse(text)
  if (!isRecord(json) || json.limeBaseline !== 1) throw new Error('it does not start with "limeBaseline": 1')
  const entriesOf = (value: unknown, key: string) => {
    if (isRecord(value)) return Object.entries(value)
    throw new Error(`${JSON.stringify(key)} is not an object`)
  }
  return entriesOf(json.files, 'files').flatMap(([file, rules]) =>
    entriesOf(rules, file).flatMap(([rule, names]) =>
      entriesOf(names, rule).map(([name, copies]) => {
        if (typeof copies === 'number' && Number.isInteger(copies) && copies >= 0) return { file, rule, name, copies }
        throw new Error(`${JSON.stringify(name)} has no count`)
      }),
    ),
  )
}

/** Drops the findings that the baseline lists. A leftover entry may match in another file, as code can move. */
export function beyondBaseline(report: Report, entries: Entry[], snapshot: Snapshot, options: Options): Report {
  const isGone = ({ file }: Entry) => !snapshot.files.has(file)
  const spare = entries
    .filter((entry) => isAskedFor(isGone(entry) ? { ...options, paths: [] } : options, entry))
    .map((entry) => ({ ...entry }))
  const rounds: ((entry: Entry) => string[])[] = [
    ({ file, rule, name }) => [rule, name, file],
    ({ file, rule, name }) => [rule, name, nameOf(file)],
    ({ rule, name }) => [rule, name],
  ]
  let { findings } = report
  for (const keyOf of rounds) {
    const waiting = groupBy(spare, (entry) => keyOf(entry).join('\0'))
    findings = findings.filter((finding) => {
      const entry = entryOf(finding)
      const fits = (old: Entry) => old.copies > 0 && (old.name !== THE_FILE || old.file === entry.file || isGone(old))
      const old = canFail(finding) && waiting.get(keyOf(entry).join('\0'))?.find(fits)
      if (old) old.copies--
      return !old
    })
  }
  // A run limited to one kind of finding (a proof) sees only part of its rule, so it cannot call entries stale.
  const isStale = (entry: Entry) => isAskedFor(options, { ...entry, proof: entry.rule })
  const stale = spare.reduce((sum, entry) => sum + (isStale(entry) ? entry.copies : 0), 0)
  return { ...withFindings(report, findings), baseline: { known: report.findings.length - findings.length, stale } }
}
