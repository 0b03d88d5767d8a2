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
  /** The blob id of the file's content. */
  id: string
}

export type Progress = (done: number, total: number) => void

export interface PrepareOptions {
  progress?: Progress | undefined
  /** How many threads parse, including this one. By default it depends on how much there is to parse. */
  threads?: number | undefined
}

/** The least source per extra thread. Below this, starting the thread costs more time than it saves. */
const BYTES_PER_THREAD = 3_000_000

const MOST_TIMEOUTS = 3

const FAMILIES = ['code', 'markup', 'text', 'style']

const keyOf = memoizeWeakly(({ language, id }: Source) => `${language} ${id}`)

/** Caches parse results (facts) by file content, in memory and in the SQLite index, so no content is parsed twice. */
export class FactStore {
  readonly #blobs: Blobs
  readonly #queries: Queries
  readonly #index: IndexFile | undefined
  readonly #facts = new Map<string, Facts>()
  readonly #unsaved = new Set<string>()
  #timeouts = 0

  constructor(blobs: Blobs, queries: Queries, index?: IndexFile) {
    this.#blobs = blobs
    this.#queries = queries
    this.#index = index
  }

  /** Part of each cache key, so that stored results expire when the parser or the custom queries change. */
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

  /** Parses many files up front, on several threads if worthwhile. This thread runs `first` while the others start. */
  async prepare(sources: Source[], { progress, threads }: PrepareOptions = {}, first?: () => unknown): Promise<void> {
    // Workers start with scripts and this thread with stylesheets, so each has fewer parsers to load and warm up.
    const rankOf = ({ language }: Source) => FAMILIES.indexOf(LANGUAGES[language]!.family)
    const jobs = [...new Map(sources.map((source) => [keyOf(source), source])).values()]
      .flatMap((source) => {
        const bytes = this.#blobs.get(source.id)
        return Buffer.isBuffer(bytes) && !this.#known(source) ? [{ ...source, bytes }] : []
      })
      .sort((a, b) => rankOf(a) - rankOf(b) || b.bytes.length - a.bytes.length)
    const size = jobs.reduce((total, { language, bytes }) => total + (language === 'text' ? 0 : bytes.length), 0)
    const worthwhile = Math.min(spareThreads(), Math.floor(size / BYTES_PER_THREAD))
    const helpers =
      jobs.length > 1 ? Array.from({ length: threads === undefined ? worthwhile : threads - 1 }, startThread) : []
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

  /** Saves new parse results to the index. `current` is the project's blob ids, used to evict stale rows. */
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
    // Deserializing can fail if a newer version of Node wrote the row.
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
    // A custom query that passed its speed check may still time out on real files. Abort rather than wait for each.
    const [query] = this.#queries.added
    if (query && facts.timedOut && ++this.#timeouts >= MOST_TIMEOUTS)
      throw new LimeError(
        `Reading ${MOST_TIMEOUTS} files took too long with the repository's own queries, such as ${code(query.path)}. Simplify their regular expressions.`,
      )
    if (!facts.timedOut) this.#unsaved.add(keyOf(source))
    return facts
  }
}
