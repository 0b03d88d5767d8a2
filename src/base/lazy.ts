/**
 * Lets synchronous code use resources that load asynchronously on demand, much like React Suspense. A `lazy` getter
 * throws `NotLoaded` until its resource is ready; `whenLoaded` catches that, waits and reruns the work. So the work
 * must be safe to repeat: cache only complete results, and never swallow `NotLoaded`.
 */
export class NotLoaded extends Error {
  readonly loading: Promise<unknown>

  constructor(loading: Promise<unknown>) {
    super('A lazy resource was used outside whenLoaded().')
    this.loading = loading
  }
}

/** Memoizes an async load but forgets a failure, so that a long-lived process can retry. */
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
 * Keeps the event loop alive while WebAssembly compiles. With an empty loop, Node blocks until V8's background tasks
 * end, which is slow, and deadlocks if one of them is waiting for this thread to collect garbage.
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

/** Runs `whenLoaded` per item, so that waiting for a lazy resource repeats the work for only that item. */
export async function mapWhenLoaded<T, R>(items: Iterable<T>, work: (item: T) => R): Promise<R[]> {
  const results: R[] = []
  for (const item of items) results.push(await whenLoaded(() => work(item)))
  return results
}
