// A bundle or a library gets no findings, so all that matters in it is the words of its strings. A tokenizer finds
// those many times faster than a grammar does.
import type { Facts } from '../facts.ts'
import { readWords } from '../names.ts'
import { hasBanner, isBundle, isMinified, LARGEST_OWN_SCRIPT } from '../provenance.ts'
import { stringsOf } from './strings.ts'

/** A smaller one is parsed in a moment, which also tells what it sets from what it looks for. */
export const SMALLEST_LIBRARY = 50_000

/** A file with JSX is source, whatever its banner says. */
export function isLargeLibrary(text: string): boolean {
  return (
    text.length > SMALLEST_LIBRARY &&
    (text.length > LARGEST_OWN_SCRIPT || isMinified(text) || isBundle(text) || hasBanner(text)) &&
    !/<\/[A-Z]\w*>\s*$/m.test(text)
  )
}

export function readLibrary(source: string, facts: Facts): void {
  // An escape such as `\n` ends a word.
  for (const { text, start } of stringsOf(source))
    if (text.length > 2) readWords(facts, text.replace(/\\[nrt]/g, '  '), start)
}
