import { append, groupBy, memoize, once, unique } from '../base/collections.ts'
import { wordsOf } from '../base/text.ts'
import { cluesTo } from '../extract/clues.ts'
import type { Definition, Use } from '../extract/facts.ts'
import { hasFixedPart, isPattern, matchesAtBoundaries, matchesPattern } from '../extract/pattern.ts'
import { definitionSketch, handlesClasses, scriptMayUse } from '../extract/sketch.ts'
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

/** Words that a file holds if it has styles in it without being a stylesheet. */
const EMBEDS_STYLES =
  /<style\b|\b(?:css|styled|createGlobalStyle|injectGlobal|styles)\b[^`\n]{0,200}`|\bstyles\s*:|(?:^|[\s%])(?:style\.|:s?[ac]ss\b)/i

/** Interpolation, a family like `[class^=a]`, or a mixin's `&-suffix`. */
const MAKES_PATTERNS = /[#@]\{|\{[{%]|<[%?]|\$\(|[.\w-]\$\w|\[class|mixin|@utility|^=|&[\w-]/im

/**
 * Who defines a name and who uses it. At first only the files whose bytes could mention the name are parsed;
 * after `indexAll` the answers come from the facts of every file.
 */
export class Names {
  readonly #files: Files
  readonly #hasOwnQueries: boolean
  #index: { definitions: Postings; uses: Postings } | undefined

  constructor(files: Files, hasOwnQueries: boolean) {
    this.#files = files
    this.#hasOwnQueries = hasOwnQueries
  }

  readonly definitionsIn = memoize((file: string) => new ByName<Definition>(this.#files.facts(file).definitions, file))
  readonly usesIn = memoize((file: string) => new ByName<Use>(this.#files.facts(file).uses, file))

  indexAll(): void {
    if (this.#index) return
    const index = { definitions: new Postings(), uses: new Postings() }
    for (const file of this.#files.paths) {
      const { definitions, uses, words } = this.#files.facts(file)
      index.definitions.add(
        definitions.map(({ name }) => name),
        file,
      )
      index.uses.add([...uses.map(({ name }) => name), ...words.keys()], file)
    }
    this.#index = index
  }

  readonly #mayHoldStyles = memoize((file: string): boolean => {
    const family = this.#files.family(file)
    if (family === 'style' || family === 'text') return family === 'style'
    return this.#hasOwnQueries || EMBEDS_STYLES.test(this.#files.rawText(file))
  })

  /** Every file that may hold a stylesheet, told without parsing it. */
  readonly styleHolders = once(() => this.#files.paths.filter(this.#mayHoldStyles))

  /** Every file that defines something. */
  readonly styled = once(() =>
    (this.#index ? this.#files.paths : this.styleHolders()).filter(
      (file) => this.#files.facts(file).definitions.length > 0,
    ),
  )

  readonly allDefinitions = once(() => this.styled().flatMap((file) => this.definitionsIn(file).all))

  readonly #sketchOf = memoize((file: string) => definitionSketch(this.#files.rawText(file)))

  /** Of any kind. */
  readonly definitions = memoize((name: string): Placed<Definition>[] => {
    const mayDefine = (file: string) => this.#mayHoldStyles(file) && this.#sketchOf(file)(name)
    const files =
      this.#index?.definitions.whole(name) ??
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
    this.styleHolders().filter(
      (file) => this.#files.family(file) !== 'style' || MAKES_PATTERNS.test(this.#files.rawText(file)),
    ),
  )

  /** Definitions such as `.gap-#{$n}` that could make the name. */
  readonly definitionPatterns = memoize((name: string): Placed<Definition>[] =>
    (this.#index?.definitions.matching(name) ?? this.#patternDefiners())
      .flatMap((file) => this.definitionsIn(file).patterns())
      .filter((definition) => hasFixedPart(definition.name) && matchesPattern(definition.name, name)),
  )

  /** The files that may spell a name out. */
  users(name: string): string[] {
    if (this.#index) return this.#index.uses.whole(name)
    const isScript = (file: string) => /^(?:java|type)script$/.test(this.#files.language(file))
    const spelling = this.#files
      .withWord(name)
      .filter((file) => this.#hasOwnQueries || !isScript(file) || scriptMayUse(this.#files.rawText(file), name))
    return unique([...spelling, ...cluesTo(name).flatMap((word) => this.#files.withWord(word))])
  }

  /** The files that may put a name together. */
  patternUsers(name: string): string[] {
    return this.#index?.uses.matching(name) ?? this.#files.withPieceOf(name)
  }

  /** All that may refer to a name. Files are parsed as the caller goes, so stopping early saves the rest. */
  *uses(name: string, isWanted: (file: string) => boolean = () => true): Generator<Placed<Use>> {
    for (const file of new Set([...this.users(name), ...this.patternUsers(name)]))
      if (isWanted(file)) yield* this.usesOfIn(name, file)
  }

  /** The uses that spell the name out, with no pattern and no weak word. */
  exactUses(name: string, isWanted: (file: string) => boolean = () => true): Placed<Use>[] {
    const mayBeExact = (file: string) => {
      const family = this.#files.family(file)
      return family === 'code' ? name.startsWith('--') || this.mayHandleClasses(file) : family !== 'text'
    }
    return this.users(name)
      .filter((file) => isWanted(file) && mayBeExact(file))
      .flatMap((file) =>
        this.usesIn(file)
          .named(name)
          .filter((use) => use.evidence === 'exact'),
      )
  }

  readonly mayHandleClasses = memoize(
    (file: string) =>
      this.#hasOwnQueries || handlesClasses(this.#files.rawText(file)) || /\.module\b/.test(this.#files.rawText(file)),
  )

  /** The uses that count only while another name is alive, by that name. */
  readonly ownedIn = memoize((file: string) => groupBy(this.#files.facts(file).uses, (use) => use.owner?.name))

  usesOfIn(name: string, file: string): Placed<Use>[] {
    const inFile = this.usesIn(file)
    const matches = (use: Use) => (use.role === 'mentions' ? matchesAtBoundaries : matchesPattern)(use.name, name)
    const uses = [...inFile.named(name), ...inFile.patterns().filter(matches)]
    const { words, wordEvidence } = this.#files.facts(file)
    const start = words.get(name)
    if (start !== undefined)
      uses.push({ name, file, start, end: start + name.length, evidence: wordEvidence, role: 'mentions' })
    return uses
  }
}
