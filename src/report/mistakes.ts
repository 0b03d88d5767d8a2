import { groupBy } from '../base/collections.ts'
import { mostSevereFirst, SEVERITIES, type Finding, type RuleId, type Severity } from '../base/report.ts'
import { oldTransitionName, outOfScope } from '../proofs/dead-css.ts'
import { elementRenamed, selectorTypo } from '../proofs/mismatches.ts'

/** A group of findings that have the same cause, and are reported together. */
export interface Mistake {
  severity: Severity
  /** The finding whose message represents the group. */
  lead: Finding
  /** The findings of the same rule as `lead`. `consequences` are those of other rules. */
  own: Finding[]
  consequences: Finding[]
}

/** What a mistake does, the worst first: it breaks a page, bypasses the design tokens, or only wastes bytes. */
export const IMPACTS = ['breaks', 'bypasses', 'wastes'] as const
export type Impact = (typeof IMPACTS)[number]

const IMPACT_BY_RULE: Partial<Record<RuleId, Impact>> = {
  'hardcoded-color': 'bypasses',
  'hardcoded-value': 'bypasses',
  'off-scale-breakpoint': 'bypasses',
  'dead-css': 'wastes',
  'unused-ignore': 'wastes',
}

/** The `dead-css` findings that break a page: the element still exists, but no longer gets the style. */
const LOST_ELEMENT: string[] = [selectorTypo, elementRenamed, outOfScope, oldTransitionName].map(({ id }) => id)

export const impactOf = ({ rule, proof }: Finding): Impact =>
  LOST_ELEMENT.includes(proof) ? 'breaks' : (IMPACT_BY_RULE[rule] ?? 'breaks')

const costOf = (finding: Finding) => IMPACTS.indexOf(impactOf(finding))

/** Groups the errors and warnings by cause, leaving out notices. */
export const mistakesIn = (findings: Finding[]) => byCause(findings.filter(({ severity }) => severity !== 'notice'))

/** Groups findings by cause. Sorts by severity, and then puts those that break a page first. */
export function byCause(findings: Finding[]): Mistake[] {
  const groups = groupBy(mostSevereFirst(findings), ({ group }) => group)
  const mistakes = [...groups.values()].map((all): Mistake => {
    const rankOf = (finding: Finding) => (finding.severity === 'notice' ? IMPACTS.length : costOf(finding))
    const [lead] = all.toSorted((a, b) => rankOf(a) - rankOf(b)) as [Finding]
    const [own = [], consequences = []] = [true, false].map((isOwn) =>
      all.filter(({ rule }) => (rule === lead.rule) === isOwn),
    )
    return { severity: all[0]!.severity, lead, own, consequences }
  })
  return mistakes.sort(
    (a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) || costOf(a.lead) - costOf(b.lead),
  )
}

export const namesOf = ({ own }: Mistake) => groupBy(own, ({ name, color }) => color ?? name)
