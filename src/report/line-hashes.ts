// The fingerprint that GitHub's `upload-sarif` computes for a line. It warns of any other.

const WINDOW = 100
const BASE = 37n
const END_OF_FILE = '\uFFFF'

/** By line, from the first: a hash of the characters from its start on, without blanks, and which such line it is. */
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
