import { code } from '../../base/text.ts'
import type { ColorLiteral } from '../../extract/facts.ts'
import type { Placed } from '../../project/files.ts'
import { isShade, type Color } from '../../tokens/color.ts'
import { labelOf } from '../../tokens/declarations.ts'
import type { ColorToken } from '../../tokens/tokens.ts'
import type { Claim } from '../doubts/doubt.ts'
import { relate, where, type Verdict } from '../rule.ts'
import type { Match } from './matches.ts'
import { riskOfSwap } from './safety.ts'

/** This colour is written out, though the page has tokens. */
export interface ColorClaim extends Claim {
  literal: Placed<ColorLiteral>
  color: Color
  theme: string
  /** All that the page has. */
  tokens: ColorToken[]
  /** Those that the literal could stand for, the best first. */
  matches: Match[]
}

const MOST_RUNNERS_UP = 3

export const bestOf = ({ matches }: ColorClaim) => matches[0]!
const originOf = ({ history, name }: Claim) =>
  history ? `This change added ${code(name)}` : `${code(name)} is written out`
const purposeOf = ({ role }: Match) => (role === 'text' ? 'text' : `${role}s`)

function turnOf({ otherThemes }: Match): string {
  const theme = otherThemes.find(Boolean)
  return `changes ${theme ? `with the ${code(theme)} theme` : 'from place to place'}`
}

/** Why a token is not meant for the literal's place, if it is not. */
export function misfitOf(match: Match): string | undefined {
  if (match.isReplaced) return undefined
  if (match.roleScore === 0) return `But that token is for ${purposeOf(match)}.`
  return match.isForeign ? 'By its name, that token may be meant for something else.' : undefined
}

function describe(claim: ColorClaim, { token: { declaration }, spelling, likeness, distance }: Match) {
  const token = code(spelling?.text ?? labelOf(declaration))
  const related = [relate(claim.project, 'head', declaration, `${code(declaration.name)} is defined here.`)]
  const comparison =
    likeness === 'near' ? `close to ${token} (ΔE ${distance.toFixed(1)})` : `the same colour as ${token}`
  return {
    likeness: `${code(claim.name)} is ${comparison}`,
    cause: `${originOf(claim)}; the token is at ${where(related[0]!)}.`,
    related,
  }
}

/** The verdict, when there is no token to offer. */
export function verdictWithoutSwap(claim: ColorClaim): Verdict | undefined {
  const [best] = claim.matches
  if (!best) {
    const message = `${code(claim.name)} is like no colour token that fits here.`
    return { severity: 'warning', message, cause: `${originOf(claim)}.` }
  }
  const { likeness, ...described } = describe(claim, best)
  const but = (rest: string): Verdict => ({ severity: 'warning', message: likeness + rest, ...described })
  if (!best.spelling) return but(', but that token is out of reach here.')
  if (!best.isReplaced && best.roleScore === 0 && best.otherThemes.length > 0)
    return but(`, but that token is for ${purposeOf(best)} and ${turnOf(best)}.`)
  return isShade(claim.color) && misfitOf(best) ? but(`. ${misfitOf(best)}`) : undefined
}

export function verdictOfSwap(claim: ColorClaim): Verdict {
  const [best, ...others] = claim.matches as [Match, ...Match[]]
  const { likeness, ...described } = describe(claim, best)
  const runnersUp = others
    .filter((other) => other.likeness === best.likeness && other.roleScore >= Math.min(1, best.roleScore))
    .flatMap(({ spelling }) => (spelling ? code(spelling.text) : []))
    .slice(0, MOST_RUNNERS_UP)
  const sentences = [
    `${likeness}.`,
    best.otherThemes.length > 0 && `That token ${turnOf(best)}, and this literal will not.`,
    runnersUp.length > 0 && `Also ${best.likeness === 'near' ? 'close' : 'equal'}: ${runnersUp.join(', ')}.`,
  ]
  return {
    severity: best.likeness === 'equal' ? 'error' : 'warning',
    message: sentences.filter(Boolean).join(' '),
    ...described,
    ...(best.isReplaced && {
      cause: `This change wrote ${code(claim.name)} in the place of ${code(best.spelling!.text)}.`,
    }),
    suggestion: best.spelling!.text,
    replaces: best.spelling!.span,
    riskOfFix: () =>
      best.otherThemes.length > 0 ? `The token ${turnOf(best)}.` : riskOfSwap(claim.project, claim.literal, best),
  }
}
