import { memoize, once, unique } from '../base/collections.ts'
import type { Library } from './library.ts'
import { isAfterList, listOf, majorOf, majorsOf, type NameList } from './lists.ts'

/** A library together with the versions of it that a project uses. */
export class Edition {
  readonly library: Library
  /** The major versions that the project uses. Empty if unknown. */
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

  /** Whether the generated name lists cover every version in use. An icon set newer than its list has more names. */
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

  /** The name lists for the major versions in use, or for all of them if the version is unknown. */
  readonly #lists = once((): NameList[] => {
    const { list } = this.library
    if (!list) return []
    const isKnown = this.majors.length > 0 && this.majors.every((major) => majorsOf(list).includes(major))
    return (isKnown ? this.majors : majorsOf(list)).map((major) => listOf(list, major))
  })

  has(key: keyof NameList, name: string): boolean {
    return this.#lists().some((list) => list[key].has(name))
  }

  /** All of the library's names of one kind, as candidates for correcting a typo. Empty if the lists are incomplete. */
  readonly all = memoize((key: keyof NameList): string[] =>
    this.isListed() ? unique(this.#lists().flatMap((list) => [...list[key]])) : [],
  )

  /** Whether the library's lists say that it styles or looks up this class, so the project needs no rule for it. */
  lists(name: string): boolean {
    const isOwnPart = !this.library.list?.writesMarkup && this.has('parts', name)
    return this.has('styles', name) || this.has('selects', name) || isOwnPart
  }

  defines(name: string): boolean {
    return this.lists(name) || (!this.isListed() && this.library.defines?.test(name) === true)
  }

  /** Whether the library puts this class or id on the page, or defines or reads this custom property. */
  sets(name: string): boolean {
    const { sets, properties, list } = this.library
    if (name.startsWith('--')) return properties?.test(name) === true || this.has('properties', name)
    return (
      sets?.test(name) === true || this.has('sets', name) || (list?.writesMarkup === true && this.has('styles', name))
    )
  }

  /** Whether the library may ship CSS for a name that it puts on the page. */
  mayStyle(name: string): boolean {
    return this.isListed() && this.all('styles').length > 0 && !this.library.sets?.test(name)
      ? this.lists(name)
      : !this.library.shipsNoCss
  }

  /** The latest major version, older than those in use, that still styled the class `name`. */
  lastToStyle(name: string): string | undefined {
    const { list } = this.library
    if (!list || !this.isListed() || this.majors.length === 0) return undefined
    const all = majorsOf(list)
    const first = all.findIndex((major) => this.majors.includes(major))
    return all.slice(0, first).findLast((major) => listOf(list, major).styles.has(name))
  }
}

/** Every class that any listed version of a library styles or looks up. */
export function everyClassOf({ list }: Library): string[] {
  const lists = list ? majorsOf(list).map((major) => listOf(list, major)) : []
  return unique(lists.flatMap(({ styles, parts, selects }) => [...styles, ...parts, ...selects]))
}
