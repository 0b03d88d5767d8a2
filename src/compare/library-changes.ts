import { groupBy, unique } from '../base/collections.ts'
import { SIDES } from '../base/report.ts'
import { librariesNamed } from '../catalog/catalog.ts'
import { Edition, everyClassOf } from '../catalog/edition.ts'
import type { Project } from '../model/project.ts'
import { isManifest, partsOfAddress } from '../pages/dependencies.ts'
import { mayHoldPresets } from '../pages/presets.ts'
import type { Change } from './change.ts'
import { haveSameLocks } from './changed-files.ts'
import { symmetricDifference } from './differences.ts'

/** Returns the names that a library or a platform's presets may define at only one of base and head. */
export function namesChangedOutside(change: Change): string[] {
  const { base, head } = change
  const paths = SIDES.flatMap((side) => change.judged(side))
  const presets = paths.some(mayHoldPresets) ? symmetricDifference(base.presets.names(), head.presets.names()) : []
  const mayDiffer =
    paths.some(isManifest) || !haveSameLocks(base.files.snapshot, head.files.snapshot) || hasOtherAddresses(change)
  if (!mayDiffer) return [...presets]
  const [before, after] = [listedIn(base), listedIn(head)]
  const libraries = unique([...before.keys(), ...after.keys()])
  return [
    ...presets,
    ...libraries.filter((library) => before.get(library) !== after.get(library)).flatMap(everyClassOf),
  ]
}

function hasOtherAddresses(change: Change): boolean {
  const [before, after] = SIDES.map((side) =>
    change.judged(side).flatMap((file) => {
      const addresses = [
        ...change[side].files.facts(file).imports.map(({ specifier }) => specifier),
        ...change[side].loads.addressesIn(file).map(({ path }) => path),
      ]
      return addresses.map((address) => `${file}\0${address}`)
    }),
  ) as [string[], string[]]
  const isListed = (name: string) => librariesNamed(name).some(({ list }) => list)
  return [...symmetricDifference(before, after)].some((key) => partsOfAddress(key.split('\0')[1]!).some(isListed))
}

/** For each library whose classes Lime has a list of: which packages use it, and in which major versions. */
function listedIn({ libraries, packages }: Project) {
  const byLibrary = groupBy(
    libraries.signs().filter(({ library }) => library.list),
    ({ library }) => library,
  )
  return new Map(
    [...byLibrary].map(([library, signs]) => {
      const keys = signs.map(
        ({ file, version }) => `${packages.homeOf(file)} ${new Edition(library, version ? [version] : []).majors}`,
      )
      return [library, unique(keys).sort().join()]
    }),
  )
}
