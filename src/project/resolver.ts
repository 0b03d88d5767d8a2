import { exports as resolveExports, imports as resolveImports } from 'resolve.exports'
import { isRecord, memoize } from '../base/collections.ts'
import { attempt } from '../base/errors.ts'
import { LIMITS } from '../base/limits.ts'
import { folderOf, foldersAbove, join, nameOf } from '../base/paths.ts'
import type { ReadInstalled } from '../snapshot/installed.ts'
import { ALIAS_CONFIGS, aliasesIn } from './bundlers.ts'
import type { Files } from './files.ts'
import { parseJson, type Json, type Manifests } from './manifests.ts'

export type Target =
  /** `guess`: a file whose path ends with the specifier. It covers aliases that Lime cannot read from a config. */
  | { kind: 'file' | 'guess' | 'installed'; path: string }
  | { kind: 'package'; name: string }
  | { kind: 'url' | 'built-in' | 'unknown' }

/** An import alias and the paths that it maps to. Each may contain one `*`. */
type Alias = readonly [alias: string, targets: string[]]

const STYLE_EXTENSIONS = ['.scss', '.sass', '.css', '.less', '.styl']
const SCRIPT_EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mjs', '.vue']
const CONDITIONS = { conditions: ['style', 'sass', 'source'], browser: true }

/** The file paths to try for an import, adding extensions, `index` files and the `_` of Sass partials. */
function candidatePathsOf(path: string, from: string): string[] {
  const partial = join(folderOf(path), `_${nameOf(path)}`)
  const isStyle = /\.(?:p?css|s[ac]ss|less)$/i.test(from)
  const extensions = isStyle
    ? [...STYLE_EXTENSIONS].sort((a, b) => +from.endsWith(b) - +from.endsWith(a))
    : [...SCRIPT_EXTENSIONS, ...STYLE_EXTENSIONS]
  const stems = [path, partial, `${path}/index`, `${path}/_index`]
  return [
    path,
    partial,
    ...stems.flatMap((stem) => extensions.map((extension) => stem + extension)),
    path.replace(/\.js$/, '.ts'),
  ]
}

export function packageNameOf(specifier: string): string {
  return /^~?((?:@[^/]+\/)?[^/]+)/.exec(specifier.replace(/^.*node_modules\/|^pkg:/, ''))?.[1] ?? ''
}

/** Resolves import specifiers, first to files in the repository and then to installed packages. */
export class Resolver {
  readonly #files: Files
  readonly #manifests: Manifests
  readonly #readInstalled: ReadInstalled
  readonly #known = new Map<string, Target>()

  constructor(files: Files, manifests: Manifests, readInstalled: ReadInstalled) {
    this.#files = files
    this.#manifests = manifests
    this.#readInstalled = memoize(readInstalled)
  }

  resolve(specifier: string, from: string): Target {
    const key = `${from}\0${specifier}`
    let target = this.#known.get(key)
    if (!target) this.#known.set(key, (target = this.#resolve(specifier, from)))
    return target
  }

  /** The repository file that a specifier resolves to, or the best guess at it. */
  file(specifier: string, from: string): string | undefined {
    const target = this.resolve(specifier, from)
    return target.kind === 'file' || target.kind === 'guess' ? target.path : undefined
  }

  /** Whether `name` is a third-party dependency (not a workspace package) of a package that contains `from`. */
  isDependency(name: string, from: string): boolean {
    const manifests = this.#manifests
    return manifests.around(from).some((owner) => owner.dependencies.has(name)) && !manifests.byName().has(name)
  }

  /** The import aliases for a file: from tsconfig's `paths`, the bundler's config and `package.json`'s `imports`. */
  aliasesFor(from: string): Alias[] {
    const { folder, manifest } = this.#manifests.of(from)
    const imports = Object.entries(isRecord(manifest.imports) ? manifest.imports : {})
    return [
      ...this.#compilerPathsFor(from).aliases,
      ...this.#bundlerAliases(folder),
      ...imports.map(([alias, target]): Alias => [alias, stringsIn(target).map((path) => join(folder, path))]),
    ]
  }

