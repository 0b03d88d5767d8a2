import { memoize, once, unique } from '../base/collections.ts'
import { folderOf, isInside, nameOf } from '../base/paths.ts'
import { code, wordsOf } from '../base/text.ts'
import { librariesNamed } from '../catalog/catalog.ts'
import { everyClassOf } from '../catalog/edition.ts'
import { pathMatcher } from '../config/globs.ts'
import type { Files } from './files.ts'
import { buildOutputsOf, MAY_BE_BUILT, mirrorsStylesheets } from './build-outputs.ts'
import {
  hasBanner,
  isBundle,
  isMinified,
  LARGEST_OWN_SCRIPT,
  leadingCommentsOf,
  SAMPLE_LENGTH,
} from '../extract/provenance.ts'
import { BUILT, MINIFIED, VENDORED } from './foreign-paths.ts'

/**
 * - `source`: gets findings.
 * - `foreign`: vendored, minified or generated. It defines names and uses names, but gets no findings.
 * - `test`: gets no findings, and does not keep a definition alive.
 * - `prose`: about the project and not part of it, like its settings.
 */
export type Role = 'source' | 'foreign' | 'test' | 'prose'

const TEST =
  /(?:^|\/)(?:tests?|specs?|e2e|cypress|testdata|fixtures?|__[a-z0-9-]*(?:tests?|mocks|snapshots|fixtures|stories)__)\/|[._-](?:test|spec)\.\w+$|_test_[^/]*$|\.(?:stories|story|cy|e2e)\.\w+$|(?:^|\/)(?:test_[^/]*|tests|conftest)\.py$|\.snap$/i
const PROSE =
  /^\.(?:github|gitlab|changeset|lime|circleci|husky|devcontainer|vscode|idea)\/|(?:^|\/)\.(?:cursor|claude|agents?|codex|gemini|kiro|windsurf|roo|junie)\/|\.scm$|(?:^|\/)(?:\.git\w+|\.\w+ignore|package\.json|tsconfig[\w.-]*\.json|lime\.config\.json)$/i
