import { parse } from 'jsonc-parser'
import { isRecord, memoize, once } from '../base/collections.ts'
import { folderOf, foldersAbove } from '../base/paths.ts'
import type { Files } from './files.ts'

export type Json = Record<string, unknown>

export interface Package {
  folder: string
  name: string | undefined
  /** Version range by package name, including dev, peer and optional dependencies. */
  dependencies: Map<string, string>
  manifest: Json
}

/** Parses JSON leniently, so that a file with comments or a syntax error still yields what it can. */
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

/** The npm packages in the repository. The root always counts as one, even without a `package.json`. */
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
      // Not packages: a `package.json` with only `{ "type": "module" }`, or one inside committed dependencies.
      const isPackage = found.name !== undefined || found.dependencies.size > 0 || found.folder === ''
      if (isPackage && !/(?:^|\/)(?:node_modules|bower_components|vendor)\//.test(path))
        packages.set(found.folder, found)
    }
    return packages
  })

  readonly byName = once(
    () => new Map([...this.byFolder().values()].flatMap((found) => (found.name ? [[found.name, found]] : []))),
  )

  /** The packages that contain a path, innermost first. */
  readonly around = memoize((path: string): Package[] =>
    foldersAbove(path).flatMap((folder) => this.byFolder().get(folder) ?? []),
  )

  readonly of = memoize((path: string): Package => this.around(path)[0]!)
}
