import type { Span } from '../../base/lines.ts'

/** Finds the delimiter that ends a tag whose code begins at `from`. It gives nothing only if no later tag can end. */
export type Closer = (text: string, from: number) => Span | undefined

/** How far code is followed through its strings and brackets. It bounds the work on a tag that is broken. */
const LOOKAHEAD = 4000

/** The opener is the whole tag. */
export const atOnce: Closer = (_text, from) => ({ start: from, end: from })

/** The first match, whatever stands before it. */
export function first(close: RegExp): Closer {
  const pattern = new RegExp(close, 'g')
  return (text, from) => {
    pattern.lastIndex = from
    const match = pattern.exec(text)
    return match ? { start: match.index, end: pattern.lastIndex } : undefined
  }
}

/** The first match outside strings and braces; failing that, the first. */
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

/** Steps over one character, string or pair of brackets. The result is past `limit` when that does not end. */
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
