import type { Language, Query } from 'web-tree-sitter'

/** The WebAssembly heap and functions that web-tree-sitter adds to the options object passed to `Parser.init`. */
export interface Binding {
  HEAPU8: Uint8Array
  _malloc(bytes: number): number
  _ts_query_new(...args: number[]): number
}

/** A serialized compiled query: the bytes of each of its arrays in base64, and its count of wildcard patterns. */
export interface QueryImage {
  arrays: (string | string[])[]
  wildcards: number
}

/**
 * The size of an item in each array that `struct TSQuery` starts with, in tree-sitter 0.25 on wasm32. An array is a
 * pointer, a length and a capacity. The language and the count of wildcard patterns follow.
 */
const ITEM_BYTES = [1, 8, 1, 8, 12, 20, 6, 8, 28, 8, 2, 1, 2]
const ARRAY_BYTES = 12
/** The index in `ITEM_BYTES` of the capture quantifiers, the only array whose items are themselves byte arrays. */
const QUANTIFIERS = 4
/** The index in `ITEM_BYTES` of the pattern map, wildcard patterns first. Tree-sitter tries only the patterns in it. */
const PATTERN_MAP = 6
const LANGUAGE = ITEM_BYTES.length * ARRAY_BYTES
const WILDCARDS = LANGUAGE + 4

const addressOf = (owner: Query | Language) => (owner as unknown as [number])[0]

/**
 * Compiling the queries for TSX takes longer than the rest of a small run, and tree-sitter can neither save a query nor
 * switch a pattern back on. So this reads and writes the query's memory. It is the only code that knows the layout.
 */
export class QueryMemory {
  readonly #binding: Binding

  constructor(binding: Binding) {
    this.#binding = binding
  }

  /** Whether a freshly compiled query has the memory layout that this file expects. It changes nothing. */
  understands(query: Query, language: Language): boolean {
    const [heap, address] = [this.#heap(), addressOf(query)]
    const lengthOf = (array: number) => heap.readUInt32LE(address + array * ARRAY_BYTES + 4)
    try {
      return (
        heap.readUInt32LE(address + LANGUAGE) === addressOf(language) &&
        lengthOf(QUANTIFIERS) === query.patternCount() &&
        lengthOf(PATTERN_MAP) === query.patternCount() &&
        `${this.#itemsOf(address, 1)}` === query.captureNames.map((name) => `${name}\0`).join('')
      )
    } catch {
      return false
    }
  }

  imageOf(query: Query): QueryImage {
    const address = addressOf(query)
    const arrays = ITEM_BYTES.map((itemBytes, index) => {
      const array = address + index * ARRAY_BYTES
      const items = this.#itemsOf(array, itemBytes)
      if (index !== QUANTIFIERS) return items.toString('base64')
      return Array.from({ length: items.length / ARRAY_BYTES }, (_, item) =>
        this.#itemsOf(items.byteOffset + item * ARRAY_BYTES, 1).toString('base64'),
      )
    })
    return { arrays, wildcards: this.#heap().readUInt16LE(address + WILDCARDS) }
  }

  /** Restores a serialized query, by running the `Query` constructor with tree-sitter's compiler stubbed out. */
  restore({ arrays, wildcards }: QueryImage, language: Language, construct: () => Query): Query {
    const binding = this.#binding
    const struct = Buffer.alloc(WILDCARDS + 4)
    arrays.forEach((array, index) => {
      const items = Array.isArray(array)
        ? Buffer.concat(array.map((inner) => this.#newArray(Buffer.from(inner, 'base64'), 1)))
        : Buffer.from(array, 'base64')
      this.#newArray(items, ITEM_BYTES[index]!).copy(struct, index * ARRAY_BYTES)
    })
    struct.writeUInt32LE(addressOf(language), LANGUAGE)
    struct.writeUInt16LE(wildcards, WILDCARDS)
    const compile = binding._ts_query_new
    binding._ts_query_new = () => this.#place(struct)
    try {
      return construct()
    } finally {
      binding._ts_query_new = compile
    }
  }

  /** Returns a function that enables only the query's patterns that `isWanted` accepts, until its next call. */
  selectorFor(query: Query): (isWanted: (pattern: number) => boolean) => void {
    const address = addressOf(query)
    const [array, entryBytes] = [address + PATTERN_MAP * ARRAY_BYTES, ITEM_BYTES[PATTERN_MAP]!]
    const entries = Buffer.from(this.#itemsOf(array, entryBytes))
    const allWildcards = this.#heap().readUInt16LE(address + WILDCARDS)
    return (isWanted) => {
      const heap = this.#heap()
      const start = heap.readUInt32LE(array)
      let [length, wildcards] = [0, 0]
      for (let at = 0; at < entries.length; at += entryBytes) {
        if (!isWanted(entries.readUInt16LE(at + 2))) continue
        for (let byte = 0; byte < entryBytes; byte++) heap[start + length * entryBytes + byte] = entries[at + byte]!
        length++
        if (at < allWildcards * entryBytes) wildcards++
      }
      heap.writeUInt32LE(length, array + 4)
      heap.writeUInt16LE(wildcards, address + WILDCARDS)
    }
  }

  /** Returns a fresh view each time, because growing WebAssembly memory invalidates earlier views. */
  #heap(): Buffer {
    return Buffer.from(this.#binding.HEAPU8.buffer)
  }

  #itemsOf(array: number, itemBytes: number): Buffer {
    const heap = this.#heap()
    const start = heap.readUInt32LE(array)
    return heap.subarray(start, start + heap.readUInt32LE(array + 4) * itemBytes)
  }

  #newArray(items: Buffer, itemBytes: number): Buffer {
    const length = items.length / itemBytes
    return Buffer.from(Uint32Array.of(this.#place(items), length, length).buffer)
  }

  #place(bytes: Buffer): number {
    const address = this.#binding._malloc(bytes.length)
    this.#binding.HEAPU8.set(bytes, address)
    return address
  }
}
