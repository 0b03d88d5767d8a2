import { groupBy, memoize, once, reachable, unique } from '../base/collections.ts'
import { folderOf, foldersAbove, join, nameOf } from '../base/paths.ts'
import { addressesIn, addressesInMarkdown, isMarkdown, mayHoldGlob, type Address } from '../extract/addresses.ts'
import type { Parts } from '../project/codebase.ts'
import type { Placed } from '../project/files.ts'
import { isolatedOwnerOf } from '../project/scopes.ts'
import { isPartial, LoadTargets, stemOf, stemsOf, type Targets } from './load-targets.ts'
import { mayAddress } from '../project/imports.ts'

type Needs = Parts<'files' | 'resolver' | 'packages' | 'roles' | 'manifests'>

/** A reference to a stylesheet, with the files it resolves to. `convention`: a framework loads it automatically. */
export interface Load extends Placed<Omit<Address, 'how'>>, Targets {
  how: Address['how'] | 'convention'
}

const GLOB_WORDS =
  'css pcss scss sass less styl require_tree require_directory stylesheet_link_tag glob context webpackContext'.split(
    ' ',
  )
/** Build scripts. In other files, a `**` glob is usually for a linter or a watcher and loads nothing. */
const BUILD_SCRIPT = /^(?:gulpfile|gruntfile|makefile|rakefile|webpack|build)|\.(?:sh|mix\.js)$/i

/** Whether a reference really loads the stylesheet. A path in a plain string or in a test is only a `mention`. */
export const isCertain = (load: Load) => load.how !== 'mention'

/** The label that users see for a kind of load, such as `import`, `link` or `glob`. */
export function howOf({ how, match }: Load): string {
  if (how !== 'mention' && (match === 'glob' || match === 'built')) return match
  return how === 'side-effect' ? 'import' : how
}

/** Finds what loads each stylesheet, by searching the files that contain its name or a glob. Parses nothing. */
export class Loads {
  readonly targets: LoadTargets
  readonly #parts: Needs

  constructor(parts: Needs) {
    this.#parts = parts
    this.targets = new LoadTargets(parts)
  }

  /** The possible stylesheet paths and URLs in a file's text, not yet resolved to files. */
  addressesIn(file: string): Address[] {
    const { files } = this.#parts
    return files.lookAtText(file, isMarkdown(files.language(file)) ? addressesInMarkdown : addressesIn)
  }

  readonly in = memoize((file: string): Load[] => {
    const { roles, files } = this.#parts
    const role = roles.of(file)
    if (role === 'prose' && nameOf(file) !== 'package.json') return []
    // Skip bundles and vendored scripts: the file names left in them are not loads of the project's stylesheets.
    if (role === 'foreign' && (roles.isBuilt(file) ? files.family(file) !== 'markup' : files.family(file) === 'code'))
      return []
    return this.addressesIn(file).flatMap((address): Load[] => {
      const how = role === 'test' || role === 'prose' || address.isReference ? 'mention' : address.how
      const isIdleGlob = how === 'mention' && address.path.includes('*') && !mayLoadByGlob(file, address.path)
      return isIdleGlob ? [] : [{ ...address, ...this.targets.of({ ...address, file }), file, how }]
    })
  })

