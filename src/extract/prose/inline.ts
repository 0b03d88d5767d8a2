import type { Span } from '../../base/lines.ts'
import { endOfCode, matchAt } from '../indented/code.ts'

export interface Piece extends Span {
  /** `markup`: a tag, or a whole script or style. `template`: a tag of a site generator. `braces`: any other `{…}`. */
  kind: 'markup' | 'template' | 'braces' | 'anchor' | 'directive'
}

const OPENER =
  /\\[^]|`+|<!--|<\/?(?:[A-Za-z][\w.-]*(?::[\w-]+)?(?=[\s>]|\/>)|(?=>))|\{\/\*|\{[{%]?|\]\(#[\w-]+|^[ \t>]*(?::{2,}|!!!|\?\?\?\+?|\/\/\/|\[!(?=[A-Za-z]+\]))[\w -]*|(?<![\w:]):[a-z][\w-]*(?=[[{])/gm
const CLOSERS: Record<string, string> = { '<!--': '-->', '{/*': '*/', '{{': '}}', '{%': '%}' }
/** Stop searching for closing delimiters after this many failures, since each one scans the rest of the text. */
const MOST_UNCLOSED = 50

/** Finds the tags, expressions, anchor links and directives in Markdown, skipping prose, code spans and comments. */
export function piecesOf(text: string, hasExpressions: boolean): Piece[] {
  const pieces: Piece[] = []
  let unclosed = 0
  const search = (find: () => number): number => {
    const found = unclosed < MOST_UNCLOSED ? find() : -1
    if (found < 0 || found >= text.length) unclosed++
    return found < text.length ? found : -1
  }
  const after = (closer: string, from: number) => {
    const found = search(() => text.indexOf(closer, from))
    return found < 0 ? -1 : found + closer.length
  }
  const afterBraces = (from: number) =>
    hasExpressions
      ? search(() => endOfCode(text, from, text.length)) + 1 || -1
      : from + (matchAt(/[^{}\n]*\}/y, text, from)?.[0].length ?? -Infinity)

  const afterTag = (from: number): number => {
    for (let at = from; at >= from && at < text.length;) {
      const character = text[at]!
      if (character === '>') return at + 1
      if (character === '<') break
      const closer = hasExpressions ? undefined : CLOSERS[text.slice(at, at + 2)]
      if (closer) at = after(closer, at + 2)
      else if (character === '{' && hasExpressions) at = afterBraces(at + 1)
      else if (/["']/.test(character) && text[at - 1] === '=') at = after(character, at + 1)
      else at++
    }
    return -1
  }

  const codeSpans = new CodeSpans(text)
  for (let at = 0, match; (match = matchAt(OPENER, text, at));) {
    const { 0: opener, index: start } = match
    at = start + opener.length
    const add = (kind: Piece['kind'] | undefined, end: number) => {
      if (end < at) return
      if (kind) pieces.push({ kind, start, end })
      at = end
    }
    if (opener[0] === '\\') continue
    if (opener[0] === '`') add(undefined, codeSpans.endOf(start, opener.length))
    else if (opener === '<!--') add(undefined, after('-->', at))
    else if (opener === '{/*') add(undefined, after('*/', at))
    else if (/^<(?:script|style)$/i.test(opener)) add('markup', after(`</${opener.slice(1)}>`, at))
    else if (opener[0] === '<') add('markup', afterTag(at))
    else if (opener === '{%' || (opener === '{{' && !hasExpressions)) add('template', after(CLOSERS[opener]!, at))
    else if (opener[0] === '{') add('braces', afterBraces(start + 1))
    else add(opener[0] === ']' ? 'anchor' : 'directive', at)
  }
  return pieces
}

/** Finds where Markdown code spans end: at the next run of the same number of backticks in the paragraph. */
class CodeSpans {
  readonly #next = new Map<number, number>()

  constructor(text: string) {
    const latest = new Map<number, number>()
    for (const { 0: run, index } of text.matchAll(/`+|\n[ \t\r]*(?=\n)/g)) {
      if (run[0] === '\n') latest.clear()
      const earlier = latest.get(run.length)
      if (earlier !== undefined) this.#next.set(earlier, index)
      if (run[0] === '`') latest.set(run.length, index)
    }
  }

  endOf(start: number, length: number): number {
    return (this.#next.get(start) ?? start) + length
  }
}
