import { memoize, once, unique } from '../base/collections.ts'
import type { Library } from './library.ts'
import { isAfterList, listOf, majorOf, majorsOf, type NameList } from './lists.ts'

/** A library in the versions that a project has. */
export class Edition {
  readonly library: Library
  /** The major versions that the project names. None, if it names no version. */
  readonly majors: string[]
  readonly #versions: string[]

  constructor(library: Library, versions: string[] = []) {
    const { list } = library
    this.library = library
    this.#versions = versions
    this.majors = unique(versions.map((version) => (list && majorOf(list, version)) ?? version.split('.')[0]!)).sort()
  }

  /** Such as "Bootstrap 5". */
  get title(): string {
    return [this.library.name, this.majors.join(' and ')].join(' ').trim()
  }

  /** Whether the lists hold all of its names. An icon set gains names with each minor version. */
  readonly isListed = once((): boolean => {
    const { list, defines } = this.library
    return (
      list !== undefined &&
      this.#versions.every((version) => {
        const major = majorOf(list, version)
        return major !== undefined && !(defines && isAfterList(list, major, version))
      })
    )
  })

  /** Those of its versions, or of all when there is no telling. */
  readonly #lists = once((): NameList[] => {
    const { list } = this.library
    if (!list) return []
    const isKnown = this.majors.length > 0 && this.majors.every((major) => majorsOf(list).includes(major))
    return (isKnown ? this.majors : majorsOf(list)).map((major) => listOf(list, major))
  })

  has(key: keyof NameList, name: string): boolean {
    return this.#lists().some((list) => list[key].has(name))
  }

  /** What a slip may have been meant as. */
  readonly all = memoize((key: keyof NameList): string[] =>
    this.isListed() ? unique(this.#lists().flatMap((list) => [...list[key]])) : [],
  )

  /** By its lists, a use of the class needs no rule of the project's. */
  lists(name: string): boolean {
    const isOwnPart = !this.library.list?.writesMarkup && this.has('parts', name)
    return this.has('styles', name) || this.has('selects', name) || isOwnPart
  }

  defines(name: string): boolean {
    return this.lists(name) || (!this.isListed() && this.library.defines?.test(name) === true)
  }

  /** It puts the class or id on the page, or has a use for the custom property. */
  sets(name: string): boolean {
    const { sets, properties, list } = this.library
    if (name.startsWith('--')) return properties?.test(name) === true || this.has('properties', name)
    return (
      sets?.test(name) === true || this.has('sets', name) || (list?.writesMarkup === true && this.has('styles', name))
    )
  }

  /** Whether a name that it sets may also get a style from it. */
  mayStyle(name: string): boolean {
    return this.isListed() && this.all('styles').length > 0 && !this.library.sets?.test(name)
      ? this.lists(name)
      : !this.library.shipsNoCss
  }

  /** The newest of its earlier major versions that styled a class. */
  lastToStyle(name: string): string | undefined {
    const { list } = this.library
    if (!list || !this.isListed() || this.majors.length === 0) return undefined
    const all = majorsOf(list)
    const first = all.findIndex((major) => this.majors.includes(major))
    return all.slice(0, first).findLast((major) => listOf(list, major).styles.has(name))
  }
}

/** Every class that any listed version of a library has a meaning for. */
export function everyClassOf({ list }: Library): string[] {
  const lists = list ? majorsOf(list).map((major) => listOf(list, major)) : []
  return unique(lists.flatMap(({ styles, parts, selects }) => [...styles, ...parts, ...selects]))
}
