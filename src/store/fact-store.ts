import { deserialize, serialize } from 'node:v8'
import { embedded } from '../base/assets.ts'
import { memoizeWeakly, once } from '../base/collections.ts'
import { attempt, LimeError } from '../base/errors.ts'
import { digest } from '../base/hash.ts'
import { whenLoaded } from '../base/lazy.ts'
import { code } from '../base/text.ts'
import { record, tally } from '../base/timings.ts'
import { extract } from '../extract/extract.ts'
import { emptyFacts, type Facts } from '../extract/facts.ts'
import { LANGUAGES } from '../extract/languages.ts'
import type { Queries } from '../extract/tree/queries.ts'
import type { Blobs } from '../snapshot/blobs.ts'
import { decode } from '../snapshot/decode.ts'
import type { IndexFile } from './index-file.ts'
import { Batch } from './pool.ts'
import { spareThreads, startThread } from './threads.ts'

export interface Source {
  language: string
  /** The id of the content. */
  id: string
}

export type Progress = (done: number, total: number) => void

export interface PrepareOptions {
  progress?: Progress | undefined
  /** How many threads parse, this one included. By default, as many as the work repays. */
  threads?: number | undefined
}

/** With less source than this, a thread's start and warm-up take longer than the parsing that it spares. */
const BYTES_PER_THREAD = 3_000_000

const MOST_LATE_FILES = 3

const FAMILIES = ['code', 'markup', 'text', 'style']

const keyOf = memoizeWeakly(({ language, id }: Source) => `${language} ${id}`)

/** Facts by content, so that a file that base and head share is parsed once, and one in the index not at all. */
export class FactStore {
  readonly #blobs: Blobs
  readonly #queries: Queries
  readonly #index: IndexFile | undefined
  readonly #facts = new Map<string, Facts>()
  readonly #unsaved = new Set<string>()
  #lateFiles = 0

  constructor(blobs: Blobs, queries: Queries, index?: IndexFile) {
    this.#blobs = blobs
    this.#queries = queries
    this.#index = index
  }

  /** Stored facts hold only for the code and the queries that made them. */
  readonly #version = once(() =>
    digest('sha1', JSON.stringify([embedded().extractor, this.#queries.added])).slice(0, 12),
  )

  factsOf(source: Source): Facts {
    return this.#known(source) ?? this.#parse(source)
  }

  has(source: Source): boolean {
    return this.#facts.has(keyOf(source))
  }

  forget(source: Source): void {
    this.#facts.delete(keyOf(source))
    this.#unsaved.delete(keyOf(source))
  }

  /** Parses many files ahead of the questions about them. This thread does `first` while the others start on them. */
  async prepare(sources: Source[], { progress, threads }: PrepareOptions = {}, first?: () => unknown): Promise<void> {
    // The other threads start with the code and this one with the stylesheets, so that each warms up on less.
    const rankOf = ({ language }: Source) => FAMILIES.indexOf(LANGUAGES[language]!.family)
    const jobs = [...new Map(sources.map((source) => [keyOf(source), source])).values()]
      .flatMap((source) => {
        const bytes = this.#blobs.get(source.id)
        return Buffer.isBuffer(bytes) && !this.#known(source) ? [{ ...source, bytes }] : []
      })
      .sort((a, b) => rankOf(a) - rankOf(b) || b.bytes.length - a.bytes.length)
    const size = jobs.reduce((total, { language, bytes }) => total + (language === 'text' ? 0 : bytes.length), 0)
    const repaid = Math.min(spareThreads(), Math.floor(size / BYTES_PER_THREAD))
    const helpers =
      jobs.length > 1 ? Array.from({ length: threads === undefined ? repaid : threads - 1 }, startThread) : []
    const keep = (job: number, serialized: Uint8Array) => {
      tally('of those, on other threads')
      this.#keep(jobs[job]!, deserialize(serialized) as Facts)
    }
    const batch = helpers.length > 0 ? new Batch(jobs, this.#queries, helpers, keep) : undefined
    try {
      first?.()
      for (let job = jobs.length - 1; job >= 0; job--) {
        if (!batch || batch.take(job)) await whenLoaded(() => this.factsOf(jobs[job]!))
        batch?.collect()
        progress?.(jobs.length - job, jobs.length)
      }
    } finally {
      await batch?.finish()
    }
  }

  /** Writes what was parsed to the index. `current` has the id of each content that the project now holds. */
  save(current: ReadonlySet<string>): void {
    const stored = (key: string) => `${this.#version()} ${key}`
    const entries = this.#index
      ? [...this.#unsaved].map((key) => [stored(key), serialize(this.#facts.get(key))] as const)
      : []
    this.#index?.put(new Map(entries), {
      size: current.size,
      has: (key) =>
        key.endsWith(embedded().analyzer) || (key.startsWith(this.#version()) && current.has(key.split(' ').at(-1)!)),
    })
    this.#unsaved.clear()
  }

  #known(source: Source): Facts | undefined {
    const key = keyOf(source)
    if (this.#facts.has(key) || !this.#index || !Buffer.isBuffer(this.#blobs.get(source.id)))
      return this.#facts.get(key)
    const stored = this.#index.get(`${this.#version()} ${key}`)
    // A newer Node may have written it, in a form that this one cannot read.
    if (stored && attempt(() => this.#facts.set(key, deserialize(stored) as Facts))) tally('files from the index')
    return this.#facts.get(key)
  }

  #parse(source: Source): Facts {
    const content = this.#blobs.get(source.id)
    if (!Buffer.isBuffer(content)) return { ...emptyFacts(), problem: content.reason }
    const since = performance.now()
    const facts = this.#keep(source, extract(source.language, decode(content), this.#queries))
    record('(parsing, within those)', since)
    return facts
  }

  #keep(source: Source, facts: Facts): Facts {
    tally('files parsed')
    this.#facts.set(keyOf(source), facts)
    // What passed the probe of a query can still be slow on some text, and a repository may hold that in every file.
    const [query] = this.#queries.added
    if (query && facts.timedOut && ++this.#lateFiles >= MOST_LATE_FILES)
      throw new LimeError(
        `Reading ${MOST_LATE_FILES} files took too long with the repository's own queries, such as ${code(query.path)}. Simplify their regular expressions.`,
      )
    if (!facts.timedOut) this.#unsaved.add(keyOf(source))
    return facts
  }
}
