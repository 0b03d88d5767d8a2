// "Is this how the project does things?" Code that has shipped is mostly as its authors want it.
import { partitionPoint } from '../base/collections.ts'
import type { Project } from '../model/project.ts'

/** How many of the nearest peers are asked, and what share of those makes a habit. */
export interface Bar {
  peers: number
  share: number
  /** So many exceptions make no habit, however few the peers are. */
  slips: number
}

/** The project does it more than by mistake. */
export const AT_ALL: Bar = { peers: 150, share: 0, slips: 2 }
export const EVER: Bar = { ...AT_ALL, peers: 1000 }
export const SOMETIMES: Bar = { peers: 40, share: 0.1, slips: 2 }
export const USUALLY: Bar = { peers: 12, share: 0.5, slips: 2 }

/** Whether the rate at which peers do something reaches a bar. `peers` come nearest first. */
export function isHabit<T>(peers: Iterable<T>, does: (peer: T) => boolean, bar: Bar): boolean {
  let [asked, doing] = [0, 0]
  const reaches = (among: number) => doing > bar.slips && doing >= bar.share * among
  for (const peer of peers) {
    if (does(peer)) doing++
    // Each peer may cost a search of the repository.
    if (++asked === bar.peers || reaches(bar.peers)) break
  }
  return reaches(asked)
}

/** The items of a list from one position outward. */
export function* outward<T>(items: readonly T[], from: number): Generator<T> {
  for (let step = 0; from + step < items.length || from - step > 0; step++) {
    if (from + step < items.length) yield items[from + step]!
    if (from - step > 0) yield items[from - step - 1]!
  }
}

/** What the project's own files of one app hold, starting at a file and going outward by path. */
export function* factsNear<T>(
  { files, roles, packages }: Project,
  file: string,
  factsIn: (other: string) => T[],
): Generator<T> {
  const home = packages.homeOf(file)
  const from = partitionPoint(files.paths, (path) => path < file)
  for (const other of outward(files.paths, from))
    if (!files.isText(other) && roles.of(other) === 'source' && packages.homeOf(other) === home) yield* factsIn(other)
}

/** The first of each name, other than the one that is being judged. */
export function* otherNames<T extends { name: string }>(facts: Iterable<T>, but: string): Generator<T> {
  const seen = new Set([but])
  for (const fact of facts) if (seen.size < seen.add(fact.name).size) yield fact
}

/** `qk-` of `qk-card`, and `--app-` of `--app-gap`. */
export const familyOf = (name: string) => /^-*[a-z]+[-_]+(?=.)/i.exec(name)?.[0]
