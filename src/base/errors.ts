/** A fault in what the user gave Lime. The message names the place, the cause and the way out. */
export class LimeError extends Error {}

/** A file is past one of the limits in `limits.ts`. */
export class LimitError extends Error {}

/** The limit is on time, so another run may stay within it. */
export class TimeLimitError extends LimitError {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** Undefined if the work throws. It is not for work that loads something lazily. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}

/** V8 reserves gigabytes of addresses for each WebAssembly memory, however little of it is used. */
const OUT_OF_MEMORY = /(?:WebAssembly|wasm).*(?:out of memory|(?:cannot|could not|unable to) (?:allocate|grow))/i

/** A user's error is shown as it is; a bug keeps its stack. */
export function describeFailure(error: unknown): string {
  if (error instanceof LimeError) return error.message
  if (OUT_OF_MEMORY.test(messageOf(error)))
    return "There is too little memory for WebAssembly, which Lime's parsers run on. Under a limit on virtual memory (`ulimit -v`), lift it or set NODE_OPTIONS=--disable-wasm-trap-handler. Otherwise give the machine more."
  const detail = error instanceof Error ? (error.stack ?? error.message) : String(error)
  return `Lime failed unexpectedly. Please report this as a bug.\n${detail}`
}
