import { LimitError } from '../base/errors.ts'
import { LIMITS } from '../base/limits.ts'
import { emptyFacts, type Facts } from './facts.ts'
import { LANGUAGES } from './languages.ts'
import { readWords } from './names.ts'
import { Reading } from './reading.ts'
import type { Queries } from './tree/queries.ts'
import { plainFragment } from './value.ts'

/** The facts of one file. Run it inside `whenLoaded`: it loads grammars as it needs them. */
export function extract(language: string, text: string, queries: Queries): Facts {
  try {
    if (text.length > LIMITS.parsedBytes && language !== 'text') {
      throw new LimitError(`it is larger than ${LIMITS.parsedBytes / 2 ** 20} MiB`)
    }
    const reading = new Reading(text, queries, LANGUAGES)
    reading.read(language, plainFragment(text))
    const { facts } = reading
    facts.ignores = reading.ignores.found
    if (language === 'text') facts.wordEvidence = 'word'
    return facts
  } catch (error) {
    if (error instanceof LimitError) return unparsedFacts(text, error.message)
    const isTooDeep = error instanceof RangeError && error.message.includes('call stack')
    if (isTooDeep) return unparsedFacts(text, 'it nests too deeply')
    throw error
  }
}

/** Any word of a file that could not be parsed may be a use. */
function unparsedFacts(text: string, problem: string): Facts {
  const facts: Facts = { ...emptyFacts(), wordEvidence: 'word', problem }
  readWords(facts, text, 0)
  return facts
}
