import { append, groupBy, memoize, memoizeWeakly, once, unique } from '../base/collections.ts'
import { wordsOf } from '../base/text.ts'
import { cluesTo } from '../extract/clues.ts'
import type { Definition, Facts, Use } from '../extract/facts.ts'
import { hasFixedPart, isPattern, matchesAtBoundaries, matchesPattern } from '../extract/pattern.ts'
import {
  definitionSketch,
  embedsStyles,
  handlesClasses,
  holdsInlineStyles,
  makesPatterns,
  namesWithoutQuotes,
  scriptMayUse,
} from '../extract/sketch.ts'
import type { Files, Placed } from './files.ts'

class ByName<T extends { name: string }> {
  readonly all: Placed<T>[]
  readonly #groups = once(() => groupBy(this.all, (fact) => fact.name))
  readonly patterns = once(() => this.all.filter((fact) => isPattern(fact.name)))

  constructor(facts: T[], file: string) {
    this.all = facts.map((fact) => ({ ...fact, file }))
  }

  named(name: string): Placed<T>[] {
    return this.#groups().get(name) ?? []
  }
}

/** The files in which each name and each pattern stands. */
class Postings {
  readonly #names = new Map<string, string[]>()
  readonly #patterns = new Map<string, string[]>()

  add(names: Iterable<string>, file: string): void {
    for (const name of new Set(names)) append(isPattern(name) ? this.#patterns : this.#names, name, file)
  }

  whole(name: string): string[] {
    return this.#names.get(name) ?? []
  }

  matching(name: string): string[] {
    const files: string[][] = []
    for (const [pattern, where] of this.#patterns) if (matchesPattern(pattern, name)) files.push(where)
    return unique(files.flat()).sort()
  }
}

/** Kept with the facts, so that both sides of a change, and an editor's next version, share them. */
const placed = memoizeWeakly((facts: Facts) =>
  memoize((file: string) => ({
    definitions: once(() => new ByName(facts.definitions, file)),
    uses: once(() => new ByName(facts.uses, file)),
  })),
)

/**
 * Who defines a name and who uses it. At first only the files whose bytes could mention the name are parsed;
 * after `indexAll` the answers come from the facts of every file.
 */
export class Names {
  readonly #files: Files
  readonly #hasOwnQueries: boolean
  #definers: Postings | undefined
  #users: Postings | undefined

  constructor(files: Files, hasOwnQueries: boolean) {
    this.#files = files
    this.#hasOwnQueries = hasOwnQueries
  }

  definitionsIn(file: string): ByName<Definition> {
    return placed(this.#files.facts(file))(file).definitions()
  }

  usesIn(file: string): ByName<Use> {
    return placed(this.#files.facts(file))(file).uses()
  }

  indexDefinitions(files = this.styleHolders()): void {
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
      users.add([...uses.map(({ name }) => name), ...words.keys()], file)
    }
    this.#users = users
  }

  /** Told without parsing. */
  mayHaveFindings(file: string): boolean {
    const family = this.#files.family(file)
    if (family !== 'code') return family !== 'text'
    return this.mayHandleClasses(file) || this.#mayHoldStyles(file) || this.#files.look(file, holdsInlineStyles)
  }

  readonly #mayHoldStyles = memoize((file: string): boolean => {
    const family = this.#files.family(file)
    if (family === 'style' || family === 'text') return family === 'style'
    return this.#hasOwnQueries || this.#files.look(file, embedsStyles)
  })

  /** Every file that may hold a stylesheet, told without parsing it. */
  readonly styleHolders = once(() => this.#files.paths.filter(this.#mayHoldStyles))

  /** Every file that defines something. */
  readonly styled = once(() =>
    (this.#users ? this.#files.paths : this.styleHolders()).filter(
      (file) => this.#files.facts(file).definitions.length > 0,
    ),
  )

  readonly allDefinitions = once(() => this.styled().flatMap((file) => this.definitionsIn(file).all))

  /** Of any kind. */
  readonly definitions = memoize((name: string): Placed<Definition>[] => {
    const mayDefine = (file: string) => this.#mayHoldStyles(file) && this.#files.look(file, definitionSketch)(name)
    const files =
      this.#definers?.whole(name) ??
      unique([...this.#files.withWord(name), ...this.#files.withPieceOf(name)])
        .filter(mayDefine)
        .sort()
    return files.flatMap((file) => this.definitionsIn(file).named(name))
  })

  /** The definitions that a pattern could match, among others. */
  definitionsLike(pattern: string): Placed<Definition>[] {
    const words = wordsOf(pattern).filter((word) => /^\w+$/.test(word))
    const holds = (file: string) => words.every((word) => this.#files.rawText(file).toLowerCase().includes(word))
    return this.styleHolders()
      .filter(holds)
      .flatMap((file) => this.definitionsIn(file).all.filter(({ name }) => !isPattern(name)))
  }

  readonly #patternDefiners = once(() =>
    this.styleHolders().filter((file) => this.#files.family(file) !== 'style' || this.#files.look(file, makesPatterns)),
  )

  /** Definitions such as `.gap-#{$n}` that could make the name. */
  readonly definitionPatterns = memoize((name: string): Placed<Definition>[] =>
    (this.#definers?.matching(name) ?? this.#patternDefiners())
      .flatMap((file) => this.definitionsIn(file).patterns())
      .filter((definition) => hasFixedPart(definition.name) && matchesPattern(definition.name, name)),
  );

  /** The files that may spell a name out, those that are already parsed first. */
  *users(name: string): Generator<string> {
    if (this.#users) return yield* this.#users.whole(name)
    const files = this.#files
    const spelling = files.withWord(name)
    const unparsed = spelling.filter((file) => !files.isParsed(file))
    yield* spelling.filter((file) => files.isParsed(file))
    for (const file of unparsed) {
      const isScript = !this.#hasOwnQueries && /^(?:java|type)script$/.test(files.language(file))
      if (!isScript || files.look(file, namesWithoutQuotes) || scriptMayUse(files.rawText(file), name)) yield file
    }
    yield* unique(cluesTo(name).flatMap((word) => files.withWord(word))).filter((file) => !spelling.includes(file))
  }

  /** The files that may put a name together. */
  patternUsers(name: string): string[] {
    return this.#users?.matching(name) ?? this.#files.withPieceOf(name)
  }

  /** All that may refer to a name. Files are parsed as the caller goes, so stopping early saves the rest. */
  *uses(name: string, isWanted: (file: string) => boolean = () => true): Generator<Placed<Use>> {
    for (const file of unique([...this.users(name), ...this.patternUsers(name)]).sort())
      if (isWanted(file)) yield* this.usesOfIn(name, file)
  }

  /** The uses that spell the name out, with no pattern and no weak word. */
  exactUses(name: string, isWanted: (file: string) => boolean = () => true): Placed<Use>[] {
    const mayBeExact = (file: string) => {
      const family = this.#files.family(file)
      return family === 'code' ? name.startsWith('--') || this.mayHandleClasses(file) : family !== 'text'
    }
    return [...this.users(name)]
      .sort()
      .filter((file) => isWanted(file) && mayBeExact(file))
      .flatMap((file) =>
        this.usesIn(file)
          .named(name)
          .filter((use) => use.evidence === 'exact'),
      )
  }

  mayHandleClasses(file: string): boolean {
    return this.#hasOwnQueries || this.#files.look(file, handlesClasses)
  }

  /** The uses that count only while another name is alive, by that name. */
  readonly ownedIn = memoize((file: string) => groupBy(this.#files.facts(file).uses, (use) => use.owner?.name))

  usesOfIn(name: string, file: string): Placed<Use>[] {
    const { words, wordEvidence, uses: all } = this.#files.facts(file)
    if (all.length === 0 && !words.has(name)) return []
    const inFile = this.usesIn(file)
    const matches = (use: Use) => (use.role === 'mentions' ? matchesAtBoundaries : matchesPattern)(use.name, name)
    const uses = [...inFile.named(name), ...inFile.patterns().filter(matches)]

    const start = words.get(name)
    if (start !== undefined)
      uses.push({ name, file, start, end: start + name.length, evidence: wordEvidence, role: 'mentions' })
    return uses
  }
}
