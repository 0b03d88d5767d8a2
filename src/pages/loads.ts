import { groupBy, memoize, once, reachable, unique } from '../base/collections.ts'
import { folderOf, foldersAbove, nameOf } from '../base/paths.ts'
import { addressesIn, addressesInMarkdown, isMarkdown, mayHoldGlob, type Address } from '../extract/addresses.ts'
import type { Parts } from '../project/codebase.ts'
import type { Placed } from '../project/files.ts'
import { isolatedOwnerOf } from '../project/scopes.ts'
import { isPartial, LoadTargets, stemOf, stemsOf, type Targets } from './load-targets.ts'
import { mayAddress } from '../project/imports.ts'

type Needs = Parts<'files' | 'resolver' | 'packages' | 'roles' | 'manifests'>

/** An address of a stylesheet, with what it leads to. With `convention`, a framework loads the sheet unasked. */
export interface Load extends Placed<Omit<Address, 'how'>>, Targets {
  how: Address['how'] | 'convention'
}

const GLOB_WORDS =
  'css pcss scss sass less styl require_tree require_directory stylesheet_link_tag glob context webpackContext'.split(
    ' ',
  )
/** Elsewhere a glob that is no load is for a linter, a watcher or a list of files to publish. */
const BUILD_SCRIPT = /^(?:gulpfile|gruntfile|makefile|rakefile|webpack|build)|\.(?:sh|mix\.js)$/i

/** A mention may be a load or not, and what a test loads is on no page. */
export const isCertain = (load: Load) => load.how !== 'mention'

/** How a load works, in the word that users are shown. */
export function howOf({ how, match }: Load): string {
  if (how !== 'mention' && (match === 'glob' || match === 'built')) return match
  return how === 'side-effect' ? 'import' : how
}

/** What loads each stylesheet. Only the files that spell its name or hold a glob are looked at, and none is parsed. */
export class Loads {
  readonly targets: LoadTargets
  readonly #parts: Needs

  constructor(parts: Needs) {
    this.#parts = parts
    this.targets = new LoadTargets(parts)
  }

  /** The addresses in a file. They follow from its text alone. */
  addressesIn(file: string): Address[] {
    const { files } = this.#parts
    return files.lookAtText(file, isMarkdown(files.language(file)) ? addressesInMarkdown : addressesIn)
  }

  readonly in = memoize((file: string): Load[] => {
    const { roles, files } = this.#parts
    const role = roles.of(file)
    if (role === 'prose' && nameOf(file) !== 'package.json') return []
    // A bundle keeps the names of its sources, and a library's script those of its own files.
    if (role === 'foreign' && (roles.isBuilt(file) ? files.family(file) !== 'markup' : files.family(file) === 'code'))
      return []
    return this.addressesIn(file).flatMap((address): Load[] => {
      const how = role === 'test' || role === 'prose' || address.isReference ? 'mention' : address.how
      const isIdleGlob = how === 'mention' && address.path.includes('*') && !mayLoadByGlob(file, address.path)
      return isIdleGlob ? [] : [{ ...address, ...this.targets.of({ ...address, file }), file, how }]
    })
  })

