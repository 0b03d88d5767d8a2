// A doubt is a reason that a finding may be wrong, such as "a library sets this class". This file combines them.
import { hasEvidence, type Claim, type RaisedDoubt } from '../rule.ts'

/**
 * How much a doubt weakens a finding, the strongest first. Evidence means a typo, or a removal by the change.
 * - `certain`: the finding is dropped, or is a notice if the change removed the project's own use or definition.
 * - `probable`: the finding is a notice, whatever its evidence.
 * - `possible`: a finding with evidence is downgraded, and one without becomes a notice.
 * - `unseen`: Lime cannot see all the code. This counts only against a finding with no evidence.
 */
const STRENGTHS = ['certain', 'probable', 'possible', 'unseen'] as const

export interface Answer extends Omit<RaisedDoubt, 'id'> {
  strength: (typeof STRENGTHS)[number]
}

const answer =
  (strength: Answer['strength']) =>
  (reason: string): Answer => ({ strength, reason: reason.replace(/^a(?=n? )/, 'A') })
export const certain = answer('certain')
export const probable = answer('probable')
export const possible = answer('possible')
export const unseen = answer('unseen')

export interface Doubt<C extends Claim = Claim> {
  id: string
  raise(claim: C): Answer | false | '' | undefined
}

export interface Weighed {
  verdict: 'clear' | 'weakened' | 'doubted' | 'dismissed'
  doubts: RaisedDoubt[]
}

export function weigh<C extends Claim>(claim: C, doubts: Doubt<C>[]): Weighed {
  const raised: (Answer & RaisedDoubt)[] = []
  for (const doubt of doubts) {
    const given = doubt.raise(claim)
    if (!given || (given.strength === 'unseen' && hasEvidence(claim))) continue
    const { id } = doubt
    if (given.strength === 'certain' && !claim.wasOwn)
      return { verdict: 'dismissed', doubts: [{ id, reason: given.reason }] }
    raised.push({ id, ...given })
  }
  raised.sort((a, b) => STRENGTHS.indexOf(a.strength) - STRENGTHS.indexOf(b.strength))
  const strongest = raised[0]?.strength
  return {
    verdict: !strongest ? 'clear' : strongest === 'possible' && hasEvidence(claim) ? 'weakened' : 'doubted',
    doubts: raised.map(({ strength, ...doubt }) => ({ ...doubt, isGuess: strength === 'unseen' })),
  }
}
