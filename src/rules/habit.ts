// "Is this how the project does things?" Code that has shipped is mostly as its authors want it.
import { partitionPoint } from '../base/collections.ts'
import type { Project } from '../model/project.ts'

/** Each may cost a search of the repository. */
const MOST_PEERS = 40
/** So many exceptions make no habit, however few the peers are. */
const SLIPS = 2

/** Below this rate the project does not do it, and from this rate on it usually does. */
export const RARELY = 0.05
export const USUALLY = 0.5

/** The share of the nearest peers that do something. `peers` come nearest first, and only the first few are taken. */
export function rateAmong<T>(peers: Iterable<T>, does: (peer: T) => boolean, { most = MOST_PEERS, slips = SLIPS } = {}): number {
  let [asked, doing] = [0, 0]
  for (const peer of peers) {
    if (does(peer)) doing++
    if (++asked === most) break
  }
  return doing > slips ? (doing - slips) / (asked - slips) : 0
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
