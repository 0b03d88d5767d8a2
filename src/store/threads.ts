import { availableParallelism } from 'node:os'
import { Worker } from 'node:worker_threads'
import { mainModulePath } from '../base/assets.ts'

const MOST_THREADS = 8
const running = new Set<Worker>()

/** How many threads the machine can run beside this one. */
export const spareThreads = () => Math.min(availableParallelism(), MOST_THREADS) - 1

/**
 * That many threads that parse, started unless they are running. One takes longer to start than git takes to read the
 * files, so a caller that expects enough work asks early. They do not keep the process alive.
 */
export function helperThreads(count: number): Worker[] {
  while (running.size < count) {
    const worker = new Worker(`require(${JSON.stringify(mainModulePath())}).work()`, { eval: true })
    // A job that a thread fails on is done again by the caller, where a real fault then shows.
    worker.on('error', () => {}).on('exit', () => running.delete(worker))
    worker.unref()
    running.add(worker)
  }
  return [...running].slice(0, count)
}

export const runningThreads = () => running.size
