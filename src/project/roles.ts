import { memoize, once } from '../base/collections.ts'
import { folderOf, isInside } from '../base/paths.ts'
import { pathMatcher } from '../config/globs.ts'
import type { Files } from './files.ts'

/**
 * - `source`: gets findings.
 * - `foreign`: vendored, minified or generated. It defines names and uses names, but gets no findings.
 * - `test`: gets no findings, and does not keep a definition alive.
 * - `prose`: about the project and not part of it, like its settings.
 */
export type Role = 'source' | 'foreign' | 'test' | 'prose'

const TEST =
  /(?:^|\/)(?:tests?|specs?|e2e|cypress|testdata|fixtures?|__[a-z0-9-]*(?:tests?|mocks|snapshots|fixtures|stories)__)\/|[._-](?:test|spec)\.\w+$|\.(?:stories|story|cy|e2e)\.\w+$|(?:^|\/)(?:test_[^/]*|tests|conftest)\.py$|\.snap$/i
const PROSE =
  /^\.(?:github|changeset|lime)\/|\.scm$|(?:^|\/)(?:\.git\w+|\.\w+ignore|package\.json|tsconfig[\w.-]*\.json|lime\.config\.json)$/i
const FOREIGN =
  /(?:^|\/)(?:node_modules|bower_components|jspm_packages|vendors?|vendored|_vendor|third[-_]?party|3rd[-_]?party|dist|_site|\.next|\.nuxt|\.svelte-kit|coverage|__generated__|generated|wwwroot\/lib|(?:static|public|assets)\/libs?|(?:bootstrap|font-?awesome|bulma|jquery[.-]?ui)(?:[@-]v?[\d.]+)?)\/|[.-](?:min|bundle|generated|compiled)\.\w+$|(?:^|\/)_?normalize\.s?css$/i
const GENERATED_NOTE =
  /@generated|\b(?:auto-?generated|automatically generated|code generated|generated (?:by|from|with|file))\b|\bdo not (?:edit|modify)\b/i
/** A library's banner names its version and its licence. A WordPress theme's own header does too. */
const BANNER = /^(?![^]*Theme Name:)(?=[^]*(?:\bv\d+\.\d+|\b\d+\.\d+\.\d+))[^]*(?:\/\*!|licen[cs]e|copyright|\(c\)|©)/i
const LEADING_COMMENTS = /^(?:ï»¿)?(?:\s|@charset[^;]*;|\/\*[^]*?(?:\*\/|$)|\/\/.*|<!--[^]*?-->|#[ !].*)+/
/** GitHub Linguist's bound on the mean line of a hand-written file is 110; this leaves room for data URLs. */
const MINIFIED_LINE = 500

export class Roles {
  readonly #files: Files

  constructor(files: Files) {
    this.#files = files
  }

  readonly of = memoize((path: string): Role => {
    if (TEST.test(path)) return 'test'
    if (PROSE.test(path)) return 'prose'
    return (this.#markedForeign(path) ?? (FOREIGN.test(path) || this.#looksBuilt(path))) ? 'foreign' : 'source'
  })

  /** The sources that a `.css` file would be built from, if they were there. */
  sourcesOf(path: string): string[] {
    if (!/\.css$/i.test(path)) return []
    const places = [
      path,
      path.replace(/(^|\/)css\/(?!.*\/css\/)/, '$1scss/'),
      path.replace(/(^|\/)css\/(?!.*\/css\/)/, '$1sass/'),
    ]
    return places.flatMap((place) =>
      ['scss', 'sass', 'less', 'styl'].map((extension) => place.slice(0, -3) + extension),
    )
  }

  #looksBuilt(path: string): boolean {
    const bytes = this.#files.snapshot.bytes(path)
    if (!bytes || this.#files.isText(path)) return false
    const comments = LEADING_COMMENTS.exec(bytes.toString('latin1', 0, 1500))?.[0] ?? ''
    if (GENERATED_NOTE.test(comments)) return true
    if (!/\.(?:css|[cm]?js)$/i.test(path)) return false
    if (BANNER.test(comments.replace(/licen[cs]e,? version [\d.]+|GPL[\s-]*v?[\d.]+/gi, ''))) return true
    if (bytes.subarray(-400).includes('# sourceMappingURL=')) return true
    if (this.sourcesOf(path).some((source) => this.#files.has(source))) return true
    const sample = bytes.toString('latin1', 0, 20_000).replace(/data:[^")]{200,}/g, '')
    return sample.length > 2 * MINIFIED_LINE && sample.length / sample.split('\n').length > MINIFIED_LINE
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
          if (!glob) return []
          return [...line.matchAll(/\s([-!]?)linguist-(vendored|generated)(?:=(\w+))?/g)].map(
            ([, unset, name, value]) => ({
              folder: folderOf(file),
              matches: pathMatcher([glob]),
              name,
              isSet: !unset && value !== 'false',
            }),
          )
        }),
      ),
  )
}
