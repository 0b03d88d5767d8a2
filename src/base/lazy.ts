/**
 * Grammars and big libraries load asynchronously, and only when a file needs them, yet the analyzer is plain
 * synchronous code. The getter from `lazy` throws `NotLoaded` on first use; `whenLoaded` waits and runs the work again.
 * So work must be repeatable: remember a result only once it is whole, and never swallow `NotLoaded`.
 */
export class NotLoaded extends Error {
  readonly loading: Promise<unknown>

  constructor(loading: Promise<unknown>) {
    super('A lazy resource was used outside whenLoaded().')
    this.loading = loading
  }
}

/** Remembers a load, but not its failure, so that a long-lived process can recover. */
export function untilItFails<T>(load: () => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | undefined
  return () =>
    (loading ??= load().catch((error: unknown) => {
      loading = undefined
      throw error
    }))
}

export function lazy<T>(load: () => Promise<T>): () => T {
  let loaded: { value: T } | undefined
  const start = untilItFails(async () => (loaded = { value: await keepingLoopAlive(load()) }))
  return () => {
    if (loaded) return loaded.value
    throw new NotLoaded(start())
  }
}

/**
 * Compiling WebAssembly does not count as work for the event loop. With the loop empty, Node blocks until V8 has ended
 * every background task, which is slow, and never happens when one of them waits for this thread to collect garbage.
 */
function keepingLoopAlive<T>(loading: Promise<T>): Promise<T> {
  const timer = setInterval(() => {}, 60_000)
  return loading.finally(() => clearInterval(timer))
}

export async function whenLoaded<T>(work: () => T): Promise<T> {
  for (;;) {
    try {
      return work()
    } catch (error) {
      if (!(error instanceof NotLoaded)) throw error
      await error.loading
    }
  }
}

/** Maps one item at a time, so that a load repeats the work on one item only. */
export async function mapWhenLoaded<T, R>(items: Iterable<T>, work: (item: T) => R): Promise<R[]> {
  const results: R[] = []
  for (const item of items) results.push(await whenLoaded(() => work(item)))
  return results
}
