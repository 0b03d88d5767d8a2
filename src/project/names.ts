import { find, groupBy, memoize, memoizeWeakly, once, unique } from '../base/collections.ts'
import { wordsOf } from '../base/text.ts'
import { cluesTo } from '../extract/clues.ts'
import type { Definition, Facts, Use } from '../extract/facts.ts'
import { hasFixedPart, isPattern, matchesAtBoundaries, matchesPattern } from '../extract/pattern.ts'
import type { ScriptFilter } from '../extract/prefilters.ts'
import type { Constants } from './constants.ts'
import type { Files, Placed } from './files.ts'
import { PatternIndex, Postings } from './postings.ts'
import type { Prefilters } from './prefilters.ts'

const MOST_FILES_WITH_NAME = 40

const isQuotedIn = (text: string, name: string) => [...'"\'`'].some((quote) => text.includes(quote + name + quote))

const animates = (text: string) => text.includes('animation')

class ByName<T extends { name: string; start: number }> {
  readonly all: Placed<T>[]
  readonly #groups = once(() => groupBy(this.all, (fact) => fact.name))
  readonly names = once(() => [...this.#groups().keys()])
  readonly byStart = once(() => groupBy(this.all, (fact) => fact.start))
  readonly patterns = once(() => this.all.filter((fact) => isPattern(fact.name)))

  readonly #patternIndex = once(() => {
    const index = new PatternIndex<Placed<T>>()
    for (const fact of this.patterns()) index.add(fact.name, fact)
    return index
  })

  constructor(facts: T[], file: string) {
    this.all = facts.map((fact) => ({ ...fact, file }))
  }

  /** The computed names, such as `btn-${size}`, that can produce `name` and pass `matches`, in source order. */
  matching(name: string, matches: (fact: Placed<T>) => boolean): Placed<T>[] {
    if (this.patterns().length === 0) return []
    const candidates = this.#patternIndex().candidates(name)
    return candidates
      .flatMap(([pattern, facts]) => (matchesPattern(pattern, name) ? facts.filter(matches) : []))
      .sort((a, b) => a.start - b.start)
  }

  named(name: string): Placed<T>[] {
    return this.#groups().get(name) ?? []
  }
}

/** Cached per parse result, so an unchanged file is indexed once across base, head and edits in an editor. */
const placed = memoizeWeakly((facts: Facts) =>
  memoize((file: string) => ({
    definitions: once(() => new ByName(facts.definitions, file)),
    uses: once(() => new ByName(facts.uses, file)),
  })),
)

/**
 * Finds where a CSS name is defined and used. By default it parses only the files whose text could mention the name.
 * After `indexAll` it answers from a full index of every file.
 */
export class Names {
  readonly #files: Files
  readonly #prefilters: Prefilters
  readonly #constants: Constants
  #definers: Postings | undefined
  #users: Postings | undefined

  constructor(files: Files, prefilters: Prefilters, constants: Constants) {
    this.#constants = constants
    this.#files = files
    this.#prefilters = prefilters
  }

