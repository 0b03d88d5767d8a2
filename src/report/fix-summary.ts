// The summary that `lime fix` prints.
import { groupBy, unique } from '../base/collections.ts'
import type { Finding } from '../base/report.ts'
import { count } from '../base/text.ts'
import type { NameKind } from '../extract/facts.ts'
import { spell } from '../rules/rule.ts'
import { installNoteOf } from './wording.ts'

const MOST_REASONS = 8

/** One line for each thing that was removed or replaced in a file. */
export function describeFixed(findings: Finding[]): string[] {
  const describe = ({ rule, kind, name, suggestion }: Finding) =>
    rule === 'dead-css' ? `removed ${spell(kind as NameKind, name)}` : `replaced ${name} with ${suggestion}`
  return unique(findings.map((finding) => `  ${describe(finding)}`))
}

/** A warning that lists the removals `lime fix --unsafe` made without proof that they are safe. */
export function describeRisks(fixed: Finding[]): string[] {
  const risky = fixed.filter(({ risk }) => risk !== undefined)
  if (risky.length === 0) return []
  return [
    `Check the pages that use these files. Lime could not prove ${count(risky.length, 'removal')} safe:`,
    ...byReason(risky),
  ]
}

export function describeLeft(left: Finding[], command: string, offersUnsafe: boolean): string[] {
  if (left.length === 0) return []
  return [
    `${count(left.length, 'finding')} left for you to decide; see \`${command}\`.`,
    ...byReason(left),
    ...[installNoteOf(left) ?? []].flat(),
    ...(offersUnsafe ? ['`--unsafe` also deletes the dead CSS that Lime cannot prove to be unused.'] : []),
  ]
}

function reasonOf({ rule, kind, risk }: Finding): string {
  if (rule === 'dead-css' && kind === 'property' && !risk)
    return 'Lime deletes a custom property only with the last rule that reads it.'
  return (
    risk ??
    (rule === 'dead-css'
      ? 'Its rule also contains CSS that is still needed.'
      : `Lime leaves \`${rule}\` findings to you, since fixing one may change a page.`)
  )
}

function byReason(findings: Finding[]): string[] {
  const groups = [...groupBy(findings, reasonOf)].sort(([, a], [, b]) => b.length - a.length)
  const others = groups.slice(MOST_REASONS).flatMap(([, group]) => group)
  const row = (amount: number, reason: string) => `${String(amount).padStart(6)}  ${reason}`
  return [
    ...groups.slice(0, MOST_REASONS).map(([reason, { length }]) => row(length, reason)),
    ...(others.length > 0 ? [row(others.length, 'For other reasons, which the JSON report gives as `risk`.')] : []),
  ]
}
