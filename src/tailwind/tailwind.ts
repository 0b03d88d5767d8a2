import picomatch from 'picomatch'
import { memoize, memoizeWeakly, once, unique } from '../base/collections.ts'
import { guardedMatcher } from '../base/glob-guard.ts'
import { successorOf } from '../catalog/successors.ts'
import { pathMatcher } from '../config/globs.ts'
import { knownLibrary } from '../catalog/catalog.ts'
import type { Parts } from '../project/codebase.ts'
import { compilerFor, type Compiler } from './compilers.ts'
import { findSetups, type Setup, type SetupParts } from './setups.ts'
import type { Package } from '../project/manifests.ts'

type Needs = SetupParts & Parts<'names'>

/** Variants, then the utility, then a modifier such as `/50`. */
const CANDIDATE = /^((?:.*:(?![^[(]*[\])]))?!?)(.*?)((?:\/[\w.[\]]+)?!?)$/
/** These generate no CSS of their own; other utilities look for them. */
const MARKER = /^(?:group|peer|dark|light)$/

const expandRange = (from: string, to: string) => (/^\d+$/.test(from + to) ? String.raw`\d+` : `[${from}-${to}]`)
const SOURCE = "Tailwind's set-up"

const listMatcher = (globs: string[]) =>
  globs.length > 0 ? guardedMatcher<boolean>(globs, SOURCE, () => picomatch(globs, { expandRange })) : () => false

const matchersOf = memoizeWeakly(({ sources }: Setup) => {
  const [isIncluded, isExcluded] = [pathMatcher(sources.included, SOURCE), pathMatcher(sources.excluded, SOURCE)]
  return {
    scans: (file: string) => !isExcluded(file) && (!sources.isExplicit || isIncluded(file)),
    safelists: listMatcher(sources.safelist),
    blocks: listMatcher(sources.blocklist),
  }
})

export const defaultCompiler = ({ recipe: { version } }: Setup) =>
  compilerFor({ version, css: '@import "tailwindcss";', config: {} })!

export const compilerOf = (setup: Setup): Compiler => compilerFor(setup.recipe) ?? defaultCompiler(setup)

/** The utilities of about a length. The same list comes back each time, so that it is indexed for typos only once. */
const classesOfLength = memoizeWeakly((compiler: Compiler) =>
  memoize((length: number) => unique(compiler.classes().filter((name) => Math.abs(name.length - length) <= 2))),
)

/** Which classes Tailwind makes for a file. Tailwind's own compiler is asked, so there is no list of utilities. */
export class Tailwind {
  readonly #parts: Needs

  constructor(parts: Needs) {
    this.#parts = parts
  }

  readonly setups = once(() => findSetups(this.#parts))
  readonly setupsFor = memoize((file: string) =>
    this.setups().filter((setup) => this.#parts.packages.meet(setup.file, file)),
  )

  /** Whether a use in one file can decide what exists for another, since not every file is scanned. */
  readonly limitsSources = once(() =>
    this.setups().some(({ sources }) => sources.isExplicit || sources.excluded.length > 0),
  )

  /** It is a utility, whether or not the file is scanned for it. */
  knows(name: string, file: string): boolean {
    return this.setupsFor(file).some((setup) => this.#knows(setup, name))
  }

  generates(name: string, file: string): boolean {
    return this.setupsFor(file).some((setup) => {
      const { scans, safelists, blocks } = matchersOf(setup)
      if (!this.#knows(setup, name) || blocks(name)) return false
      const isScanned = (other: string) =>
        this.#parts.files.family(other) !== 'style' &&
        scans(other) &&
        this.#parts.names.usesOfIn(name, other).some((use) => use.name === name)
      return scans(file) || safelists(name) || this.#parts.files.withWordAnywhere(name).some(isScanned)
    })
  }

  cssOf(name: string, file: string): string | undefined {
    return this.setupsFor(file)
      .map((setup) => compilerOf(setup).cssOf(name))
      .find(Boolean)
  }

  /** A variable of its default theme, or one that its utilities set. */
  hasProperty(name: string, file: string): boolean {
    return this.setupsFor(file).some((setup) => name.startsWith('--tw-') || compilerOf(setup).hasProperty(name))
  }

  /** Whether a stylesheet goes through Tailwind. Its own command line, unlike a bundler, compiles only its entry. */
  compiles(sheet: string, version: 3 | 4): boolean {
    const { manifests, imports, files } = this.#parts
    const isInBundler = ({ dependencies, manifest }: Package) =>
      [...dependencies.keys()].some((name) => name.includes('tailwind')) &&
      !/tailwindcss [^"]*(?:-i|--input)\b/.test(JSON.stringify(manifest.scripts))
    const hasBundler = manifests.around(sheet).some(isInBundler)
    const isEntryOf = (setup: Setup) => files.family(setup.file) === 'style' && imports.withParts(setup.file).has(sheet)
    return this.setupsFor(sheet).some((setup) => setup.recipe.version === version && (hasBundler || isEntryOf(setup)))
  }

  screensFor(file: string): [string, string][] {
    return this.setupsFor(file).flatMap((setup) => compilerOf(setup).screens)
  }

  safelists(name: string, file: string): boolean {
    return this.setupsFor(file).some((setup) => matchersOf(setup).safelists(name))
  }

  /** A plugin, an imported package or a computed config that may add utilities and variants. */
  unreadFor(file: string): string | undefined {
    return this.setupsFor(file).flatMap((setup) => [
      ...setup.unread,
      ...setup.plugins.filter((plugin) => !knownLibrary(plugin) || knownLibrary(plugin)?.isBroad),
      ...(compilerFor(setup.recipe) ? [] : [setup.configFile ?? setup.file]),
    ])[0]
  }

  /** The utilities that a name could have been meant as, each with the name's own variants and modifier. */
  siblingsOf(name: string, file: string): string[] {
    const [, variants = '', utility = '', modifier = ''] = CANDIDATE.exec(name) ?? []
    // When the utility exists, it is a variant that is wrong.
    if (this.knows(utility + modifier, file)) return []
    const utilities = this.setupsFor(file).map((setup) => classesOfLength(compilerOf(setup))(utility.length))
    if (utilities.length === 1 && variants + modifier === '') return utilities[0]!
    return unique(utilities.flat()).map((other) => variants + other + modifier)
  }

  /** What the upgrade guide gives for a utility of version 3, with the name's own variants and modifier. */
  successorOf(name: string, file: string): string | undefined {
    const [, variants = '', utility = '', modifier = ''] = CANDIDATE.exec(name) ?? []
    const successor = successorOf('Tailwind', utility, (other) => this.knows(variants + other + modifier, file))
    return successor && variants + successor + modifier
  }

  #knows(setup: Setup, name: string): boolean {
    const prefix = String(
      setup.recipe.config.prefix ?? /prefix\((\w+)\)/.exec(setup.recipe.css)?.[1]?.concat(':') ?? '',
    )
    const bare = name.startsWith(prefix) ? name.slice(prefix.length) : name
    return MARKER.test(bare.replace(/\/[\w-]+$/, '')) || compilerOf(setup).has(name)
  }
}

/** The `card` of `md:card`. */
export function withoutVariants(name: string): string {
  return CANDIDATE.exec(name)?.[2] ?? name
}
