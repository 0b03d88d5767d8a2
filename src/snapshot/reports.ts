// What a tool wrote about the project is no part of it.

const OWN_OPENINGS = [
  // A baseline, then the reports: JSON, SARIF, GitLab's and HTML.
  /^\{\s*"limeBaseline"/,
  /^\{\s*"version": ?1,\s*"base": ?[^,]*,\s*"head"/,
  /^\{\s*"\$schema": ?"[^"]*sarif[^]*"name": ?"Lime"/,
  /^\[\s*\{\s*"engine_name": ?"lime"/,
  /^<!doctype html>[^]*<meta name="generator" content="Lime /,
]
const FIRST_BYTES = new Set(Buffer.from('{[<'))

/** A template for a report is smaller than this, or has a template's tags near its start. */
const SMALLEST_REPORT = 15_000
const REPORT_TITLE = /<title>[^<]*\breport\b/i
const TEMPLATE_TAG = /\{[{%#]|<[%?]/
const LOCAL_LOAD = /<(?:link\b(?=[^>]*stylesheet)[^>]*\shref|script\b[^>]*\ssrc)=["']?(?!https?:|\/\/|data:|["'])/i

/** A saved report or a baseline of Lime's spells out every dead name, and would keep them all alive. */
const isOwn = (bytes: Buffer) => OWN_OPENINGS.some((pattern) => pattern.test(bytes.toString('latin1', 0, 300)))

/** A scanner's or a test runner's page, which brings all its own styles. */
function isAnothers(bytes: Buffer): boolean {
  if (bytes.length < SMALLEST_REPORT || !REPORT_TITLE.test(bytes.toString('latin1', 0, 2000))) return false
  const start = bytes.toString('latin1', 0, SMALLEST_REPORT)
  return /<style\b/i.test(start) && !TEMPLATE_TAG.test(start) && !LOCAL_LOAD.test(bytes.toString('latin1'))
}

export const isReport = (bytes: Buffer) => FIRST_BYTES.has(bytes[0]!) && (isOwn(bytes) || isAnothers(bytes))
