const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '"': '"', "'": "'", '`': '`' }
const INTERPOLATIONS: Record<string, string> = { '"': '#{', '`': '${' }

/**
 * Finds the end of a piece of Ruby or JavaScript: the first unmatched closing bracket, or the first index outside
 * brackets and strings that `stopsAt` accepts. Returns `limit` if there is neither.
 */
export function endOfCode(text: string, from: number, limit: number, stopsAt?: (index: number) => boolean): number {
  const awaited: string[] = []
  for (let at = from; at < limit; at++) {
    const character = text[at]!
    const closer = awaited.at(-1)
    if (closer === '"' || closer === "'" || closer === '`') {
      // End a `'` string at the line break: an unclosed `'` was an apostrophe in a comment, a regex or JSX text.
      if (character === closer || (closer === "'" && character === '\n')) awaited.pop()
      else if (character === '\\') at += text[at + 1] === '\r' ? 2 : 1
      else if (text.slice(at, at + 2) === INTERPOLATIONS[closer]) awaited.push(CLOSERS[text[++at]!]!)
    } else if (closer === undefined && stopsAt?.(at)) return at
    else if (character === "'" && /\w\w/.test(text[at - 1]! + text[at + 1]!)) continue
    else if (CLOSERS[character]) awaited.push(CLOSERS[character])
    else if (')]}'.includes(character) && awaited.pop() === undefined) return at
  }
  return limit
}

/** Runs a sticky or global regex from `index`. */
export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index
  return pattern.exec(text)
}
