import { append } from '../base/collections.ts'
import { Lines, type Span } from '../base/lines.ts'
import type { Ignore } from './facts.ts'
import { matchAt } from './indented/code.ts'

const DIRECTIVE = /lime-ignore(-file)?(?!-?\w)((?:[ \t,]+[a-z]+(?:-[a-z]+)+(?:\/[a-z]+(?:-[a-z]+)*)?)*)/g
/** How many characters from `lime-ignore` to search for the start or the end of its comment. */
const REACH = 2000

/** The comment syntaxes of the languages that Lime reads, as opener and closer. The first that fits wins. */
const COMMENTS = (
  [
    [/\{%-?\s*comment\s*-?%\}/, /\{%-?\s*endcomment\s*-?%\}/],
    [/\{%-?\s*#/, /%\}/],
    [/\{\{~?!?--/, /--~?\}\}/],
    [/\{\{~?!|\{\{-?\s*\/\*/, /\}\}/],
    [/\{#-?/, /#\}/],
    [/<%(?:!?--|[-_]?\s*(?:#|\/[/*]))/, /%>/],
    [/<\?(?:php)?[ \t]*\/\*+/, /\*\/(?:\s*\?>)?/],
    [/<[!#]--/, /-->/],
    [/@\*/, /\*@/],
    [/\{ ?\/\*+/, /\*\/(?: ?\})?/],
    [/\/\*+!?/, /\*\//],
    [/\{\*/, /\*\}/],
    // In Haml, Pug and Slim, a comment continues through the lines that are indented under it.
    [/- ?#|\/\/-|(?<!\S)\/!?(?=\s)/, 'indented'],
    [/(?:<\?(?:php)?[ \t]*)?\/\/[/!]?|\[\/\/\]: # \(|#+(?=\s|lime-)/, 'line'],
  ] as const
).map(([opener, closer]) => ({ opener: new RegExp(opener.source, 'y'), closer }))
const ANY_OPENER = new RegExp(COMMENTS.map(({ opener }) => opener.source).join('|'), 'g')

type Syntax = (typeof COMMENTS)[number]

/** The `lime-ignore` comments of one file, and what each covers. */
export class Ignores {
  readonly found: Ignore[] = []
  /** Ignore comments on a line of their own, keyed by the offset of the code that follows them. */
  readonly #waiting = new Map<number, Ignore[]>()

  constructor(text: string) {
    if (!text.includes('lime-ignore')) return
    const lines = new Lines(text)
    const lineAt = (offset: number) => lines.spanOf(lines.positionOf(offset).line)
    // Go from last to first and cache where each comment's target starts, so consecutive comments are skipped once.
    const targets = new Map<number, number>()
    for (const { 0: written, 1: isForFile, 2: rules = '', index } of [...text.matchAll(DIRECTIVE)].reverse()) {
      const comment = commentAround(text, index)
      if (!comment) continue
      const covered = isForFile ? { start: 0, end: text.length + 1 } : lineAt(index)
      const directive = { start: index, end: index + written.length }
      const ignore = { rules: rules.split(/[\s,]+/).filter(Boolean), directive, ...covered }
      this.found.push(ignore)
      if (isForFile || indentBefore(text, comment.start) === undefined) continue
      let next = startAfter(text, comment.start, comment.syntax)
      for (let syntax; !targets.has(next) && (syntax = commentAt(text, next));) next = startAfter(text, next, syntax)
      targets.set(comment.start, (next = targets.get(next) ?? next))
      if (next <= covered.end) continue
      ignore.end = lineAt(next).end
      append(this.#waiting, next, ignore)
    }
    this.found.reverse()
  }

  /** The offsets of the code that follows each ignore comment. A rule or element starting there is ignored whole. */
  get targets(): number[] {
    return [...this.#waiting.keys()]
  }

  offer(block: Span): void {
    if (this.#waiting.size === 0) return
    for (const ignore of this.#waiting.get(block.start) ?? []) ignore.end = Math.max(ignore.end, block.end)
  }
}

function commentAt(text: string, offset: number): Syntax | undefined {
  return COMMENTS.find(({ opener }) => matchAt(opener, text, offset))
}

/** Finds the comment around the `lime-ignore` at `directive`, which must start the comment or one of its lines. */
function commentAround(text: string, directive: number): { start: number; syntax: Syntax } | undefined {
  const from = Math.max(0, directive - REACH)
  const earlier = text.slice(from, directive)
  const startsLine = /^[ \t]*\*?[ \t]*$/.test(earlier.slice(earlier.lastIndexOf('\n') + 1).slice(-200))
  const openers = [...text.slice(from, directive + 'lime-'.length).matchAll(ANY_OPENER)]
  for (const { 0: opener, index } of openers.toReversed()) {
    const syntax = commentAt(text, from + index)
    const between = earlier.slice(index + opener.length)
    if (!syntax) continue
    if (between.trim() === '') return { start: from + index, syntax }
    if (!startsLine) break
    if (syntax.closer instanceof RegExp)
      return syntax.closer.test(between) ? undefined : { start: from + index, syntax }
  }
  return undefined
}

/** The number of spaces and tabs before an offset, or undefined if other text precedes it on its line. */
function indentBefore(text: string, offset: number): number | undefined {
  let start = offset
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--
  return start === 0 || /[\r\n]/.test(text[start - 1]!) ? offset - start : undefined
}

/** The offset of the first non-blank text after the comment that starts at `comment`. */
function startAfter(text: string, comment: number, { closer }: Syntax): number {
  const skip = (pattern: RegExp, from: number) => from + matchAt(pattern, text, from)![0].length
  const closed = closer instanceof RegExp && closer.exec(text.slice(comment + 2, comment + 2 * REACH))
  if (closed) return skip(/\s*/y, comment + 2 + closed.index + closed[0].length)
  const indent = closer === 'indented' ? (indentBefore(text, comment) ?? Infinity) : Infinity
  let next = comment
  do next = skip(/.*\s*/y, next)
  while (next < text.length && (indentBefore(text, next) ?? 0) > indent)
  return next
}
