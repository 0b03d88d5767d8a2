// A bundle or a library gets no findings, so all that matters in it is the words of its strings. A tokenizer finds
// those many times faster than a grammar does.
import jsTokens from 'js-tokens'
import type { Facts } from '../facts.ts'
import { readWords } from '../names.ts'
import { hasBanner, isBundle, isMinified, LARGEST_OWN_SCRIPT } from '../provenance.ts'

/** A smaller one is parsed in a moment, which also tells what it sets from what it looks for. */
const SMALLEST = 50_000
const STRING_TOKEN = /^(?:StringLiteral|NoSubstitutionTemplate|Template(?:Head|Middle|Tail))$/

/** A file with JSX is source, whatever its banner says. */
export function isLargeLibrary(text: string): boolean {
  return (
    text.length > SMALLEST &&
    (text.length > LARGEST_OWN_SCRIPT || isMinified(text) || isBundle(text) || hasBanner(text)) &&
    !/<\/[A-Z]\w*>\s*$/m.test(text)
  )
}

export function readLibrary(text: string, facts: Facts): void {
  let start = 0
  for (const { type, value } of jsTokens(text)) {
    // An escape such as `\n` ends a word.
    if (STRING_TOKEN.test(type)) readWords(facts, value.replace(/\\[nrt]/g, '  '), start)
    start += value.length
  }
}
