import type { Facts } from '../facts.ts'
import { HOLE } from '../pattern.ts'
import { tokensOf } from '../tokens.ts'
import type { Value } from '../value.ts'

/** The class suffixes that each library adds to a transition's name. `HOLE` is a wildcard for `-active`, `-to` etc. */
const STAGES = {
  vue: [`-enter${HOLE}`, `-leave${HOLE}`, `-appear${HOLE}`, `-move${HOLE}`],
  react: [`-enter${HOLE}`, `-exit${HOLE}`, `-leave${HOLE}`, `-appear${HOLE}`],
}

/** Records the classes generated for a transition, such as `fade-enter`. A dynamic name is located at offset `at`. */
export function readTransition(facts: Facts, library: keyof typeof STAGES, name: Value, at: number): void {
  for (const { text, start, end, pieces } of tokensOf(name)) {
    const span = pieces > 0 ? { start, end } : { start: at, end: at + 1 }
    for (const stage of STAGES[library])
      facts.uses.push({ kind: 'class', name: text + stage, ...span, evidence: 'pattern', role: 'sets' })
  }
}
