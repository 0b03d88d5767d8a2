/** A fault in what the user gave Lime. The message names the place, the cause and the way out. */
export class LimeError extends Error {}

/** A file is past one of the limits in `limits.ts`. */
export class LimitError extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** A user's error is shown as it is; a bug keeps its stack. */
export function describeFailure(error: unknown): string {
  if (error instanceof LimeError) return error.message
  const detail = error instanceof Error ? (error.stack ?? error.message) : String(error)
  return `Lime failed unexpectedly. Please report this as a bug.\n${detail}`
}
