import { Script } from 'node:vm'
import { once } from '../base/collections.ts'
import { LimitError } from '../base/errors.ts'
import { LIMITS } from '../base/limits.ts'
import { emptyFacts, type Facts } from './facts.ts'
import { LANGUAGES } from './languages.ts'
import { readWords } from './names.ts'
import { Reading, tooSlow } from './reading.ts'
import type { Queries } from './tree/queries.ts'
import { plainFragment } from './value.ts'

export const TOO_LARGE_TO_PARSE = `it is larger than ${LIMITS.parsedBytes / 2 ** 20} MiB`

/** Watching the clock starts a thread, which is not worth it for a small file and Lime's own queries. */
const WATCHED_LENGTH = 50_000
const WATCHED = 'lime.watched'
const watchdog = once(() => new Script(`globalThis[Symbol.for('${WATCHED}')]()`))

/** The facts of one file. Run it inside `whenLoaded`: it loads grammars as it needs them. */
export function extract(language: string, text: string, queries: Queries): Facts {
  try {
    if (text.length > LIMITS.parsedBytes && language !== 'text') {
      throw new LimitError(TOO_LARGE_TO_PARSE)
    }
    const reading = new Reading(text, queries, LANGUAGES)
    const read = () => reading.read(language, plainFragment(text))
    if (text.length > WATCHED_LENGTH || queries.added.length > 0) withinTime(read)
    else read()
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

/** Readers check the time as they go, but a regular expression cannot be asked to stop. */
function withinTime(work: () => void): void {
  Reflect.set(globalThis, Symbol.for(WATCHED), work)
  try {
    watchdog().runInThisContext({ timeout: LIMITS.millisecondsPerFile + 1000 })
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? tooSlow() : error
  } finally {
    Reflect.deleteProperty(globalThis, Symbol.for(WATCHED))
  }
}
