import { code } from '../../base/text.ts'
import type { ColorLiteral } from '../../extract/facts.ts'
import { keyOf, parseColor } from '../../tokens/color.ts'
import { misfitOf, type ColorClaim } from '../hardcoded-color/claim.ts'
import { roleOfProperty } from '../hardcoded-color/fit.ts'
import type { Doubt } from './doubt.ts'
import { unparsedFile } from './unread.ts'
import { earlierPathOf, habitsOf } from '../habits.ts'

/** The widest gap between a grey's channels. */
const GREY = 0.05

const bestOf = ({ matches }: ColorClaim) => matches[0]!

export const COLOR_DOUBTS: Doubt<ColorClaim>[] = [
  { id: 'token-for-something-else', atMost: 'warning', raise: (claim) => misfitOf(bestOf(claim)) },
  {
    id: 'grey-without-a-role',
    atMost: 'warning',
    // A grey that turns with the theme is for either text or backgrounds, and its name does not say which.
    raise(claim) {
      const { role, otherThemes, token } = bestOf(claim)
      const { r, g, b } = token.color
      const isGrey = Math.max(r, g, b) - Math.min(r, g, b) < GREY
      return !role && otherThemes.length > 0 && isGrey && 'The literal may be meant to stay as it is.'
    },
  },
  {
    id: 'assumed-property',
    atMost: 'warning',
    raise: (claim) =>
      bestOf(claim).spelling?.isAssumed && 'Lime assumes that your build makes this custom property of the token.',
  },
  {
    id: 'fixed-pair',
    atMost: 'warning',
    raise: (claim) => bestOf(claim).otherThemes.length > 0 && contrastDoubt(claim),
  },
  {
    id: 'own-palette',
    atMost: 'warning',
    raise: (claim) =>
      habitsOf(claim).hasOwnPalette(earlierPathOf(claim)) &&
      'This stylesheet reads no token, so it may be a palette of its own.',
  },
  unparsedFile,
]

/** Text that turns with the theme may become unreadable on a background that cannot, and the reverse. */
function contrastDoubt({ project: { files }, literal, tokens }: ColorClaim): string | undefined {
  const role = roleOfProperty(literal.property)
  const opposite = role === 'text' ? 'background' : role === 'background' ? 'text' : undefined
  const isFixed = ({ text, property, context, start }: ColorLiteral) => {
    if (roleOfProperty(property) !== opposite || context.join() !== literal.context.join()) return false
    const between = { file: literal.file, start: Math.min(start, literal.start), end: Math.max(start, literal.start) }
    const color = /[{}<>]/.test(files.textOf(between)) ? undefined : parseColor(text)
    return color?.alpha === 1 && !tokens.some((token) => keyOf(token.color) === keyOf(color))
  }
  const partner = opposite && files.facts(literal.file).colors.find(isFixed)
  return partner && `It goes with ${code(partner.text)}, which has no token, so it may be meant to stay as it is.`
}
