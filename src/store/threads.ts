import { availableParallelism } from 'node:os'
import { Worker } from 'node:worker_threads'
import { mainModulePath } from '../base/assets.ts'

const MOST_THREADS = 8
const waiting: Worker[] = []

/** How many threads the machine can run beside this one. */
export const spareThreads = () => Math.min(availableParallelism(), MOST_THREADS) - 1

/** A thread takes about as long to start as git takes to read the files, so a caller that expects much work asks early. */
export function startThreadEarly(): void {
  if (waiting.length === 0 && spareThreads() > 0) waiting.push(startThread())
}

/** At least that many threads, each for one batch: any that started early are among them. */
export function takeThreads(count: number): Worker[] {
  const threads = waiting.splice(0)
  while (threads.length < count) threads.push(startThread())
  return threads
}

function startThread(): Worker {
  const worker = new Worker(`require(${JSON.stringify(mainModulePath())}).work()`, { eval: true })
  // A job that a thread fails on is done again by the caller, where a real fault then shows.
  worker.on('error', () => {}).unref()
  return worker
}
