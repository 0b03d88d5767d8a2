// A doubt is one answer to "who else may have this name here?" or to "is this how the project does things?".
import { hasEvidence, type Claim, type RaisedDoubt } from '../rule.ts'

/**
 * The strongest first.
 * - `certain`: somebody else has the name. There is no finding, or a notice if the change removed the project's part.
 * - `probable`: the finding is a notice, whatever its evidence.
 * - `possible`: a finding with evidence gets the weaker proof, and one without is a notice.
 * - `unseen`: Lime cannot see everything. That counts only against a finding with no evidence of its own.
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
  standing: 'clear' | 'shaken' | 'doubted' | 'dismissed'
  /** The strongest first. */
  doubts: RaisedDoubt[]
}

export function weigh<C extends Claim>(claim: C, doubts: Doubt<C>[]): Weighed {
  const raised: (Answer & RaisedDoubt)[] = []
  for (const doubt of doubts) {
    const given = doubt.raise(claim)
    if (!given || (given.strength === 'unseen' && hasEvidence(claim))) continue
    const { id } = doubt
    if (given.strength === 'certain' && !claim.wasOwn)
      return { standing: 'dismissed', doubts: [{ id, reason: given.reason }] }
    raised.push({ id, ...given })
  }
  raised.sort((a, b) => STRENGTHS.indexOf(a.strength) - STRENGTHS.indexOf(b.strength))
  const strongest = raised[0]?.strength
  return {
    standing: !strongest ? 'clear' : strongest === 'possible' && hasEvidence(claim) ? 'shaken' : 'doubted',
    doubts: raised.map(({ strength, ...doubt }) => ({ ...doubt, isGuess: strength === 'unseen' })),
  }
}
