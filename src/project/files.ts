import { groupBy, memoize, memoizeWeakly, once, unique } from '../base/collections.ts'
import type { Lines, Span } from '../base/lines.ts'
import { nameOf } from '../base/paths.ts'
import type { Facts } from '../extract/facts.ts'
import { languageOf, LANGUAGES } from '../extract/languages.ts'
import type { LanguageRow } from '../extract/reading.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'
import type { FactStore, Source } from '../store/fact-store.ts'
import type { WordIndex } from '../store/word-index.ts'

/** A fact together with the file that it is in. */
export type Placed<T> = T & { file: string }
export type Place = Placed<Span>

/** What base and head share. */
export interface Corpus {
  store: FactStore
  words: () => Pick<WordIndex, 'withWord' | 'withPieceOf'>
  /** Languages for the extensions that the repository's own queries claim. */
  extensions: ReadonlyMap<string, string>
}

const looks = memoizeWeakly((examine: (text: string) => unknown) =>
  memoizeWeakly((bytes: Buffer) => examine(bytes.toString('latin1'))),
)

/** The files of one side: their text, their facts, and which of them hold a word. */
export class Files {
  readonly snapshot: Snapshot
  readonly paths: string[]
  readonly #corpus: Corpus
  readonly #pathsById = once(() => groupBy(this.paths, (path) => this.snapshot.files.get(path)!))
  readonly #pathsByName = once(() => groupBy(this.paths, nameOf))

  constructor(snapshot: Snapshot, corpus: Corpus) {
    this.snapshot = snapshot
    this.paths = [...snapshot.files.keys()].sort()
    this.#corpus = corpus
  }

  readonly language = memoize((path: string) => languageOf(path, this.#corpus.extensions))
  readonly facts = memoize((path: string): Facts => this.#corpus.store.factsOf(this.source(path)))
  readonly stylesheets = once(() => this.paths.filter((path) => this.family(path) === 'style'))

  has(path: string): boolean {
    return this.snapshot.files.has(path)
  }

  /** The bytes as Latin-1, which is quick, and enough to search for ASCII. */
  rawText(path: string): string {
    return this.snapshot.bytes(path)?.toString('latin1') ?? ''
  }

  /** The result of a quick look at the text, which is kept for as long as the content is. */
  look<T>(path: string, examine: (text: string) => T): T {
    const bytes = this.snapshot.bytes(path)
    return bytes ? (looks(examine)(bytes) as T) : examine('')
  }

  isParsed(path: string): boolean {
    return this.#corpus.store.has(this.source(path))
  }

  lines(path: string): Lines {
    return this.snapshot.lines(path)
  }

  source(path: string): Source {
    return { language: this.language(path), id: this.snapshot.files.get(path) ?? '' }
  }

  family(path: string): LanguageRow['family'] {
    return LANGUAGES[this.language(path)]!.family
  }

  /** The files of this name in any folder. */
  named(name: string): string[] {
    return this.#pathsByName().get(name) ?? []
  }

  /** Tests the bytes, without decoding or parsing them. */
  includes(path: string, text: string): boolean {
    return this.snapshot.bytes(path)?.includes(text) ?? false
  }

  withWord(word: string): string[] {
    return this.#pathsOf(this.#corpus.words().withWord(word))
  }

  withPieceOf(name: string): string[] {
    return this.#pathsOf(this.#corpus.words().withPieceOf(name))
  }

  lineOf({ file, start }: Place): number {
    return this.lines(file).positionOf(start).line
  }

  textOf({ file, start, end }: Place): string {
    return this.lines(file).text.slice(start, end)
  }

  #pathsOf(ids: string[]): string[] {
    return unique(ids)
      .flatMap((id) => this.#pathsById().get(id) ?? [])
      .sort()
  }
}
