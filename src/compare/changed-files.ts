import { groupBy, memoize, memoizeWeakly } from '../base/collections.ts'
import { extensionOf, nameOf } from '../base/paths.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'

/** A changed file's path before and after the change. A new file has no `base`, and a deleted one no `head`. */
export interface ChangedFile {
  base?: string
  head?: string
}

/** As in git, half of a file must stay for it to count as renamed. */
const RENAME_SIMILARITY = 0.5
const MOST_RENAME_PAIRS = 250_000

const differences = memoizeWeakly((base: Snapshot) =>
  memoizeWeakly((head: Snapshot) => {
    const paths: string[] = []
    for (const [path, id] of head.files) if (base.files.get(path) !== id) paths.push(path)
    for (const path of base.files.keys()) if (!head.files.has(path)) paths.push(path)
    return paths.sort()
  }),
)

export const differingPaths = (base: Snapshot, head: Snapshot) => differences(base)(head)

export const haveSameLocks = (base: Snapshot, head: Snapshot) =>
  base.locks.size === head.locks.size && [...base.locks].every(([path, id]) => head.locks.get(path) === id)

/** Renames are found from the contents, since git cannot see them in untracked files or in UTF-16. */
export function changedFiles(base: Snapshot, head: Snapshot): ChangedFile[] {
  const paths = differingPaths(base, head)
  const deleted = new Set(paths.filter((path) => !head.files.has(path)))
  const added = new Set(paths.filter((path) => !base.files.has(path)))
  const changes: ChangedFile[] = paths
    .filter((path) => !deleted.has(path) && !added.has(path))
    .map((path) => ({ base: path, head: path }))
  const rename = (from: string, to: string) => {
    if (!deleted.has(from) || !added.has(to)) return
    deleted.delete(from)
    added.delete(to)
    changes.push({ base: from, head: to })
  }

  const deletedById = groupBy(deleted, (path) => base.files.get(path))
  for (const path of added) {
    const twins = deletedById.get(head.files.get(path))?.filter((twin) => deleted.has(twin)) ?? []
    if (twins[0]) rename(twins.find((twin) => nameOf(twin) === nameOf(path)) ?? twins[0], path)
  }

  const keyOf = deleted.size * added.size > MOST_RENAME_PAIRS ? nameOf : () => ''
  const candidates = groupBy(deleted, keyOf)
  const [linesAtBase, linesAtHead] = [base, head].map((side) =>
    memoize((path: string) => new Set(side.text(path)?.match(/\S.*\S/g))),
  )
  const pairs = [...added].flatMap((to) =>
    (candidates.get(keyOf(to)) ?? []).flatMap((from) => {
      const sameName = nameOf(from).split('.')[0] === nameOf(to).split('.')[0] && extensionOf(from) === extensionOf(to)
      const score = similarity(linesAtBase!(from), linesAtHead!(to)) + (sameName ? 0.2 : 0)
      return score >= RENAME_SIMILARITY ? [{ from, to, score }] : []
    }),
  )
  for (const { from, to } of pairs.sort((a, b) => b.score - a.score)) rename(from, to)
  return [...changes, ...[...deleted].map((path) => ({ base: path })), ...[...added].map((path) => ({ head: path }))]
}

function similarity(a: Set<string>, b: Set<string>): number {
  const [small, large] = a.size < b.size ? [a, b] : [b, a]
  if (small.size < large.size / 4) return 0
  let shared = 0
  for (const line of small) if (large.has(line)) shared++
  return large.size === 0 ? 0 : shared / large.size
}
