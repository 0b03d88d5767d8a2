import { compareText, groupBy } from '../../base/collections.ts'
import type { ColorLiteral } from '../../extract/facts.ts'
import type { Placed } from '../../project/files.ts'
import type { Project } from '../../model/project.ts'
import { distance, NEAR, isShade, keyOf, opaqueKeyOf, type Color } from '../../tokens/color.ts'
import { spell, type Spelling } from '../../tokens/spelling.ts'
import type { ColorToken } from '../../tokens/tokens.ts'
import { fitOf, type Fit } from './fit.ts'

export interface Match extends Fit {
  token: ColorToken
  /** How the token compares with the hardcoded colour. `alpha` means that only the opacity differs. */
  likeness: 'equal' | 'alpha' | 'near'
  distance: number
  /** How to write the token here. Undefined if this file cannot use it. */
  spelling: Spelling | undefined
  /** The themes in which the token has another colour. */
  otherThemes: string[]
  /** The change replaced this token with the hardcoded colour. */
  isReplaced: boolean
}

/** Whether a token is meant for this use of the colour, judging by its name or by the change having replaced it. */
export const fits = ({ isReplaced, roleScore, isForeign }: Match) => isReplaced || (roleScore > 0 && !isForeign)

/** The tokens that could replace a hardcoded colour, the best first. */
export function matchesOf(
  project: Project,
  literal: Placed<ColorLiteral>,
  color: Color,
  tokens: ColorToken[],
  theme: string,
  replaced: string[] = [],
): Match[] {
  const matches = tokens.flatMap((token): Match[] => {
    const isSameHue = opaqueKeyOf(token.color) === opaqueKeyOf(color)
    const isSameAlpha = Math.abs(token.color.alpha - color.alpha) < 1 / 255
    const gap = isSameHue ? 0 : distance(token.color, color)
    if (gap > NEAR || (!isSameAlpha && (!isSameHue || token.color.alpha < 1))) return []
    const likeness =
      keyOf(token.color) === keyOf(color) || (isSameHue && isSameAlpha) ? 'equal' : isSameHue ? 'alpha' : 'near'
    // Inside a rule for one theme, the token's values in other themes do not matter.
    const otherThemes = project.tokens.otherThemesOf(token).filter((other) => theme === '' || other === theme)
    const isReplaced = likeness === 'equal' && replaced.includes(token.declaration.name)
    const spelling = spell(
      project,
      token,
      literal,
      likeness === 'alpha' ? Number(color.alpha.toFixed(2)) : undefined,
      isReplaced,
    )
    const match: Match = {
      token,
      likeness,
      distance: gap,
      spelling,
      otherThemes,
      isReplaced,
      ...fitOf(project, token, literal, otherThemes.length > 0),
    }
    // An inexact match must also suit the property: do not suggest a translucent link colour for a shadow.
    const makesSense = fits(match) && (!isShade(color) || match.roleScore === 2 || match.isNamedColor)
    return likeness === 'equal' || makesSense ? [match] : []
  })
  const isBehindAnother = ({ token }: Match) =>
    matches.some(
      (other) =>
        other.spelling &&
        other.roleScore > 0 &&
        !other.isForeign &&
        other.token.aliased.includes(token.declaration.name),
    )
  const merits = (match: Match): (number | boolean)[] => [
    match.spelling !== undefined,
    match.isReplaced,
    match.likeness !== 'near',
    match.roleScore > 0,
    match.likeness === 'equal',
    !match.isForeign,
    match.likeness === 'alpha' && match.token.channels !== undefined,
    match.roleScore,
    theme !== '' && match.token.declaration.theme === theme,
    !match.spelling?.text.includes('['),
    // A name reads better than a lookup in a map.
    match.token.declaration.kind !== 'sass' || match.token.declaration.keys.length === 0,
    !isBehindAnother(match),
    match.sharedWords,
    -match.otherWords,
    -match.distance,
    !match.spelling?.isAssumed && !match.token.channels,
    match.isNearby,
    match.users,
  ]
  const ranked = matches.map((match) => ({ match, merits: merits(match) }))
  ranked.sort(
    (a, b) =>
      a.merits.map((merit, index) => Number(b.merits[index]) - Number(merit)).find(Boolean) ??
      compareText(a.match.token.declaration.name, b.match.token.declaration.name),
  )
  return [...groupBy(ranked, ({ match }) => match.spelling?.text ?? match.token.declaration.name).values()].map(
    ([first]) => first!.match,
  )
}
