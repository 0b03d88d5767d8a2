import { groupBy, memoize, unique } from '../base/collections.ts'
import { LIMITS } from '../base/limits.ts'
import { folderOf, nameOf } from '../base/paths.ts'
import { addressesIn, addressFilterFor } from '../extract/addresses.ts'
import type { Import } from '../extract/facts.ts'
import type { Files, Placed } from './files.ts'
import type { Resolver } from './resolver.ts'

/** Prefilter: whether a file may import or link a file called `name`. Always true if the name might be escaped. */
export const mayAddress = (files: Files, candidate: string, name: string) =>
  files.family(candidate) === 'style' || /[^\w-]/.test(name) || files.look(candidate, addressFilterFor(name))

export class Imports {
  readonly #files: Files
  readonly #resolver: Resolver

  constructor(files: Files, resolver: Resolver) {
    this.#files = files
    this.#resolver = resolver
  }

  /** The repository files that `file` imports, counting only imports of the `wanted` kind. */
  from(file: string, wanted: Import['kind']): string[] {
    const { imports } = wanted.startsWith('component-') ? this.#files.componentFacts(file) : this.#files.facts(file)
    return imports.flatMap(({ kind, specifier }) =>
      kind === wanted ? (this.#resolver.file(specifier, file) ?? []) : [],
    )
  }

  /** A stylesheet and every stylesheet that it imports, directly or indirectly. */
  withParts(file: string): Set<string> {
    return this.#closure(file).parts
  }

  /** Why a stylesheet's imports could not all be followed. Returns undefined if they could. */
  problemOf(file: string): string | undefined {
    return this.#closure(file).isCut ? `its imports nest more than ${LIMITS.importDepth} deep` : undefined
  }

  readonly #closure = memoize((file: string) => {
    const parts = new Set<string>()
    let level = [file]
    for (let depth = 0; depth <= LIMITS.importDepth && level.length > 0; depth++) {
      for (const part of level) parts.add(part)
      level = unique(level.flatMap((part) => this.from(part, 'style'))).filter((part) => !parts.has(part))
    }
    return { parts, isCut: level.length > 0 }
  })

  /** The imports that point at `file`. Only files that mention its name and pass `mayImport` are parsed. */
  of(file: string, mayImport: (importer: string) => boolean = () => true): Placed<Import>[] {
    return this.#filesNaming(file)
      .filter((importer) => mayImport(importer) && this.#mayName(importer, file))
      .flatMap((importer) => this.#byTarget(importer).get(file) ?? [])
  }

  readonly #filesNaming = memoize((file: string) => {
    const stem = nameOf(file).replace(/^_|\.\w+$/g, '')
    const spellings = stem === 'index' ? [stem, nameOf(folderOf(file))] : [stem, `_${stem}`]
    return unique(
      spellings.flatMap((spelling) =>
        this.#files
          .withWord(spelling)
          .filter((candidate) => this.#files.family(file) !== 'style' || mayAddress(this.#files, candidate, spelling)),
      ),
    )
  })

  #mayName(importer: string, file: string): boolean {
    const files = this.#files
    if (files.family(file) !== 'style') return files.includes(importer, nameOf(file).replace(/.*[^ -~]/, ''))
    // A script may leave out the extension of `a.module.css`.
    const stem = nameOf(file).replace(/\.\w+$/, '')
    const isBare = () => stem.includes('.') && ['"', "'"].some((quote) => files.includes(importer, stem + quote))
    return this.#addressed(importer).has(file) || isBare()
  }

  readonly #addressed = memoize(
    (importer: string) =>
      new Set(this.#files.lookAtText(importer, addressesIn).map(({ path }) => this.#resolver.file(path, importer))),
  )

  readonly #byTarget = memoize((importer: string) =>
    groupBy(
      this.#files.componentFacts(importer).imports.map((found) => ({ ...found, file: importer })),
      ({ specifier }) => this.#resolver.file(specifier, importer),
    ),
  )
}
