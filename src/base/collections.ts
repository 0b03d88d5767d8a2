export function append<K, V>(map: Map<K, V[]>, key: K, value: V): void {
  const list = map.get(key)
  if (list) list.push(value)
  else map.set(key, [value])
}

export function groupBy<K, V>(items: Iterable<V>, keyOf: (item: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>()
  for (const item of items) append(groups, keyOf(item), item)
  return groups
}

export function unique<T>(items: Iterable<T>): T[] {
  return [...new Set(items)]
}

export function find<T>(items: Iterable<T>, test: (item: T) => boolean): T | undefined {
  for (const item of items) if (test(item)) return item
  return undefined
}

/** The first `most` items that pass `test`. Stops iterating as soon as it has them. */
export function take<T>(items: Iterable<T>, most: number, test: (item: T) => boolean = () => true): T[] {
  const taken: T[] = []
  for (const item of items) if (test(item) && taken.push(item) === most) break
  return taken
}

export function memoize<K, V>(compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>()
  return (key) => {
    let value = known.get(key)
    if (value === undefined && !known.has(key)) known.set(key, (value = compute(key)))
    return value as V
  }
}

/** Like `memoize`, but the cache does not keep its keys from being garbage-collected. */
export function memoizeWeakly<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, V>()
  return (key) => {
    let value = known.get(key)
    if (value === undefined && !known.has(key)) known.set(key, (value = compute(key)))
    return value as V
  }
}

export function once<V>(compute: () => V): () => V {
  let known: { value: V } | undefined
  return () => (known ??= { value: compute() }).value
}

/** `starts` and everything reachable from them through `next`, breadth first. Cycles are harmless. */
export function reachable<T>(starts: Iterable<T>, next: (item: T) => Iterable<T>): Set<T> {
  const seen = new Set(starts)
  for (const item of seen) for (const other of next(item)) seen.add(other)
  return seen
}

/** Binary search: how many leading items of a sorted list pass `isBefore`. */
export function partitionPoint<T>(sorted: ArrayLike<T>, isBefore: (item: T) => boolean): number {
  let [low, high] = [0, sorted.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (isBefore(sorted[middle]!)) low = middle + 1
    else high = middle
  }
  return low
}

/** Orders by code unit, so that a report is the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}
