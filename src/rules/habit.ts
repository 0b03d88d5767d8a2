// Detects a project's conventions: what nearby code often does is probably intended, and should not be reported.
import { partitionPoint } from '../base/collections.ts'
import type { Project } from '../model/project.ts'

/** When something counts as a convention: at least `share` of the nearest `peers` similar items must do it. */
export interface Threshold {
  peers: number
  share: number
  /** Up to this many cases count as mistakes and not as a convention, however small the sample. */
  allowed: number
}

/** The lowest threshold: three cases among the nearest 150 make a convention. */
export const AT_ALL: Threshold = { peers: 150, share: 0, allowed: 2 }
export const EVER: Threshold = { ...AT_ALL, peers: 1000 }
export const SOMETIMES: Threshold = { peers: 40, share: 0.1, allowed: 2 }
export const USUALLY: Threshold = { peers: 12, share: 0.5, allowed: 2 }

/** Whether enough of `peers` (sorted nearest first) pass `does` for it to count as a project convention. */
export function isHabit<T>(peers: Iterable<T>, does: (peer: T) => boolean, threshold: Threshold): boolean {
  let [asked, doing] = [0, 0]
  const reaches = (among: number) => doing > threshold.allowed && doing >= threshold.share * among
  for (const peer of peers) {
    if (does(peer)) doing++
    // Stop as soon as the answer is known: checking one peer may search the whole repository.
    if (++asked === threshold.peers || reaches(threshold.peers)) break
  }
  return reaches(asked)
}

/** Yields a list's items by distance from the index `from`, alternating between after and before. */
export function* outward<T>(items: readonly T[], from: number): Generator<T> {
  for (let step = 0; from + step < items.length || from - step > 0; step++) {
    if (from + step < items.length) yield items[from + step]!
    if (from - step > 0) yield items[from - step - 1]!
  }
}

/** Yields `factsIn` of each source file in the same app as `file`, the nearest paths first. */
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

/** Yields the first item with each name, skipping the name `but`. */
export function* otherNames<T extends { name: string }>(facts: Iterable<T>, but: string): Generator<T> {
  const seen = new Set([but])
  for (const fact of facts) if (seen.size < seen.add(fact.name).size) yield fact
}

/** A name's prefix: `qk-` for `qk-card`, and `--app-` for `--app-gap`. */
export const familyOf = (name: string) => /^-*[a-z]+[-_]+(?=.)/i.exec(name)?.[0]
