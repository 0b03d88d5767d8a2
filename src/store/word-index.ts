import {
  isLaterOperand,
  isNamedString,
  MAY_TOUCH,
  mayEndName,
  mayStartName,
  RUNS_ON,
  SEPARATOR,
  TAKES_SUFFIX,
  UPPER,
} from './concatenation.ts'

/** Salts XORed into a word's hash to record its role: a whole word (lower-cased), or one part of a built name. */
const [WHOLE, START, MIDDLE, END, SUFFIX, OPERAND] = [0, 0x9e3779b1 | 0, 0x3c6ef372, 0x7f4a7c15, 0x1b873593, 0x27d4eb2f]
const SEED = 0x811c9dc5 | 0
/** A marker word, indexed for files with a CSS escape like `\31`, since an escape can hide any name. */
const HEX_ESCAPE = '\\'
const RECENT_WORDS = 4096

/** Maps each word character's byte to its lower case, and every other byte to 0. */
const FOLDED = Uint8Array.from({ length: 256 }, (_, byte) => {
  const character = String.fromCharCode(byte)
  return /[\w-]/.test(character) ? character.toLowerCase().charCodeAt(0) : 0
})
const [BACKSLASH, BRACKET, COLON, DOT, UNDERSCORE] = [92, 91, 58, 46, 95]
/** The characters before `.a` in Tailwind variants such as `[&_.a]:`, `[&>.a]:` and `group-[.a]:`. */
const IN_A_VARIANT = Buffer.from('[&_>')

const TYPED = [...Buffer.from('abcdefghijklmnopqrstuvwxyz-_')]

const step = (hash: number, byte: number) => Math.imul(hash ^ byte, 0x01000193)

function hashOfWord(word: string): number {
  let hash = SEED
  for (let at = 0; at < word.length; at++) hash = step(hash, FOLDED[word.charCodeAt(at)] ?? 0)
  return hash
}

function hashOfPiece(bytes: Buffer, start: number, end: number): number {
  let hash = SEED
  for (let at = start; at < end; at++) hash = step(hash, bytes[at]!)
  return hash
}

/** One version of a file. */
export interface Entry {
  path: string
  /** The blob id of the file's content. */
  id: string
  bytes: Buffer
}

export type Words = Pick<WordIndex, 'withWord' | 'withPieceOf' | 'withSuffixOf' | 'withTypoOf'>

export const joinedWords = (indexes: Words[]): Words => ({
  withWord: (name) => indexes.flatMap((index) => index.withWord(name)),
  withPieceOf: (name) => indexes.flatMap((index) => index.withPieceOf(name)),
  withTypoOf: (name) => indexes.flatMap((index) => index.withTypoOf(name)),
  withSuffixOf: (name) => indexes.flatMap((index) => index.withSuffixOf(name)),
})

/**
 * An index of the words in files' raw bytes. It finds the files that could mention a name, literally or by building it
 * from parts, so that the rest need no parsing. It may give false positives, but never false negatives.
 */
export class WordIndex {
  readonly #entries: Entry[]
  readonly #buckets: Int32Array
  /** Hash table entries, three numbers each: the word's hash, the file's index, and the bucket's previous entry. */
  #postings: Int32Array
  #used = 3
  /** The files that concatenate with a lone separator, as in `a + "-" + "icon"` and `${BLOCK}--${size}`. */
  readonly #joining = new Set<Entry>()

