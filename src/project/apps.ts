// Finds the non-npm apps in a repository by their manifests, such as two `.csproj` files with a `wwwroot` each.
import { groupBy, memoize, once, reachable } from '../base/collections.ts'
import { folderOf, foldersAbove, isInside, nameOf } from '../base/paths.ts'
import { escapeRegExp } from '../base/text.ts'
import type { Files } from './files.ts'

export interface App {
  folder: string
  manifest: string
  ecosystem: string
}

const ECOSYSTEMS: [string, RegExp][] = [
  ['.NET', /\.[cf]sproj$/],
  ['Go', /^go\.mod$/],
  ['Ruby', /^Gemfile$/],
  ['PHP', /^composer\.json$/],
  ['Python', /^pyproject\.toml$/],
  ['Elixir', /^mix\.exs$/],
  ['Rust', /^Cargo\.toml$/],
]
const MANIFEST = new RegExp(ECOSYSTEMS.map(([, name]) => name.source).join('|'))
const OWN_NAME = /^\s*(?:module\s+|"?name"?\s*[=:]\s*"|app:\s*:)([\w./-]+)/m

export class Apps {
  readonly #files: Files

  constructor(files: Files) {
    this.#files = files
  }

  readonly byFolder = once(() => {
    const apps = new Map<string, App>()
    for (const manifest of this.#files.paths) {
      const name = nameOf(manifest)
      if (!MANIFEST.test(name) || /(?:^|\/)(?:node_modules|vendor|deps)\//.test(manifest)) continue
      const [ecosystem] = ECOSYSTEMS.find(([, pattern]) => pattern.test(name))!
      apps.set(folderOf(manifest), { folder: folderOf(manifest), manifest, ecosystem })
    }
    return apps
  })

  of(file: string): App | undefined {
    return this.byFolder().size === 0 ? undefined : this.#nearest(folderOf(file))
  }

  readonly #nearest = memoize((folder: string) =>
    foldersAbove(`${folder}/_`.replace(/^\//, ''))
      .map((above) => this.byFolder().get(above))
      .find(Boolean),
  )

  /**
   * Whether the two files belong to independent apps, so that the styles cannot apply to the markup. Apps in different
   * ecosystems never count as independent, because a server in one often serves what another builds.
   */
  areApart(styles: string, markup: string): boolean {
    if (this.byFolder().size < 2) return false
    const [styled, marked] = [this.of(styles), this.of(markup)]
    return styled !== undefined && marked !== undefined && styled !== marked && this.#apart(styled)(marked)
  }

  readonly #apart = memoize((styled: App) =>
    memoize((marked: App): boolean => {
      const isNested = isInside(styled.folder, marked.folder) || isInside(marked.folder, styled.folder)
      if (isNested || styled.ecosystem !== marked.ecosystem) return false
      if (!this.#has(styled, 'markup') || !this.#has(marked, 'style')) return false
      const hosts = [marked, ...[...this.byFolder().values()].filter((app) => this.#has(app, 'markup'))]
      return !hosts.some((host) => this.#reachedBy(host).has(styled) && this.#reachedBy(host).has(marked))
    }),
  )

  readonly #filesByApp = once(() => groupBy(this.#files.paths, (file) => this.of(file)))

  #has(app: App, family: 'markup' | 'style'): boolean {
    const own = this.#filesByApp().get(app) ?? []
    return own.some((file) => this.#files.family(file) === family && !/\.(?:md|svg)$/i.test(file))
  }

  readonly #reachedBy = memoize((app: App) => reachable([app], this.#namedBy))

  /** The apps that an app's manifest depends on. Apps nested inside it are workspace members, not dependencies. */
  readonly #namedBy = memoize((user: App): App[] => {
    const text = this.#files.snapshot.text(user.manifest) ?? ''
    return [...this.byFolder().values()].filter(
      (other) => !isInside(other.folder, user.folder) && this.#naming(other).test(text),
    )
  })

  /** The app's name, as declared in its manifest. */
  nameOf({ manifest }: App): string | undefined {
    return OWN_NAME.exec(this.#files.snapshot.text(manifest) ?? '')?.[1]
  }

  readonly #naming = memoize((app: App) => {
    const names = [nameOf(app.folder), this.nameOf(app)]
    const spellings = names.flatMap((name) => (name ? escapeRegExp(name) : []))
    return new RegExp(`(?<![\\w.-])(?:${spellings.join('|') || '$^'})(?![\\w-])`)
  })
}
