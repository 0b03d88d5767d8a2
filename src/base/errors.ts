/** An error in the user's input or setup. The message says where it is, what caused it and how to fix it. */
export class LimeError extends Error {}

/** A file exceeds one of the limits in `limits.ts`. */
export class LimitError extends Error {}

/** A file took too long to parse. Unlike with other limits, another run may succeed. */
export class TimeLimitError extends LimitError {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** Returns undefined if `work` throws. Do not wrap `lazy` getters in it: it would swallow their `NotLoaded`. */
export function attempt<T>(work: () => T): T | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}

/** WebAssembly allocation errors. V8 reserves gigabytes of address space per instance, which `ulimit -v` can block. */
const OUT_OF_MEMORY = /(?:WebAssembly|wasm).*(?:out of memory|(?:cannot|could not|unable to) (?:allocate|grow))/i

/** The text to show for an error: just the message for a user's error, and the stack trace for a bug. */
export function describeFailure(error: unknown): string {
  if (error instanceof LimeError) return error.message
  if (OUT_OF_MEMORY.test(messageOf(error)))
    return "There is too little memory for WebAssembly, which Lime's parsers run on. Under a limit on virtual memory (`ulimit -v`), lift it or set NODE_OPTIONS=--disable-wasm-trap-handler. Otherwise give the machine more memory."
  const detail = error instanceof Error ? (error.stack ?? error.message) : String(error)
  return `Lime failed unexpectedly. Please report this as a bug.\n${detail}`
}
