import type { ColorLiteral } from '../../extract/facts.ts'
import type { Project } from '../../model/project.ts'
import type { Placed } from '../../project/files.ts'
import { colorOfLiteral, hexOf, keyOf, type Color } from '../../tokens/color.ts'
import { siblingsOf } from '../../tokens/reach.ts'
import { isOutsideThemes } from '../../tokens/themes.ts'
import { weigh } from '../doubts/doubt.ts'
import { COLOR_DOUBTS, UNFITTING_DOUBTS } from '../doubts/hardcoded-color.ts'
import { literalProblem, type History, type Judgement, type Problem, type Rule } from '../rule.ts'
import { verdictOfSwap, verdictWithoutSwap, type ColorClaim } from './claim.ts'
import { matchesOf } from './matches.ts'
import { tokensReplacedBy } from './replaced.ts'

/** A component that draws a logo or an icon is an image. */
const ARTWORK = /(?:icon|logo|illustration)s?[/.]/i

export const hardcodedColor: Rule = {
  id: 'hardcoded-color',
  find: (project, { files }) =>
    files
      .filter((file) => project.getsFindings(file) && !(ARTWORK.test(file) && project.files.includes(file, '<svg')))
      .flatMap((file) =>
        project.files.facts(file).colors.flatMap((fact): Problem[] => {
          const literal = { ...fact, file }
          const color = colorOfLiteral(literal)
          if (!color || color.alpha === 0) return []
          const judge = (history?: History) => judgeLiteral(project, literal, color, history)
          const site = [...literal.context, literal.property].join(' ')
          return [
            { ...literalProblem('hardcoded-color', 'color', literal, keyOf(color), judge), site, color: hexOf(color) },
          ]
        }),
      ),
}

function judgeLiteral(
  project: Project,
  written: Placed<ColorLiteral>,
  color: Color,
  history: History | undefined,
): Judgement | undefined {
  const { file, context, text: name } = written
  if (project.documents.isNative(file) && !written.utility) return undefined
  const theme = project.tokens.themeAt(context, file)
  const tokens = project.tokens.colorsIn(theme).filter(({ declaration }) => project.tokens.isVisible(declaration, file))
  if (tokens.length === 0 || isOutsideThemes(context)) return undefined
  // Under a mask, the background is what paints the glyph.
  const isGlyph =
    written.property.startsWith('background') &&
    /\bmask(?:-image)?\s*:\s*(?:url|var)/.test(siblingsOf(project.files, written))
  const literal = isGlyph ? { ...written, property: 'fill' } : written
  const replaced = history ? tokensReplacedBy(project, literal, history) : []
  // The author may have copied the token's value from another theme.
  const inOtherThemes = replaced
    .flatMap((token) => project.tokens.colorsOf(token))
    .filter((token) => keyOf(token.color) === keyOf(color))
  const matches = matchesOf(project, literal, color, [...tokens, ...inOtherThemes], theme, replaced)
  const claim: ColorClaim = { project, history, name, file, literal, color, theme, tokens, matches }
  const verdict = verdictWithoutSwap(claim)
  return verdict ? weigh(claim, UNFITTING_DOUBTS, () => verdict) : weigh(claim, COLOR_DOUBTS, verdictOfSwap)
}
