import { nameOf } from '../../base/paths.ts'
import { code, wordsOf } from '../../base/text.ts'
import { isGrey, isShade, keyOf } from '../../tokens/color.ts'
import type { Declaration } from '../../tokens/declarations.ts'
import { prefersLiteral, repeatsItsOwnColor, spreadOfTokens } from '../color-habit.ts'
import { bestOf, type ColorClaim } from '../hardcoded-color/claim.ts'
import type { Doubt } from './doubt.ts'

const themeFolderOf = (file: string) => /^(?:.*\/)?(?:themes|skins)\/[^/]+\//.exec(file)?.[0]

/** Pygments and its heirs name each kind of word with a letter or two. */
const SHORT_CLASS = /\.[a-z][a-z\d]?\s*(?:\{|$)/g
const KINDS_OF_A_HIGHLIGHTER = 10
const countShortClasses = (text: string) => text.match(SHORT_CLASS)?.length ?? 0
const isOfHighlighter = ({ project, literal, file }: ColorClaim) =>
  (literal.context.at(-1) ?? '').search(SHORT_CLASS) >= 0 &&
  project.files.look(file, countShortClasses) >= KINDS_OF_A_HIGHLIGHTER

const isMixedIn = ({ project: { files }, literal: { file, start } }: ColorClaim) =>
  /color-mix\([^;]*$/.test(files.textOf({ file, start: Math.max(0, start - 200), end: start }))

const isOfATheme = ({ file }: Declaration) => wordsOf(nameOf(file)).includes('theme')

/** The token has the literal's colour in a theme's file, and another wherever it is usually set. */
function isOnlyInATheme(claim: ColorClaim): boolean {
  const { declaration, color } = bestOf(claim).token
  if (!isOfATheme(declaration) || declaration.file === claim.file) return false
  const { tokens, packages } = claim.project
  const isUsual = (other: Declaration) =>
    other.theme === '' && !isOfATheme(other) && other.context.join() === declaration.context.join()
  const usual = tokens
    .named(declaration.name)
    .filter((other) => isUsual(other) && packages.meet(other.file, claim.file))
  return usual.length > 0 && usual.every((other) => keyOf(tokens.colorOf(other) ?? claim.color) !== keyOf(color))
}

/** Why the project would not take even a fitting token here. */
export const UNUSED_TOKENS: Doubt<ColorClaim>[] = [
  {
    id: 'tokens-not-in-use',
    atMost: 'notice',
    isSaidOnce: true,
    raise(claim) {
      const { token } = bestOf(claim)
      const home = code(token.declaration.file)
      const spread = spreadOfTokens(claim.project, token.declaration, claim.file)
      if (spread === 'unread') return `Nothing reads the colour tokens of ${home}.`
      return spread === 'private' && `Only ${home} reads its tokens, and it may not be on this page.`
    },
  },
  {
    id: 'no-habit-of-tokens',
    atMost: 'notice',
    isSaidOnce: true,
    raise(claim) {
      const { token, otherThemes } = bestOf(claim)
      const applies = otherThemes.length === 0 && isGrey(claim.color)
      return (
        applies &&
        prefersLiteral(claim.history?.base ?? claim.project, claim.name, token.declaration.name) &&
        `The project writes ${code(claim.name)} out far more often than it reads that token.`
      )
    },
  },
  {
    id: 'no-habit-of-tokens',
    atMost: 'notice',
    isSaidOnce: true,
    raise: (claim) =>
      repeatsItsOwnColor(claim.project, bestOf(claim).token.declaration, claim.literal) &&
      `${code(claim.file)} writes its own colours out wherever it needs them.`,
  },
  {
    id: 'shade',
    atMost: 'notice',
    raise: (claim) => isShade(claim.color) && isMixedIn(claim) && 'It only lightens or darkens another colour.',
  },
  {
    id: 'tokens-not-in-use',
    atMost: 'notice',
    raise: (claim) =>
      isOnlyInATheme(claim) && `That token has this colour only in ${code(bestOf(claim).token.declaration.file)}.`,
  },
  {
    id: 'library-palette',
    atMost: 'notice',
    isSaidOnce: true,
    raise: (claim) => isOfHighlighter(claim) && 'A highlighter has colours of its own.',
  },
  {
    id: 'tokens-not-in-use',
    atMost: 'notice',
    isSaidOnce: true,
    raise(claim) {
      const { project, file } = claim
      const { token } = bestOf(claim)
      const homes = project.tokens.named(token.declaration.name).map((declaration) => themeFolderOf(declaration.file))
      const isAnothers = homes.length > 0 && homes.every((home) => home && home !== themeFolderOf(file))
      // A file outside the themes may be on a page of any, and one that reads no token may be on a page of none.
      const relies = () => project.files.includes(file, themeFolderOf(file) ? token.declaration.name : 'var(')
      return isAnothers && !relies() && 'That token is of a theme that this file may not have.'
    },
  },
]
