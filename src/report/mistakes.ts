import { groupBy } from '../base/collections.ts'
import { mostSevereFirst, SEVERITIES, type Finding, type RuleId, type Severity } from '../base/report.ts'
import { oldTransitionName, outOfScope } from '../proofs/dead-css.ts'
import { elementRenamed, selectorTypo } from '../proofs/mismatches.ts'

/** The errors and warnings of one cause. */
export interface Mistake {
  /** The most severe of its findings. */
  severity: Severity
  /** The one that tells it best. */
  lead: Finding
  /** Those of the lead's rule, and those of other rules that follow from them. */
  own: Finding[]
  consequences: Finding[]
}

/** What a mistake costs, the worst first. */
export const IMPACTS = ['breaks', 'bypasses', 'wastes'] as const
export type Impact = (typeof IMPACTS)[number]

const IMPACT_BY_RULE: Partial<Record<RuleId, Impact>> = {
  'hardcoded-color': 'bypasses',
  'hardcoded-value': 'bypasses',
  'off-scale-breakpoint': 'bypasses',
  'dead-css': 'wastes',
  'unused-ignore': 'wastes',
}

/** Dead CSS whose element is still there, and has lost its style. */
const LOST_ELEMENT: string[] = [selectorTypo, elementRenamed, outOfScope, oldTransitionName].map(({ id }) => id)

export const impactOf = ({ rule, proof }: Finding): Impact =>
  LOST_ELEMENT.includes(proof) ? 'breaks' : (IMPACT_BY_RULE[rule] ?? 'breaks')

const costOf = (finding: Finding) => IMPACTS.indexOf(impactOf(finding))

/** Errors before warnings, and within each what breaks a page first. */
export const mistakesIn = (findings: Finding[]) => byCause(findings.filter(({ severity }) => severity !== 'notice'))

/** The same, with any notices too. */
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
