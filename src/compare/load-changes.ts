import { unique } from '../base/collections.ts'
import { SIDES, type Side } from '../base/report.ts'
import type { Load } from '../pages/loads.ts'
import type { Project } from '../model/project.ts'
import type { History, LoadChanges } from '../rules/rule.ts'
import type { ChangedFile } from './changed-files.ts'
import { symmetricDifference } from './differences.ts'

type Sides = Record<Side, Project> & Pick<History, 'headPathOf' | 'basePathOf'> & { bearing(): ChangedFile[] }

/** Most changes touch no address, and then no load is looked for. */
export function loadChangesOf(change: Sides): LoadChanges {
  const only: LoadChanges['only'] = { base: [], head: [] }
  const touched: LoadChanges['files'] = { base: [], head: [] }
  for (const file of change.bearing()) {
    const keyOf = ({ path, how, filter, isOptional }: Pick<Load, 'path' | 'how' | 'filter' | 'isOptional'>) =>
      JSON.stringify([how, path, filter, isOptional])
    const [before = [], after = []] = SIDES.map((side) =>
      file[side] === undefined ? [] : change[side].loads.addressesIn(file[side]).map(keyOf),
    )
    const isMoved = file.base !== file.head
    const differing = symmetricDifference(before, after)
    for (const side of SIDES) {
      const [path, { loads, files }] = [file[side], change[side]]
      if (path === undefined) continue
      if (isMoved ? before.length + after.length > 0 : differing.size > 0) {
        const changed = loads.in(path).filter((load) => isMoved || differing.has(keyOf(load)))
        only[side].push(...changed)
        touched[side].push(path, ...changed.flatMap(({ sheets }) => sheets))
      }
      if (isMoved && files.family(path) === 'style')
        touched[side].push(path, ...loads.of(path).map((load) => load.file))
    }
  }
  const head = unique([...touched.head, ...touched.base.flatMap((path) => change.headPathOf(path) ?? [])]).sort()
  const base = unique([...touched.base, ...touched.head.flatMap((path) => change.basePathOf(path) ?? [])]).sort()
  return { only, files: { base, head } }
}
