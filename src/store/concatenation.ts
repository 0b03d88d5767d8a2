// Decides from the bytes around a word whether concatenation or interpolation could make it part of a longer name.

function byteSet(characters: string): Uint8Array {
  const set = new Uint8Array(256)
  for (const character of characters) set[character.charCodeAt(0)] = 1
  return set
}

export const SEPARATOR = byteSet('-_')
export const UPPER = byteSet('ABCDEFGHIJKLMNOPQRSTUVWXYZ')
/** Characters that start a placeholder or an escape, which can run into a name: `%s-icon`, `$kind-icon`, `\ncard`. */
export const RUNS_ON = byteSet('%$@\\')
/** In Sass and Less, a word after `&` or `#{&}` is appended to the parent selector. */
export const TAKES_SUFFIX = byteSet('&}')
/** A word can only be part of a built name if one of these characters touches it, or if it ends in `-` or `_`. */
export const MAY_TOUCH = byteSet('"\'`$#@{<%\\}>)]&[:')

const LETTER = byteSet('abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ')
const IN_A_WORD = byteSet('0123456789-_').map((isSet, byte) => isSet | LETTER[byte]!)
const QUOTE = byteSet('"\'`')
const SPACE = byteSet(' \t\r\n')
const OPENS_HOLE = byteSet('$#@{%')
const CLOSES_HOLE = byteSet('})]')
const MARKS_TAG = byteSet('%?')
const STARTS_ESCAPE = byteSet('ux')
const CONCATENATES = byteSet('+.~%')
/** Characters that close an expression or a template tag after a string, as in `("a")` and `<%= "a" %>`. */
const ENDS_EXPRESSION = byteSet(')]}%?>')
const BEFORE_OPERAND = byteSet('+.~?|&<')
const [AMPERSAND, PARENTHESIS, DOT, COLON, LESS, EQUALS, GREATER, BACKSLASH] = [38, 40, 46, 58, 60, 61, 62, 92]

/** Checks the bounds, because an out-of-bounds read would make V8 deoptimise this hot code. */
const byteAt = (bytes: Buffer, at: number) => (at >= 0 && at < bytes.length ? bytes[at]! : 0)

/** Whether the word ending at `end` may start a longer name, as in `card-${a}`, `card{{ a }}` and `"card" + a`. */
export function mayStartName(bytes: Buffer, end: number): boolean {
  if (SEPARATOR[bytes[end - 1]!] || opensHole(bytes, end)) return true
  return QUOTE[byteAt(bytes, end)] === 1 && isJoinedAfter(bytes, end + 1)
}

/** Whether the word at `start` may end a longer name, as in `${a}-icon`, `a + "-icon"` and `${a}Icon`. */
export function mayEndName(bytes: Buffer, start: number): boolean {
  const first = bytes[start]!
  if (!SEPARATOR[first] && !UPPER[first]) return false
  const before = byteAt(bytes, start - 1)
  if (CLOSES_HOLE[before] || (before === GREATER && MARKS_TAG[byteAt(bytes, start - 2)])) return true
  return SEPARATOR[first] ? QUOTE[before] === 1 || RUNS_ON[before] === 1 : isLaterOperand(bytes, start)
}

/** Whether the word starts a string literal that may be appended to something, as in `a + "icon"`. */
export function isLaterOperand(bytes: Buffer, start: number): boolean {
  return QUOTE[byteAt(bytes, start - 1)] === 1 && isJoinedBefore(bytes, start - 2)
}

/** Whether the word is a whole string literal assigned to a name, as in `BLOCK = "card"` and `block: "card"`. */
export function isNamedString(bytes: Buffer, start: number, end: number): boolean {
  if (!QUOTE[byteAt(bytes, start - 1)] || !QUOTE[byteAt(bytes, end)] || !SPACE[byteAt(bytes, start - 2)]) return false
  const sign = byteAt(bytes, start - 3)
  return sign === EQUALS || (sign === COLON && !QUOTE[byteAt(bytes, start - 4)])
}

function opensHole(bytes: Buffer, at: number): boolean {
  const byte = byteAt(bytes, at)
  if (byte === LESS) return MARKS_TAG[byteAt(bytes, at + 1)] === 1
  return (byte === BACKSLASH ? STARTS_ESCAPE[byteAt(bytes, at + 1)] : OPENS_HOLE[byte]) === 1
}

/** Whether more text may be concatenated after a string's closing quote. */
function isJoinedAfter(bytes: Buffer, from: number): boolean {
  let at = from
  while (SPACE[byteAt(bytes, at)]) at++
  const next = byteAt(bytes, at)
  // A spaced `:` may be a ternary, as in `(x ? "a" : "b") + c`, where the first branch is concatenated too.
  if (CONCATENATES[next] || next === LESS || (next === COLON && at > from)) return true
  if (next === AMPERSAND) return bytes[at + 1] !== AMPERSAND
  if (!ENDS_EXPRESSION[next] || next === GREATER) return false
  let end = at
  while (SPACE[byteAt(bytes, at)] || ENDS_EXPRESSION[byteAt(bytes, at)]) if (!SPACE[bytes[at++]!]) end = at
  if (CONCATENATES[byteAt(bytes, at)]) return bytes[at] !== DOT || !LETTER[byteAt(bytes, at + 1)]
  const touching = byteAt(bytes, end)
  return IN_A_WORD[touching] === 1 || opensHole(bytes, end) || (QUOTE[touching] === 1 && isJoinedAfter(bytes, end + 1))
}

function isJoinedBefore(bytes: Buffer, from: number): boolean {
  let at = from
  while (SPACE[byteAt(bytes, at)] || bytes[at] === PARENTHESIS) at--
  const previous = byteAt(bytes, at)
  return BEFORE_OPERAND[previous] === 1 || (previous === COLON && SPACE[byteAt(bytes, at - 1)] === 1)
}
