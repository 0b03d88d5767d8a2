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

export function lazy<T>(load: () => Promise<T>): () => T {
  let loaded: { value: T } | undefined
  let loading: Promise<unknown> | undefined
  return () => {
    if (loaded) return loaded.value
    loading ??= keepingLoopAlive(load()).then((value) => (loaded = { value }))
    throw new NotLoaded(loading)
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
