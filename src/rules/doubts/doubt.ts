// A rule claims, say, that `.card` lost its last use. A doubt is one reason why that may not hold, or may not matter.
import { SEVERITIES, type Severity } from '../../base/report.ts'
import type { Project } from '../../model/project.ts'
import type { History, Judgement, RaisedDoubt, Verdict } from '../rule.ts'

/** What every claim has. Each rule adds the evidence that its doubts look at. */
export interface Claim {
  project: Project
  history: History | undefined
  name: string
  file: string
}

export interface Doubt<C extends Claim = Claim> {
  id: string
  /** The severity that it lowers a finding to. With `nothing` there is no finding. */
  atMost: Severity | 'nothing'
  /** One sentence, if the doubt holds. */
  raise(claim: C): string | false | undefined
}

/** Applies doubts to a claim. The verdict is worked out only if none of them dismisses it. */
export function weigh<C extends Claim>(
  claim: C,
  doubts: Doubt<C>[],
  verdictOf: (claim: C) => Verdict,
  stops: false | 'at a notice' | 'at once' = false,
): Judgement {
  for (const { id, raise } of doubts.filter(({ atMost }) => atMost === 'nothing')) {
    const reason = raise(claim)
    if (reason) return { doubts: [{ id, reason }] }
  }
  let verdict = verdictOf(claim)
  const raised: RaisedDoubt[] = []
  for (const { id, atMost, raise } of doubts) {
    const reason = atMost !== 'nothing' && raise(claim)
    if (!reason) continue
    raised.push({ id, reason })
    const severity = SEVERITIES[Math.max(SEVERITIES.indexOf(verdict.severity), SEVERITIES.indexOf(atMost))]!
    verdict = { ...verdict, severity, isSafe: false, message: `${verdict.message} ${reason}` }
    if (stops === 'at once' || (stops && atMost === 'notice')) break
  }
  return { verdict, doubts: raised }
}

/** The same doubt, for only some of a rule's claims. */
export function only<C extends Claim>(applies: (claim: C) => boolean, doubt: Doubt<C>): Doubt<C> {
  return { ...doubt, raise: (claim) => applies(claim) && doubt.raise(claim) }
}
