// One mistake may show in the findings of two rules. Only the one that says it best is kept.
import { groupBy } from '../base/collections.ts'
import type { Finding } from '../base/report.ts'
import { replacedToken } from '../proofs/values.ts'

/** Of a hardcoded colour that is unreadable too, that is what to say, unless the change shows which token to restore. */
const rankOf = ({ rule, proof }: Finding) => (proof === replacedToken.id ? 0 : rule === 'low-contrast' ? 1 : 2)

export function withoutEchoes(findings: Finding[]): Finding[] {
  const colors = findings.filter(({ kind }) => kind === 'color').sort((a, b) => rankOf(a) - rankOf(b))
  const atOnePlace = groupBy(colors, ({ file, line, column }) => `${line} ${column} ${file}`)
  const outranked = new Set([...atOnePlace.values()].flatMap((same) => same.slice(1)))
  const gaps = new Set(findings.flatMap(({ rule, name }) => (rule === 'theme-gap' ? name : [])))
  const meant = new Set(findings.flatMap(({ kind, suggestion }) => (kind === 'variable' && suggestion) || []))
  return findings.filter(
    (finding) =>
      !outranked.has(finding) &&
      !(finding.rule === 'low-contrast' && gaps.has(finding.name)) &&
      !(finding.rule === 'dead-css' && meant.has(finding.name)),
  )
}
