const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '"': '"', "'": "'", '`': '`' }
const INTERPOLATIONS: Record<string, string> = { '"': '#{', '`': '${' }

/**
 * Where a piece of Ruby or JavaScript ends: at a closing bracket that it did not open, or where `stopsAt` says so
 * outside all brackets and strings. Failing both, at `limit`.
 */
export function endOfCode(text: string, from: number, limit: number, stopsAt?: (index: number) => boolean): number {
  const awaited: string[] = []
  for (let at = from; at < limit; at++) {
    const character = text[at]!
    const closer = awaited.at(-1)
    if (closer === '"' || closer === "'" || closer === '`') {
      // An apostrophe that its line does not close was in a comment, a pattern or JSX text.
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

/** The match of a sticky pattern at an index. */
export function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index
  return pattern.exec(text)
}
