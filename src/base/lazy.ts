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
    loading ??= load().then((value) => (loaded = { value }))
    throw new NotLoaded(loading)
  }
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
