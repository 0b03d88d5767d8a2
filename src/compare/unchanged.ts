// Proofs that a change left a name's fate as it was, which spare looking at all its uses.
import { groupBy, memoize, memoizeWeakly, unique } from '../base/collections.ts'
import { SIDES, type Side } from '../base/report.ts'
import { camelCase } from '../base/text.ts'
import type { Definition, Use } from '../extract/facts.ts'
import { isLoose } from '../model/links.ts'
import type { Placed } from '../project/files.ts'
import { Postings } from '../project/postings.ts'
import type { Change } from './change.ts'
import type { Project } from '../model/project.ts'

/** What the changed files do for a definition in another. If that is the same on both sides, so is its fate. */
export function usesFromChange(change: Change, definition: Placed<Definition>, side: Side): string {
  const uses = change[side].links
    .usesAmong(definition, holdersInChange(change)(side)(definition.name))
    .filter(({ file }) => change[side].roles.of(file) !== 'test')
  return uses.some((use) => !use.owner && !isLoose(use))
    ? 'used'
    : unique(uses.map(({ owner, file }) => `${owner?.name} ${file}`))
        .sort()
        .join()
}

/** Each of its rules in the changed files has a like global one on the other side, so no use of it has changed its standing. */
function staysDefined(change: Change, name: string): boolean {
  const keyOf = ({ packages, pages, files }: Project, { kind, file }: Placed<Definition>) =>
    `${kind} ${packages.homeOf(file)} ${files.language(file) === 'svg' ? file : pages.standingOf(file)}`
  // A loop may make the name, which then has no rule of its own.
  return (
    SIDES.some((side) => definedInChange(change)(side).has(name)) &&
    SIDES.every((side) => {
      const other = change[side === 'base' ? 'head' : 'base']
      return (definedInChange(change)(side).get(name) ?? []).every((definition) =>
        other.names.hasDefinition(
          name,
          definition.file,
          (like) =>
            /source|foreign/.test(other.roles.of(like.file)) &&
            other.scopes.reachOf(like).kind === 'global' &&
            keyOf(other, like) === keyOf(change[side], definition),
        ),
      )
    })
  )
}

/** The uses of a name that may have gained or lost their definition. A scoped one bears only on its neighbours. */
export function usesAtStake(change: Change, side: Side, name: string, isRescoped: boolean): Placed<Use>[] {
  const project = change[side]
  const reaches = SIDES.flatMap(
    (each) =>
      definedInChange(change)(each)
        .get(name)
        ?.map((definition) => change[each].scopes.reachOf(definition)) ?? [],
  )
  const isScoped = !isRescoped && reaches.length > 0 && reaches.every(({ kind }) => kind !== 'global')
  if (!isScoped && !isRescoped && !change.head.tailwind.limitsSources() && staysDefined(change, name)) return []
  const components = unique(reaches.flatMap((reach) => (reach.kind === 'component' ? reach.files : [])))
  const isNear = (file: string) =>
    !isScoped ||
    components.some((own) => own === file || SIDES.some((each) => change[each].scopes.areNeighbours(own, file)))
  return [...project.names.exactUses(name, (file) => project.getsFindings(file) && isNear(file))]
}

const definedInChange = memoizeWeakly((change: Change) =>
  memoize((side: Side) =>
    groupBy(
      change.judged(side).flatMap((file) => change[side].names.definitionsIn(file).all),
      ({ name }) => name,
    ),
  ),
)

/** The changed files that spell a name, or have a pattern that matches it. */
const holdersInChange = memoizeWeakly((change: Change) =>
  memoize((side: Side) => {
    const { names, files } = change[side]
    const postings = new Postings()
    for (const file of change.judged(side))
      postings.add([...names.usesIn(file).all.map(({ name }) => name), ...files.facts(file).words.keys()], file)
    return memoize((name: string) =>
      unique([...postings.whole(name), ...postings.whole(camelCase(name)), ...postings.matching(name)]),
    )
  }),
)
