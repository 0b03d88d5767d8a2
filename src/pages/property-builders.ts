// Finds code that computes a custom property's whole name, such as `--${key}`, and so may refer to any property.
import { once } from '../base/collections.ts'
import type { Parts } from '../project/codebase.ts'
import type { Place } from '../project/files.ts'

const BUILDS_A_PROPERTY = /(?:["'`]|(?<![\w}&!<{-]))--(?:[$#@]\{|\{\{|<%|["']\s*\+)/g
const READS = /(?:var|getPropertyValue)\(\s*$/

export class PropertyBuilders {
  readonly #parts: Parts<'files' | 'roles' | 'packages'>

  constructor(parts: Parts<'files' | 'roles' | 'packages'>) {
    this.#parts = parts
  }

  /** The first fully computed property name that may share a page with `file`. It could read or set any property. */
  near(file: string): Place | undefined {
    return this.#all().find((builder) => this.#parts.packages.meet(file, builder.file))
  }

  /** Like `near`, but skips names computed inside `var()` or `getPropertyValue()`, which only read. */
  setterNear(file: string): Place | undefined {
    return this.#all().find((builder) => !builder.onlyReads && this.#parts.packages.meet(file, builder.file))
  }

  readonly #all = once(() => {
    const { files, roles } = this.#parts
    return files
      .withWord('--')
      .filter((file) => roles.of(file) === 'source')
      .flatMap((file) => {
        const { text } = files.lines(file)
        return [...text.matchAll(BUILDS_A_PROPERTY)].map(({ index: start }) => ({
          file,
          start,
          end: start,
          onlyReads: READS.test(text.slice(Math.max(0, start - 30), start)),
        }))
      })
  })
}
