// Reads the generated lists of library names in `catalog/`, each on first use.
import { readCatalogFile } from '../base/assets.ts'
import { memoize } from '../base/collections.ts'
import type { Recipe } from './library.ts'

const LIST_KEYS = ['styles', 'parts', 'sets', 'selects', 'properties', 'keyframes'] as const

/**
 * The names of one major version of a library: the classes that its CSS `styles`, or styles only as `parts` of a
 * compound (the `tag` of `.token.tag`), the classes that its scripts `sets` and `selects`, and its custom `properties`.
 */
export type NameList = Record<(typeof LIST_KEYS)[number], Set<string>>

/** A name list as stored in JSON. `from` is the package versions that it was generated from. */
export type StoredList = Record<keyof NameList, string[]> & { from: string[] }

export const packageOfRelease = (release: string) => release.slice(0, release.lastIndexOf('@'))
export const majorOfRelease = (release: string) => release.slice(release.lastIndexOf('@') + 1)

/** A library's listed major versions, oldest first. */
export const majorsOf = ({ releases }: Recipe) => releases.map(majorOfRelease)

export const listPathOf = ({ id }: Recipe, major: string) => `${id}/${major}.json`

const storedAt = memoize((path: string) => JSON.parse(readCatalogFile(path)) as StoredList)
const listAt = memoize(
  (path: string) => Object.fromEntries(LIST_KEYS.map((key) => [key, new Set(storedAt(path)[key])])) as NameList,
)

export const listOf = (recipe: Recipe, major: string) => listAt(listPathOf(recipe, major))

/** The listed major version that a version such as `5.3.2` belongs to, if there is one. */
export const majorOf = (recipe: Recipe, version: string) =>
  majorsOf(recipe).find((major) => `${version}.`.startsWith(`${major}.`))

/** Whether `version` is newer than the release that its major version's list was generated from. */
export function isAfterList(recipe: Recipe, major: string, version: string): boolean {
  const newest = majorOfRelease(storedAt(listPathOf(recipe, major)).from.at(-1)!)
  const numbersOf = (text: string) => text.split('.').map(Number.parseFloat)
  const [wanted, listed] = [numbersOf(version), numbersOf(newest)]
  return (wanted.map((part, index) => part - (listed[index] ?? 0)).find(Boolean) ?? 0) > 0
}
