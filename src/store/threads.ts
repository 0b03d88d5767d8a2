import { availableParallelism } from 'node:os'
import { pathToFileURL } from 'node:url'
import { Worker } from 'node:worker_threads'
import { mainModulePath } from '../base/assets.ts'

const MOST_THREADS = 8

/** How many threads the machine can run beside this one. */
export const spareThreads = () => Math.min(availableParallelism(), MOST_THREADS) - 1

/** It parses one batch, and ends. */
export function startThread(): Worker {
  const worker = new Worker(
    `import(${JSON.stringify(pathToFileURL(mainModulePath()).href)}).then((main) => main.work())`,
    { eval: true },
  )
  // A job that a thread fails on is done again by the caller, where a real fault then shows.
  worker.on('error', () => {}).unref()
  return worker
}
