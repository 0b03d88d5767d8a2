// Finds files that a change affects without editing their names, by changing which other files they go with.
import { unique } from '../base/collections.ts'
import { nameOf } from '../base/paths.ts'
import { SIDES } from '../base/report.ts'
import type { Project } from '../model/project.ts'
import type { Change } from './change.ts'

export function filesOnOtherPages(change: Change): string[] {
  const candidates = SIDES.flatMap((side) => {
    const { loads, documents } = change[side]
    const other = change[side === 'base' ? 'head' : 'base'].documents
    const isOtherKind = (file: string) =>
      documents.isWhole(file) !== other.isWhole(file) || documents.namesItsStyles(file) !== other.namesItsStyles(file)
    const starts = [...change.loads().files[side], ...change.judged(side).filter(isOtherKind)]
    return starts.flatMap((file) => [...loads.withLoaded(file)])
  })
  return unique(candidates).filter((file) => change.base.pages.standingOf(file) !== change.head.pages.standingOf(file))
}

/** Finds stylesheets whose role (built, library or source) changed as a file of the same name was added or removed. */
export function stylesheetsOfAnotherRole({ files, base, head }: Change): string[] {
  const moved = files.flatMap((file) => (file.base === file.head ? [] : SIDES.flatMap((side) => file[side] ?? [])))
  const stems = unique(moved.map((path) => nameOf(path).replace(/(?:\.min)?\.\w+$/, '')))
  return stems
    .flatMap((stem) => ['.css', '.rtl.css', '-rtl.css'].flatMap((end) => head.files.named(stem + end)))
    .filter((sheet) => base.files.has(sheet) && base.roles.of(sheet) !== head.roles.of(sheet))
}

/** Returns the scoped names that two components both define, where one of them started or stopped using the other. */
export function namesSharedWithNeighbours({ base, head }: Change, { files, names }: Project, path: string): string[] {
  const own = files.facts(path).definitions.filter(({ scope }) => scope === 'component')
  const isExposed = (name: string) =>
    names
      .usesIn(path)
      .named(name)
      .some(({ role, stays }) => role === 'sets' && !stays)
  const isRelinked = (other: string) =>
    other !== path && base.scopes.areNeighbours(path, other) !== head.scopes.areNeighbours(path, other)
  return unique(own.map(({ name }) => name)).filter((name) => isExposed(name) && names.definers(name).some(isRelinked))
}
