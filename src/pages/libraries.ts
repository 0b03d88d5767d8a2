// Detects which known libraries (see `catalog/`) each package of the repository uses, and in which versions.
import { groupBy, memoize, once, unique } from '../base/collections.ts'
import { join } from '../base/paths.ts'
import { isEverywhere, isNamedBy, LIBRARIES, librariesNamed } from '../catalog/catalog.ts'
import { Edition } from '../catalog/edition.ts'
import type { Library } from '../catalog/library.ts'
import { packageOfRelease } from '../catalog/lists.ts'
import type { Import } from '../extract/facts.ts'
import type { Parts } from '../project/codebase.ts'
import type { Place, Placed } from '../project/files.ts'
import { namesOfReference, otherManifestsOf, outwardReferences, wordsOfManifest } from './dependencies.ts'
import type { Loads } from './loads.ts'
import { versionInAddress, versionsInManifest, type Version } from './versions.ts'

type Needs = Parts<'files' | 'resolver' | 'roles' | 'manifests' | 'apps' | 'packages'> & { loads: Loads }

/** Evidence that the project uses a library: a manifest entry, a URL or a telltale file. */
export interface Sign extends Place {
  library: Library
  version?: string | undefined
  /** True for npm packages and URLs. A server-side library may load its CSS only on its own pages, such as an admin. */
  isOnPage: boolean
}

const EVERYWHERE = LIBRARIES.filter(isEverywhere).map((library) => new Edition(library))
const MARKED = LIBRARIES.filter(({ marks }) => marks)

/** Memoized so that base and head share one `Edition`, and its class lists are indexed for typos only once. */
const editionOf = memoize((library: Library) =>
  memoize((versions: string) => new Edition(library, versions.split(' ').filter(Boolean))),
)

function givesVersion({ list }: Library, name: string): boolean {
  return (
    isNamedBy(list?.versionedAs, name) || list?.releases.some((release) => packageOfRelease(release) === name) === true
  )
}

function impliedVersion({ list }: Library, name: string): string | undefined {
  return Object.entries(list?.implied ?? {}).find(([, names]) => isNamedBy(names, name))?.[0]
}

export class Libraries {
  readonly #parts: Needs

  constructor(parts: Needs) {
    this.#parts = parts
  }

  readonly references = once(() => outwardReferences(this.#parts))

  readonly signs = once((): Sign[] => {
    const { files, manifests } = this.#parts
    const fromNpm = [...manifests.byFolder().values()].flatMap(({ folder, dependencies }) =>
      [...dependencies.keys()]
        .filter((name) => !manifests.byName().has(name))
        .flatMap((name) => this.#inManifest(join(folder, 'package.json'), name, true)),
    )
    const fromOthers = otherManifestsOf(files).flatMap((manifest) =>
      wordsOfManifest(files, manifest)
        .filter((name) => !this.#ownNames().has(name.toLowerCase()))
        .flatMap((name) => this.#inManifest(manifest, name, false)),
    )
    const fromAddresses = this.references().flatMap((reference) => this.#inAddress(reference))
    const marked = MARKED.filter(({ name }) => !this.#ownNames().has(name.toLowerCase()))
    return [...fromNpm, ...fromOthers, ...fromAddresses, ...marked.flatMap((library) => this.#marksOf(library))]
  })

  /** The repository's own package names. In Bootstrap's repository, Bootstrap is not a third-party library. */
  readonly #ownNames = once(() => {
    const { files, manifests, apps } = this.#parts
    const names = [
      ...manifests.byName().keys(),
      ...[...apps.byFolder().values()].flatMap((app) => apps.nameOf(app) ?? []),
    ]
    const gems = files.paths.flatMap((path) => /^([\w-]+)\.gemspec$/.exec(path)?.[1] ?? [])
    return new Set([...names, ...gems].map((name) => name.toLowerCase()))
  })

  signsFor(file: string): Sign[] {
    return this.#signsNear(this.#parts.packages.homeOf(file))
  }

  editionsFor(file: string): Edition[] {
    return this.#editionsNear(this.#parts.packages.homeOf(file))
  }

  /** The version of a dependency in the nearest `package.json` that lists it, with its location. */
  versionOf(name: string, file: string): Version | undefined {
    const { files, manifests } = this.#parts
    const owner = manifests.around(file).find(({ dependencies }) => dependencies.has(name))
    return owner && versionsInManifest(files, join(owner.folder, 'package.json'), name)[0]
  }

  /** Whether a file's package uses Vue 3 or later. `@vue/compat` does not count, as it behaves like Vue 2. */
  hasVue3(file: string): boolean {
    const version = this.versionOf('vue', file) ?? this.versionOf('nuxt', file)
    return parseInt(version?.version ?? '') >= 3 && !this.#parts.resolver.isDependency('@vue/compat', file)
  }

  readonly #signsNear = memoize((home: string) => {
    const { packages } = this.#parts
    return this.signs().filter(({ file }) => packages.meet(file, home) || packages.meet(home, file))
  })

  readonly #editionsNear = memoize((home: string): Edition[] => {
    const byLibrary = groupBy(this.#signsNear(home), ({ library }) => library)
    const found = LIBRARIES.flatMap((library) => {
      const versions = byLibrary.get(library)?.flatMap(({ version }) => version ?? [])
      return versions ? editionOf(library)(unique(versions).sort().join(' ')) : []
    })
    return [...found, ...EVERYWHERE]
  })

  #inManifest(file: string, name: string, isOnPage: boolean): Sign[] {
    const { files } = this.#parts
    return librariesNamed(name).flatMap((library): Sign[] => {
      const versions = givesVersion(library, name) ? versionsInManifest(files, file, name) : []
      if (versions.length > 0) return versions.map((version) => ({ ...version, library, isOnPage }))
      const start = Math.max(0, files.lines(file).text.indexOf(name))
      return [{ file, start, end: start, library, isOnPage, version: impliedVersion(library, name) }]
    })
  }

  #inAddress(reference: Placed<Import>): Sign[] {
    const { specifier, file, start, end } = reference
    return namesOfReference(this.#parts, reference).flatMap((name) =>
      librariesNamed(name).map((library) => {
        const version = givesVersion(library, name) ? versionInAddress(specifier, name) : undefined
        return { file, start, end, library, isOnPage: true, version: version ?? impliedVersion(library, name) }
      }),
    )
  }

  readonly #mayBeMarks = once(() => {
    const anyMark = new RegExp(MARKED.flatMap(({ marks }) => marks!.map(({ path }) => path.source)).join('|'), 'i')
    return this.#parts.files.paths.filter((file) => anyMark.test(file))
  })

  #marksOf(library: Library): Sign[] {
    const { files, roles } = this.#parts
    const isMark = (file: string) =>
      library.marks!.some(({ path, holds }) => path.test(file) && (holds?.test(files.rawText(file)) ?? true))
    return this.#mayBeMarks()
      .filter((file) => isMark(file) && roles.of(file) !== 'test')
      .map((file) => ({ file, start: 0, end: 0, library, isOnPage: false }))
  }
}
