import { memoize, unique } from '../base/collections.ts'
import { LIMITS } from '../base/limits.ts'
import { folderOf, nameOf } from '../base/paths.ts'
import { escapeRegExp } from '../base/text.ts'
import type { Import } from '../extract/facts.ts'
import type { Files, Placed } from './files.ts'
import type { Resolver } from './resolver.ts'

/** Which files import which. */
export class Imports {
  readonly #files: Files
  readonly #resolver: Resolver

  constructor(files: Files, resolver: Resolver) {
    this.#files = files
    this.#resolver = resolver
  }

  /** The repository's files that a file imports in one way. */
  from(file: string, wanted: Import['kind']): string[] {
    const { imports } = wanted.startsWith('component-') ? this.#files.componentFacts(file) : this.#files.facts(file)
    return imports.flatMap(({ kind, specifier }) =>
      kind === wanted ? (this.#resolver.file(specifier, file) ?? []) : [],
    )
  }

  /** A stylesheet and all that it takes in. */
  withParts(file: string): Set<string> {
    return this.#closure(file).parts
  }

  /** Why not all of a stylesheet's parts are known, if they are not. */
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

  /** The imports of a stylesheet or a template. Only the files that spell its name, and pass `mayImport`, are parsed to find them. */
  of(file: string, mayImport: (importer: string) => boolean = () => true): Placed<Import>[] {
    const stem = nameOf(file).replace(/^_|\.\w+$/g, '')
    const spellings = stem === 'index' ? [stem, nameOf(folderOf(file))] : [stem, `_${stem}`]
    const importers = new Set(spellings.flatMap((spelling) => this.#files.withWord(spelling)))
    // A script names a stylesheet with its extension, unless the name has one already, like `a.module`.
    const written = stem.includes('.') || !/^[ -~]*$/.test(stem) ? stem.replace(/.*[^ -~]/, '') : nameOf(file)
    const escaped = stem === 'index' ? '' : escapeRegExp(stem.replace(/.*[^ -~]/, ''))
    return [...importers]
      .filter((importer) => {
        const family = this.#files.family(importer)
        if (!mayImport(importer)) return false
        if (family === 'style')
          return (
            new RegExp(`@(?:import|use|forward)[^;]*${escaped}`).test(this.#files.rawText(importer)) ||
            this.#files.includes(importer, nameOf(file))
          )
        return family !== 'code' || this.#files.includes(importer, written)
      })
      .flatMap((importer) =>
        this.#files
          .componentFacts(importer)
          .imports.filter(({ specifier }) => this.#resolver.file(specifier, importer) === file)
          .map((found) => ({ ...found, file: importer })),
      )
  }
}
