import { deserialize, serialize } from 'node:v8'
import { tally } from '../base/timings.ts'
import type { IndexFile } from './index-file.ts'
import { joinedWords, WordIndex, type StoredWords, type Words } from './word-index.ts'

/** Past this share of new bytes, the stored index is made again. */
const MOST_NEW = 0.1

const bytesOf = (texts: ReadonlyMap<string, Buffer>) => [...texts.values()].reduce((sum, { length }) => sum + length, 0)

/** The words of some texts, by their ids. Those that the SQLite index has under `key` are not read again. */
export function indexedWords(texts: ReadonlyMap<string, Buffer>, key: string, index: IndexFile | undefined): Words {
  const kept = read<StoredWords>(index?.get(key))
  const known = new Set(kept?.ids)
  const fresh = new Map([...texts].filter(([id]) => !known.has(id)))
  if (kept && bytesOf(fresh) <= MOST_NEW * bytesOf(texts)) {
    tally('word indexes reused')
    return joinedWords([new WordIndex(kept), WordIndex.of(fresh)])
  }
  const words = WordIndex.of(texts)
  index?.put(new Map([[key, serialize(words.stored)]]))
  return words
}

/** What the SQLite index has under a key. If it has nothing, the value is made and kept there. */
export function stored<T>(index: IndexFile | undefined, key: string, make: () => T): T {
  const kept = read<T>(index?.get(key))
  const value = kept ?? make()
  if (!kept) index?.put(new Map([[key, serialize(value)]]))
  return value
}

function read<T>(bytes: Uint8Array | undefined): T | undefined {
  try {
    return bytes && (deserialize(bytes) as T)
  } catch {
    // A newer Node wrote it, in a form that this one cannot read.
    return undefined
  }
}
