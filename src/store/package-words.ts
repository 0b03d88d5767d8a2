// Indexes the words in an installed package that could be CSS names. Each package version is scanned once, as text.
import { embedded } from '../base/assets.ts'
import { partitionPoint } from '../base/collections.ts'
import { tally } from '../base/timings.ts'
import { filesOfPackage, installedBytes, realInstalledPath } from '../snapshot/installed.ts'
import type { IndexFile } from './index-file.ts'

/** How a word appears. `name`: like a class, a selector or a custom property. `word`: merely inside a string. */
export type Sighting = 'name' | 'word'

interface Table {
  /** Paths relative to the package's folder. */
  files: string[]
  /** Sorted. Each is a word's hash times `MOST_FILES`, plus the index of the first file that contains the word. */
  entries: Float64Array
}

const MOST_FILES = 2 ** 20
/** A word within this many bytes after `className`, `clsx` and the like counts as a class. */
const CLASS_REACH = 80

/** One step of the FNV-1a hash. */
const mix = (hash: number, byte: number) => Math.imul(hash ^ byte, 0x01000193)
const hashOf = (text: string) => Buffer.from(text).reduce(mix, 0)
const keyOf = (hash: number, as: Sighting) => (as === 'name' ? hash : ~hash) >>> 0

const CUES = new Set(
  'className classList classNames classnames classMap clsx cx addClass animation keyframes'.split(' ').map(hashOf),
)
const CLASS = hashOf('class')

const [WORD, DASH, UPPER, OPENS_LIST, STAYS_IN_LIST, SIGIL] = [1, 2, 4, 8, 16, 32]
const KINDS = Uint8Array.from({ length: 256 }, (_, byte) =>
  [/[\w\x80-\xff-]/, /-/, /[A-Z_]/, /["'`}]/, /[ .#>]/, /[.#]/].reduce(
    (kind, pattern, bit) => (pattern.test(String.fromCharCode(byte)) ? kind | (1 << bit) : kind),
    0,
  ),
)

/** Calls `keep` with the hash of each possible CSS name. It scans hundreds of megabytes, so it allocates no strings. */
function scan(bytes: Buffer, isStyle: boolean, keep: (key: number) => void): void {
  let [isInList, classUntil] = [false, 0]
  for (let at = 0; at < bytes.length; at++) {
    let kind = KINDS[bytes[at]!]!
    if (kind & WORD) {
      const start = at
      let [hash, shape] = [0, 0]
      for (; kind & WORD; kind = ++at < bytes.length ? KINDS[bytes[at]!]! : 0) {
        hash = mix(hash, bytes[at]!)
        shape |= kind
      }
      const isCued = start < classUntil
      const isSelector = start > 0 && KINDS[bytes[start - 1]!]! & SIGIL && (isStyle || shape & DASH)
      const isProperty = shape & DASH && KINDS[bytes[start]!]! & KINDS[bytes[start + 1]!]! & DASH
      if (isSelector || isProperty || (isInList && isCued) || (shape & (DASH | UPPER) && (isInList || isCued)))
        keep(keyOf(hash, 'name'))
      else if (isInList || isCued) keep(keyOf(hash, 'word'))
      // Tell the `class=` attribute from JavaScript's `class` keyword, which a space (32) follows.
      if (hash === CLASS ? bytes[at] !== 32 : at - start < 11 && CUES.has(hash)) classUntil = at + CLASS_REACH
    }
    if (!(kind & STAYS_IN_LIST)) isInList = (kind & OPENS_LIST) !== 0
  }
}

/** Module-level, so that the language server keeps the tables when it reloads the project. */
const tables = new Map<string, Table>()

export class PackageWords {
  readonly #root: string | undefined
  readonly #index: IndexFile | undefined

  constructor(root: string | undefined, index: IndexFile | undefined) {
    this.#root = root
    this.#index = index
  }

  realPathOf(folder: string): string | undefined {
    return realInstalledPath(this.#root, folder)
  }

  /** The first file in a package that contains `word`. `id` is the package's `name@version`. */
  fileWith({ id, folder }: { id: string; folder: string }, word: string, as: Sighting): string | undefined {
    const place = `${id} ${this.#root} ${folder}`
    if (!tables.has(place)) tables.set(place, this.#tableOf(id, folder))
    const { files, entries } = tables.get(place)!
    const first = keyOf(hashOf(word), as) * MOST_FILES
    const entry = entries[partitionPoint(entries, (other) => other < first)] ?? Infinity
    const file = entry - first < MOST_FILES ? `${folder}/${files[entry - first]}` : undefined
    // Confirm against the file's content, because hashes can collide.
    return file !== undefined && installedBytes(this.#root!, file)?.includes(word) ? file : undefined
  }

  #tableOf(id: string, folder: string): Table {
    const key = `package ${id} ${embedded().analyzer}`
    const read = (): Table => {
      tally('installed packages read')
      const files = filesOfPackage(this.#root!, folder).slice(0, MOST_FILES)
      const found = new Map<number, number>()
      files.forEach((file, at) =>
        scan(installedBytes(this.#root!, file) ?? Buffer.alloc(0), /ss$/.test(file), (word) => {
          if (!found.has(word | 0)) found.set(word | 0, at)
        }),
      )
      const entries = Float64Array.from(found, ([word, at]) => (word >>> 0) * MOST_FILES + at).sort()
      return { files: files.map((file) => file.slice(folder.length + 1)), entries }
    }
    return this.#index?.remembered(key, read) ?? read()
  }
}
