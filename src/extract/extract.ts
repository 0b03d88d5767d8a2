import { LimitError, TimeLimitError } from '../base/errors.ts'
import { LIMITS } from '../base/limits.ts'
import { withinTime } from '../base/watchdog.ts'
import { emptyFacts, type Facts, type TreeElement } from './facts.ts'
import { LANGUAGES } from './languages.ts'
import { readWords } from './names.ts'
import { Reading, tooSlow } from './reading.ts'
import type { StyleNode } from './style/style-node.ts'
import type { Queries } from './tree/queries.ts'
import { plainFragment } from './value.ts'

export const TOO_LARGE_TO_PARSE = `it is larger than ${LIMITS.parsedBytes / 2 ** 20} MiB`

/** Only longer files, or runs with custom queries, get a timeout watchdog, because it costs starting a thread. */
const WATCHED_LENGTH = 50_000

/** Parses one file into its definitions, uses, imports and so on. Call it inside `whenLoaded`: grammars load lazily. */
export function extract(language: string, text: string, queries: Queries): Facts {
  try {
    if (text.length > LIMITS.parsedBytes && language !== 'text') {
      throw new LimitError(TOO_LARGE_TO_PARSE)
    }
    const reading = new Reading(text, queries, LANGUAGES)
    const read = () => reading.read(language, plainFragment(text))
    if (text.length > WATCHED_LENGTH || queries.added.length > 0)
      withinTime(LIMITS.millisecondsPerFile + 1000, read, tooSlow)
    else read()
    const { facts } = reading
    facts.ignores = reading.ignores.found
    if (language === 'text') facts.wordEvidence = 'word'
    return facts
  } catch (error) {
    if (error instanceof TimeLimitError) return { ...unparsedFacts(text, error.message), timedOut: true }
    if (error instanceof LimitError) return unparsedFacts(text, error.message)
    const isTooDeep = error instanceof RangeError && error.message.includes('call stack')
    if (isTooDeep) return unparsedFacts(text, 'it nests too deeply')
    throw error
  }
}

/** The fallback for a file that could not be parsed: every word in it counts as a possible use of a name. */
function unparsedFacts(text: string, problem: string): Facts {
  const facts: Facts = { ...emptyFacts(), wordEvidence: 'word', problem }
  readWords(facts, text, 0)
  return facts
}

/** Parses a stylesheet, or a file's embedded styles, into rule trees. These are too large to cache with the facts. */
export function outlineOfFile(language: string, text: string, queries: Queries): StyleNode[] {
  const reading = new Reading(text, queries, LANGUAGES)
  reading.read(language, plainFragment(text))
  return reading.outlines.flat()
}

/** Every element of a file, with its parent. */
export function elementsOfFile(language: string, text: string, queries: Queries): TreeElement[] {
  const reading = Object.assign(new Reading(text, queries, LANGUAGES), { elements: [] })
  reading.read(language, plainFragment(text))
  return reading.elements
}
