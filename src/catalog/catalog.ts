import { memoize, memoizeWeakly } from '../base/collections.ts'
import { LIBRARIES } from './libraries/index.ts'
import type { Library } from './libraries/library.ts'

const wholeName = memoizeWeakly((pattern: RegExp) => new RegExp(`^(?:${pattern.source})$`, 'i'))

/** The libraries that a dependency, or a part of an address, stands for. */
export const librariesNamed = memoize((name: string): Library[] =>
  LIBRARIES.filter(({ packages }) => packages && wholeName(packages).test(name)),
)

export function knownLibrary(name: string): Library | undefined {
  return librariesNamed(name)[0]
}

/** Those that the names stand for, and those that are always there. */
export function librariesAmong(names: string[]): Library[] {
  const named = new Set(names.flatMap(librariesNamed))
  return LIBRARIES.filter((library) => !library.packages || named.has(library))
}
