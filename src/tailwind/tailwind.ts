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

/** Splits a class such as `md:bg-red-500/50` into its variants, its utility and its modifier. */
const CANDIDATE = /^((?:.*:(?![^[(]*[\])]))?!?)(.*?)((?:\/[\w.[\]]+)?!?)$/
/** Classes that generate no CSS but are valid, because variants such as `group-hover:` select them. */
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

/** Returns the utilities within two characters of a length. Cached, so that the typo search indexes each list once. */
const classesOfLength = memoizeWeakly((compiler: Compiler) =>
  memoize((length: number) => unique(compiler.classes().filter((name) => Math.abs(name.length - length) <= 2))),
)

/** Answers which classes Tailwind generates for a file, by asking Tailwind's own compiler instead of a fixed list. */
export class Tailwind {
  readonly #parts: Needs

  constructor(parts: Needs) {
    this.#parts = parts
  }

  readonly setups = once(() => findSetups(this.#parts))
  readonly setupsFor = memoize((file: string) =>
    this.setups().filter((setup) => this.#parts.packages.meet(setup.file, file)),
  )

  /** Whether Tailwind skips some files. A utility in a skipped file then works only if a scanned file uses it too. */
  readonly limitsSources = once(() =>
    this.setups().some(({ sources }) => sources.isExplicit || sources.excluded.length > 0),
  )

  /** Whether a class is a valid Tailwind utility, even if Tailwind does not scan the file. */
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

  /** Whether Tailwind defines a custom property: a theme variable, or a `--tw-*` one that its utilities set. */
  hasProperty(name: string, file: string): boolean {
    return this.setupsFor(file).some((setup) => name.startsWith('--tw-') || compilerOf(setup).hasProperty(name))
  }

  /** Whether Tailwind processes a stylesheet. In a bundler all are processed; with its CLI, only the entry's parts. */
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

  /** Returns a plugin, package or config that Lime cannot evaluate and that may add utilities, if there is one. */
  unreadFor(file: string): string | undefined {
    return this.setupsFor(file).flatMap((setup) => [
      ...setup.unread,
      ...setup.plugins.filter((plugin) => !knownLibrary(plugin) || knownLibrary(plugin)?.isBroad),
      ...(compilerFor(setup.recipe) ? [] : [setup.configFile ?? setup.file]),
    ])[0]
  }

  /** Returns the utilities that a mistyped class may have meant, each with the class's own variants and modifier. */
  siblingsOf(name: string, file: string): string[] {
    const [, variants = '', utility = '', modifier = ''] = CANDIDATE.exec(name) ?? []
    // If the utility itself exists, the typo is in a variant, so no other utility is a useful suggestion.
    if (this.knows(utility + modifier, file)) return []
    const utilities = this.setupsFor(file).map((setup) => classesOfLength(compilerOf(setup))(utility.length))
    if (utilities.length === 1 && variants + modifier === '') return utilities[0]!
    return unique(utilities.flat()).map((other) => variants + other + modifier)
  }

  /** Returns the version 4 replacement for a version 3 utility, keeping its variants and modifier. */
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

/** Strips a class's Tailwind variants and modifier: `md:card` gives `card`. */
export function withoutVariants(name: string): string {
  return CANDIDATE.exec(name)?.[2] ?? name
}
