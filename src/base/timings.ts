/** Milliseconds by stage, for `--timings`. */
export const timings = new Map<string, number>()
/** Counters shown by `--timings`, such as how many files were parsed. */
export const tallies = new Map<string, number>()

export function tally(name: string, amount = 1): void {
  tallies.set(name, (tallies.get(name) ?? 0) + amount)
}

export function record(stage: string, since: number): void {
  timings.set(stage, (timings.get(stage) ?? 0) + performance.now() - since)
}

export async function timed<T>(stage: string, work: () => T | Promise<T>): Promise<T> {
  const since = performance.now()
  const result = await work()
  record(stage, since)
  return result
}
