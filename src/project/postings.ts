import { append, unique } from '../base/collections.ts'
import { isPattern, matchesPattern } from '../extract/pattern.ts'

/** An inverted index from each name, and each computed name such as `btn-${size}`, to the files that contain it. */
export class Postings {
  readonly #names = new Map<string, string[]>()
  readonly #patterns = new PatternIndex<string>()

  add(names: Iterable<string>, file: string): void {
    for (const name of new Set(names))
      if (isPattern(name)) this.#patterns.add(name, file)
      else append(this.#names, name, file)
  }

  whole(name: string): string[] {
    return this.#names.get(name) ?? []
  }

  matching(name: string): string[] {
    return unique(
      this.#patterns.candidates(name).flatMap(([pattern, files]) => (matchesPattern(pattern, name) ? files : [])),
    ).sort()
  }
}

const KEY_LENGTH = 2

/** Buckets computed names by their first characters, so that a lookup tests a few of them instead of thousands. */
export class PatternIndex<T> {
  readonly #byStart = new Map<string, Map<string, T[]>>()

  add(pattern: string, item: T): void {
    const start = pattern.slice(0, KEY_LENGTH)
    const key = isPattern(start) ? '' : start
    if (!this.#byStart.has(key)) this.#byStart.set(key, new Map())
    append(this.#byStart.get(key)!, pattern, item)
  }

  candidates(name: string): [pattern: string, items: T[]][] {
    return unique(['', name.slice(0, KEY_LENGTH)]).flatMap((key) => [...(this.#byStart.get(key) ?? [])])
  }
}
