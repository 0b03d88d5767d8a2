// A custom element shares one shadow root with the classes that it extends, so each one's styles reach the other's markup.
import { memoize, reachable } from '../base/collections.ts'
import type { Files } from './files.ts'
import { packageNameOf, type Resolver } from './resolver.ts'

/** Their base classes render nothing. */
const FRAMEWORK =
  /^(?:lit(?:-element|-html)?|@lit(?:-labs)?\/.*|@polymer\/(?:polymer|lit-element)|@microsoft\/fast-element|@stencil\/core)$/

export class Inheritance {
  readonly #files: Files
  readonly #resolver: Resolver

  constructor(files: Files, resolver: Resolver) {
    this.#files = files
    this.#resolver = resolver
  }

  /** A script, and those of the classes that it extends, directly or not. */
  readonly lineOf = memoize((file: string) =>
    reachable([file], (heir) =>
      this.#basesOf(heir).flatMap((base) => (base.kind === 'file' || base.kind === 'guess' ? base.path : [])),
    ),
  )

  /** Whether a script may be part of the same element as another. The other is parsed only if it extends something. */
  areRelated(file: string, other: string): boolean {
    return this.lineOf(file).has(other) || this.lineOf(other).has(file)
  }

  /** The package that a script's element takes its base class from, and with it markup and styles that Lime cannot read. */
  foreignBaseOf(file: string): string | undefined {
    const names = [...this.lineOf(file)].flatMap((heir) => this.#basesOf(heir).flatMap(({ from }) => from ?? []))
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
