// A stylesheet whose colours are nearly all tokens has a habit that a new literal breaks. One full of literals has none.
import { memoize, memoizeWeakly, unique } from '../base/collections.ts'
import { isColorName } from '../extract/style/color-syntax.ts'
import { isInTailwindTheme } from '../extract/style/context.ts'
import type { Project } from '../model/project.ts'
import type { Declaration } from '../tokens/declarations.ts'
import { referencePattern } from '../tokens/references.ts'

const TOKEN_SHARE = 0.9
/** With no base, a literal has shipped, and only a file that is otherwise all tokens shows it to be a slip. */
const READS_WITHOUT_A_BASE = 20
/** Shadows are left out, as few projects have tokens for them. */
const PAINTING =
  /(?<![\w$@-])(?:color|background(?:-color)?|border(?:-[a-z-]+)?|outline(?:-color)?|fill|stroke)\s*:([^;{}\n]*)/g

interface Counts {
  reads: number
  literals: number
}

/** By the look of the text, since a whole package may be asked. */
function countsIn(text: string): Counts {
  const counts = { reads: 0, literals: 0 }
  for (const [written, value = ''] of text.matchAll(PAINTING)) {
    if (/^border[a-z-]*(?:radius|width|style|spacing|collapse)/.test(written)) continue
    if (/var\(|[$@][a-z]|theme\(/i.test(value)) counts.reads++
    else if (/#[\da-f]{3}|\b(?:rgb|hsl|oklch)a?\(/i.test(value) || value.split(/[^a-z]+/).some(isColorName))
      counts.literals++
  }
  return counts
}

const countsNear = memoizeWeakly(({ files, prefilters, roles, packages }: Project) =>
  memoize((home: string): Counts => {
    const near = prefilters
      .styleHolders()
      .filter((file) => roles.of(file) === 'source' && packages.homeOf(file) === home)
    const all = near.map((file) => files.look(file, countsIn))
    return {
      reads: all.reduce((sum, { reads }) => sum + reads, 0),
      literals: all.reduce((sum, { literals }) => sum + literals, 0),
    }
  }),
)

/** For a file of the base. One that is new, or had no colour, goes by its package. */
export function hadHabitOfTokens(base: Project, file: string): boolean {
  const own = base.files.look(file, countsIn)
  const { reads, literals } = own.reads + own.literals > 0 ? own : countsNear(base)(base.packages.homeOf(file))
  return reads > 0 && reads >= TOKEN_SHARE * (reads + literals)
}

export function isLoneLiteral({ files }: Project, file: string): boolean {
  const { reads, literals } = files.look(file, countsIn)
  return literals <= 1 && reads >= READS_WITHOUT_A_BASE
}

/** A few tokens that nothing reads may be the start of a system. */
const TOKENS_OF_A_SYSTEM = 5
const LITERALS_OF_A_HABIT = 20

/** The files that read any custom property that holds a colour in a stylesheet, if it has a system of them. */
const readersOf = memoizeWeakly(({ tokens, files, roles }: Project) =>
  memoize((home: string): string[] | undefined => {
    const colors = tokens
      .declarations()
      .filter((one) => one.file === home && one.kind === 'property' && tokens.colorOf(one))
    const names = unique(colors.map(({ name }) => name))
    const reads = (name: string) => (file: string) =>
      roles.of(file) === 'source' && files.rawText(file).search(referencePattern(name)) >= 0
    if (names.length < TOKENS_OF_A_SYSTEM || colors.some(({ context }) => isInTailwindTheme(context))) return undefined
    // One reader elsewhere settles it.
    const readers = new Set<string>()
    for (const name of names) {
      for (const file of files.withWord(name).filter(reads(name))) readers.add(file)
      if ([...readers].some((file) => file !== home)) break
    }
    return [...readers]
  }),
)

/**
 * In a project that is full of literals, whether the tokens beside one are `unread`, or `private` to a stylesheet that
 * a file's pages may not have.
 */
export function spreadOfTokens(
  project: Project,
  { kind, file: home }: Declaration,
  file: string,
): 'unread' | 'private' | undefined {
  const hasManyLiterals = () => countsNear(project)(project.packages.homeOf(file)).literals >= LITERALS_OF_A_HABIT
  const readers = kind === 'property' && hasManyLiterals() ? readersOf(project)(home) : undefined
  if (!readers || readers.some((reader) => reader !== home)) return undefined
  if (readers.length === 0) return 'unread'
  return file === home || project.pages.alwaysHas(file, home) ? undefined : 'private'
}

const COPIES_OF_A_HABIT = 5

/** How often a project's own files write a hex colour, or read a token. */
const timesWritten = memoizeWeakly(({ files, roles }: Project) =>
  memoize((word: string) => {
    const pattern = word.startsWith('#') ? new RegExp(`${word}\\b`, 'gi') : referencePattern(word)
    return files
      .withWord(word.replace(/^[#$@]/, ''))
      .filter((file) => roles.of(file) === 'source')
      .reduce((sum, file) => sum + (files.rawText(file).match(pattern)?.length ?? 0), 0)
  }),
)

/** Whether a project spells a colour out often, and far more often than it reads the token. */
export function prefersLiteral(project: Project, literal: string, token: string): boolean {
  const copies = /^#\w+$/.test(literal) ? timesWritten(project)(literal) : 0
  return copies >= COPIES_OF_A_HABIT && copies > 3 * timesWritten(project)(token)
}

/** A new file has no past, and shows its own habit. */
export const isFullOfLiterals = ({ files }: Project, file: string) =>
  files.look(file, countsIn).literals >= COPIES_OF_A_HABIT

/** A theme that sets a token, never reads it, and spells its colour out again and again. */
export function repeatsItsOwnColor(
  { files }: Project,
  token: Declaration,
  literal: { file: string; text: string },
): boolean {
  const text = token.file === literal.file ? files.rawText(token.file) : ''
  return text.split(literal.text).length > COPIES_OF_A_HABIT && text.search(referencePattern(token.name)) < 0
}
