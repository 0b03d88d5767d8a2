// Which selectors may have gained or lost the elements that they match.
import { groupBy, unique } from '../base/collections.ts'
import { bySide, SIDES, type Side } from '../base/report.ts'
import type { Definition, Use } from '../extract/facts.ts'
import { isPattern } from '../extract/pattern.ts'
import type { Project } from '../model/project.ts'
import type { Placed } from '../project/files.ts'
import type { Change } from './change.ts'
import type { Definers } from './definers.ts'
import { symmetricDifference } from './differences.ts'
import { plainClassesOf } from '../extract/prefilters.ts'

type Keyed = [name: string, key: string]

/** Returns the names for which `keysIn` gives different keys at the base and the head of some changed file. */
function differingNames(change: Change, keysIn: (project: Project, file: string) => Keyed[]): string[] {
  return change.nonTests().flatMap((file) => {
    const [before, after] = SIDES.map((side) =>
      file[side] === undefined
        ? []
        : keysIn(change[side], file[side]).map((keyed) => `${keyed.join('\0')} ${file[side]}`),
    )
    return [...symmetricDifference(before!, after!)].map((key) => key.split('\0')[0]!)
  })
}

const byName = <T extends { name: string }>(facts: T[]) => [...groupBy(facts, ({ name }) => name)]

const settersIn = ({ names }: Project, file: string) =>
  names
    .usesIn(file)
    .all.filter(({ role, kind, name }) => role === 'sets' && (kind === 'class' || kind === 'id') && !isPattern(name))

const MOST_PROBED = 10

/** Whether an unchanged template has the class in a literal `class` attribute, in every package that mentions it. */
const staysSet = (change: Change, name: string): boolean => {
  const { files, roles, packages } = change.head
  const holders = files.withWord(name)
  const changed = new Set(SIDES.flatMap((side) => change.judged(side)))
  const homes = holders
    .filter(
      (file) =>
        !changed.has(file) &&
        /^(?:page|vue|svelte|astro|erb)$/.test(files.language(file)) &&
        roles.of(file) === 'source',
    )
    .slice(0, MOST_PROBED)
    .filter((file) => files.look(file, plainClassesOf).has(name))
    .map(packages.homeOf)
  const isId = SIDES.some((side) =>
    change.judged(side).some((file) =>
      change[side].names
        .usesIn(file)
        .named(name)
        .some(({ kind }) => kind === 'id'),
    ),
  )
  return (
    !isId &&
    homes.length > 0 &&
    holders.every((file) => files.family(file) === 'style' || homes.includes(packages.homeOf(file)))
  )
}

/** Returns the DOM lookups (such as `querySelector`) that were edited, or whose class or id was added or removed. */
export function lookupsTouched(change: Change): Record<Side, Placed<Use>[]> {
  const reset = differingNames(change, (project, file) =>
    settersIn(project, file).map(({ name, kind, module }) => [name, `${kind} ${module}`]),
  )
  const rewritten = differingNames(change, ({ names }, file) =>
    byName(names.usesIn(file).all.filter(({ lookup }) => lookup)).map(([name, uses]) => {
      const keys = uses.map(({ kind, evidence }) => `${kind} ${evidence}`)
      return [name, keys.sort().join()]
    }),
  )
  const isTouched = new Set([...reset, ...rewritten])
  return bySide((side) => {
    const project = change[side]
    return unique([
      ...change
        .judged(side)
        .flatMap((file) => project.names.usesIn(file).all.filter(({ lookup, name }) => lookup && isTouched.has(name))),
      ...unique(reset)
        .filter((name) => !staysSet(change, name))
        .flatMap((name) => project.names.lookupsOf(name, (file) => project.getsFindings(file))),
    ])
  })
}

/** Returns the compound selectors (`a.cta.big`) with a name whose elements or rules changed, or that is in `reused`. */
export function compoundsTouched(
  change: Change,
  reused: Iterable<string>,
  definers: Definers,
): Record<Side, Placed<Definition>[]> {
  const reshaped = differingNames(change, (project, file) => [
    ...settersIn(project, file).map(({ name, element }): Keyed => [
      name,
      `${element?.tag} ${element?.isOpen} ${element?.classes}`,
    ]),
    ...byName(project.names.definitionsIn(file).all.filter(({ compound }) => compound)).map(([name, all]): Keyed => [
      name,
      JSON.stringify(all.map(({ compound }) => compound)),
    ]),
  ])
  const touched = new Set([...reshaped, ...reused].filter((name) => !isPattern(name)))
  return bySide((side) => {
    const { names, prefilters } = change[side]
    const holders = unique(
      [...touched].flatMap((name) => definers.of(side, name).filter((file) => prefilters.mayHaveCompound(file, name))),
    )
    return holders
      .flatMap((file) => names.definitionsIn(file).all)
      .filter(({ name, compound }) => compound && [name, ...compound.classes].some((one) => touched.has(one)))
  })
}