  readonly #bundlerAliases = memoize((folder: string) =>
    ALIAS_CONFIGS.flatMap((config) => this.#files.look(join(folder, config), aliasesIn)).flatMap(([alias, parts]) =>
      ['', '/*'].map((rest): Alias => [alias + rest, [join(folder, ...parts, rest)]]),
    ),
  )

  /** The paths that a specifier can expand to through import aliases. */
  expansionsOf(specifier: string, from: string): string[] {
    return this.aliasesFor(from).flatMap(([alias, targets]) =>
      targets.flatMap((target) => rewritten(specifier, alias, target)),
    )
  }

  /** The aliased specifiers by which a file can be imported, such as `@/a.css` for `src/a.css`. */
  specifiersOf(file: string): string[] {
    return this.aliasesFor(file).flatMap(([alias, targets]) =>
      targets.flatMap((target) => rewritten(file, target, alias)),
    )
  }

  readInstalled(path: string): string | undefined {
    return this.#readInstalled(path)
  }

  #resolve(written: string, from: string): Target {
    if (/^(?:https?:)?\/\//i.test(written)) return { kind: 'url' }
    if (/^(?:sass|node|data|virtual):/.test(written)) return { kind: 'built-in' }
    const specifier = written
      .replace(/(?<=.)[?#].*/, '')
      .replace(/^.*!/, '')
      .replace(/%20/g, ' ')
    const isRelative = /^\.\.?(?:\/|$)/.test(specifier)
    const isScript = this.#files.family(from) === 'code'
    const paths = [
      ...(isRelative || !isScript ? [join(folderOf(from), specifier)] : []),
      ...(isRelative ? [] : this.#aliased(specifier, from)),
    ]
    for (const path of paths.flatMap((candidate) => candidatePathsOf(candidate, from))) {
      if (this.#files.has(path)) return { kind: 'file', path }
      if (path.includes('node_modules/') && this.#readInstalled(path) !== undefined) return { kind: 'installed', path }
    }
    const name = packageNameOf(specifier)
    const isInstallable = !isRelative || specifier.includes('node_modules/')
    const installed = isInstallable
      ? this.#installed(name, specifier.slice(specifier.indexOf(name) + name.length), from)
      : undefined
    if (installed) return { kind: 'installed', path: installed }
    if (specifier.includes('node_modules/') || this.isDependency(name, from)) return { kind: 'package', name }
    const guess = isRelative && isScript ? undefined : this.#guess(specifier, from)
    if (guess) return { kind: 'guess', path: guess }
    return /^~?(?:@\w|[a-z])/.test(specifier) && isScript ? { kind: 'package', name } : { kind: 'unknown' }
  }

  /** Candidate paths for a non-relative specifier, from aliases, tsconfig's `baseUrl` and workspace packages. */
  #aliased(specifier: string, from: string): string[] {
    const owner = this.#manifests.of(from)
    const { baseUrl } = this.#compilerPathsFor(from)
    const preferred =
      (specifier[0] === '#' && attempt(() => resolveImports(owner.manifest, specifier, CONDITIONS))) || []
    const paths = [
      ...preferred.map((path) => join(owner.folder, path)),
      ...this.expansionsOf(specifier, from),
      ...(baseUrl === undefined ? [] : [join(baseUrl, specifier)]),
    ]
    const name = packageNameOf(specifier)
    const sibling = this.#manifests.byName().get(name)
    const entries = sibling ? entriesOf(sibling.manifest, specifier.slice(specifier.indexOf(name) + name.length)) : []
    return [...paths, ...entries.map((path) => join(sibling!.folder, path))]
  }

  #compilerPathsFor(from: string): { baseUrl?: string | undefined; aliases: Alias[] } {
    const config = foldersAbove(from)
      .flatMap((folder) => ['tsconfig.json', 'jsconfig.json'].map((name) => join(folder, name)))
      .find((path) => this.#files.has(path))
    return config ? this.#compilerPaths(config) : { aliases: [] }
  }

  readonly #compilerPaths = memoize((config: string) => {
    let baseUrl: string | undefined
    let found: { paths: Json; folder: string } | undefined
    const queue = [config]
    for (const path of queue) {
      const { compilerOptions: options, extends: bases, references } = this.#manifests.json(path)
      if (isRecord(options) && typeof options.baseUrl === 'string') baseUrl ??= join(folderOf(path), options.baseUrl)
      if (isRecord(options) && isRecord(options.paths)) found ??= { paths: options.paths, folder: folderOf(path) }
      const referenced = Array.isArray(references) ? references.filter(isRecord).map((reference) => reference.path) : []
      for (const base of [...[bases].flat().reverse(), ...referenced]) {
        const next = [join(folderOf(path), String(base)), join(folderOf(path), `${base}.json`)].find((file) =>
          this.#files.has(file),
        )
        if (next && !queue.includes(next) && queue.length < LIMITS.importDepth) queue.push(next)
      }
    }
    const aliases = Object.entries(found?.paths ?? {})
      .map(
        ([alias, targets]) =>
          [alias, [targets].flat().map((target) => join(baseUrl ?? found!.folder, String(target)))] as const,
      )
      .sort(([a], [b]) => b.length - a.length)
    return { baseUrl, aliases }
  })

  #installed(name: string, subpath: string, from: string): string | undefined {
    for (const folder of foldersAbove(from)) {
      const home = join(folder, 'node_modules', name)
      const manifest = this.#readInstalled(`${home}/package.json`)
      if (manifest === undefined) continue
      return entriesOf(parseJson(manifest), subpath)
        .flatMap((entry) => candidatePathsOf(join(home, entry), from))
        .find((path) => this.#readInstalled(path) !== undefined)
    }
    return undefined
  }

  #guess(specifier: string, from: string): string | undefined {
    const tail = specifier.replace(/^(?:.*\uFFFC\/?|\.{0,2}\/|[~@$#][\w-]*\/|~)+/, '')
    const matches = candidatePathsOf(tail, from).flatMap((path) =>
      this.#files.named(nameOf(path)).filter((file) => `/${file}`.endsWith(`/${path}`)),
    )
    const nearestFolder = foldersAbove(from).find((folder) => matches.some((file) => file.startsWith(folder)))
    return matches.find((file) => file !== from && file.startsWith(nearestFolder ?? ''))
  }
}

/** Rewrites `text` from one `*` pattern to another: `@/a` from `@/*` to `src/*` is `src/a`. Empty if no match. */
function rewritten(text: string, from: string, to: string): string[] {
  const [before = '', after] = from.split('*')
  if (after === undefined ? text !== from : !text.startsWith(before) || !text.endsWith(after)) return []
  return [to.replaceAll('*', () => text.slice(before.length, text.length - (after?.length ?? 0)))]
}

const stringsIn = (value: unknown): string[] =>
  typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(stringsIn)

function entriesOf(manifest: Json, subpath: string): string[] {
  const fields = subpath ? [`.${subpath}`] : [manifest.style, manifest.sass, manifest.main, 'index']
  return [
    // `resolveExports` throws for a subpath that the package does not export.
    ...(attempt(() => resolveExports(manifest, `.${subpath}`, CONDITIONS)) || []),
    ...fields.filter((field) => typeof field === 'string'),
  ]
}
