// Globs are matched by backtracking, which takes a power of the text's length for each wildcard.
import { memoize } from './collections.ts'
import { LimeError } from './errors.ts'
import { code } from './text.ts'
import { withinTime } from './watchdog.ts'

const MOST_WILDCARDS = 8
/** With no more than these, any path is matched at once. */
const HARMLESS_WILDCARDS = 3
/** For all the matching of one set of globs. */
const MILLISECONDS = 2000
/** One match that takes less is not counted, as a large repository has many. */
const QUICK = 2

const wildcardsIn = (glob: string) => glob.match(/\*+/g)?.length ?? 0
const mostInOnePart = (glob: string) => Math.max(...glob.split(/[/,]/).map(wildcardsIn))
const isHarmless = (glob: string) =>
  wildcardsIn(glob) <= HARMLESS_WILDCARDS && !/[*+]\(|[)\]][+*{]|(?:[{(].*){6}/.test(glob)

/** Builds a matcher of globs from a repository, and refuses those that would not end. `source` is where they stand. */
export function guardedMatcher<T>(
  globs: readonly string[],
  source: string,
  build: () => (text: string) => T,
): (text: string) => T {
  const risky = globs.filter((glob) => !isHarmless(glob)).sort((a, b) => mostInOnePart(b) - mostInOnePart(a))
  const [worst] = risky
  if (worst === undefined) return build()
  const refusal = (cause: string) =>
    new LimeError(`${source}: the glob ${code(worst)} ${cause}. Write it as several simpler ones.`)
  if (mostInOnePart(worst) > MOST_WILDCARDS)
    throw refusal(`has more than ${MOST_WILDCARDS} wildcards in one name, so matching it may never end`)
  const tooSlow = () => refusal('takes too long to match')
  const matches = withinTime(MILLISECONDS, build, tooSlow)
  let left = MILLISECONDS
  return memoize((text: string) => {
    const since = performance.now()
    const result = withinTime(left, () => matches(text), tooSlow)
    left -= Math.max(0, performance.now() - since - QUICK)
    return result
  })
}
