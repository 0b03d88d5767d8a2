import { UNUSED_BY_HABIT } from '../../src/rules/dead-css/habits.ts'
import { OTHER_DEFINERS } from '../../src/rules/doubts/definers.ts'
import { OTHER_LOADERS, OTHER_WRITERS } from '../../src/rules/doubts/loaders.ts'
import { OTHER_SETTERS } from '../../src/rules/doubts/setters.ts'
import { OTHER_USERS } from '../../src/rules/doubts/users.ts'
import { literalsByHabit } from '../../src/rules/hardcoded-color/habits.ts'
import { otherWidthsByHabit } from '../../src/rules/off-scale-breakpoint.ts'
import { undefinedByHabit } from '../../src/rules/undefined/habits.ts'

/** Each once. Doubts about different rules may have the same id. */
export const DOUBTS = [
  ...new Set([
    ...OTHER_USERS,
    ...OTHER_DEFINERS,
    ...OTHER_SETTERS,
    ...OTHER_LOADERS,
    ...OTHER_WRITERS,
    ...UNUSED_BY_HABIT,
    undefinedByHabit,
    literalsByHabit,
    otherWidthsByHabit,
  ]),
]

/** Runs work while some doubts are never raised. */
export async function without(doubts, work) {
  const kept = doubts.map(({ raise }) => raise)
  for (const doubt of doubts) doubt.raise = () => undefined
  try {
    return await work()
  } finally {
    doubts.forEach((doubt, at) => (doubt.raise = kept[at]))
  }
}
