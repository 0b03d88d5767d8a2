import { constants, copyFileSync, existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { deserialize, serialize } from 'node:v8'
import { dirname, join } from 'node:path'
import type * as Sqlite from 'node-sqlite3-wasm'
import { requireAsset } from '../base/assets.ts'
import { once } from '../base/collections.ts'
import { attempt } from '../base/errors.ts'
import { digest } from '../base/hash.ts'

/** An index of another format is rebuilt. */
const FORMAT = 1
const SCHEMA = `PRAGMA user_version = ${FORMAT};
  CREATE TABLE IF NOT EXISTS stored_facts (key TEXT PRIMARY KEY, checksum TEXT NOT NULL, data BLOB NOT NULL);`
/** A private copy this old was left by a run that was killed. */
const ABANDONED_AFTER = 60 * 60 * 1000
/** Facts of other versions of the files are kept until they outnumber the current ones by this much. */
const SPARE_ROWS = 2000

const sqlite = once(() => requireAsset('sqlite.cjs') as typeof Sqlite)
const privateCopyIn = (folder: string) => join(folder, `lime-${crypto.randomUUID()}.tmp`)
const checksumOf = (key: string, data: Uint8Array) => digest('sha1', key, data)

/**
 * The SQLite index. A run works on a private copy and renames it into place, so no lock, other run or kill can block a
 * run or show it half a write. The index is only ever a shortcut: whatever is wrong with it, the run goes on without.
 */
export class IndexFile {
  readonly database: Sqlite.Database
  readonly #path: string | undefined
  readonly #copy: string
  #isChanged = false
  #isDamaged = false

  private constructor(database: Sqlite.Database, path: string | undefined, copy: string) {
    this.database = database
    this.#path = path
    this.#copy = copy
  }

  /** Without a path, it starts empty and is not kept. */
  static async open(path: string | undefined): Promise<IndexFile> {
    const { Database } = sqlite()
    const start = (copy: string, isFresh: boolean) => {
      mkdirSync(dirname(copy), { recursive: true })
      if (!isFresh) copyFileSync(path!, copy, constants.COPYFILE_FICLONE)
      const database = new Database(copy)
      try {
        if (!isFresh && database.get('PRAGMA user_version')?.user_version !== FORMAT) throw new Error('Another format')
        database.exec(`PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; ${SCHEMA}`)
        return new IndexFile(database, path, copy)
      } catch (error) {
        database.close()
        throw error
      }
    }
    for (const folder of path ? [dirname(path), tmpdir()] : []) {
      for (const isFresh of existsSync(path!) ? [false, true] : [true]) {
        const copy = privateCopyIn(folder)
        const index = attempt(() => start(copy, isFresh))
        if (index) return index
        discard(copy)
      }
    }
    return start(privateCopyIn(tmpdir()), true)
  }

  get(key: string): Uint8Array | undefined {
    const row = this.#guarded(() =>
      this.database.get('SELECT checksum, data FROM stored_facts WHERE key = ?', [key]),
    ) as { checksum: unknown; data: unknown } | null | undefined
    return row?.data instanceof Uint8Array && row.checksum === checksumOf(key, row.data) ? row.data : undefined
  }

  /** What the index has under a key. If it has nothing, the value is made and kept. */
  remembered<T>(key: string, make: () => T): T {
    const bytes = this.get(key)
    // A newer Node may have written it, in a form that this one cannot read.
    const kept = bytes && attempt(() => deserialize(bytes) as T)
    const value = kept ?? make()
    if (!kept) this.put(new Map([[key, serialize(value)]]))
    return value
  }

  /** `current` is every key that is still of use, when that is known. */
  put(entries: Map<string, Uint8Array>, current?: { size: number; has(key: string): boolean }): void {
    if (entries.size === 0) return
    this.change((database) => {
      const insert = database.prepare('INSERT OR REPLACE INTO stored_facts VALUES (?, ?, ?)')
      try {
        for (const [key, data] of entries) insert.run([key, checksumOf(key, data), data])
      } finally {
        insert.finalize()
      }
      const stale = current
        ? database.all('SELECT key FROM stored_facts').filter(({ key }) => !current.has(key as string))
        : []
      // Earlier releases kept a word index here, which is large.
      const isDue = ({ key }: (typeof stale)[number]) =>
        stale.length > (current?.size ?? 0) + SPARE_ROWS || (key as string).startsWith('words ')
      for (const { key } of stale.filter(isDue)) database.run('DELETE FROM stored_facts WHERE key = ?', [key as string])
    })
  }

  /** Whether it worked. */
  change(write: (database: Sqlite.Database) => void): boolean {
    this.#isChanged = true
    this.#guarded(() => {
      this.database.exec('BEGIN')
      write(this.database)
      this.database.exec('COMMIT')
    })
    return !this.#isDamaged
  }

  close(): void {
    this.#guarded(() => this.database.close())
    try {
      if (this.#path && this.#isDamaged) rmSync(this.#path, { force: true })
      else if (this.#path && this.#isChanged) renameSync(this.#copy, this.#path)
      for (const name of this.#path ? readdirSync(dirname(this.#path)) : []) {
        const file = join(dirname(this.#path!), name)
        if (name.includes('.tmp') && Date.now() - statSync(file).mtimeMs > ABANDONED_AFTER) discard(file)
      }
    } catch {
      // The folder is read-only, or another run tidied it first.
    }
    discard(this.#copy)
  }

  #guarded<T>(work: () => T): T | undefined {
    try {
      return work()
    } catch {
      this.#isDamaged = true
      return undefined
    }
  }
}

function discard(copy: string): void {
  for (const file of [copy, `${copy}.lock`]) attempt(() => rmSync(file, { force: true, recursive: true }))
}
