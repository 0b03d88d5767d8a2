// Resolves an import path or URL to stylesheets in the repository. A URL says little about where its source is:
// `/static/v2/site.min.css` may be built from `assets/scss/site.scss`.
import { append, memoize, once, unique } from '../base/collections.ts'
import { folderOf, foldersAbove, isInside, join, nameOf } from '../base/paths.ts'
import { STYLE_EXTENSION, type Address } from '../extract/addresses.ts'
import { HOLE, matchesPattern } from '../extract/pattern.ts'
import type { Parts } from '../project/codebase.ts'
import type { Placed } from '../project/files.ts'
import { matchedByGlob } from './bundler-globs.ts'
import { mayBeSupplied } from './site-themes.ts'

type Needs = Parts<'files' | 'resolver' | 'packages' | 'roles'>

export interface Targets {
  sheets: string[]
  /**
   * - `exact`: the path resolves to the file. `alike`: the file has the same name and the likeliest folder.
   * - `built`: the file is the source of the one named. `recased`: the names differ only in letter case.
   * - `outside`: a URL, a package, or a file that is optional or may come from a theme. `nothing`: no match.
   */
  match: 'exact' | 'alike' | 'built' | 'glob' | 'recased' | 'outside' | 'nothing'
}

/** `site` for `_site.scss`, `site.min.css` and `site.css.erb`, in lower case. */
export function stemOf(path: string): string {
  return nameOf(path)
    .replace(/^_|(?:[.-]min|\.tailwind|\.bundle)?\.(?:p?css|s[ac]ss|less|styl)(?:\.\w+)*$/gi, '')
    .toLowerCase()
}

/** The tailwindcss-rails gem compiles this file to `tailwind.css`. The second path is for versions before 4. */
const RAILS_TAILWIND = /(?:^|\/)app\/assets\/(?:tailwind\/application|stylesheets\/application\.tailwind)\.css$/

/** The base names, without extension, by which a stylesheet may be loaded. */
export const stemsOf = (sheet: string) => [stemOf(sheet), ...(RAILS_TAILWIND.test(sheet) ? ['tailwind'] : [])]

/** Folders that non-relative paths resolve from: Sprockets' and Jekyll's load paths, web roots and asset folders. */
const LOAD_PATH = /(?:^|\/)(?:(?:app|lib|vendor)\/assets\/[^/]+|_sass)$/
const WEB_ROOT = /(?:^|\/)(?:public|static|wwwroot)$/
const ASSET_ROOT = /(?:^|\/)assets$/

export const isPartial = (sheet: string) => nameOf(sheet).startsWith('_')
export const isRelative = (path: string) => /^\.\.?(?:\/|$)/.test(path)

export class LoadTargets {
  readonly #parts: Needs

  constructor(parts: Needs) {
    this.#parts = parts
  }

