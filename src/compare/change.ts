import { diffArrays } from 'diff'
import { groupBy, memoize, once } from '../base/collections.ts'
import type { Lines } from '../base/lines.ts'
import { SIDES, type Side } from '../base/report.ts'
import type { Place } from '../project/files.ts'
import type { Project } from '../model/project.ts'
import type { History, LoadChanges } from '../rules/rule.ts'
import { changedFiles, type ChangedFile } from './changed-files.ts'
import { loadChangesOf } from './load-changes.ts'

/** Past this many edits an exact line diff is too slow, so lines are matched by their text alone. */
const MOST_EDITS = 600

/** How the files and lines of the base map to those of the head. */
export class Change implements History {
  readonly base: Project
  readonly head: Project
  readonly files: ChangedFile[]
  readonly #byBase: Map<string | undefined, ChangedFile>
  readonly #byHead: Map<string | undefined, ChangedFile>

  constructor(base: Project, head: Project, files = changedFiles(base.files.snapshot, head.files.snapshot)) {
    this.base = base
    this.head = head
    this.files = files
    this.#byBase = new Map(files.map((file) => [file.base, file]))
    this.#byHead = new Map(files.map((file) => [file.head, file]))
  }

  /** The changed files other than tests. Tests get no findings and keep no CSS alive, so they cannot cause one. */
  readonly nonTests = once(() =>
    this.files.filter((file) =>
      SIDES.some((side) => file[side] !== undefined && this[side].roles.of(file[side]) !== 'test'),
    ),
  )

  /** The paths of the changed non-test files, at the base or at the head. */
  readonly judged = memoize((side: Side) => this.nonTests().flatMap((file) => file[side] ?? []))

  readonly loads = once((): LoadChanges => loadChangesOf(this))

  headPathOf(basePath: string): string | undefined {
    return this.#byBase.has(basePath) ? this.#byBase.get(basePath)!.head : basePath
  }

  basePathOf(headPath: string): string | undefined {
    return this.#byHead.has(headPath) ? this.#byHead.get(headPath)!.base : headPath
  }

  /** Maps a position at the head to its line number at the base. Returns undefined if the change added that line. */
  baseLineOf(place: Place): number | undefined {
    const file = this.#byHead.get(place.file)
    const line = this.head.files.lineOf(place)
    return file ? this.#keptLines(file).baseByHead.get(line) : line
  }

  isAdded(place: Place): boolean {
    return this.baseLineOf(place) === undefined
  }

  isRemoved(place: Place): boolean {
    const file = this.#byBase.get(place.file)
    return file !== undefined && !this.#keptLines(file).inBase.has(this.base.files.lineOf(place))
  }

  readonly #keptLines = memoize(({ base, head }: ChangedFile) => {
    const baseByHead =
      base === undefined || head === undefined
        ? new Map<number, number>()
        : matchLines(this.base.files.lines(base), this.head.files.lines(head))
    return { baseByHead, inBase: new Set(baseByHead.values()) }
  })
}

/** Maps each unchanged line's number at the head to its number at the base, ignoring indentation and line endings. */
function matchLines(base: Lines, head: Lines): Map<number, number> {
  const [before, after] = [base, head].map((lines) =>
    Array.from({ length: lines.count }, (_, index) => lines.textOf(index + 1).trim()),
  ) as [string[], string[]]
  const kept = new Map<number, number>()
  const parts = diffArrays(before, after, { maxEditLength: MOST_EDITS })
  if (!parts) {
    const unmatched = groupBy([...before.keys()].reverse(), (index) => before[index])
    after.forEach((text, index) => {
      const twin = unmatched.get(text)?.pop()
      if (twin !== undefined) kept.set(index + 1, twin + 1)
    })
    return kept
  }
  let [baseLine, headLine] = [1, 1]
  for (const { added, removed, count } of parts) {
    if (!added && !removed) for (let index = 0; index < count; index++) kept.set(headLine + index, baseLine + index)
    if (!added) baseLine += count
    if (!removed) headLine += count
  }
  return kept
}
