import type { Span } from '../base/lines.ts'
import { collapseHoles, HOLE } from './pattern.ts'
import type { Value } from './value.ts'

export interface Token extends Span {
  /** Holds a hole for each part that is unknown. */
  text: string
  /** How many pieces of literal text it was put together from. */
  pieces: number
}

/** Past this many ways to begin one name, the rest are folded into a hole. */
const MOST_OPEN_TOKENS = 64
const EMPTY: Token = { text: '', start: 0, end: 0, pieces: 0 }

/** Every name between separators that a value may print, without trying every combination of its conditions. */
export function tokensOf(value: Value, separators = /[ \t\r\n\f]+/g): Token[] {
  const tokens = new Map<string, Token>()
  const keyOf = (token: Token) => `${token.start} ${token.text}`
  const finish = (open: Token[]) => {
    for (const token of open) if (token.text) tokens.set(keyOf(token), { ...token, text: collapseHoles(token.text) })
  }
  const extend = (open: Token[], text: string, start: number): Token[] =>
    text === ''
      ? open
      : open.map((token) => ({
          text: token.text + text,
          start: token.pieces ? token.start : start,
          end: start + text.length,
          pieces: token.pieces + 1,
        }))

  const walk = (part: Value, open: Token[]): Token[] => {
    switch (part.kind) {
      case 'unknown':
        return open.map((token) => ({ ...token, text: token.text + HOLE }))
      case 'sequence':
        return part.parts.reduce((current, next) => walk(next, current), open)
      case 'record':
        return walk({ kind: 'choice', options: part.entries.map((entry) => entry.key) }, open)
      case 'choice': {
        const ends = new Map(part.options.flatMap((option) => walk(option, open)).map((end) => [keyOf(end), end]))
        if (ends.size <= MOST_OPEN_TOKENS) return ends.size > 0 ? [...ends.values()] : open
        finish([...ends.values()])
        return [{ ...EMPTY, text: HOLE }]
      }
      case 'text': {
        let at = 0
        for (const gap of part.text.matchAll(separators)) {
          finish(extend(open, part.text.slice(at, gap.index), part.start + at))
          open = [EMPTY]
          at = gap.index + gap[0].length
        }
        return extend(open, part.text.slice(at), part.start + at)
      }
    }
  }
  finish(walk(value, [EMPTY]))
  return [...tokens.values()]
}
