import { availableParallelism } from 'node:os'
import { pathToFileURL } from 'node:url'
import { Worker } from 'node:worker_threads'
import { mainModulePath } from '../base/assets.ts'

const MOST_THREADS = 8

/** How many worker threads the machine can run besides the main thread. */
export const spareThreads = () => Math.min(availableParallelism(), MOST_THREADS) - 1

/** Starts a worker thread that parses one batch and exits. */
export function startThread(): Worker {
  const worker = new Worker(
    `import(${JSON.stringify(pathToFileURL(mainModulePath()).href)}).then((main) => main.work())`,
    { eval: true },
  )
  // Ignore worker errors: the main thread redoes the failed job, and a real bug surfaces there.
  worker.on('error', () => {}).unref()
  return worker
}
