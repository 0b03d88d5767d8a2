import { memoize, memoizeWeakly, once } from '../base/collections.ts'
import { DESCRIBED } from './described/index.ts'
import type { Library } from './library.ts'
import { LISTED } from './listed/index.ts'

export const LIBRARIES: Library[] = [...LISTED, ...DESCRIBED]

const wholeName = memoizeWeakly((pattern: RegExp) => new RegExp(`^(?:${pattern.source})$`, 'i'))

/** Whether `pattern` matches all of `name`, ignoring case, since package names and URLs vary in it. */
export const isNamedBy = (pattern: RegExp | undefined, name: string) =>
  pattern !== undefined && wholeName(pattern).test(name)

const anyPackage = once(() =>
  wholeName(new RegExp(LIBRARIES.flatMap(({ packages }) => packages?.source ?? []).join('|'))),
)

/** The known libraries that a dependency name or a URL segment refers to. */
export const librariesNamed = memoize((name: string): Library[] =>
  anyPackage().test(name) ? LIBRARIES.filter(({ packages }) => isNamedBy(packages, name)) : [],
)

export function knownLibrary(name: string): Library | undefined {
  return librariesNamed(name)[0]
}

export const isEverywhere = ({ packages, marks }: Library) => !packages && !marks

const CARRIED = LIBRARIES.filter(({ isCarried }) => isCarried)

/** The library that sets `name`, among those that other packages often bundle without the project listing them. */
export const carriedSetterOf = (name: string) => CARRIED.find(({ sets }) => sets?.test(name))
