import { constants, copyFileSync, existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { deserialize, serialize } from 'node:v8'
import { dirname, join } from 'node:path'
import type * as Sqlite from 'node-sqlite3-wasm'
import { requireAsset } from '../base/assets.ts'
import { once } from '../base/collections.ts'
import { attempt } from '../base/errors.ts'
import { digest } from '../base/hash.ts'

/** The index file's format version. A file with a different one is rebuilt. */
const FORMAT = 1
const SCHEMA = `PRAGMA user_version = ${FORMAT};
  CREATE TABLE IF NOT EXISTS stored_facts (key TEXT PRIMARY KEY, checksum TEXT NOT NULL, data BLOB NOT NULL);`
/** A temporary copy of the index that is older than this was left by a killed run. */
const ABANDONED_AFTER = 60 * 60 * 1000
/** Rows for old versions of files are evicted once they outnumber the current files by this many. */
const SPARE_ROWS = 2000

const sqlite = once(() => requireAsset('sqlite.cjs') as typeof Sqlite)
const privateCopyIn = (folder: string) => join(folder, `lime-${crypto.randomUUID()}.tmp`)
const checksumOf = (key: string, data: Uint8Array) => digest('sha1', key, data)

/**
 * The SQLite cache of parse results. Each run works on a private copy and renames it into place, so it never waits for
 * a lock or sees a partial write. If the cache is damaged or unavailable, the run continues without it.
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

  /** Opens the index. Without a path it starts empty and is discarded on close. */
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

  /** Returns the cached value for a key, or computes and stores it. */
  remembered<T>(key: string, make: () => T): T {
    const bytes = this.get(key)
    // Deserializing can fail if a newer version of Node wrote the row.
    const kept = bytes && attempt(() => deserialize(bytes) as T)
    const value = kept ?? make()
    if (!kept) this.put(new Map([[key, serialize(value)]]))
    return value
  }

  /** Stores entries. If given, `current` is the set of keys still in use, and other rows may be evicted. */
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
      // `words` rows are large and never read, so always delete them.
      const isDue = ({ key }: (typeof stale)[number]) =>
        stale.length > (current?.size ?? 0) + SPARE_ROWS || (key as string).startsWith('words ')
      for (const { key } of stale.filter(isDue)) database.run('DELETE FROM stored_facts WHERE key = ?', [key as string])
    })
  }

  /** Runs `write` in a transaction. Returns false if this or an earlier database operation failed. */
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
      // The folder is read-only, or another run cleaned it up first.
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
