// Reproduces the line fingerprint of GitHub's `upload-sarif` action, which warns if a SARIF file has a different one.

const WINDOW = 100
const BASE = 37n
const END_OF_FILE = '\uFFFF'

/** A `hash:count` for each line up to `lastLine`. The hash covers the next 100 characters, without spaces and tabs. */
export function lineHashesOf(text: string, lastLine: number): string[] {
  const kept = text.replace(/\r\n?/g, '\n').replace(/[ \t]/g, '') + END_OF_FILE + '\0'.repeat(WINDOW)
  const seen = new Map<bigint, number>()
  const hashes: string[] = []
  for (let start = 0; hashes.length < lastLine; start = kept.indexOf('\n', start) + 1) {
    let hash = 0n
    for (let at = start; at < start + WINDOW; at++) hash = BigInt.asUintN(64, hash * BASE + BigInt(kept.charCodeAt(at)))
    seen.set(hash, (seen.get(hash) ?? 0) + 1)
    hashes.push(`${hash.toString(16)}:${seen.get(hash)}`)
  }
  return hashes
}