  of(address: Placed<Address>): Targets {
    const { files, resolver, roles, packages } = this.#parts
    const { path, file, how, filter } = address
    if (address.isOutput) return { sheets: [], match: 'nothing' }
    if (filter) {
      const sheets = matchedByGlob(files.stylesheets(), path, filter, file)
      return { sheets: sheets.filter((sheet) => isRelative(path) || packages.meet(sheet, file)), match: 'glob' }
    }
    if (/^(?:https?:)?\/\//.test(path)) return { sheets: [], match: 'outside' }
    const fixed = path.replace(/^\*+(?=\/[^*]*$)/, '')
    if (fixed.includes('*')) return { sheets: this.#matching(address), match: 'glob' }
    const target = resolver.resolve(fixed, file)
    if (target.kind === 'file') {
      // `imports` in `package.json` may map a `#path` to a different file per condition, so count all of them.
      const branches = fixed[0] === '#' ? resolver.expansionsOf(fixed, file).filter((other) => files.has(other)) : []
      const sheets = [target.path, ...branches].filter((sheet) => files.family(sheet) === 'style')
      if (sheets.length === 0) return { sheets, match: 'outside' }
      const sources = roles.isBuilt(target.path) || /[.-]min\.css$/.test(target.path) ? this.#namedLike(address) : []
      return { sheets: unique([...sheets, ...sources]), match: 'exact' }
    }
    // The resolver treats any bare path in a script as a package, but that is only right for real imports.
    const isPackage =
      target.kind === 'package' &&
      (!/^(?:link|mention)$/.test(how) || fixed.includes('node_modules/') || resolver.isDependency(target.name, file))
    if (isPackage || target.kind === 'installed' || target.kind === 'built-in') return { sheets: [], match: 'outside' }
    if (how === 'side-effect' && files.family(file) !== 'style') return { sheets: [], match: 'nothing' }
    const sheets = this.#namedLike(address)
    if (sheets.some((sheet) => this.#isBelowARoot(address, sheet))) return { sheets, match: 'exact' }
    if (sheets.length === 0 && target.kind === 'guess' && files.family(target.path) === 'style')
      return { sheets: [target.path], match: 'alike' }
    const mayBeAbsent = () =>
      address.isOptional || (how !== 'mention' && !isRelative(path) && mayBeSupplied(files, fixed, file))
    return { sheets, match: sheets.length === 0 && mayBeAbsent() ? 'outside' : matchOf(fixed, sheets) }
  }

  /** Whether the path resolves to `sheet` from a conventional root folder, such as `public/` or `_sass/`. */
  #isBelowARoot({ path, file, how, start }: Placed<Address>, sheet: string): boolean {
    const tail = path.replace(/^[*~]*\//, '')
    const spellings = [sheet, sheet.replace(/(?<=^|\/)_?([^/.]+)\.[^/]+$/, '$1')]
    const root = spellings.find((one) => `/${one}`.endsWith(`/${tail}`))?.slice(0, -tail.length - 1)
    if (root === undefined || how !== 'link') return LOAD_PATH.test(root ?? '')
    if (/href=["']?[\w-]$/.test(this.#parts.files.textOf({ file, start: Math.max(0, start - 6), end: start + 1 })))
      return false
    const roots = path.startsWith('/') ? [WEB_ROOT] : [WEB_ROOT, ASSET_ROOT, LOAD_PATH]
    return (
      (path[0] !== '~' && isInside(file, root)) ||
      (roots.some((one) => one.test(root)) && this.#parts.packages.meet(sheet, file))
    )
  }

  /** The stylesheets with the same base name as the path, preferring matching folders and then the nearest ones. */
  #namedLike({ path, file, how }: Placed<Address>): string[] {
    const { packages, roles } = this.#parts
    const isImport = how === 'import' || how === 'side-effect'
    const isUrl = !isImport && !/\.(?:s[ac]ss|less|styl)$/i.test(path)
    const here = folderOf(join(folderOf(file), path)).toLowerCase()
    const candidates = (this.#byStem().get(stemOf(path)) ?? []).filter((sheet) => {
      if (sheet === file || (isUrl && isPartial(sheet) && !isPartial(path))) return false
      // Build tools resolve a relative import literally, so its folder must match.
      return !isImport || !isRelative(path) || folderOf(sheet).toLowerCase() === here
    })
    const merits = [
      (sheet: string) => sharedFolders(path, sheet),
      (sheet: string) => Number(packages.meet(sheet, file)),
      (sheet: string) => (isImport ? -foldersAbove(file).findIndex((folder) => isInside(sheet, folder)) : 0),
    ]
    const among = (isBuilt: boolean) => candidates.filter((sheet) => roles.isBuilt(sheet) === isBuilt)
    return [false, true].flatMap((isBuilt) => merits.reduce(bestBy, among(isBuilt)))
  }

  /** The stylesheets that match a path with wildcards. A non-relative path has no known root, so its end is matched. */
  #matching({ path, file }: Placed<Address>): string[] {
    const { files, packages } = this.#parts
    const rooted = isRelative(path)
      ? `/${join(folderOf(file), path)}`
      : `*/${path.replace(/^[~@$#]?[\w-]*(?<![\w-])\/|^\//, '')}`
    const pattern = rooted
      .replace(STYLE_EXTENSION, '.*')
      .replace(/\*\*\//g, '*')
      .replace(/\*+/g, HOLE)
      .toLowerCase()
    const [isDeep, depth] = [path.includes('**') || !isRelative(path), rooted.split('/').length]
    return files.stylesheets().filter((sheet) => {
      const name = `/${sheet}`.toLowerCase()
      const isMatch = matchesPattern(pattern, name) || matchesPattern(pattern, name.replace(/\/_([^/]*)$/, '/$1'))
      return isMatch && sheet !== file && (isDeep || name.split('/').length === depth) && packages.meet(sheet, file)
    })
  }

  readonly #byStem = once(() => {
    const byStem = new Map<string, string[]>()
    for (const sheet of this.#parts.files.stylesheets()) for (const stem of stemsOf(sheet)) append(byStem, stem, sheet)
    return byStem
  })

  /** The stylesheets in any folder whose path ends with `folder`. */
  readonly besides = memoize((folder: string) =>
    this.#parts.files.stylesheets().filter((sheet) => `/${folderOf(sheet)}`.endsWith(`/${folder}`)),
  )
}

function matchOf(path: string, sheets: string[]): Targets['match'] {
  const written = nameOf(path).replace(/^_/, '')
  const names = sheets.map((sheet) => nameOf(sheet).replace(/^_/, ''))
  const isSame = (name: string) => name === written || name.startsWith(`${written}.`)
  if (names.some(isSame)) return 'alike'
  if (names.some((name) => name.startsWith(written.slice(0, stemOf(path).length)))) return 'built'
  if (sheets.some((sheet) => stemOf(sheet) !== stemOf(path))) return 'built'
  return sheets.length > 0 ? 'recased' : 'nothing'
}

/** How many trailing folders two paths share. `scss/` and the like count as `css/`, since a build may rename them. */
function sharedFolders(a: string, b: string): number {
  const [left, right] = [a, b].map((path) =>
    folderOf(path)
      .toLowerCase()
      .replace(/\b(?:s[ac]ss|less|styl(?:es(?:heets)?|us)?)\b/g, 'css')
      .split('/')
      .reverse(),
  ) as [string[], string[]]
  const differing = left.findIndex((folder, index) => folder !== right[index])
  return differing < 0 ? left.length : differing
}

function bestBy(sheets: string[], merit: (sheet: string) => number): string[] {
  if (sheets.length < 2) return sheets
  const best = Math.max(...sheets.map(merit))
  return sheets.filter((sheet) => merit(sheet) === best)
}
