import { parse } from 'jsonc-parser'
import { isRecord, memoize, once } from '../base/collections.ts'
import { folderOf, foldersAbove } from '../base/paths.ts'
import type { Files } from './files.ts'

export type Json = Record<string, unknown>

export interface Package {
  folder: string
  name: string | undefined
  /** Version ranges by name, of every kind of dependency. */
  dependencies: Map<string, string>
  manifest: Json
}

/** A manifest with comments or a slip in it still says what it can. */
export function parseJson(text: string | undefined): Json {
  const json: unknown = parse(text ?? '{}', [], { allowTrailingComma: true })
  return isRecord(json) ? json : {}
}

function packageFrom(folder: string, manifest: Json): Package {
  const lists = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'].map(
    (key) => manifest[key],
  )
  const entries = lists.filter(isRecord).flatMap((list) => Object.entries(list))
  const name = typeof manifest.name === 'string' ? manifest.name : undefined
  return { folder, name, manifest, dependencies: new Map(entries.map(([key, range]) => [key, String(range)])) }
}

/** The repository's packages. The root is one, with or without a `package.json`. */
export class Manifests {
  readonly #files: Files

  constructor(files: Files) {
    this.#files = files
  }

  readonly json = memoize((path: string) => parseJson(this.#files.snapshot.text(path)))

  readonly byFolder = once(() => {
    const packages = new Map([['', packageFrom('', {})]])
    for (const path of this.#files.named('package.json')) {
      const found = packageFrom(folderOf(path), this.json(path))
      // `{ "type": "module" }` alone marks a folder, and a committed install is part of its owner.
      const isPackage = found.name !== undefined || found.dependencies.size > 0 || found.folder === ''
      if (isPackage && !/(?:^|\/)(?:node_modules|bower_components|vendor)\//.test(path))
        packages.set(found.folder, found)
    }
    return packages
  })

  readonly byName = once(
    () => new Map([...this.byFolder().values()].flatMap((found) => (found.name ? [[found.name, found]] : []))),
  )

  /** The package that a file is in, then those around it. */
  readonly around = memoize((path: string): Package[] =>
    foldersAbove(path).flatMap((folder) => this.byFolder().get(folder) ?? []),
  )

  readonly of = memoize((path: string): Package => this.around(path)[0]!)
}
