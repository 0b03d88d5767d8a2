import { memoize, memoizeWeakly, once } from '../base/collections.ts'
import { DESCRIBED } from './described/index.ts'
import type { Library } from './library.ts'
import { LISTED } from './listed/index.ts'

export const LIBRARIES: Library[] = [...LISTED, ...DESCRIBED]

const wholeName = memoizeWeakly((pattern: RegExp) => new RegExp(`^(?:${pattern.source})$`, 'i'))

/** Package names and parts of URLs come in any letter case. */
export const isNamedBy = (pattern: RegExp | undefined, name: string) =>
  pattern !== undefined && wholeName(pattern).test(name)

const anyPackage = once(() =>
  wholeName(new RegExp(LIBRARIES.flatMap(({ packages }) => packages?.source ?? []).join('|'))),
)

/** The libraries that a dependency, or a part of an address, stands for. */
export const librariesNamed = memoize((name: string): Library[] =>
  anyPackage().test(name) ? LIBRARIES.filter(({ packages }) => isNamedBy(packages, name)) : [],
)

export function knownLibrary(name: string): Library | undefined {
  return librariesNamed(name)[0]
}

export const isEverywhere = ({ packages, marks }: Library) => !packages && !marks

const CARRIED = LIBRARIES.filter(({ isCarried }) => isCarried)

/** The library that sets a name, among those that may be on a page with no sign of them. */
export const carriedSetterOf = (name: string) => CARRIED.find(({ sets }) => sets?.test(name))
