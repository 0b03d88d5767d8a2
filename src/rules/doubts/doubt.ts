// A rule claims, say, that `.card` lost its last use. A doubt is one reason why that may not hold, or may not matter.
import { SEVERITIES, type Severity } from '../../base/report.ts'
import type { Project } from '../../model/project.ts'
import type { History, Judgement, Verdict } from '../rule.ts'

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
  /** Findings for which it gives the same sentence are reported as one. */
  isSaidOnce?: true
  /** One sentence, if the doubt holds. */
  raise(claim: C): string | false | undefined
}

/** A reason may start with a library that has no name, as in "a Markdown renderer". */
const asSentence = (reason: string | false | undefined) => reason && reason.replace(/^a(?=n? )/, 'A')

/**
 * Applies doubts to a claim, in any order: the lowest severity wins, and the message names the first doubt that leads
 * to it. The verdict is worked out only if none dismisses the claim.
 */
export function weigh<C extends Claim>(claim: C, doubts: Doubt<C>[], verdictOf: (claim: C) => Verdict): Judgement {
  for (const { id, atMost, raise } of doubts) {
    const reason = atMost === 'nothing' && asSentence(raise(claim))
    if (reason) return { doubts: [{ id, reason }] }
  }
  const verdict = verdictOf(claim)
  const raised = doubts.flatMap(({ id, atMost, isSaidOnce, raise }) => {
    const reason = atMost !== 'nothing' && asSentence(raise(claim))
    return reason ? [{ id, reason, isSaidOnce, rank: SEVERITIES.indexOf(atMost as Severity) }] : []
  })
  const [deciding] = raised.toSorted((a, b) => b.rank - a.rank)
  if (!deciding) return { verdict, doubts: [] }
  const severity = SEVERITIES[Math.max(SEVERITIES.indexOf(verdict.severity), deciding.rank)]!
  return {
    verdict: { ...verdict, severity, message: `${verdict.message} ${deciding.reason}` },
    doubts: raised.map(({ id, reason }) => ({ id, reason })),
    ...(deciding.isSaidOnce && { sharedReason: deciding.reason }),
  }
}

/** The same doubt, for only some of a rule's claims. */
export function only<C extends Claim>(applies: (claim: C) => boolean, doubt: Doubt<C>): Doubt<C> {
  return { ...doubt, raise: (claim) => applies(claim) && doubt.raise(claim) }
}
