// Proofs that a change left a name's fate as it was, which spare looking at all its uses.
import { unique } from '../base/collections.ts'
import { SIDES, type Side } from '../base/report.ts'
import type { Definition } from '../extract/facts.ts'
import { isLoose } from '../model/links.ts'
import type { Placed } from '../project/files.ts'
import type { Change } from './change.ts'

/** What the changed files do for a definition in another. If that is the same on both sides, so is its fate. */
export function usesFromChange(change: Change, definition: Placed<Definition>, side: Side): string {
  const uses = change[side].links
    .usesAmong(definition, change.judged(side))
    .filter(({ file }) => change[side].roles.of(file) !== 'test')
  return uses.some((use) => !use.owner && !isLoose(use))
    ? 'used'
    : unique(uses.map(({ owner, file }) => `${owner?.name} ${file}`))
        .sort()
        .join()
}

/** The same packages and pages define it on both sides, so no use of it can have changed its standing. */
export function staysDefined(change: Change, name: string): boolean {
  const [before, after] = SIDES.map((side) => {
    const { names, scopes, packages, pages, roles, files } = change[side]
    const definitions = names
      .definitions(name)
      .filter(({ file }) => roles.of(file) !== 'test' && roles.of(file) !== 'prose')
    const keyOf = ({ kind, file }: Placed<Definition>) =>
      `${kind} ${packages.homeOf(file)} ${files.language(file) === 'svg' ? file : pages.standingOf(file)}`
    const global = new Set(definitions.filter((definition) => scopes.reachOf(definition).kind === 'global').map(keyOf))
    return global.size > 0 && definitions.every((definition) => global.has(keyOf(definition)))
      ? [...global].sort().join()
      : undefined
  })
  return before !== undefined && before === after && !change.head.tailwind.limitsSources()
}
