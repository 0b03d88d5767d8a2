import { code } from '../../base/text.ts'
import type { ColorLiteral } from '../../extract/facts.ts'
import type { Placed } from '../../project/files.ts'
import type { Project } from '../../project/project.ts'
import { keyOf, parseColor, type Color } from '../../project/tokens/color.ts'
import { isOutsideThemes } from '../../project/tokens/themes.ts'
import type { ColorToken } from '../../project/tokens/tokens.ts'
import { doubted, relate, unreadDoubt, where, type History, type Problem, type Rule, type Verdict } from '../rule.ts'
import { roleOfProperty } from './fit.ts'
import { matchesOf, type Match } from './matches.ts'

const MOST_RUNNERS_UP = 3
/** The widest gap between a grey's channels. */
const GREY = 0.05
/** A component that draws a logo or an icon is an image. */
const ARTWORK = /(?:icon|logo|illustration)s?[/.]/i

export const hardcodedColor: Rule = {
  id: 'hardcoded-color',
  find: (project, { files }) =>
    files
      .filter((file) => project.getsFindings(file) && !(ARTWORK.test(file) && project.files.includes(file, '<svg')))
      .flatMap((file) =>
        project.files.facts(file).colors.flatMap((literal): Problem[] => {
          const { text: name, start, end } = literal
          // Tailwind writes a space as `_`.
          const color = parseColor(literal.utility ? name.replaceAll('_', ' ') : name)
          if (!color || color.alpha === 0) return []
          const judge = (history?: History) => judgeLiteral(project, { ...literal, file }, color, history)
          return [
            {
              rule: 'hardcoded-color',
              kind: 'color',
              name,
              identity: keyOf(color),
              file,
              start,
              end,
              isLiteral: true,
              judge,
            },
          ]
        }),
      ),
}

function judgeLiteral(
  project: Project,
  literal: Placed<ColorLiteral>,
  color: Color,
  history: History | undefined,
): Verdict | undefined {
  const { file, context } = literal
  const theme = project.tokens.themeAt(context, file)
  const tokens = project.tokens.colorsIn(theme).filter(({ declaration }) => project.tokens.isVisible(declaration, file))
  if (tokens.length === 0 || isOutsideThemes(context)) return undefined
  const shown = code(literal.text)
  const origin = history ? `This change added ${shown}` : `${shown} is written out`
  const [best, ...others] = matchesOf(project, literal, color, tokens, theme)
  if (!best)
    return {
      severity: 'warning',
      message: `${shown} is like none of the project's colour tokens.`,
      cause: `${origin}.`,
    }

  const { token, spelling, likeness, otherThemes } = best
  const { declaration } = token
  const name = code(
    spelling?.text ?? [declaration.name, ...(declaration.kind === 'sass' ? declaration.keys : [])].join(' '),
  )
  const related = [relate(project, 'head', declaration, `${code(declaration.name)} is defined here.`)]
  const cause = `${origin}; the token is at ${where(related[0]!)}.`
  const claim =
    likeness === 'near'
      ? `${shown} is close to ${name} (ΔE ${best.distance.toFixed(1)})`
      : `${shown} is the same colour as ${name}`
  if (!spelling)
    return { severity: 'warning', message: `${claim}, but that token is out of reach here.`, cause, related }
  const [themeName] = otherThemes.filter(Boolean)
  const turns = `changes ${themeName ? `with the ${code(themeName)} theme` : 'from place to place'}`
  if (best.roleScore === 0 && otherThemes.length > 0) {
    return {
      severity: 'warning',
      message: `${claim}, but that token is for ${purposeOf(best)} and ${turns}.`,
      cause,
      related,
    }
  }

  if (likeness !== 'equal' && (best.isForeign || best.roleScore === 0))
    return { severity: 'warning', message: `${claim}. ${doubtOf(best)}`, cause, related }

  const runnersUp = others
    .filter((other) => other.spelling && other.likeness === likeness && other.roleScore >= Math.min(1, best.roleScore))
    .slice(0, MOST_RUNNERS_UP)
  const message = [
    `${claim}.`,
    otherThemes.length > 0 && `That token ${turns}, and this literal will not.`,
    runnersUp.length > 0 &&
      `Also ${likeness === 'near' ? 'close' : 'equal'}: ${runnersUp.map((other) => code(other.spelling!.text)).join(', ')}.`,
  ]
  const doubt =
    doubtOf(best) ??
    (otherThemes.length > 0 ? contrastDoubt(project, literal, tokens) : undefined) ??
    unreadDoubt(project, file, history, () => false)
  const severity = likeness === 'equal' ? 'error' : 'warning'
  const isSafe = likeness === 'equal' && !doubt && otherThemes.length === 0
  return doubted(
    {
      severity,
      message: message.filter(Boolean).join(' '),
      cause,
      related,
      suggestion: spelling.text,
      replaces: spelling.span,
      isSafe,
    },
    doubt,
  )
}

/** Text that turns with the theme may become unreadable on a background that cannot, and the reverse. */
function contrastDoubt({ files }: Project, literal: Placed<ColorLiteral>, tokens: ColorToken[]): string | undefined {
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

function purposeOf({ role }: Match): string {
  return role === 'text' ? 'text' : `${role}s`
}

function doubtOf(match: Match): string | undefined {
  if (match.roleScore === 0) return `But that token is for ${purposeOf(match)}.`
  if (match.isForeign) return 'By its name, that token may be meant for something else.'
  // A grey that turns with the theme is for either text or backgrounds, and its name does not say which.
  const { r, g, b } = match.token.color
  if (!match.role && match.otherThemes.length > 0 && Math.max(r, g, b) - Math.min(r, g, b) < GREY)
    return 'The literal may be meant to stay as it is.'
  return match.spelling?.isAssumed && 'Lime assumes that your build makes this custom property of the token.'
}