const TEMPLATE_TAG = /\{[{%]|<[%?]|\{(?:\$\w|\/?if\b|include\b)/
const VERSIONED = /[-@]v?\d+\.\d+\.\d+\.(?:css|js)$/
const GENERATOR = /<meta\s+name=["']?generator["']?\s+content=["']?[^"'>{<]*\d/i
/** Before a library that was pasted into a stylesheet there may be a selector that scopes it. */
const WRAPPER = /^\s*[.#][\w-]+\s*\{/
const GENERATED_NOTE =
  /@generated|\b(?:auto-?generated|automatically generated|code generated|generated (?:by|from|with|file))\b|\bdo not (?:edit|modify)\b/i

export class Roles {
  readonly #files: Files

  constructor(files: Files) {
    this.#files = files
  }

  readonly of = memoize((path: string): Role => {
    if (TEST.test(path)) return 'test'
    if (PROSE.test(path)) return 'prose'
    const isForeign =
      this.#markedForeign(path) ?? (VENDORED.test(path) || this.isBuilt(path) || this.#looksCopied(path))
    return isForeign ? 'foreign' : 'source'
  })

  /** This project's own build wrote it, so what it holds says nothing of what the sources hold now. */
  readonly isBuilt = memoize((path: string): boolean => {
    if (VENDORED.test(path)) return false
    if (BUILT.test(path)) return true
    if (!MAY_BE_BUILT.test(path)) return false
    if (this.sourcesOf(path).some((source) => this.#files.has(source))) return true
    const start = this.#files.snapshot.bytes(path)?.toString('latin1', 0, 5000) ?? ''
    const isOutput = this.#outputs().some((output) => isInside(path, output))
    // A build may write its scripts and styles beside the templates that load them.
    return /\.html?$/i.test(path)
      ? (isOutput || GENERATOR.test(start)) && !TEMPLATE_TAG.test(start)
      : isOutput || isBundle(start)
  })

  readonly #outputs = once(() => buildOutputsOf(this.#files))
  readonly #mirrors = once(() => mirrorsStylesheets(this.#files))

  /** All of the build's settings that bear on roles, to compare two sides by. */
  buildSettings(): string {
    return JSON.stringify([this.#outputs(), this.#mirrors()])
  }

  /** The sources that a `.css` file would be built from, if they were there. */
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

  /** It is minified or generated, or is a library. */
  #looksCopied(path: string): boolean {
    if (MINIFIED.test(path) || VERSIONED.test(path) || this.#comesWithALibrary(path)) return true
    const bytes = this.#files.snapshot.bytes(path)
    if (!bytes || this.#files.isText(path)) return false
    const start = bytes.toString('latin1', 0, SAMPLE_LENGTH)
    if (GENERATED_NOTE.test(leadingCommentsOf(start))) return true
    const isStyle = this.#files.family(path) === 'style'
    const isServed = /\.(?:css|[cm]?js)$/i.test(path)
    if (!isServed && !isStyle) return false
    if (!isStyle && bytes.length > LARGEST_OWN_SCRIPT) return true
    // A Sass source with a banner is mostly the project's own.
    const isWrapped = isStyle && WRAPPER.test(start)
    const text = isWrapped ? start.replace(WRAPPER, '') : start
    const isAllCopied = () =>
      !isStyle || isWrapped || bytes.length > LARGEST_PASTED_INTO || isNamedIn(leadingCommentsOf(text), path)
    if ((isServed || isWrapped) && hasBanner(text) && isAllCopied()) return true
    return bytes.subarray(-400).includes('# sourceMappingURL=') || isMinified(start) || isListedStylesheet(path, start)
  }

  /** `player/player.css` beside `player.min.js`, a script whose source is not there. */
  #comesWithALibrary(path: string): boolean {
    const stem = path.replace(/\.css$/, '')
    const hasScript = (ending: string) => this.#files.has(stem + ending)
    return (
      stem !== path &&
      hasScript('.min.js') &&
      !hasScript('.js') &&
      nameOf(stem).startsWith(nameOf(folderOf(path)) || '/')
    )
  }

  /** What `.gitattributes` says, if anything. A later line and a deeper file win. */
  #markedForeign(path: string): boolean | undefined {
    const marks = this.#marks().filter(
      (mark) => isInside(path, mark.folder) && mark.matches(path.slice(mark.folder.length).replace(/^\//, '')),
    )
    const latest = ['vendored', 'generated'].map((name) => marks.findLast((mark) => mark.name === name)?.isSet)
    return latest.includes(true) || (latest.includes(false) ? false : undefined)
  }

  readonly #marks = once(() =>
    this.#files
      .named('.gitattributes')
      .toSorted((a, b) => a.length - b.length)
      .flatMap((file) =>
        (this.#files.snapshot.text(file) ?? '').split(/\r?\n/).flatMap((line) => {
          const [, quoted, bare] = /^\s*(?:"([^"]+)"|([^\s#!]\S*))/.exec(line) ?? []
          const glob = quoted ?? bare
          // A whole language is marked as vendored to keep it out of GitHub's statistics.
          if (!glob || /^\s*\*(?:\.\w+)?\s+linguist-vendored(?!=false)/.test(line)) return []
          return [...line.matchAll(/\s([-!]?)linguist-(vendored|generated)(?:=(\w+))?/g)].map(
            ([, unset, name, value]) => ({
              folder: folderOf(file),
              // To git, `web/*` is the files in `web`, and not those further down.
              matches: pathMatcher([glob], code(file), { below: !glob.endsWith('*') }),
              name,
              isSet: !unset && value !== 'false',
            }),
          )
        }),
      ),
  )
}

const FEWEST_CLASSES_OF_A_COPY = 30

/** It has a library's name and nearly nothing but that library's classes, more than a project would restyle. */
function isListedStylesheet(path: string, text: string): boolean {
  const libraries = path.endsWith('.css') ? librariesNamed(nameOf(path).replace(/\.css$/, '')) : []
  if (!libraries.some(({ list }) => list)) return false
  const [listed, classes] = [
    new Set(libraries.flatMap(everyClassOf)),
    unique(text.match(/(?<=\.)[a-z]+-[\w-]+/gi) ?? []),
  ]
  return classes.filter((name) => listed.has(name)).length >= Math.max(FEWEST_CLASSES_OF_A_COPY, 0.9 * classes.length)
}

/** A project's own stylesheet often starts with a pasted reset and its banner. A larger file is mostly the library. */
const LARGEST_PASTED_INTO = 100_000
const COMMON_WORD = /^(?:css|styles?|stylesheets|static|assets|public|src|app|main|site|base|theme)$/

/** Whether a banner speaks of the file or of its folder, as a library's does. Tailwind's stands on all that it builds. */
function isNamedIn(banner: string, path: string): boolean {
  if (banner.includes('tailwindcss')) return true
  const words = wordsOf(path.split('/').slice(-3).join('-').replaceAll('.', '-'))
  return words.some((word) => word.length > 2 && !COMMON_WORD.test(word) && banner.toLowerCase().includes(word))
}