  /** Every load and mention of a stylesheet, in the order of their files. */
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
    if (packageName && files.rawText(`${manifests.of(sheet).folder}/package.json`).includes(nameOf(sheet)))
      names.push(packageName)
    const holders = unique([
      ...names.flatMap((name) => files.withWordAnywhere(name).filter((file) => mayAddress(files, file, name))),
      ...this.#globHolders(),
    ]).sort()
    const loads = holders.flatMap((file) => (file === sheet ? [] : this.in(file)))
    return [...this.#conventionsOf(sheet), ...loads.filter(({ sheets }) => sheets.includes(sheet))]
  })

  readonly #globHolders = once(() => {
    const { files } = this.#parts
    const holders = [...GLOB_WORDS.flatMap((word) => files.withWordAnywhere(word)), ...files.stylesheets()]
    return unique(holders).filter((file) => files.look(file, mayHoldGlob))
  })

  #conventionsOf(sheet: string): Load[] {
    const { files } = this.#parts
    const isTheme = nameOf(sheet) === 'style.css' && /^[\s/*]*Theme Name:/m.test(files.rawText(sheet).slice(0, 2000))
    const owner = isTheme ? sheet : isolatedOwnerOf(sheet)
    if (owner === undefined || !files.has(owner)) return []
    return [{ file: owner, start: 0, end: 0, path: nameOf(sheet), how: 'convention', sheets: [sheet], match: 'exact' }]
  }

  /** A file with every stylesheet that it loads, directly or through other stylesheets. */
  readonly withLoaded = memoize((file: string) =>
    reachable([file], (loader) =>
      this.in(loader)
        .filter(isCertain)
        .flatMap(({ sheets }) => sheets),
    ),
  )

  /** A stylesheet with all that loads it, up to the files that are no stylesheets. */
  readonly withLoaders = memoize((sheet: string) =>
    reachable([sheet], (file) =>
      this.#parts.files.family(file) === 'style'
        ? this.of(file)
            .filter(isCertain)
            .map((load) => load.file)
        : [],
    ),
  )

  /** Some chain of loads leads to it. A stylesheet that loads others, and is no partial, may be an entry of the build. */
  isLoaded(sheet: string): boolean {
    const { files } = this.#parts
    const isEntry = (file: string) => files.family(file) !== 'style' || (file !== sheet && !isPartial(file))
    return this.of(sheet).some((load) => load.how === 'convention') || [...this.withLoaders(sheet)].some(isEntry)
  }

  /** Nearly all the nearest stylesheets of its kind are loaded by name, so Lime would see a load of this one too. */
  readonly hasLoadedSiblings = memoize((sheet: string): boolean => {
    const { files } = this.#parts
    // Components often have a folder each, so one with no sibling is compared with its cousins.
    const groups = [0, 1].map((up) =>
      (this.#kin(up).get(this.#kinKeyOf(sheet, up)) ?? [])
        .slice(0, MOST_SIBLINGS + 1)
        .filter((other) => other !== sheet),
    )
    const siblings = (groups.find((group) => group.length > 0) ?? []).slice(0, MOST_SIBLINGS)
    // A stylesheet that takes in others may be an entry of the build, and its parts show nothing about entries.
    const mayBeEntry = !isPartial(sheet) && this.withLoaded(sheet).size > 1
    const isByName = (load: Load) =>
      isCertain(load) &&
      load.match !== 'glob' &&
      load.how !== 'convention' &&
      !(mayBeEntry && files.family(load.file) === 'style')
    const named = siblings.filter((other) => this.of(other).some(isByName))
    return named.length > 0 && named.length >= LOADED_SHARE * siblings.length
  })

  /** The same for the stylesheets of one kind and depth that share the folder `up` levels above their own. */
  #kinKeyOf(sheet: string, up: number): string {
    const kind = `${isPartial(sheet)} ${/(?:\.module)?\.\w+$/.exec(sheet)} ${this.#parts.packages.homeOf(sheet)}`
    return `${kind} ${depthOf(sheet)} ${foldersAbove(sheet)[up]}`
  }

  readonly #kin = memoize((up: number) => {
    const { files, roles } = this.#parts
    const sources = files.stylesheets().filter((sheet) => roles.of(sheet) === 'source')
    return groupBy(sources, (sheet) => this.#kinKeyOf(sheet, up))
  })
}

const MOST_SIBLINGS = 20
const LOADED_SHARE = 0.75

const depthOf = (path: string) => path.split('/').length

/** `themes/${name}.css` may load in any file, and `css/*.css` in a build's script. */
function mayLoadByGlob(file: string, path: string): boolean {
  if (nameOf(file) === 'package.json' || /lint|prettier/i.test(nameOf(file))) return false
  return !path.includes('**') || BUILD_SCRIPT.test(nameOf(file))
}