  constructor(entries: Entry[]) {
    const size = entries.reduce((sum, { bytes }) => sum + bytes.length, 0)
    this.#entries = entries
    this.#buckets = new Int32Array(2 ** Math.min(24, Math.ceil(Math.log2(size / 64 + 256))))
    this.#postings = new Int32Array(3 * (4096 + (size >> 5)))
    const recent = new Int32Array(2 * RECENT_WORDS).fill(-1)
    entries.forEach(({ bytes }, at) => this.#scan(bytes, at, recent))
  }

  /** The files that may contain the whole name, ignoring letter case. */
  withWord(name: string): Entry[] {
    const runs = name.match(/[\w-]+/g) ?? []
    if (runs.length === 0) return this.#entries
    const [rarest = []] = runs.map((run) => this.#lookUp(hashOfWord(run))).sort((a, b) => a.length - b.length)
    return /^[a-z_-][\w-]*$/i.test(name) ? rarest : [...rarest, ...this.#lookUp(hashOfWord(HEX_ESCAPE))]
  }

  /** The files that could build the name from parts, as `card-${a}` and `${a}-title` do. */
  withPieceOf(name: string): Entry[] {
    const [found, operands]: [Entry[], Entry[]] = [[], []]
    for (const run of name.match(/[\w-]+/g) ?? []) {
      for (let from = 0; from < run.length; from++) {
        const startsWord = SEPARATOR[run.charCodeAt(from)] || UPPER[run.charCodeAt(from)]
        const followsSeparator = from > 0 && SEPARATOR[run.charCodeAt(from - 1)]
        if (from > 0 && !startsWord && !followsSeparator) continue
        let [hash, isWord] = [SEED, false]
        for (let to = from; to < run.length; to++) {
          hash = step(hash, run.charCodeAt(to))
          isWord ||= !SEPARATOR[run.charCodeAt(to)]
          if (isWord && from === 0) this.#lookUp(hash ^ START, found)
          if (isWord && startsWord) this.#lookUp(hash ^ (to === run.length - 1 ? END : MIDDLE), found)
          if (followsSeparator || (from === 0 && SEPARATOR[run.charCodeAt(to + 1)]))
            this.#lookUp(hash ^ OPERAND, operands)
        }
      }
    }
    return found.concat(operands.filter((entry) => this.#joining.has(entry)))
  }

  /** The files that could define the name with a nested selector suffix, as `&-title` does. */
  withSuffixOf(name: string): Entry[] {
    const found: Entry[] = []
    const last = Buffer.from(name.match(/[\w-]+/g)?.at(-1) ?? '')
    for (let from = 0; from < last.length; from++) this.#lookUp(hashOfPiece(last, from, last.length) ^ SUFFIX, found)
    return found
  }

  /** The files with a word that is one edit away from the name, or differs from it only in separators. */
  withTypoOf(name: string): Entry[] {
    const bytes = Uint8Array.from(name, (character) => FOLDED[character.charCodeAt(0)] ?? 0)
    const found = ['', '-', '_']
      .map((separator) => name.replace(/[-_]+/g, separator))
      .flatMap((word) => (word === name ? [] : this.#lookUp(hashOfWord(word))))
    const finish = (hash: number, from: number) => {
      for (let at = from; at < bytes.length; at++) hash = step(hash, bytes[at]!)
      this.#lookUp(hash, found)
    }
    for (let at = 0, start = SEED; at <= bytes.length; start = step(start, bytes[at++] ?? 0)) {
      const [byte, next] = [bytes[at], bytes[at + 1]]
      if (byte !== undefined) finish(start, at + 1)
      if (next !== undefined && next !== byte) finish(step(step(start, next), byte!), at + 2)
      for (const letter of TYPED) {
        finish(step(start, letter), at)
        if (byte !== undefined && letter !== byte) finish(step(start, letter), at + 1)
      }
    }
    return found
  }

  #lookUp(hash: number, found: Entry[] = []): Entry[] {
    const postings = this.#postings
    for (let at = this.#buckets[this.#bucketOf(hash)]!; at !== 0; at = postings[at + 2]!) {
      if (postings[at] === hash) found.push(this.#entries[postings[at + 1]!]!)
    }
    return found
  }

  #bucketOf(hash: number): number {
    return (hash ^ (hash >>> 15)) & (this.#buckets.length - 1)
  }

  #file(hash: number, text: number): void {
    const bucket = this.#bucketOf(hash)
    const latest = this.#buckets[bucket]!
    let postings = this.#postings
    // Skip duplicates. Files are scanned one at a time, so this file's entries are all at the front of the bucket.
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

  /** Indexes one file. `recent` skips repeated words quickly: unlike the main table, it fits in the CPU cache. */
  #scan(bytes: Buffer, text: number, recent: Int32Array): void {
    const length = bytes.length
    for (let at = 0, before = 0; at < length; at++) {
      let byte = bytes[at]!
      if (FOLDED[byte] !== 0) {
        const start = at
        let hash = SEED
        for (let folded; (folded = FOLDED[byte]!) !== 0; byte = ++at < length ? bytes[at]! : 0)
          hash = step(hash, folded)
        const slot = 2 * ((hash ^ (hash >>> 15)) & (RECENT_WORDS - 1))
        if (recent[slot] !== hash || recent[slot + 1] !== text) {
          recent[slot] = hash
          recent[slot + 1] = text
          this.#file(hash ^ WHOLE, text)
        }
        if (MAY_TOUCH[before]! | MAY_TOUCH[byte]! | SEPARATOR[bytes[at - 1]!]!) this.#filePieces(bytes, start, at, text)
      }
      before = byte
    }
  }

  #filePieces(bytes: Buffer, start: number, end: number, text: number): void {
    const before = start > 0 ? bytes[start - 1]! : 0
    const isStart = mayStartName(bytes, end)
    if (isStart) this.#file(hashOfPiece(bytes, start, end) ^ START, text)
    const isEnd = mayEndName(bytes, start)
    if (isEnd) this.#fileEnd(hashOfPiece(bytes, start, end), isStart, text)
    if (isEnd && end - start <= 2 && SEPARATOR[bytes[end - 1]!]) this.#joining.add(this.#entries[text]!)
    if (isLaterOperand(bytes, start) || isNamedString(bytes, start, end))
      this.#file(hashOfPiece(bytes, start, end) ^ OPERAND, text)
    if (TAKES_SUFFIX[before]) this.#file(hashOfPiece(bytes, start, end) ^ SUFFIX, text)
    // Tailwind writes a space as `_`, as in `animate-[spin_1s]`.
    if (
      before === BRACKET ||
      before === COLON ||
      (before === DOT && start > 1 && IN_A_VARIANT.includes(bytes[start - 2]!))
    ) {
      let underscore = start + 1
      while (underscore < end && bytes[underscore] !== UNDERSCORE) underscore++
      if (underscore < end) this.#file(hashOfWord(bytes.toString('latin1', start, underscore)), text)
    }
    if (!RUNS_ON[before]) return
    for (let at = start + 1; at < end; at++)
      if (SEPARATOR[bytes[at]!] && !SEPARATOR[bytes[at - 1]!]) this.#fileEnd(hashOfPiece(bytes, at, end), isStart, text)
    if (before !== BACKSLASH) return
    const word = bytes.toString('latin1', start, end)
    if (/^\d/.test(word)) this.#file(hashOfWord(HEX_ESCAPE), text)
    this.#file(hashOfWord(word.slice(1)), text)
    if (isStart) this.#file(hashOfPiece(bytes, start + 1, end) ^ START, text)
  }

  #fileEnd(hash: number, goesOn: boolean, text: number): void {
    this.#file(hash ^ END, text)
    if (goesOn) this.#file(hash ^ MIDDLE, text)
  }
}
