import { memoize, once } from '../base/collections.ts'
import { isInside } from '../base/paths.ts'
import { isBundle } from '../extract/provenance.ts'
import { isMarkedForeign, marksIn } from './attributes.ts'
import { buildOutputsOf, MAY_BE_BUILT, mirrorsStylesheets } from './build-outputs.ts'
import { looksCopied } from './copies.ts'
import type { Files, Place } from './files.ts'
import { BUILT, VENDORED } from './foreign-paths.ts'
import type { Resolver } from './resolver.ts'
import { importedByProduct, TEST_FOLDER } from './test-folders.ts'

/**
 * How Lime treats a file.
 * - `source`: checked for findings. `foreign`: vendored or generated, so not checked, but its names still count.
 * - `test`: not checked, and its uses do not keep CSS alive. `prose`: docs and tool settings, which reach no page.
 */
export type Role = 'source' | 'foreign' | 'test' | 'prose'

const TEST_NAME =
  /[._-](?:test|spec)\.\w+$|_test_[^/]*$|\.(?:stories|story|cy|e2e)\.\w+$|(?:^|\/)(?:test_[^/]*|tests|conftest)\.py$|\.snap$/i
const PROSE =
  /^\.(?:github|gitlab|changeset|lime|circleci|husky|devcontainer|vscode|idea)\/|(?:^|\/)\.(?:cursor|claude|agents?|codex|gemini|kiro|windsurf|roo|junie)\/|\.scm$|(?:^|\/)(?:\.git\w+|\.\w+ignore|package\.json|tsconfig[\w.-]*\.json|lime\.config\.json)$/i
const TEMPLATE_TAG = /\{[{%]|<[%?]|\{(?:\$\w|\/?if\b|include\b)/
const GENERATOR = /<meta\s+name=["']?generator["']?\s+content=["']?[^"'>{<]*\d/i

export class Roles {
  readonly #files: Files
  readonly #resolver: Resolver

  constructor(files: Files, resolver: Resolver) {
    this.#files = files
    this.#resolver = resolver
  }

  readonly of = memoize((path: string): Role => {
    const configured = this.#files.configuredRole(path)
    if (configured) return configured
    if (TEST_NAME.test(path) || (TEST_FOLDER.test(path) && !this.productInTestFolders().has(path))) return 'test'
    if (PROSE.test(path)) return 'prose'
    const isForeign =
      isMarkedForeign(this.#marks(), path) ??
      (VENDORED.test(path) || this.isBuilt(path) || looksCopied(this.#files, path))
    return isForeign ? 'foreign' : 'source'
  })

  /** Files in folders such as `test/` that production code imports, and that therefore are not tests. */
  readonly productInTestFolders = once((): Set<string> => {
    const files = this.#files
    const candidates = files.paths.filter(
      (path) => TEST_FOLDER.test(path) && !TEST_NAME.test(path) && !files.configuredRole(path),
    )
    return importedByProduct(files, this.#resolver, candidates, (path) => this.of(path) === 'source')
  })

  /** Whether a file is committed output of the project's own build, which may be out of date with the sources. */
  readonly isBuilt = memoize((path: string): boolean => {
    if (VENDORED.test(path) || this.#files.configuredRole(path) === 'source') return false
    if (BUILT.test(path)) return true
    if (!MAY_BE_BUILT.test(path)) return false
    if (this.sourcesOf(path).some((source) => this.#files.has(source))) return true
    const start = this.#files.snapshot.bytes(path)?.toString('latin1', 0, 5000) ?? ''
    const isOutput = this.#outputs().some((output) => isInside(path, output))
    // An HTML file with template tags is source even in an output folder, since builds write assets next to templates.
    return /\.html?$/i.test(path)
      ? (isOutput || GENERATOR.test(start)) && !TEMPLATE_TAG.test(start)
      : isOutput || isBundle(start)
  })

  /** Drops the locations in build output, which only repeat the sources, unless there are no others. */
  withoutBuiltCopies<T extends Place>(places: T[]): T[] {
    const sources = places.filter(({ file }) => !this.isBuilt(file))
    return sources.length > 0 ? sources : places
  }

  readonly #marks = once(() => marksIn(this.#files))
  readonly #outputs = once(() => buildOutputsOf(this.#files))
  readonly #mirrors = once(() => mirrorsStylesheets(this.#files))

  /** The build settings that affect file roles, serialized so that base and head can be compared. */
  buildSettings(): string {
    return JSON.stringify([this.#outputs(), this.#mirrors()])
  }

  /** The paths that a `.css` file could have been compiled from, such as `a.scss`. They may not exist. */
  sourcesOf(path: string): string[] {
    if (!/\.css$/i.test(path)) return []
    const unmirrored = path.replace(/[.-]rtl(?=\.css$)/i, '')
    const places = [
      path,
      path.replace(/(^|\/)css\/(?!.*\/css\/)/, '$1scss/'),
      path.replace(/(^|\/)css\/(?!.*\/css\/)/, '$1sass/'),
    ]
    const compiled = places.flatMap((place) =>
      ['scss', 'sass', 'less', 'styl'].map((extension) => place.slice(0, -3) + extension),
    )
    return unmirrored !== path && this.#mirrors() ? [unmirrored, ...compiled] : compiled
  }
}
