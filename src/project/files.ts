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

/** A parsed item, such as a definition or a use, together with the path of its file. */
export type Placed<T> = T & { file: string }
export type Place = Placed<Span>

/** `source` files are in a language that Lime can parse. `text` files can only be searched for words. */
export type FileGroup = 'source' | 'text'

export const groupOf = (language: string): FileGroup => (LANGUAGES[language]!.family === 'text' ? 'text' : 'source')

/** The config and caches shared by the base and the head of a change. */
export interface Corpus {
  config: Config
  store: FactStore
  /** One word index per group. `text` files (translations, data) are large and rarely needed, so they are separate. */
  words: (group: FileGroup) => Words
  /** The language of each extra file extension that the repository's custom tree-sitter queries declare. */
  extensions: ReadonlyMap<string, string>
}

let latest: { bytes: Buffer; text: string } | undefined

/** Decodes bytes and caches the last result, because the same file is often searched several times in a row. */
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

/** The files of one version of the repository: their text, their parse results (facts), and search by word. */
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

  /** A file's content decoded as Latin-1, which is fast and good enough for ASCII searches. */
  rawText(path: string): string {
    const bytes = this.snapshot.bytes(path)
    return bytes ? latin1(bytes) : ''
  }

  /** Runs `examine` on a file's Latin-1 text without parsing it. The result is cached per file content. */
  look<T>(path: string, examine: (text: string) => T): T {
    const bytes = this.snapshot.bytes(path)
    return bytes ? (looks(examine)(bytes) as T) : examine('')
  }

  /** Like `look`, but passes properly decoded text. Use it when `examine` returns offsets. */
  lookAtText<T>(path: string, examine: (text: string) => T): T {
    const bytes = this.snapshot.bytes(path)
    return bytes ? (looksAtText(examine)(bytes) as T) : examine('')
  }

  /** Parses enough of a file to get a component's `templateUrl` and `styleUrls` imports, often just a few lines. */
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

  /** The role that the config's `roles` gives a file. If several globs match, the longest (most specific) wins. */
  configuredRole(path: string): (typeof ROLES)[number] | undefined {
    return this.#roleGlobs().find(({ matches }) => matches(path))?.role
  }

  readonly #roleGlobs = once(() =>
    ROLES.flatMap((role) =>
      (this.#corpus.config.roles[role] ?? []).map((glob) => ({ role, glob, matches: pathMatcher([glob]) })),
    ).sort((a, b) => b.glob.length - a.glob.length),
  )

  /** Whether a file is a vendored or built script. Those get no findings, so only their strings are scanned. */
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

  /** Whether Lime has no parser for a file, and so knows only which words it contains. */
  isText(path: string): boolean {
    return this.family(path) === 'text'
  }

  named(name: string): string[] {
    return this.#pathsByName().get(name) ?? []
  }

  /** Whether a file contains `text`. Searches the raw bytes, without decoding or parsing them. */
  includes(path: string, text: string): boolean {
    return this.snapshot.bytes(path)?.includes(text) ?? false
  }

  /** The parseable files that may contain a word. `withWordAnywhere` also searches plain-text files. */
  readonly withWord = memoize((word: string) => this.search('source', (words) => words.withWord(word)))

  withWordAnywhere(word: string): string[] {
    return [...this.withWord(word), ...this.search('text', (words) => words.withWord(word))]
  }

  /** Queries the word index and returns sorted paths. Drops hits in other versions of a file, as the index has all. */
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
