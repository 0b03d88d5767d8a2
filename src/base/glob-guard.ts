// Guards against globs that would hang Lime: matching backtracks, so its time grows exponentially with the wildcards.
import { memoize } from './collections.ts'
import { LimeError } from './errors.ts'
import { code } from './text.ts'
import { withinTime } from './watchdog.ts'

const MOST_WILDCARDS = 8
/** A glob with at most this many wildcards always matches quickly. */
const HARMLESS_WILDCARDS = 3
/** The total time budget for all matches against one set of globs. */
const MILLISECONDS = 2000
/** Milliseconds per match that do not count against the budget, since a large repository needs many matches. */
const QUICK = 2

const wildcardsIn = (glob: string) => glob.match(/\*+/g)?.length ?? 0
const mostInOnePart = (glob: string) => Math.max(...glob.split(/[/,]/).map(wildcardsIn))
const isHarmless = (glob: string) =>
  wildcardsIn(glob) <= HARMLESS_WILDCARDS && !/[*+]\(|[)\]][+*{]|(?:[{(].*){6}/.test(glob)

/** Wraps a matcher of user-supplied globs so that it throws if too slow. `source` names their file in the error. */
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
