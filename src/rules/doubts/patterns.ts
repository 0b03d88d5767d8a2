// A computed name such as `.gap-#{$step}` or `` `tab-${name}` `` matches more names than it really produces. It
// outweighs evidence from a change only if the value that it would have to interpolate appears in the repository.
import { camelCase, code, wordsOf } from '../../base/text.ts'
import { canFill, HOLE, showPattern } from '../../extract/pattern.ts'
import type { Project } from '../../model/project.ts'
import type { Place } from '../../project/files.ts'
import { hasEvidence, type Claim } from '../rule.ts'
import { certain, possible, type Doubt } from './weigh.ts'

export type Pattern = Place & { name: string; isFamily?: true }

/** Whether a computed name can produce `name`: each interpolated part must be a number or appear in the source. */
export function mayMake({ files, roles }: Project, { name: pattern, file, isFamily }: Pattern, name: string): boolean {
  const isStyle = (other: string) => files.family(other) === 'style'
  const isSource = (other: string) => other === file || (isStyle(other) === isStyle(file) && roles.of(other) !== 'test')
  const isWrittenOut = (word: string) =>
    /^n?\d*$/.test(word) || (isStyle(file) ? files.withWord(word) : files.withWordAnywhere(word)).some(isSource)
  const canPrint = (text: string) =>
    [text.replace(/^[-_]+|[-_]+$/g, ''), camelCase(text), text.replaceAll('-', '_')].some(isWrittenOut) ||
    (isStyle(file) && wordsOf(text).every(isWrittenOut))
  return !isFamily && canFill(pattern, name, canPrint)
}

export interface PatternClaim extends Claim {
  /** The computed names, such as `tab-${kind}`, that match the name when nothing has it literally. */
  patterns: Pattern[]
}

export const computedName: Doubt<PatternClaim> = {
  id: 'pattern',
  raise(claim) {
    const { project, history, name, patterns, wasOwn } = claim
    const { files } = project
    const describe = (pattern: Pattern) =>
      `The computed name ${code(showPattern(pattern.name))} at ${code(`${pattern.file}:${files.lineOf(pattern)}`)}`
    const isNew = (pattern: Pattern) => wasOwn && history?.isAdded(pattern)
    const maker = patterns.find((one) => isNew(one) || mayMake(project, one, name) || !hasEvidence(claim))
    if (maker) return certain(`${describe(maker)} may produce it.`)
    // The interpolated value may come from a package or a server. A selector with no fixed prefix is too broad.
    const isWide = ({ name: pattern, file, isFamily }: Pattern) =>
      isFamily || (files.family(file) === 'style' && pattern.replace(/^-+/, '').startsWith(HOLE))
    const narrow = wasOwn && patterns.find((pattern) => !isWide(pattern))
    return narrow && possible(`${describe(narrow)} matches it, though no file contains the value that it would need.`)
  },
}

/** Whether a match is unlikely, as `card{{ more }}` for `card-title`: `more` is probably a suffix or another class. */
export const runsIntoAWord = (pattern: string, name: string) =>
  /^[^\uFFFC]*[a-z\d]\uFFFC$/i.test(pattern) && /[-_]/.test(name[pattern.length - 1] ?? '')

const FOR_A_CLASS = /class|\bcls|css|style|\bc[xn]\(/i
const FOR_SOMETHING_ELSE = /^(?:ids?|keys?|name|for|path|url|href|replace|prefix|action|event|with)$/

/** Whether an interpolated string may be a class name, and not an id or URL, judging by the words before it. */
export function mayBeForAClass({ files }: Project, pattern: Pattern, name: string): boolean {
  if (runsIntoAWord(pattern.name, name) || /\.(?:sh|ya?ml|mk)$/.test(pattern.file)) return false
  const { start } = files.lines(pattern.file).spanOf(files.lineOf(pattern))
  const before = files.textOf({ file: pattern.file, start: Math.max(start, pattern.start - 60), end: pattern.start })
  const nearest = before
    .split(/[^\w]+/)
    .flatMap(wordsOf)
    .slice(-3)
  return FOR_A_CLASS.test(before) || !nearest.some((word) => FOR_SOMETHING_ELSE.test(word))
}
