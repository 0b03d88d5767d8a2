import { groupBy, memoizeWeakly } from '../../base/collections.ts'
import { nameOf } from '../../base/paths.ts'
import { wordsOf } from '../../base/text.ts'
import type { ColorLiteral, Variable } from '../../extract/facts.ts'
import { isColorName } from '../../extract/style/color-syntax.ts'
import type { Placed } from '../../project/files.ts'
import type { Project } from '../../model/project.ts'
import { isGrey, isShade } from '../../tokens/color.ts'
import { declarationsBeside } from '../../tokens/reach.ts'
import type { ColorToken } from '../../tokens/tokens.ts'

export type Role = 'text' | 'background' | 'border' | 'shadow'

const ROLE_WORDS: [Role, RegExp][] = [
  ['shadow', /^(?:shadows?|elevation|glow)$/],
  ['border', /^(?:borders?|outline|divider|separator|stroke|ring|line|rule|edge)$/],
  ['text', /^(?:text|txt|fg|foreground|ink|font|on|heading|placeholder|contrast)$/],
  ['background', /^(?:bg|backgrounds?|surface|canvas|paper|backdrop|overlay)$/],
]
/** Generic words in token names, such as `primary` or `muted`, which do not tie a token to one component. */
const GENERAL =
  /^(?:colou?rs?|clr|c|rgb|hsl|palette|theme|tones?|ui|app|site|sys|global|default|base|main|body|page|root|brand|accent|primary|secondary|tertiary|neutral|link|focus|danger|error|warning|warn|success|info|positive|negative|muted|subtle|strong|soft|inverse|inverted|alt|light(?:er|est)?|dark(?:er|est)?|medium|low|high|slate|zinc|stone|amber|emerald|sky|rose|[a-z]?\d+)$/
const TEXT_OR_PART = /^(?:heading|placeholder)$/
const FORM_CONTROL = /^(?:input|select|textarea)$/
/** Words for accent colours, which suit any property: text, background or border. */
const ACCENT = /^(?:accent|brand|primary|link|focus)$/
const STATUS = /^(?:danger|error|warning|warn|success|info|positive|negative)$/
const ON_A_SURFACE = /^(?:foreground|fg|contrast|content|invert)$/
const STATE = /^(?:hover|active|disabled|selected|visited|checked)$/

export function roleOfProperty(property: string): Role | undefined {
  if (/shadow|filter/.test(property)) return 'shadow'
  if (/border|outline|rule/.test(property)) return 'border'
  if (property.startsWith('background')) return 'background'
  return /^(?:color|caret|text-|-webkit-text)/.test(property) ? 'text' : undefined
}

const roleOfWord = (word: string) => ROLE_WORDS.find(([, words]) => words.test(word))?.[0]

/** What a token colours, by the last role word in its name (`--text-field-background`). `--on-surface` is text. */
export const roleOfName = (words: string[]) => (words.includes('on') ? 'text' : words.map(roleOfWord).findLast(Boolean))

export interface Fit {
  /** What the token's name says it colours. Undefined for a general token, such as `--accent`. */
  role: Role | undefined
  /** 2 if the token's role matches the CSS property (`--text` for `color`), 1 if either has no role, else 0. */
  roleScore: number
  /** The token is named for a component or state that this rule is not about, as `--tooltip-bg` is in `.card`. */
  isForeign: boolean
  /** The token is named only after its colour, like `--white`. */
  isNamedColor: boolean
  /** How many words of the token's name also appear in the rule's selector or file name. */
  sharedWords: number
  /** How many specific words of the token's name do not appear in the rule's selector or file name. */
  otherWords: number
  /** The file with the hardcoded colour already contains the token's name. */
  isNearby: boolean
  /** How many files contain the token's name. */
  users: number
}

/** How well a token's name suits the rule and property in which a colour is hardcoded. */
export function fitOf(
  project: Project,
  token: ColorToken,
  literal: Placed<ColorLiteral>,
  changesWithTheme: boolean,
): Fit {
  const { kind, name, keys } = token.declaration
  const path = kind === 'sass' ? [name, ...keys] : kind === 'script' ? keys.slice(1) : [name]
  const words = wordsOf(path.join('-')).slice(prefixLength(project, token))
  const written = wordsOf([...literal.context, nameOf(literal.file).split('.')[0]].join(' '))
  const beside = declarationsBeside(project.files, literal).flatMap(({ value }) => wordsOf(value))
  const around = new Set(
    written.flatMap((word) => [
      singular(word),
      ...(FORM_CONTROL.test(word) ? ['form', 'input', 'field', 'control'] : []),
    ]),
  )
  // `--warn-foreground` and `--on-primary` are text for one specific background, so they do not suit other places.
  const isSurface = (word: string, index: number) =>
    (isShade(token.color) && STATUS.test(word)) ||
    (isGrey(token.color) &&
      (STATUS.test(word) || ACCENT.test(word)) &&
      (words[index - 1] === 'on' || ON_A_SURFACE.test(words[index + 1] ?? '')))
  const surfaces = words.filter(isSurface)
  // In `--heading-border`, `heading` names a component, and does not mean a text colour.
  const isRole = (word: string) => roleOfWord(word) && !(TEXT_OR_PART.test(word) && roleOfName(words) !== 'text')
  const own = [...words.filter((word) => !isRole(word) && !GENERAL.test(word) && !isColorName(word)), ...surfaces]
  const sharedWords = own.filter(
    (word) => around.has(singular(word)) || (surfaces.includes(word) && beside.includes(word)),
  ).length
  const namedRole = roleOfName(words)
  // A lone unknown word, as in `--blush`, names a palette colour. In `--icon-white`, `icon` names a purpose.
  const isPaletteName =
    own.length === 1 &&
    surfaces.length === 0 &&
    !words.some(isColorName) &&
    !namedRole &&
    !STATE.test(own[0]!) &&
    words.at(-1) !== 'color' &&
    !words.some((word) => word !== own[0] && /^(?:primary|secondary|main|default)$/.test(word))

  const role = namedRole ?? (words.join() === 'color' ? 'text' : undefined)
  const users = project.files.withWord(name.replace(/^[$@]/, ''))
  const wanted = roleOfProperty(literal.property)
  return {
    role,
    roleScore: role && wanted ? (role === wanted ? 2 : 0) : role && changesWithTheme ? 0 : 1,
    isForeign: !isPaletteName && sharedWords < own.length,
    isNamedColor: own.length === 0 && !namedRole && words.some(isColorName),
    sharedWords,
    otherWords: isPaletteName ? 0 : own.length - sharedWords,
    isNearby: users.includes(literal.file),
    users: users.length,
  }
}

function singular(word: string): string {
  return word === 'btn' ? 'button' : word === 'warning' ? 'warn' : word.replace(/(?<=..)s$/, '')
}

/** How many leading words of a token name are a namespace: 1 if most tokens in its file share one, like `--app-`. */
function prefixLength({ files }: Project, { declaration: { name, file } }: ColorToken): number {
  const [first, second] = wordsOf(name)
  return second && !roleOfWord(first!) && first === namespaceIn(files.facts(file).variables) ? 1 : 0
}

const namespaceIn = memoizeWeakly((variables: Variable[]) => {
  const byFirstWord = [...groupBy(variables, ({ name }) => wordsOf(name)[0])]
  return byFirstWord.find(([, { length }]) => variables.length >= 10 && length > variables.length * 0.8)?.[0]
})