  definitionsIn(file: string): ByName<Definition> {
    return placed(this.#files.facts(file))(file).definitions()
  }

  readonly usesIn = memoize((file: string): ByName<Use> => {
    const finished = this.#constants.usesIn(file)
    return finished ? new ByName(finished, file) : placed(this.#files.facts(file))(file).uses()
  })

  indexDefinitions(files = this.#prefilters.styleHolders()): void {
    const definers = new Postings()
    for (const file of files)
      definers.add(
        this.#files.facts(file).definitions.map(({ name }) => name),
        file,
      )
    this.#definers = definers
  }

  indexAll(): void {
    this.indexDefinitions(this.#files.paths)
    const users = new Postings()
    for (const file of this.#files.paths) {
      const { uses, words } = this.#files.facts(file)
      users.add([...(this.#constants.usesIn(file) ?? uses).map(({ name }) => name), ...words.keys()], file)
    }
    this.#users = users
  }

  /** Every file that defines at least one CSS name. */
  readonly styled = once(() =>
    (this.#users ? this.#files.paths : this.#prefilters.styleHolders()).filter(
      (file) => this.#files.facts(file).definitions.length > 0,
    ),
  )

  readonly allDefinitions = once(() => this.styled().flatMap((file) => this.definitionsIn(file).all))

  /** The files that may define a name, found by text search without parsing. */
  readonly definers = memoize(
    (name: string): string[] =>
      this.#definers?.whole(name) ??
      unique([...this.#files.withWord(name), ...this.#files.search('source', (words) => words.withSuffixOf(name))])
        .filter((file) => this.#prefilters.mayDefine(file, name))
        .sort(),
  )

  /** Every definition of a name, whether as a class, an id, keyframes or anything else. */
  readonly definitions = memoize((name: string): Placed<Definition>[] =>
    this.definers(name).flatMap((file) => this.definitionsIn(file).named(name)),
  )

  /** Whether any definition of `name` passes `test`. Tries the file `near` first, then the cheapest to parse. */
  hasDefinition(name: string, near: string, test: (definition: Placed<Definition>) => boolean): boolean {
    const passes = (file: string) => this.definitionsIn(file).named(name).some(test)
    if (passes(near)) return true
    const costOf = (file: string) =>
      this.#files.isParsed(file) ? 0 : this.#files.sizeOf(file) * (this.#files.family(file) === 'style' ? 1 : 100)
    return this.definers(name)
      .toSorted((a, b) => costOf(a) - costOf(b))
      .some(passes)
  }

  /** Candidate definitions for a computed name such as `btn-${size}`. Callers must still test each for a match. */
  definitionsLike(pattern: string, isWanted: (file: string) => boolean = () => true): Placed<Definition>[] {
    const words = wordsOf(pattern).filter((word) => /^\w+$/.test(word))
    const holds = (file: string) => words.every((word) => this.#prefilters.stylesMayHold(file, word)) && isWanted(file)
    return this.#prefilters
      .styleHolders()
      .filter(holds)
      .flatMap((file) => this.definitionsIn(file).all.filter(({ name }) => !isPattern(name)))
  }

  /** Interpolated definitions, such as `.gap-#{$n}`, that could generate `name`. */
  readonly definitionPatterns = memoize((name: string): Placed<Definition>[] =>
    (this.#definers?.matching(name) ?? this.#patternDefiners(name))
      .flatMap((file) => this.definitionsIn(file).patterns())
      .filter(
        ({ name: pattern, expansions, isExpanded }) =>
          expansions?.includes(name) || (!isExpanded && hasFixedPart(pattern) && matchesPattern(pattern, name)),
      ),
  )

  #patternDefiners(name: string): string[] {
    const pieces = this.#files.search('source', (words) => [...words.withPieceOf(name), ...words.withSuffixOf(name)])
    return unique([
      ...pieces.filter((file) => this.#prefilters.mayDefinePatterns(file)),
      ...this.#prefilters.nameGenerators(),
    ]).sort()
  }

  /** The parseable files that may use `name` literally or through a framework convention, cheapest to parse first. */
  *users(name: string, isWanted: (file: string) => boolean = () => true): Generator<string> {
    const files = this.#files
    if (this.#users) return yield* this.#users.whole(name).filter((file) => !files.isText(file) && isWanted(file))
    const spelling = files.withWord(name).filter(isWanted)
    const unparsed: string[] = []
    for (const file of spelling) {
      if (files.isParsed(file)) yield file
      else unparsed.push(file)
    }
    for (const file of unparsed.sort((a, b) => files.sizeOf(a) - files.sizeOf(b)))
      if (this.#prefilters.maySpell(file, name)) yield file
    for (const clue of cluesTo(name))
      for (const file of unique(clue.words.flatMap((word) => files.withWord(word))))
        if (isWanted(file) && this.#prefilters.mayDerive(file, clue)) yield file
  }

  /** The parseable files that may build `name` by concatenation or interpolation. */
  readonly patternUsers = memoize(
    (name: string): readonly string[] =>
      this.#users?.matching(name).filter((file) => !this.#files.isText(file)) ??
      unique([
        ...this.#files
          .search('source', (words) => words.withPieceOf(name))
          .filter((file) => this.#prefilters.mayBuild(file, name)),
        // `var(--#{$prefix}gap)` joins with no separator.
        ...(name.startsWith('--') ? this.#files.search('source', (words) => words.withSuffixOf(name)) : []).filter(
          (file) => this.#prefilters.mayBuild(file, name),
        ),
        ...this.#constants.usersOf(name),
      ]),
  )

  /** The plain-text files (those with no parser) that may contain `name` or build it from parts. */
  readonly textUsers = memoize((name: string): string[] => {
    const files = this.#files
    if (this.#users)
      return [...this.#users.whole(name), ...this.#users.matching(name)].filter((file) => files.isText(file))
    return [
      ...files
        .search('text', (words) => words.withWord(name))
        .filter((file) => /[^ -~]/.test(name) || files.includes(file, name)),
      ...files.search('text', (words) => words.withPieceOf(name)),
    ]
  });

  /**
   * Every possible use of a name in parseable files, in path order. Files are parsed lazily, so stopping early saves
   * work. A script is parsed only if it passes `filter`.
   */
  *uses(name: string, filter?: ScriptFilter, isWanted: (file: string) => boolean = () => true): Generator<Placed<Use>> {
    for (const file of unique([...this.users(name, isWanted), ...this.patternUsers(name)]).sort())
      if (isWanted(file) && this.passes(file, name, filter)) yield* this.usesOfIn(name, file)
  }

  /** Whether any use of `name` passes `test`. Faster than `uses`, because it tries the cheapest files first. */
  hasUse(
    name: string,
    test: (use: Placed<Use>) => boolean,
    isWanted: (file: string) => boolean,
    filter?: ScriptFilter,
  ): boolean {
    // A computed `styles[key]` matches every name, but only within its own CSS Module, so it does not count here.
    const counts = (use: Placed<Use>) => (use.name === name || use.module === undefined) && test(use)
    const holds = (file: string) =>
      isWanted(file) && this.passes(file, name, filter) && this.usesOfIn(name, file).some(counts)
    return find(this.users(name, isWanted), holds) !== undefined || this.patternUsers(name).some(holds)
  }

  /** Runs a text prefilter on a file. False means that the file is irrelevant to `name` and need not be parsed. */
  passes(file: string, name: string, filter: ScriptFilter | undefined): boolean {
    if (!filter || this.#files.isParsed(file) || !this.#prefilters.canFilter(file)) return true
    return filter(this.#prefilters.scriptOf(file), name, this.patternUsers(name).includes(file))
  }

  /** Like `uses`, followed by the matches in plain-text files. */
  *usesAnywhere(name: string, filter?: ScriptFilter): Generator<Placed<Use>> {
    yield* this.uses(name, filter)
    for (const file of unique(this.textUsers(name)).sort()) yield* this.usesOfIn(name, file)
  }

  /** The definite, literal uses of a name, such as `class="card"`. Computed names and loose strings are left out. */
  *exactUses(name: string, isWanted: (file: string) => boolean = () => true): Generator<Placed<Use>> {
    const mayBeExact = (file: string) =>
      this.#files.family(file) !== 'code' ||
      name.startsWith('--') ||
      this.#prefilters.mayHandleClasses(file) ||
      this.#files.look(file, animates)
    for (const file of unique(
      this.users(name, (other) => !this.#files.isLibrary(other) && isWanted(other) && mayBeExact(other)),
    ))
      for (const use of this.usesIn(file).named(name)) if (use.evidence === 'exact') yield use
  }

  /**
   * Whether Lime cannot list every element that has a name: too many files contain the name, or it appears in a library
   * or in a script with no markup. Parses nothing.
   */
  isOutOfSight(name: string, isSource: (file: string) => boolean): boolean {
    const [files, prefilters] = [this.#files, this.#prefilters]
    const containing = files.withWord(name).filter((file) => files.family(file) !== 'style' && isSource(file))
    const isLoose = (file: string) =>
      files.isLibrary(file) ||
      (files.family(file) === 'code' && !prefilters.mayHaveFindings(file) && isQuotedIn(files.rawText(file), name))
    return containing.length > MOST_FILES_WITH_NAME || containing.some(isLoose)
  }

  /** The uses that look up elements by `name`, such as `querySelector(".a")` and `href="#a"`. */
  lookupsOf(name: string, isWanted: (file: string) => boolean): Placed<Use>[] {
    return this.#files
      .withWord(name)
      .filter((file) => !this.#files.isLibrary(file) && isWanted(file) && this.#prefilters.mayLookUp(file, name))
      .flatMap((file) => this.usesIn(file).named(name))
      .filter(({ lookup }) => lookup)
  }

  /** A file's uses, grouped by the name whose rule contains them: `.a { composes: b }` files `b` under `a`. */
  readonly ownedIn = memoize((file: string) => groupBy(this.#files.facts(file).uses, (use) => use.owner?.name))

  usesOfIn(name: string, file: string): Placed<Use>[] {
    const { words, wordEvidence } = this.#files.facts(file)
    const inFile = this.usesIn(file)
    const uses = [
      ...inFile.named(name),
      ...inFile.matching(name, (use) => use.role !== 'mentions' || matchesAtBoundaries(use.name, name)),
    ]
    const start = words.get(name)
    if (start !== undefined)
      uses.push({ name, file, start, end: start + name.length, evidence: wordEvidence, role: 'mentions' })
    return uses
  }
}
