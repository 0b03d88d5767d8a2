// The generated lists in `catalog/`. Each is read when a question first needs it.
import { readCatalogFile } from '../base/assets.ts'
import { memoize } from '../base/collections.ts'
import type { Recipe } from './library.ts'

const LIST_KEYS = ['styles', 'parts', 'sets', 'selects', 'properties', 'keyframes'] as const

/**
 * The names of one major version of a library.
 * - `styles`: classes that its stylesheets have rules for.
 * - `parts`: plain words that they style only together with another class, as the `tag` of `.token.tag`.
 * - `sets`, `selects`: classes that its scripts put on elements, and those that they look for.
 * - `properties`: custom properties that it defines or reads.
 */
export type NameList = Record<(typeof LIST_KEYS)[number], Set<string>>

/** As it is stored, with the package versions that it was read from. */
export type StoredList = Record<keyof NameList, string[]> & { from: string[] }

export const packageOfRelease = (release: string) => release.slice(0, release.lastIndexOf('@'))
export const majorOfRelease = (release: string) => release.slice(release.lastIndexOf('@') + 1)

/** Oldest first. */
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

/** Whether a version came out after the list of its major version was made. */
export function isAfterList(recipe: Recipe, major: string, version: string): boolean {
  const newest = majorOfRelease(storedAt(listPathOf(recipe, major)).from.at(-1)!)
  const [wanted, listed] = [version, newest].map((text) => text.split('.').map(Number.parseFloat)) as [
    number[],
    number[],
  ]
  return (wanted.map((part, index) => part - (listed[index] ?? 0)).find(Boolean) ?? 0) > 0
}
