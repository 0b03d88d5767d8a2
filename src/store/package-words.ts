// The words of an installed package that could be names on a page. A package's version is read once, as plain text.
import { embedded } from '../base/assets.ts'
import { partitionPoint } from '../base/collections.ts'
import { tally } from '../base/timings.ts'
import { filesOfPackage, installedBytes, realInstalledPath } from '../snapshot/installed.ts'
import type { IndexFile } from './index-file.ts'

/** `name`: it is written as a class, a selector or a custom property is. `word`: it is only some word of a string. */
export type Sighting = 'name' | 'word'

interface Table {
  /** Below the package's folder. */
  files: string[]
  /** In order. Each is a word's hash times `MOST_FILES`, plus the index of the first file that has the word. */
  entries: Float64Array
}

const MOST_FILES = 2 ** 20
/** How many bytes after `className` and the like a word still counts as a class. */
const CLASS_REACH = 80

/** FNV-1a. */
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

/** It runs over hundreds of megabytes, so it makes no strings. */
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
      // A space follows the keyword `class`, and none follows the attribute.
      if (hash === CLASS ? bytes[at] !== 32 : at - start < 11 && CUES.has(hash)) classUntil = at + CLASS_REACH
    }
    if (!(kind & STAYS_IN_LIST)) isInList = (kind & OPENS_LIST) !== 0
  }
}

/** An editor keeps these while it reloads the project. */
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

  /** The file of a package that has a word. `id` is the package's name and version. */
  fileWith({ id, folder }: { id: string; folder: string }, word: string, as: Sighting): string | undefined {
    const place = `${id} ${this.#root} ${folder}`
    if (!tables.has(place)) tables.set(place, this.#tableOf(id, folder))
    const { files, entries } = tables.get(place)!
    const first = keyOf(hashOf(word), as) * MOST_FILES
    const entry = entries[partitionPoint(entries, (other) => other < first)] ?? Infinity
    const file = entry - first < MOST_FILES ? `${folder}/${files[entry - first]}` : undefined
    // Two words may have one hash.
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
