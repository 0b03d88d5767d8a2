// When two rules report the same mistake, keeps only the more useful finding.
import { groupBy } from '../base/collections.ts'
import type { Finding } from '../base/report.ts'
import { replacedToken } from '../proofs/values.ts'

/** For one colour, prefer "a token was replaced by its value", then low contrast, then any other finding. */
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
