import { code } from '../../base/text.ts'
import type { ColorLiteral } from '../../extract/facts.ts'
import { isGrey, isShade, isStrong, parseColor, type Color } from '../../tokens/color.ts'
import { siblingsOf } from '../../tokens/reach.ts'
import { hadHabitOfTokens, isFullOfLiterals, isLoneLiteral } from '../color-habit.ts'
import { earlierPathOf, habitsOf } from '../habits.ts'
import { bestOf, misfitOf, type ColorClaim } from '../hardcoded-color/claim.ts'
import { roleOfProperty } from '../hardcoded-color/fit.ts'
import { fits, matchesOf } from '../hardcoded-color/matches.ts'
import { only, type Doubt } from './doubt.ts'
import { unparsedFile } from './unread.ts'
import { UNUSED_TOKENS } from './unused-tokens.ts'

/** Why a token that has the literal's colour may have it by accident. */
const ACCIDENTS: Doubt<ColorClaim>[] = [
  { id: 'token-for-something-else', atMost: 'warning', raise: (claim) => misfitOf(bestOf(claim)) },
  {
    id: 'grey-without-a-role',
    atMost: 'warning',
    // A grey that turns with the theme is for either text or backgrounds, and its name does not say which.
    raise(claim) {
      const { role, otherThemes, token, isNamedColor } = bestOf(claim)
      const isAccident = otherThemes.length > 0 ? isGrey(token.color) : isShade(claim.color) && !isNamedColor
      return !role && isAccident && 'The literal may be meant to stay as it is.'
    },
  },
  {
    id: 'shade',
    atMost: 'warning',
    raise: (claim) =>
      isShade(claim.color) &&
      roleOfProperty(claim.literal.property) === 'shadow' &&
      bestOf(claim).role !== 'shadow' &&
      'Few projects take a shadow from such a token.',
  },
  {
    id: 'fixed-pair',
    atMost: 'warning',
    raise: ({ literal }) => literal.isHalf && 'It is one half of a pair that turns with the theme by itself.',
  },
  {
    id: 'gradient-stop',
    atMost: 'warning',
    raise: ({ literal }) => literal.isStop && 'It is one stop of a gradient, which is tuned as a whole.',
  },
  {
    id: 'fixed-pair',
    atMost: 'warning',
    raise: (claim) => bestOf(claim).otherThemes.length > 0 && contrastDoubt(claim),
  },
]

const isQuiet = ({ project }: ColorClaim) => !project.config.reportAllColors

const inArticle: Doubt<ColorClaim> = {
  id: 'in-an-article',
  atMost: 'notice',
  isSaidOnce: true,
  raise: (claim) =>
    isQuiet(claim) &&
    claim.project.files.language(claim.file) === 'markdown' &&
    "An article's own colours are no part of the design.",
}

/** For a literal that no token is plainly meant for. */
export const UNFITTING_DOUBTS: Doubt<ColorClaim>[] = [
  inArticle,
  {
    id: 'shade',
    atMost: 'notice',
    isSaidOnce: true,
    raise: (claim) =>
      isQuiet(claim) &&
      isShade(claim.color) &&
      claim.color.alpha < 1 &&
      !isTranslucentText(claim) &&
      'Few projects keep tokens for shadows and tints.',
  },
  {
    id: 'library-palette',
    atMost: 'notice',
    isSaidOnce: true,
    raise(claim) {
      const classes = claim.literal.context.join(' ').match(/(?<=\.)[\w-]+/g) ?? []
      const { thirdParty } = claim.project
      const isPalette = classes.length > 0 && classes.every((name) => thirdParty.setterOf(name, claim.file))
      return (
        isQuiet(claim) &&
        isPalette &&
        `The markup of ${thirdParty.setterOf(classes[0]!, claim.file)} often has colours of its own.`
      )
    },
  },
  {
    id: 'no-habit-of-tokens',
    atMost: 'notice',
    isSaidOnce: true,
    raise(claim) {
      const { project, history, file } = claim
      const hasHabit = () =>
        history
          ? hadHabitOfTokens(history.base, earlierPathOf(claim)) &&
            (history.basePathOf(file) !== undefined || isMiscopied(claim) || !isFullOfLiterals(project, file))
          : !isShade(claim.color) && isLoneLiteral(project, file)
      return isQuiet(claim) && !hasHabit() && `${code(file)} shows no habit of taking every colour from a token.`
    },
  },
]

