import { find, groupBy, isRecord, memoize, memoizeWeakly, once, reachable, unique } from '../base/collections.ts'
import { folderOf, isInside, join, nameOf } from '../base/paths.ts'
import type { Files } from './files.ts'
import type { Manifests, Package } from './manifests.ts'
import { packageNameOf, type Resolver } from './resolver.ts'
import type { Apps } from './apps.ts'

const STYLESHEET = /\.(?:css|s[ac]ss|less)"/

const QUOTED = /["'(][\w@.~#/][^"'()\s]{1,200}(?=["')])/g

/** The quoted paths and the bare import specifiers in a text. */
function quotedPathsIn(text: string): string[] {
  const paths = (text.match(QUOTED) ?? []).filter((quoted) => quoted.includes('/')).map((quoted) => quoted.slice(1))
  return unique([...paths, ...[...text.matchAll(/(?:from|import) ["']([\w-]+)["']/g)].map(([, name]) => name!)])
}

const wordsFor = memoizeWeakly(({ folder, name }: Package) => unique([nameOf(folder), nameOf(name ?? folder)]))

/** Decides which packages of a monorepo can end up on the same page. */
export class Packages {
  readonly #files: Files
  readonly #manifests: Manifests
  readonly #apps: Apps
  readonly #resolver: Resolver

  constructor(files: Files, manifests: Manifests, apps: Apps, resolver: Resolver) {
    this.#apps = apps
    this.#files = files
    this.#manifests = manifests
    this.#resolver = resolver
  }

  /** Whether styles in one file could apply to markup in another, going by their packages. True if unsure. */
  meet(styles: string, markup: string): boolean {
    const [a, b] = [this.#manifests.of(styles), this.#manifests.of(markup)]
    return (a === b || this.#meetings(a)(b)) && !this.#apps.areApart(styles, markup)
  }

  /** A placeholder path shared by all files of the same package and app, for use as a cache key. */
  readonly homeOf = memoize((file: string): string => {
    const [inPackage, inApp = ''] = [this.#manifests.of(file).folder, this.#apps.of(file)?.folder]
    return join(inApp.length > inPackage.length ? inApp : inPackage, '_')
  })

  /** Stricter than `meet`: one package being nested in the other is not enough, as it may be a separate app. */
  surelyMeet(styles: string, markup: string): boolean {
    const [owner, user] = [this.#manifests.of(styles), this.#manifests.of(markup)]
    if (this.#apps.areApart(styles, markup)) return false
    return (
      owner === user ||
      this.#dependedOnBy(user).has(owner) ||
      this.reachedBy(user).has(owner) ||
      (!this.hasMarkup(owner) && this.meet(styles, markup))
    )
  }

  readonly #meetings = memoize((styled: Package) =>
    memoize((marked: Package): boolean => {
      if (isInside(styled.folder, marked.folder) || isInside(marked.folder, styled.folder)) return true
      // A package with no markup exists to style other packages, so assume that it reaches all of them.
      if (!this.hasMarkup(styled)) return true
      const isBareWorkspaceRoot = (app: Package) =>
        app.folder === '' &&
        ('workspaces' in app.manifest || this.#files.has('pnpm-workspace.yaml')) &&
        !this.hasMarkup(app)
      const isJoinedBy = (reach: (app: Package) => Set<Package>) => {
        const joins = (app: Package) => !isBareWorkspaceRoot(app) && reach(app).has(styled) && reach(app).has(marked)
        return joins(styled) || joins(marked) || find(this.#manifests.byFolder().values(), joins) !== undefined
      }
      // Try declared dependencies first: they usually settle it, which avoids searching files for imports.
      return isJoinedBy(this.#dependedOnBy) || isJoinedBy(this.reachedBy)
    }),
  )

  /** A package and every workspace package that it depends on or imports from, directly or indirectly. */
  readonly reachedBy = memoize((app: Package) => reachable([app], this.#usedBy))

  readonly #dependedOnBy = memoize((app: Package) => reachable([app], this.declaredBy))

  /** The workspace packages that `user` lists as dependencies in its `package.json`. */
  readonly declaredBy = memoize((user: Package): Package[] =>
    [...this.#manifests.byFolder().values()].filter(
      (other) => other !== user && other.folder !== '' && user.dependencies.has(other.name ?? ''),
    ),
  )

  /** A file's imports of workspace packages missing from its `package.json`, as `"<own folder> <other folder>"`. */
  undeclaredImportsOf(file: string): string[] {
    const user = this.#manifests.of(file)
    return [...this.#manifests.byFolder().values()]
      .filter(
        (other) =>
          other !== user &&
          other.folder !== '' &&
          !this.declaredBy(user).includes(other) &&
          this.#importsIn(file, other),
      )
      .map(({ folder }) => `${user.folder} ${folder}`)
  }

  readonly #usedBy = memoize((user: Package): Package[] =>
    [...this.#manifests.byFolder().values()].filter(
      (other) =>
        other !== user &&
        other.folder !== '' &&
        (user.dependencies.has(other.name ?? '') || this.#importsFrom(user, other)),
    ),
  )

  /** Whether `user` imports from `other`. Searches for quoted paths, to avoid parsing the whole package. */
  #importsFrom(user: Package, other: Package): boolean {
    return wordsFor(other).some((word) =>
      this.#filesWithWord(word)
        .get(user)
        ?.some((file) => this.#importsIn(file, other)),
    )
  }

  #importsIn(file: string, other: Package): boolean {
    const words = wordsFor(other)
    return this.#quotedPaths(file).some(
      (path) => words.some((word) => path.includes(word)) && this.#leadsInto(path, file, other),
    )
  }

  readonly #filesWithWord = memoize((word: string) =>
    groupBy(this.#files.withWordAnywhere(word), (file) => this.#manifests.of(file)),
  )

  readonly #quotedPaths = memoize((file: string): string[] =>
    nameOf(file) === 'package.json' || /\.mdx?$/.test(file) || this.#files.isLibrary(file)
      ? []
      : this.#files.look(file, quotedPathsIn),
  )

  #leadsInto(path: string, from: string, other: Package): boolean {
    if (path.startsWith('.')) return this.#manifests.of(`${join(folderOf(from), path)}/_`) === other
    if (packageNameOf(path) === other.name) return true
    if (this.#files.isText(from)) return false
    const target = this.#resolver.resolve(path, from)
    return (target.kind === 'file' || target.kind === 'guess') && this.#manifests.of(target.path) === other
  }

  readonly #filesByPackage = once(() => groupBy(this.#files.paths, (file) => this.#manifests.of(file)))

  filesOf(owner: Package): string[] {
    return this.#filesByPackage().get(owner) ?? []
  }

  readonly hasMarkup = memoize((owner: Package) =>
    this.filesOf(owner).some(
      (file) => (this.#files.family(file) === 'markup' && !/\.md$/i.test(file)) || /\.[jt]sx$/i.test(file),
    ),
  )

  /** The name of a file's package if it is a published library, whose CSS other repositories may use. */
  publishedAs(file: string): string | undefined {
    const { name, manifest, folder } = this.#manifests.of(file)
    if (manifest.private === true || manifest.private === 'true') return undefined
    const entries = ['style', 'sass', 'scss', 'less', 'main', 'exports', 'unpkg', 'files'].map((key) => manifest[key])
    if (STYLESHEET.test(JSON.stringify(entries))) return name
    const isLibrary =
      manifest.exports !== undefined ||
      isRecord(manifest.peerDependencies) ||
      (manifest.bin === undefined && Array.isArray(manifest.files) && manifest.scripts === undefined)
    const isShipped = !/(?:^|\/)(?:docs?|demos?|examples?|site|website|playground)\//.test(file.slice(folder.length))
    return isLibrary && isShipped ? name : undefined
  }
}
