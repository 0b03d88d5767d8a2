// A custom element shares its shadow root with its base classes, so the styles of each apply to the others' markup.
import { memoize, reachable } from '../base/collections.ts'
import type { Files } from './files.ts'
import { packageNameOf, type Resolver } from './resolver.ts'

/** Web component frameworks whose base classes, such as `LitElement`, add no markup or styles. */
const FRAMEWORK =
  /^(?:lit(?:-element|-html)?|@lit(?:-labs)?\/.*|@polymer\/(?:polymer|lit-element)|@microsoft\/fast-element|@stencil\/core)$/

export class Inheritance {
  readonly #files: Files
  readonly #resolver: Resolver

  constructor(files: Files, resolver: Resolver) {
    this.#files = files
    this.#resolver = resolver
  }

  /** A file and the files that define the base classes it extends, directly or indirectly. */
  readonly ancestryOf = memoize((file: string) =>
    reachable([file], (heir) =>
      this.#basesOf(heir).flatMap((base) => (base.kind === 'file' || base.kind === 'guess' ? base.path : [])),
    ),
  )

  /** Whether either file extends a class from the other, so that both may make up one custom element. */
  areRelated(file: string, other: string): boolean {
    return this.ancestryOf(file).has(other) || this.ancestryOf(other).has(file)
  }

  /** The npm package that a file's custom element inherits from, which may add markup and styles Lime cannot see. */
  foreignBaseOf(file: string): string | undefined {
    const names = [...this.ancestryOf(file)].flatMap((heir) => this.#basesOf(heir).flatMap(({ from }) => from ?? []))
    return names.find((name) => !FRAMEWORK.test(name))
  }

  readonly #basesOf = memoize((file: string) => {
    if (this.#files.family(file) !== 'code' || !this.#files.includes(file, 'extends')) return []
    const bases = this.#files.facts(file).imports.filter(({ kind }) => kind === 'base-class')
    return bases.map(({ specifier }) => {
      const target = this.#resolver.resolve(specifier, file)
      const isInstalled = target.kind === 'package' || target.kind === 'installed'
      return { ...target, from: isInstalled ? packageNameOf(specifier) : undefined }
    })
  })
}
