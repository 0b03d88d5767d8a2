const OPENINGS = [
  // A baseline, then the reports: JSON, SARIF, GitLab's and HTML.
  /^\{\s*"limeBaseline"/,
  /^\{\s*"version": ?1,\s*"base": ?[^,]*,\s*"head"/,
  /^\{\s*"\$schema": ?"[^"]*sarif[^]*"name": ?"Lime"/,
  /^\[\s*\{\s*"engine_name": ?"lime"/,
  /^<!doctype html>[^]*<meta name="generator" content="Lime /,
]
const FIRST_BYTES = new Set(Buffer.from('{[<'))

/** A saved report or a baseline spells out every dead name, and would keep them all alive. */
export function isOwnOutput(bytes: Buffer): boolean {
  if (!FIRST_BYTES.has(bytes[0]!)) return false
  const opening = bytes.toString('latin1', 0, 300)
  return OPENINGS.some((pattern) => pattern.test(opening))
}
