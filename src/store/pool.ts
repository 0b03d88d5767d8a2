import { serialize } from 'node:v8'
import { parentPort, Worker, workerData } from 'node:worker_threads'
import { mainModulePath } from '../base/assets.ts'
import { whenLoaded } from '../base/lazy.ts'
import { extract } from '../extract/extract.ts'
import { Queries, type QueryFile } from '../extract/tree/queries.ts'
import { decode } from '../snapshot/decode.ts'

export interface Job {
  language: string
  bytes: Buffer
}

interface Plan {
  queries: readonly QueryFile[]
  jobs: { language: string; start: number; end: number }[]
  bytes: SharedArrayBuffer
  /** One flag a job, set by the thread that takes it. */
  taken: Int32Array
}

/** Threads that parse a list of jobs from its start, while the caller works from its end. */
export class Pool {
  readonly #taken: Int32Array
  readonly #workers: Worker[]
  readonly #ended: Promise<unknown>

  constructor(jobs: Job[], queries: Queries, size: number, onFacts: (job: number, serialized: Uint8Array) => void) {
    const bytes = new SharedArrayBuffer(jobs.reduce((total, job) => total + job.bytes.length, 0))
    let end = 0
    const placed = jobs.map((job) => ({
      language: job.language,
      start: end,
      end: (end += job.bytes.copy(Buffer.from(bytes), end)),
    }))
    this.#taken = new Int32Array(new SharedArrayBuffer(4 * jobs.length))
    const plan: Plan = { queries: queries.added, jobs: placed, bytes, taken: this.#taken }
    const entry = `require(${JSON.stringify(mainModulePath())}).work()`
    this.#workers = Array.from({ length: size }, () => new Worker(entry, { eval: true, workerData: plan }))
    // A thread that fails leaves its job to be done again by the caller, where a real fault then shows.
    const ends = this.#workers.map(
      (worker) =>
        new Promise((end) =>
          worker
            .on('message', (result?: [number, Uint8Array]) => (result ? onFacts(...result) : end(undefined)))
            .on('error', end),
        ),
    )
    this.#ended = Promise.all(ends)
  }

  take(job: number): boolean {
    return Atomics.exchange(this.#taken, job, 1) === 0
  }

  async finish(): Promise<void> {
    await this.#ended
    for (const worker of this.#workers) worker.unref()
  }
}

/** What each thread runs. */
export async function work(): Promise<void> {
  const { jobs, bytes, taken, ...plan } = workerData as Plan
  const queries = new Queries(plan.queries)
  for (const [index, { language, start, end }] of jobs.entries()) {
    if (Atomics.exchange(taken, index, 1) !== 0) continue
    const text = decode(Buffer.from(Buffer.from(bytes, start, end - start)))
    parentPort!.postMessage([index, serialize(await whenLoaded(() => extract(language, text, queries)))])
  }
  parentPort!.postMessage(undefined)
}