  /** Every load and mention of a stylesheet, sorted by the referring file. */
  readonly of = memoize((sheet: string): Load[] => {
    const { files, manifests, resolver } = this.#parts
    const stem = stemOf(sheet)
    const names = [
      ...stemsOf(sheet),
      `_${stem}`,
      encodeURI(stem),
      ...(stem === 'index' ? [nameOf(folderOf(sheet))] : []),
    ]
    names.push(...resolver.specifiersOf(sheet).filter((specifier) => stemOf(specifier) !== stem))
    const packageName = manifests.of(sheet).name
    if (packageName && files.rawText(join(manifests.of(sheet).folder, 'package.json')).includes(nameOf(sheet)))
      names.push(packageName)
    const candidates = unique([
      ...names.flatMap((name) => files.withWordAnywhere(name).filter((file) => mayAddress(files, file, name))),
      ...this.#filesWithGlobs(),
    ]).sort()
    const loads = candidates.flatMap((file) => (file === sheet ? [] : this.in(file)))
    return [...this.#conventionsOf(sheet), ...loads.filter(({ sheets }) => sheets.includes(sheet))]
  })

  readonly #filesWithGlobs = once(() => {
    const { files } = this.#parts
    const candidates = [...GLOB_WORDS.flatMap((word) => files.withWordAnywhere(word)), ...files.stylesheets()]
    return unique(candidates).filter((file) => files.look(file, mayHoldGlob))
  })

  #conventionsOf(sheet: string): Load[] {
    const { files } = this.#parts
    const isTheme = nameOf(sheet) === 'style.css' && /^[\s/*]*Theme Name:/m.test(files.rawText(sheet).slice(0, 2000))
    const owner = isTheme ? sheet : isolatedOwnerOf(sheet)
    if (owner === undefined || !files.has(owner)) return []
    return [{ file: owner, start: 0, end: 0, path: nameOf(sheet), how: 'convention', sheets: [sheet], match: 'exact' }]
  }

  /** A file and every stylesheet that it loads, directly or through other stylesheets. */
  readonly withLoaded = memoize((file: string) =>
    reachable([file], (loader) =>
      this.in(loader)
        .filter(isCertain)
        .flatMap(({ sheets }) => sheets),
    ),
  )

  /** A stylesheet and every file that loads it, followed through other stylesheets up to a script or a page. */
  readonly withLoaders = memoize((sheet: string) =>
    reachable([sheet], (file) =>
      this.#parts.files.family(file) === 'style'
        ? this.of(file)
            .filter(isCertain)
            .map((load) => load.file)
        : [],
    ),
  )

  /** Whether a script, page or framework loads a stylesheet. A non-partial importer counts: it may be a build entry. */
  isLoaded(sheet: string): boolean {
    const { files } = this.#parts
    const isEntry = (file: string) => files.family(file) !== 'style' || (file !== sheet && !isPartial(file))
    return this.of(sheet).some((load) => load.how === 'convention') || [...this.withLoaders(sheet)].some(isEntry)
  }

  /** Whether most similar stylesheets nearby are loaded by name. If so, Lime would see a load of this one too. */
  readonly hasLoadedSiblings = memoize((sheet: string): boolean => {
    const { files } = this.#parts
    // Components often have a folder each, so if this folder has no other stylesheet, use the adjacent folders.
    const groups = [0, 1].map((up) =>
      (this.#siblingGroups(up).get(this.#siblingKeyOf(sheet, up)) ?? [])
        .slice(0, MOST_SIBLINGS + 1)
        .filter((other) => other !== sheet),
    )
    const siblings = (groups.find((group) => group.length > 0) ?? []).slice(0, MOST_SIBLINGS)
    // A stylesheet that imports others may be a build entry, so siblings that are merely `@import`ed prove nothing.
    const mayBeEntry = !isPartial(sheet) && this.withLoaded(sheet).size > 1
    const isByName = (load: Load) =>
      isCertain(load) &&
      load.match !== 'glob' &&
      load.how !== 'convention' &&
      !(mayBeEntry && files.family(load.file) === 'style')
    const named = siblings.filter((other) => this.of(other).some(isByName))
    return named.length > 0 && named.length >= LOADED_SHARE * siblings.length
  })

  /** A key shared by stylesheets of the same type and depth under the folder `up` levels above their own. */
  #siblingKeyOf(sheet: string, up: number): string {
    const kind = `${isPartial(sheet)} ${/(?:\.module)?\.\w+$/.exec(sheet)} ${this.#parts.packages.homeOf(sheet)}`
    return `${kind} ${depthOf(sheet)} ${foldersAbove(sheet)[up]}`
  }

  readonly #siblingGroups = memoize((up: number) => {
    const { files, roles } = this.#parts
    const sources = files.stylesheets().filter((sheet) => roles.of(sheet) === 'source')
    return groupBy(sources, (sheet) => this.#siblingKeyOf(sheet, up))
  })
}

const MOST_SIBLINGS = 20
const LOADED_SHARE = 0.75

const depthOf = (path: string) => path.split('/').length

/** Whether a glob may load CSS: a shallow one like `themes/${name}.css` in most files, `**` only in build scripts. */
function mayLoadByGlob(file: string, path: string): boolean {
  if (nameOf(file) === 'package.json' || /lint|prettier/i.test(nameOf(file))) return false
  return !path.includes('**') || BUILD_SCRIPT.test(nameOf(file))
}
