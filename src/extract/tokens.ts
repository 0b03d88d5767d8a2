import type { Span } from '../base/lines.ts'
import type { ImportedConstant } from './facts.ts'
import { collapseHoles, hasFixedPart, HOLE, isPattern } from './pattern.ts'
import type { Value } from './value.ts'

export interface Token extends Span {
  /** The name, with `HOLE` for each part that is known only at run time. */
  text: string
  /** The number of string literals that the name was concatenated from. */
  pieces: number
  /** All of the name's literal text comes from constants, so its span points into a constant's declaration. */
  isHeld?: boolean
  /** Set if the name starts with an imported constant: that constant, and the text after it. */
  lead?: { constant: ImportedConstant; rest: string }
}

/** Conditionals multiply the possible prefixes of a name. Above this many, they are replaced by one wildcard. */
const MOST_OPEN_TOKENS = 64
/** Limits how many constants are expanded: constants built from each other could grow a value exponentially. */
const MOST_CONSTANTS = 200
const EMPTY: Token = { text: '', start: 0, end: 0, pieces: 0 }

const keyOf = ({ start, text, lead }: Token) => `${start} ${text} ${lead?.constant.start}`

function withText(token: Token, text: string, start: number, isHeld: boolean): Token {
  const joined = { ...token, text: token.text + text, pieces: token.pieces + 1 }
  const end = start + text.length
  if (token.pieces === 0 || (token.isHeld && !isHeld)) return { ...joined, start, end, isHeld }
  return isHeld ? joined : { ...joined, end }
}

/** Lists the class names or ids that an expression may give: `a`, `b` and `c` for `'a ' + (on ? 'b' : 'c')`. */
export function tokensOf(value: Value, separators = /[ \t\r\n\f]+/g): Token[] {
  const tokens = new Map<string, Token>()
  let constantsLeft = MOST_CONSTANTS
  const finish = (open: Token[]) => {
    for (const token of open) {
      const lead = token.lead && { lead: { ...token.lead, rest: collapseHoles(token.text.slice(1)) } }
      if (token.text) tokens.set(keyOf(token), { ...token, text: collapseHoles(token.text), ...lead })
    }
  }
  const withHole = (token: Token, constant: ImportedConstant | undefined): Token => {
    if (token.text === '' && constant) return { ...token, text: HOLE, lead: { constant, rest: '' } }
    if (!token.isHeld || !/[\p{L}\d]$/u.test(token.text)) return { ...token, text: token.text + HOLE }
    // In `${BLOCK}${extra}`, `extra` may be a suffix or a separate class, so record the constant as an uncertain name.
    finish([{ ...token, pieces: token.pieces + 1 }])
    return { ...EMPTY, text: HOLE }
  }

  const walk = (part: Value, open: Token[], isHeld: boolean): Token[] => {
    switch (part.kind) {
      case 'unknown': {
        // Do not expand a constant that follows a leading wildcard: the word index could not find such a name.
        const isAfterHole = open.some(({ text }) => isPattern(text) && !hasFixedPart(text))
        if (part.holds && !isAfterHole && constantsLeft-- > 0) return walk(part.holds, open, true)
        return open.map((token) => withHole(token, part.imported))
      }
      case 'sequence':
        return part.parts.reduce((current, next) => walk(next, current, isHeld), open)
      case 'record':
        return walk({ kind: 'choice', options: part.entries.map((entry) => entry.key) }, open, isHeld)
      case 'choice': {
        const ends = new Map(
          part.options.flatMap((option) => walk(option, open, isHeld)).map((end) => [keyOf(end), end]),
        )
        if (ends.size <= MOST_OPEN_TOKENS) return ends.size > 0 ? [...ends.values()] : open
        finish([...ends.values()])
        return [{ ...EMPTY, text: HOLE }]
      }
      case 'text': {
        const extend = (from: number, to: number) =>
          from === to
            ? open
            : open.map((token) => withText(token, part.text.slice(from, to), part.start + from, isHeld))
        let at = 0
        for (const gap of part.text.matchAll(separators)) {
          finish(extend(at, gap.index))
          open = [EMPTY]
          at = gap.index + gap[0].length
        }
        return extend(at, part.text.length)
      }
    }
  }

  finish(walk(value, [EMPTY], false))
  return [...tokens.values()]
}
