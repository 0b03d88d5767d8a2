import { serialize } from 'node:v8'
import { MessageChannel, parentPort, receiveMessageOnPort, type MessagePort, type Worker } from 'node:worker_threads'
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
  /** One flag per job, set atomically by the thread that claims it. */
  taken: Int32Array
  results: MessagePort
}

type Result = [job: number, serialized: Uint8Array]

/** Parse jobs shared between threads. Workers claim them from the start, and the caller can claim any that are left. */
export class Batch {
  readonly #taken: Int32Array
  readonly #ports: MessagePort[]
  readonly #onFacts: (...result: Result) => void
  /** The jobs that the calling thread has neither claimed nor received a result for. */
  readonly #open: Set<number>

  constructor(jobs: Job[], queries: Queries, workers: Worker[], onFacts: (...result: Result) => void) {
    const bytes = new SharedArrayBuffer(jobs.reduce((total, job) => total + job.bytes.length, 0))
    const shared = Buffer.from(bytes)
    let end = 0
    const placed = jobs.map((job) => ({
      language: job.language,
      start: end,
      end: (end += job.bytes.copy(shared, end)),
    }))
    this.#taken = new Int32Array(new SharedArrayBuffer(4 * jobs.length))
    this.#open = new Set(jobs.keys())
    this.#onFacts = onFacts
    this.#ports = workers.map((worker) => {
      const { port1, port2: results } = new MessageChannel()
      const plan: Plan = { queries: queries.added, jobs: placed, bytes, taken: this.#taken, results }
      worker.postMessage(plan, [results])
      return port1
    })
  }

  /** Claims a job for the calling thread. Returns false if a worker already has it. */
  take(job: number): boolean {
    return Atomics.exchange(this.#taken, job, 1) === 0 && this.#open.delete(job)
  }

  /** Passes the results that have arrived to `onFacts`, so that they do not pile up. */
  collect(): void {
    for (const port of this.#ports)
      for (let received; (received = receiveMessageOnPort(port));) this.#accept(received.message as Result)
  }

  /** Cancels the unclaimed jobs, and waits for those that workers have claimed. */
  async finish(): Promise<void> {
    for (const job of this.#open) this.take(job)
    this.collect()
    await new Promise<void>((done) => {
      let alive = this.#ports.length
      const check = () => (this.#open.size === 0 || alive === 0) && done()
      for (const port of this.#ports) {
        port.on('message', (result: Result) => {
          this.#accept(result)
          check()
        })
        // The port closes however the worker exits, so a crash cannot leave this waiting forever.
        port.on('close', () => {
          alive--
          check()
        })
      }
      check()
    })
    for (const port of this.#ports) port.close()
  }

  #accept(result: Result): void {
    this.#open.delete(result[0])
    this.#onFacts(...result)
  }
}

/** The entry point of a worker thread, which parses one batch and exits. */
export function work(): void {
  parentPort!.once('message', carryOut)
}

async function carryOut({ jobs, bytes, taken, results, ...plan }: Plan): Promise<void> {
  const queries = new Queries(plan.queries)
  for (const [index, { language, start, end }] of jobs.entries()) {
    if (Atomics.exchange(taken, index, 1) !== 0) continue
    const text = decode(Buffer.from(Buffer.from(bytes, start, end - start)))
    results.postMessage([index, serialize(await whenLoaded(() => extract(language, text, queries)))])
  }
}
