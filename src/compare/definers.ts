import { append, memoize, once, unique } from '../base/collections.ts'
import { SIDES, type Side } from '../base/report.ts'
import { HOLE, isPattern, matchesPattern } from '../extract/pattern.ts'
import type { Change } from './change.ts'

/** Past this many names or patterns, parsing every stylesheet once is faster than searching for each one. */
const MOST_NAMES = 3000
const MOST_PATTERNS = 30

/** Finds the files that may define the names that a change touched, among the files that Lime reports on. */
export class Definers {
  readonly #change: Change
  readonly #touched: ReadonlySet<string>

  constructor(change: Change, touched: ReadonlySet<string>) {
    this.#change = change
    this.#touched = touched
  }

  of(side: Side, name: string): string[] {
    const project = this.#change[side]
    return this.#touched.size > MOST_NAMES
      ? (this.#all(side).get(name) ?? [])
      : project.names.definers(name).filter((file) => project.getsFindings(file))
  }

  /** Maps each computed name, such as `btn-${size}`, to the defined names that it matches at the base or the head. */
  matching(patterns: string[]): Map<string, string[]> {
    const everyName = once(() =>
      unique(SIDES.flatMap((side) => [...this.#all(side).keys()])).filter((name) => !isPattern(name)),
    )
    const like = (pattern: string) =>
      patterns.length > MOST_PATTERNS
        ? everyName()
        : SIDES.flatMap((side) =>
            this.#change[side].names.definitionsLike(pattern, (file) => this.#change[side].getsFindings(file)),
          ).map(({ name }) => name)
    return new Map(
      patterns.map((pattern) => [
        pattern,
        pattern === HOLE ? [] : like(pattern).filter((name) => matchesPattern(pattern, name)),
      ]),
    )
  }

  readonly #all = memoize((side: Side) => {
    const project = this.#change[side]
    const filesByName = new Map<string, string[]>()
    for (const file of project.prefilters.styleHolders().filter((path) => project.getsFindings(path)))
      for (const name of unique(project.files.facts(file).definitions.map((definition) => definition.name)))
        append(filesByName, name, file)
    return filesByName
  })
}
