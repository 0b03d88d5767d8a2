// Searches the runtime dependencies in `node_modules` for a class or another CSS name.
import { isRecord, memoize, reachable, unique } from '../base/collections.ts'
import { isEnglish } from '../base/english.ts'
import { foldersAbove, join } from '../base/paths.ts'
import { escapeRegExp } from '../base/text.ts'
import { rendersNoMarkup } from '../catalog/plain-packages.ts'
import type { Parts } from '../project/codebase.ts'
import { parseJson, type Json, type Package } from '../project/manifests.ts'
import type { Sighting } from '../store/package-words.ts'

type Needs = Parts<'files' | 'roles' | 'manifests' | 'packages' | 'resolver' | 'packageWords'>

interface Installed {
  name: string
  /** The package's `name@version`. */
  id: string
  folder: string
  manifest: Json
}

export interface Holder {
  package: string
  file: string
  /** How the package contains the name: as a CSS `name`, as the `prefix` of names it builds, or as a mere `word`. */
  has: Sighting | 'prefix'
}

const keysOf = (...lists: unknown[]) => lists.flatMap((list) => (isRecord(list) ? Object.keys(list) : []))

export class InstalledPackages {
  readonly #parts: Needs

  constructor(parts: Needs) {
    this.#parts = parts
  }

  /** The first dependency of a file's app that may render markup but is not installed, so cannot be searched. */
  missingFor(file: string): string | undefined {
    return this.#direct(this.#parts.packages.homeOf(file)).find(({ installed }) => !installed)?.name
  }

  has(dependency: string, file: string): boolean {
    return this.#direct(this.#parts.packages.homeOf(file)).some(
      ({ name, installed }) => name === dependency && installed,
    )
  }

  /** The best match for `name` in an app's direct and transitive dependencies. `one` limits it to one of them. */
  holderOf(name: string, file: string, one?: string): Holder | undefined {
    const { packages, packageWords } = this.#parts
    const all = this.#withTheirs(packages.homeOf(file))(one)
    if (all.length === 0) return undefined
    const prefixes = [...name.matchAll(/(?<=[^-_])[-_]+(?=.)/g)].map((end) => name.slice(0, end.index + end[0].length))
    // An English prefix like `is-` or `icon-` appears in many packages, so it is weaker evidence than `yfm-`.
    const isCommon = (prefix: string) => isEnglish(prefix.replace(/^-+|[-_]+$/g, ''))
    const wanted: (readonly [string, Sighting, Holder['has']])[] = [
      [name, 'name', 'name'],
      ...prefixes.toReversed().map((prefix) => [prefix, 'name', isCommon(prefix) ? 'word' : 'prefix'] as const),
      [name, 'word', 'word'],
    ]
    for (const [word, as, has] of wanted) {
      for (const installed of all) {
        const found = packageWords.fileWith(installed, word, as)
        if (found !== undefined) return { package: installed.name, file: found, has }
      }
    }
    return undefined
  }

  readonly #direct = memoize((home: string): { name: string; installed: Installed | undefined }[] => {
    const { manifests, packages, roles } = this.#parts
    const isNear = ({ folder }: Package) =>
      roles.of(join(folder, 'package.json')) !== 'test' && packages.meet(home, join(folder, '_'))
    return [...manifests.byFolder().values()]
      .filter(isNear)
      .flatMap((owner) => this.#declaredBy(owner).map((name) => ({ name, installed: this.#find(name, owner.folder) })))
  })

  /** Dependencies that may render markup. Imported dev dependencies count, as bundled apps often list UI there. */
  readonly #declaredBy = memoize(({ manifest }: Package): string[] => {
    const { files, roles, manifests } = this.#parts
    const mayRender = (name: string) => !rendersNoMarkup(name) && !manifests.byName().has(name)
    const isImported = (name: string) => {
      const quoted = new RegExp(`["'/]${escapeRegExp(name)}["'/]`)
      const imports = (file: string) =>
        roles.of(file) === 'source' && files.family(file) !== 'style' && quoted.test(files.rawText(file))
      return files.withWord(name).some(imports)
    }
    return unique([
      ...keysOf(manifest.dependencies).filter(mayRender),
      ...keysOf(manifest.devDependencies).filter(mayRender).filter(isImported),
    ])
  })

  readonly #withTheirs = memoize((home: string) =>
    memoize((one: string | undefined): Installed[] => {
      const starts = this.#direct(home).flatMap(({ name, installed }) =>
        installed && name === (one ?? name) ? installed : [],
      )
      const dependenciesOf = ({ manifest, folder }: Installed) =>
        keysOf(manifest.dependencies, manifest.optionalDependencies, manifest.peerDependencies)
          .filter((name) => !rendersNoMarkup(name))
          .flatMap((name) => this.#find(name, folder) ?? [])
      return [...reachable(starts, dependenciesOf)]
    }),
  )

  /** Resolves a package as Node does. Follows symlinks, as pnpm keeps a package's dependencies by its real folder. */
  #find(name: string, from: string): Installed | undefined {
    const folders = foldersAbove(join(from, '_')).map((folder) => join(folder, 'node_modules', name))
    const found = folders.find((folder) => this.#parts.resolver.readInstalled(`${folder}/package.json`) !== undefined)
    const real = found && this.#parts.packageWords.realPathOf(found)
    return real?.includes('node_modules/') ? this.#at(real) : undefined
  }

  readonly #at = memoize((folder: string): Installed => {
    const manifest = parseJson(this.#parts.resolver.readInstalled(`${folder}/package.json`))
    const name = folder.split('node_modules/').at(-1)!
    return { name, id: `${name}@${String(manifest.version)}`, folder, manifest }
  })
}
