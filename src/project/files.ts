import { groupBy, memoize, memoizeWeakly, once, unique } from '../base/collections.ts'
import type { Lines, Span } from '../base/lines.ts'
import { nameOf } from '../base/paths.ts'
import { ROLES, type Config } from '../config/config.ts'
import { pathMatcher } from '../config/globs.ts'
import type { Facts } from '../extract/facts.ts'
import { languageOfFile, LANGUAGES } from '../extract/languages.ts'
import type { LanguageRow } from '../extract/reading.ts'
import { componentHeadOf } from '../extract/prefilters.ts'
import { isLargeLibrary, SMALLEST_LIBRARY } from '../extract/script/library.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'
import type { FactStore, Source } from '../store/fact-store.ts'
import type { Entry, Words } from '../store/word-index.ts'
import { decode } from '../snapshot/decode.ts'
import { isForeignPath } from './foreign-paths.ts'

/** A fact together with the file that it is in. */
export type Placed<T> = T & { file: string }
export type Place = Placed<Span>

/** `text` is the files that have no grammar. */
export type FileGroup = 'source' | 'text'

export const groupOf = (language: string): FileGroup => (LANGUAGES[language]!.family === 'text' ? 'text' : 'source')

/** What base and head share. */
export interface Corpus {
  config: Config
  store: FactStore
  /** Translations and data are often most of a repository's bytes, and few questions need them, so they are apart. */
  words: (group: FileGroup) => Words
  /** Languages for the extensions that the repository's own queries claim. */
  extensions: ReadonlyMap<string, string>
}

let latest: { bytes: Buffer; text: string } | undefined

/** Several looks at one file tend to follow each other. */
function latin1(bytes: Buffer): string {
  if (latest?.bytes !== bytes) latest = { bytes, text: bytes.toString('latin1') }
  return latest.text
}

const looks = memoizeWeakly((examine: (text: string) => unknown) =>
  memoizeWeakly((bytes: Buffer) => examine(latin1(bytes))),
)

const looksAtText = memoizeWeakly((examine: (text: string) => unknown) =>
  memoizeWeakly((bytes: Buffer) => examine(decode(bytes))),
)

/** The files of one side: their text, their facts, and which of them hold a word. */
export class Files {
  readonly snapshot: Snapshot
  readonly paths: string[]
  readonly #corpus: Corpus
  readonly #pathsByName = once(() => groupBy(this.paths, nameOf))

  constructor(snapshot: Snapshot, corpus: Corpus) {
    this.snapshot = snapshot
    this.paths = [...snapshot.files.keys()].sort()
    this.#corpus = corpus
  }

  readonly language = memoize((path: string) =>
    languageOfFile(path, this.snapshot.bytes(path), this.#corpus.extensions),
  )
  readonly facts = memoize((path: string): Facts => this.#corpus.store.factsOf(this.source(path)))
  readonly stylesheets = once(() => this.paths.filter((path) => this.family(path) === 'style'))

  has(path: string): boolean {
    return this.snapshot.files.has(path)
  }

  /** The bytes as Latin-1, which is quick, and enough to search for ASCII. */
  rawText(path: string): string {
    const bytes = this.snapshot.bytes(path)
    return bytes ? latin1(bytes) : ''
  }

  /** The result of a quick look at the text, which is kept for as long as the content is. */
  look<T>(path: string, examine: (text: string) => T): T {
    const bytes = this.snapshot.bytes(path)
    return bytes ? (looks(examine)(bytes) as T) : examine('')
  }

  /** The same for a look that gives offsets, which needs the decoded text. */
  lookAtText<T>(path: string, examine: (text: string) => T): T {
    const bytes = this.snapshot.bytes(path)
    return bytes ? (looksAtText(examine)(bytes) as T) : examine('')
  }

  /** Facts that hold at least the file's `component-*` imports, which often takes parsing only a few of its lines. */
  readonly componentFacts = memoize((path: string): Facts => {
    const head = this.language(path) === 'typescript' ? this.look(path, componentHeadOf) : undefined
    if (head === undefined || this.isParsed(path)) return this.facts(path)
    return this.#corpus.store.factsOf({
      language: 'typescript',
      id: this.snapshot.blobs.add(Buffer.from(head, 'latin1')),
    })
  })

  isParsed(path: string): boolean {
    return this.#corpus.store.has(this.source(path))
  }

  /** The role that the config gives a file. Of several globs the longest wins, as the most specific. */
  configuredRole(path: string): (typeof ROLES)[number] | undefined {
    return this.#roleGlobs().find(({ matches }) => matches(path))?.role
  }

  readonly #roleGlobs = once(() =>
    ROLES.flatMap((role) =>
      (this.#corpus.config.roles[role] ?? []).map((glob) => ({ role, glob, matches: pathMatcher([glob]) })),
    ).sort((a, b) => b.glob.length - a.glob.length),
  )

  /** A vendored or built script gets no findings, so only the words of its strings are read. */
  readonly isLibrary = memoize(
    (path: string) =>
      this.language(path) === 'javascript' &&
      /\.[cm]?js$/i.test(path) &&
      this.configuredRole(path) !== 'source' &&
      (isForeignPath(path) || (this.sizeOf(path) > SMALLEST_LIBRARY && this.look(path, isLargeLibrary))),
  )

  sizeOf(path: string): number {
    return this.snapshot.bytes(path)?.length ?? 0
  }

  lines(path: string): Lines {
    return this.snapshot.lines(path)
  }

  readonly source = memoize((path: string): Source => ({
    language: this.isLibrary(path) ? 'library' : this.language(path),
    id: this.snapshot.files.get(path) ?? '',
  }))
  readonly family = memoize((path: string): LanguageRow['family'] => LANGUAGES[this.language(path)]!.family)

  /** It has no grammar, so only its words are known. */
  isText(path: string): boolean {
    return this.family(path) === 'text'
  }

  /** The files of this name in any folder. */
  named(name: string): string[] {
    return this.#pathsByName().get(name) ?? []
  }

  /** Tests the bytes, without decoding or parsing them. */
  includes(path: string, text: string): boolean {
    return this.snapshot.bytes(path)?.includes(text) ?? false
  }

  /** Of the files that have a grammar. */
  readonly withWord = memoize((word: string) => this.search('source', (words) => words.withWord(word)))

  withWordAnywhere(word: string): string[] {
    return [...this.withWord(word), ...this.search('text', (words) => words.withWord(word))]
  }

  /** The paths, in order, of the contents that a question to the word index gives. */
  search(group: FileGroup, ask: (words: Words) => Entry[]): string[] {
    const entries = unique(ask(this.#corpus.words(group)))
    return unique(entries.flatMap(({ path, id }) => (this.snapshot.files.get(path) === id ? path : []))).sort()
  }

  lineOf({ file, start }: Place): number {
    return this.lines(file).positionOf(start).line
  }

  textOf({ file, start, end }: Place): string {
    return this.lines(file).text.slice(start, end)
  }
}
