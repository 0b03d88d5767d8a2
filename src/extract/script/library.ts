// Bundles and vendored libraries get no findings, so only the words in their string literals matter. A tokenizer
// finds those many times faster than a parser.
import type { Facts } from '../facts.ts'
import { readWords } from '../names.ts'
import { hasBanner, isBundle, isMinified, LARGEST_OWN_SCRIPT } from '../provenance.ts'
import { stringsOf } from './strings.ts'

/** Smaller scripts are always parsed: that is fast, and distinguishes setting a class from querying it. */
export const SMALLEST_LIBRARY = 50_000

/** Whether a script is a large bundle or vendored library. A file with JSX is not, even with a licence header. */
export function isLargeLibrary(text: string): boolean {
  return (
    text.length > SMALLEST_LIBRARY &&
    (text.length > LARGEST_OWN_SCRIPT || isMinified(text) || isBundle(text) || hasBanner(text)) &&
    !/<\/[A-Z]\w*>\s*$/m.test(text)
  )
}

export function readLibrary(source: string, facts: Facts): void {
  // Blank escapes such as `\n`, so that their letter does not join the next word.
  for (const { text, start } of stringsOf(source))
    if (text.length > 2) readWords(facts, text.replace(/\\[nrt]/g, '  '), start)
}