/** Greys lie close together by accident, but no palette has a hue that the eye cannot tell from a token's. */
const isMiscopied = ({ matches: [best], color }: ColorClaim) => best?.likeness === 'near' && isStrong(color)

const isTranslucentText = ({ literal, color }: ColorClaim) =>
  roleOfProperty(literal.property) === 'text' && color.alpha > 0.5

/** It is the token, or the token made translucent, and nothing speaks of an accident. */
function isPlainlyMeant(claim: ColorClaim): boolean {
  const { likeness, isReplaced } = bestOf(claim)
  const isExact = likeness === 'equal' || (likeness === 'alpha' && !isGrey(claim.color))
  return isReplaced || (isExact && !ACCIDENTS.some((doubt) => doubt.raise(claim)))
}

export const COLOR_DOUBTS: Doubt<ColorClaim>[] = [
  ...ACCIDENTS.map((doubt) => only<ColorClaim>((claim) => !bestOf(claim).isReplaced, doubt)),
  ...UNFITTING_DOUBTS.map((doubt) => only<ColorClaim>((claim) => !isPlainlyMeant(claim), doubt)),
  only<ColorClaim>((claim) => isPlainlyMeant(claim) && !bestOf(claim).isReplaced, inArticle),
  ...UNUSED_TOKENS.map((doubt) => only<ColorClaim>((claim) => isQuiet(claim) && !bestOf(claim).isReplaced, doubt)),
  {
    id: 'assumed-property',
    atMost: 'warning',
    raise: (claim) =>
      bestOf(claim).spelling?.isAssumed && 'Lime assumes that your build makes this custom property of the token.',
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

/** From this opacity on, a background decides what can be read on it. */
const COVERING = 0.6

/** Text that turns with the theme may become unreadable on a background that does not, and the reverse. */
function contrastDoubt({ project, literal, color: own, tokens, theme }: ColorClaim): string | undefined {
  const { files } = project
  const role = roleOfProperty(literal.property)
  const opposite = role === 'text' ? 'background' : role === 'background' ? 'text' : undefined
  if (!opposite) return undefined
  // White on a strong colour stays white, however that colour turns.
  const isOnAnAccent = (behind: Color) => role === 'text' && isShade(own) && isStrong(behind)
  const isFixed = (other: ColorLiteral) => {
    if (roleOfProperty(other.property) !== opposite || other.context.join() !== literal.context.join()) return false
    const between = {
      file: literal.file,
      start: Math.min(other.start, literal.start),
      end: Math.max(other.start, literal.start),
    }
    const color = /[{}<>]/.test(files.textOf(between)) ? undefined : parseColor(other.text)
    if (!color || color.alpha < COVERING) return false
    if (isOnAnAccent(color)) return true
    const matches = matchesOf(project, { ...other, file: literal.file }, color, tokens, theme)
    return !matches.some((match) => match.likeness === 'equal' && fits(match) && match.otherThemes.length > 0)
  }
  const readsFixed = ([, property = '', name = '']: string[]) => {
    const token = roleOfProperty(property) === opposite && tokens.find(({ declaration }) => declaration.name === name)
    return token && (project.tokens.otherThemesOf(token).length === 0 || isOnAnAccent(token.color))
  }
  const reads = [...siblingsOf(files, literal).matchAll(/([\w-]+)\s*:\s*(?:var\()?(--[\w-]+|[$@][\w-]+)/g)]
  const partner = files.facts(literal.file).colors.find(isFixed)?.text ?? reads.find(readsFixed)?.[2]
  return partner && `It goes with ${code(partner)}, which would not turn with it, so it may be meant to stay as it is.`
}
