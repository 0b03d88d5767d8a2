import type { Span } from '../../base/lines.ts'

/** Finds the closing delimiter of a template tag whose code starts at `from`. Undefined means no later tag has one. */
export type Closer = (text: string, from: number) => Span | undefined

/** How many characters to scan for closing quotes and brackets. It bounds the work on a broken tag. */
const LOOKAHEAD = 4000

/** For a tag with no closing delimiter, such as `@verbatim`: it ends right after its opener. */
export const atOnce: Closer = (_text, from) => ({ start: from, end: from })

/** Ends a tag at the first match of `close`, even inside a string. */
export function first(close: RegExp): Closer {
  const pattern = new RegExp(close, 'g')
  return (text, from) => {
    pattern.lastIndex = from
    const match = pattern.exec(text)
    return match ? { start: match.index, end: pattern.lastIndex } : undefined
  }
}

/** Ends a tag at the first match of `close` outside strings and braces or, failing that, at the first match. */
export function afterCode(close: RegExp): Closer {
  const nearest = first(close)
  const here = new RegExp(close, 'y')
  return (text, from) => {
    const fallback = nearest(text, from)
    if (!fallback) return undefined
    const limit = Math.min(text.length, fallback.end + LOOKAHEAD)
    for (let at = from; at < limit; at = afterPiece(text, at, limit, '{')) {
      here.lastIndex = at
      if (here.test(text)) return { start: at, end: here.lastIndex }
    }
    return fallback
  }
}

/** The index after the bracket that pairs with the one at `at`, or just after `at` when there is none. */
export function afterBrackets(text: string, at: number): number {
  const limit = Math.min(text.length, at + LOOKAHEAD)
  const end = afterPiece(text, at, limit, text[at]!)
  return end > limit ? at + 1 : end
}

const PAIRS: Record<string, string> = { '{': '}', '(': ')', '[': ']' }

/** The index after one character, string or pair of brackets. Returns more than `limit` if that is not closed. */
function afterPiece(text: string, from: number, limit: number, bracket: string): number {
  let depth = 0
  let quote = ''
  for (let at = from; at < limit; at++) {
    const char = text[at]!
    if (quote) {
      if (char === '\\') at++
      else if (char === quote) quote = ''
    } else if (char === '"' || char === '`' || (char === "'" && !/\w/.test(text[at - 1] ?? ''))) quote = char
    else if (char === bracket) depth++
    else if (char === PAIRS[bracket] && depth > 0) depth--
    if (!quote && depth === 0) return at + 1
  }
  return limit + 1
}
