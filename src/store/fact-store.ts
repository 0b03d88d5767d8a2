import { mapWhenLoaded } from '../base/lazy.ts'
import { extract } from '../extract/extract.ts'
import { emptyFacts, type Facts } from '../extract/facts.ts'
import type { Queries } from '../extract/tree/queries.ts'
import type { Blobs } from '../snapshot/blobs.ts'
import { decode } from '../snapshot/decode.ts'

export interface Source {
  language: string
  /** The id of the content. */
  id: string
}

export type Progress = (done: number, total: number) => void

/** Facts by content, so that a file that base and head share is parsed once. */
export class FactStore {
  readonly #blobs: Blobs
  readonly #queries: Queries
  readonly #facts = new Map<string, Facts>()

  constructor(blobs: Blobs, queries: Queries) {
    this.#blobs = blobs
    this.#queries = queries
  }

  factsOf({ language, id }: Source): Facts {
    const key = `${language} ${id}`
    let facts = this.#facts.get(key)
    if (!facts) {
      const content = this.#blobs.get(id)
      facts = Buffer.isBuffer(content)
        ? extract(language, decode(content), this.#queries)
        : { ...emptyFacts(), problem: content.reason }
      this.#facts.set(key, facts)
    }
    return facts
  }

  /** Parses many files ahead of the questions about them. */
  async prepare(sources: Source[], progress?: Progress): Promise<void> {
    let done = 0
    await mapWhenLoaded(sources, (source) => {
      this.factsOf(source)
      progress?.(++done, sources.length)
    })
  }
}
