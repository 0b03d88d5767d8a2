/**
 * Which texts could mention a name, answered from their bytes alone, so that the rest need no parsing.
 * It may name too many texts, never too few. A name can be written whole, or put together from a start (`card-${a}`)
 * or an end (`&-title`), so a word that touches such a joint is also filed as a start or an end.
 */
const [WHOLE, START, END] = [0, 0x9e3779b1 | 0, 0x7f4a7c15]
const SEED = 0x811c9dc5 | 0
/** Filed for a text with a CSS escape like `\31`, which can spell any name. */
const HEX_ESCAPE = '\\'

function byteSet(characters: string): Uint8Array {
  const set = new Uint8Array(256)
  for (const character of characters) set[character.charCodeAt(0)] = 1
  return set
}

/** A word's bytes in lower case; 0 for the others. */
const FOLDED = Uint8Array.from({ length: 256 }, (_, byte) => {
  const character = String.fromCharCode(byte)
  return /[\w-]/.test(character) ? character.toLowerCase().charCodeAt(0) : 0
})
const QUOTE = byteSet('"\'`')
const SEPARATOR = byteSet('-_')
const UPPER = byteSet('ABCDEFGHIJKLMNOPQRSTUVWXYZ')
const DIGIT = byteSet('0123456789')
const SPACE = byteSet(' \t\r\n')
const OPENS_HOLE = byteSet('$#@{<%\\')
const CLOSES_HOLE = byteSet('}>)]&')
const JOINS = byteSet('+.~)}<%&')
/** After these a word may run on from a placeholder or an escape: `%s-icon`, `$kind-icon`, `\ncard`. */
const RUNS_ON = byteSet('%$@\\')
const [BACKSLASH, BRACKET, COLON] = [92, 91, 58]

const step = (hash: number, byte: number) => Math.imul(hash ^ byte, 0x01000193)

function hashOf(word: string): number {
  let hash = SEED
  for (let at = 0; at < word.length; at++) hash = step(hash, FOLDED[word.charCodeAt(at)] ?? 0)
  return hash
}

export class WordIndex {
  readonly #ids: string[] = []
  readonly #buckets: Int32Array
  /** Three numbers a posting: its hash, its text, and the posting before it in the bucket. */
  #postings = new Int32Array(3 * 4096)
  #used = 3

  constructor(texts: ReadonlyMap<string, Buffer>) {
    let bytes = 0
    for (const text of texts.values()) bytes += text.length
    this.#buckets = new Int32Array(2 ** Math.min(24, Math.ceil(Math.log2(bytes / 32 + 256))))
    for (const [id, text] of texts) this.#scan(text, this.#ids.push(id) - 1)
  }

  /** Texts that hold the name as it is, in any case. */
  withWord(name: string): string[] {
    const runs = name.match(/[\w-]+/g) ?? []
    if (runs.length === 0) return this.#ids
    const [rarest = []] = runs.map((run) => this.#lookUp(hashOf(run))).sort((a, b) => a.length - b.length)
    return /^[a-z_-][\w-]*$/i.test(name) ? rarest : [...rarest, ...this.#lookUp(hashOf(HEX_ESCAPE))]
  }

  /** Texts that could put the name together from pieces. */
  withPieceOf(name: string): string[] {
    const found: string[] = []
    for (const run of name.match(/[\w-]+/g) ?? []) {
      for (let from = 0; from < run.length; from++) {
        const startsWord = SEPARATOR[run.charCodeAt(from)] || UPPER[run.charCodeAt(from)]
        let [hash, isWord] = [SEED, false]
        for (let to = from; to < run.length; to++) {
          hash = step(hash, FOLDED[run.charCodeAt(to)]!)
          isWord ||= !SEPARATOR[run.charCodeAt(to)]
          if (isWord && from === 0) this.#lookUp(hash ^ START, found)
          if (isWord && (to === run.length - 1 || (startsWord && to - from > 1))) this.#lookUp(hash ^ END, found)
        }
      }
    }
    return found
  }

  #lookUp(hash: number, ids: string[] = []): string[] {
    const postings = this.#postings
    for (let at = this.#buckets[this.#bucketOf(hash)]!; at !== 0; at = postings[at + 2]!) {
      if (postings[at] === hash) ids.push(this.#ids[postings[at + 1]!]!)
    }
    return ids
  }

  #bucketOf(hash: number): number {
    return (hash ^ (hash >>> 15)) & (this.#buckets.length - 1)
  }

  #file(hash: number, text: number): void {
    const bucket = this.#bucketOf(hash)
    const latest = this.#buckets[bucket]!
    let postings = this.#postings
    // Texts are scanned in turn, so this text's postings are at the front of the bucket.
    for (let at = latest; at !== 0 && postings[at + 1] === text; at = postings[at + 2]!)
      if (postings[at] === hash) return
    if (this.#used === postings.length) {
      postings = new Int32Array(postings.length * 2)
      postings.set(this.#postings)
      this.#postings = postings
    }
    postings[this.#used] = hash
    postings[this.#used + 1] = text
    postings[this.#used + 2] = latest
    this.#buckets[bucket] = this.#used
    this.#used += 3
  }

  #scan(bytes: Buffer, text: number): void {
    const length = bytes.length
    let start = 0
    let hash = SEED
    for (let at = 0; at < length; at++) {
      const folded = FOLDED[bytes[at]!]!
      if (folded !== 0) hash = step(hash, folded)
      else {
        if (at > start) this.#fileWord(bytes, start, at, hash, text)
        start = at + 1
        hash = SEED
      }
    }
    if (length > start) this.#fileWord(bytes, start, length, hash, text)
  }

  #fileWord(bytes: Buffer, start: number, end: number, hash: number, text: number): void {
    const before = start > 0 ? bytes[start - 1]! : 0
    const after = end < bytes.length ? bytes[end]! : 0
    const first = bytes[start]!
    const isStart = SEPARATOR[bytes[end - 1]!] || OPENS_HOLE[after] || (QUOTE[after] && isJoined(bytes, end + 1))
    this.#file(hash ^ WHOLE, text)
    if (isStart) this.#file(hash ^ START, text)
    if (SEPARATOR[first] || CLOSES_HOLE[before] || (QUOTE[before] && UPPER[first])) this.#file(hash ^ END, text)
    // Tailwind writes a space as `_`, as in `animate-[spin_1s]`.
    const underscore = before === BRACKET || before === COLON ? bytes.subarray(start, end).indexOf('_') : -1
    if (underscore > 0) this.#file(hashOf(bytes.toString('latin1', start, start + underscore)), text)
    if (!RUNS_ON[before]) return
    if (before === BACKSLASH && DIGIT[first]) this.#file(hashOf(HEX_ESCAPE), text)
    const word = bytes.toString('latin1', start, end)
    if (before === BACKSLASH) this.#file(hashOf(word.slice(1)), text)
    if (before === BACKSLASH && isStart) this.#file(hashOf(word.slice(1)) ^ START, text)
    else for (const { index } of word.matchAll(/[-_]+/g)) this.#file(hashOf(word.slice(index)) ^ END, text)
  }
}

/** Whether more text may be joined on after a closing quote. */
function isJoined(bytes: Buffer, from: number): boolean {
  let at = from
  while (at < bytes.length && SPACE[bytes[at]!]) at++
  return at < bytes.length && (JOINS[bytes[at]!] === 1 || (at > from && bytes[at] === COLON))
}
