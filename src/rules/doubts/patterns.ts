// A pattern such as `.gap-#{$step}` or `` `tab-${name}` `` matches more names than it makes. It excuses what the
// change proves only where the repository spells out what its holes would have to print.
import { camelCase, code, wordsOf } from '../../base/text.ts'
import { canFill, HOLE, showPattern } from '../../extract/pattern.ts'
import type { Project } from '../../model/project.ts'
import type { Place } from '../../project/files.ts'
import { hasEvidence, type Claim } from '../rule.ts'
import { certain, possible, type Doubt } from './weigh.ts'

export type Pattern = Place & { name: string; isFamily?: true }

/** A loop takes its words from stylesheets, and a script from anywhere else. A number needs no spelling. */
export function mayMake({ files, roles }: Project, { name: pattern, file, isFamily }: Pattern, name: string): boolean {
  const isStyle = (other: string) => files.family(other) === 'style'
  const isSource = (other: string) => other === file || (isStyle(other) === isStyle(file) && roles.of(other) !== 'test')
  const isSpelled = (word: string) =>
    /^n?\d*$/.test(word) || (isStyle(file) ? files.withWord(word) : files.withWordAnywhere(word)).some(isSource)
  const canPrint = (text: string) =>
    [text.replace(/^[-_]+|[-_]+$/g, ''), camelCase(text), text.replaceAll('-', '_')].some(isSpelled) ||
    (isStyle(file) && wordsOf(text).every(isSpelled))
  return !isFamily && canFill(pattern, name, canPrint)
}

export interface PatternClaim extends Claim {
  /** The computed names that match it, where nothing spells it out. */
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
    // Its words may come from a package or a server. A selector with no fixed start is too wide to mean this name.
    const isWide = ({ name: pattern, file, isFamily }: Pattern) =>
      isFamily || (files.family(file) === 'style' && pattern.replace(/^-+/, '').startsWith(HOLE))
    const narrow = wasOwn && patterns.find((pattern) => !isWide(pattern))
    return narrow && possible(`${describe(narrow)} matches it, though no file spells out the rest.`)
  },
}

/** `card{{ more }}` matches `card-title`, though its hole most likely prints an ending, or a space and another class. */
export const runsIntoAWord = (pattern: string, name: string) =>
  /^[^\uFFFC]*[a-z\d]\uFFFC$/i.test(pattern) && /[-_]/.test(name[pattern.length - 1] ?? '')

const FOR_A_CLASS = /class|\bcls|css|style|\bc[xn]\(/i
const FOR_SOMETHING_ELSE = /^(?:ids?|keys?|name|for|path|url|href|replace|prefix|action|event|with)$/

/** Whether a pattern in a loose string may make a class, by the words before it on its line. */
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
