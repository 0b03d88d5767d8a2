import { digest } from '../base/hash.ts'
import { LIMITS } from '../base/limits.ts'
import { asSearchable, type Unread } from './decode.ts'
import type { Git } from './git.ts'
import { isReport } from './reports.ts'
import { spooled } from './spool.ts'
import { tally } from '../base/timings.ts'

export type Content = Buffer | Unread

export const TOO_LARGE: Unread = { kind: 'large', reason: `it is larger than ${LIMITS.readBytes / 2 ** 20} MiB` }
const MISSING: Unread = { kind: 'missing', reason: 'its content is missing from this clone' }

function searchableContentOf(bytes: Buffer): Content {
  const content = asSearchable(bytes)
  return Buffer.isBuffer(content) && isReport(content) ? Buffer.alloc(0) : content
}

export const hashOfId = (id: string) => (id.length === 64 ? 'sha256' : 'sha1')

/** File contents by git blob id. Base and head share one instance, so an unchanged file is read only once. */
export class Blobs {
  /** The hash algorithm of the repository's object ids. */
  hash: 'sha1' | 'sha256' = 'sha1'
  readonly #contents = new Map<string, Content>()
  readonly #git: Git | undefined
  readonly #prefetch: ((ids: string[]) => Promise<void>) | undefined

  constructor(git?: Git, prefetch?: (ids: string[]) => Promise<void>) {
    this.#git = git
    this.#prefetch = prefetch
  }

  /** Stores content that does not come from git, and returns the blob id that git would give it. */
  add(content: Content): string {
    const id = Buffer.isBuffer(content) ? digest(this.hash, `blob ${content.length}\0`, content) : content.reason
    if (!Buffer.isBuffer(this.#contents.get(id)))
      this.#contents.set(id, Buffer.isBuffer(content) ? searchableContentOf(content) : content)
    return id
  }

  forget(id: string): void {
    this.#contents.delete(id)
  }

  get(id: string): Content {
    return this.#contents.get(id) ?? MISSING
  }

  /** Reads every blob that is not loaded yet, with one git process that keeps running while Lime does other work. */
  async load(ids: Iterable<string>): Promise<void> {
    const wanted = [...new Set(ids)].filter((id) => !this.#contents.has(id))
    const git = this.#git
    if (!git || wanted.length === 0) return
    tally('files read', wanted.length)
    await this.#prefetch?.(wanted)
    // Git replies in request order. Reusing the caller's id strings as keys makes later map lookups much faster.
    let answered = 0
    const onOutput = batchReader((content) => this.#contents.set(wanted[answered++]!, content))
    const [args, input] = [['cat-file', '--batch', '--buffer'], `${wanted.join('\n')}\n`]
    const isDone = await spooled(async (output) => (await git.attempt(args, { input, output })).ok, onOutput)
    if (!isDone) await git.run(args, { input, onOutput })
  }
}

/** Splits the output of `git cat-file --batch` into blobs, without buffering any blob over the size limit. */
function batchReader(emit: (content: Content) => void): (chunk: Buffer) => void {
  let header = ''
  let blob: { size: number; left: number; parts: Buffer[] } | undefined
  return (chunk) => {
    for (let at = 0; at < chunk.length;) {
      if (!blob) {
        const end = chunk.indexOf(10, at)
        header += chunk.toString('latin1', at, end < 0 ? chunk.length : end)
        if (end < 0) return
        const size = header.split(' ')[2]
        // A line feed follows the content.
        if (size) blob = { size: Number(size), left: Number(size) + 1, parts: [] }
        else emit(MISSING)
        header = ''
        at = end + 1
        continue
      }
      const part = chunk.subarray(at, at + blob.left)
      at += part.length
      blob.left -= part.length
      if (blob.size <= LIMITS.readBytes) blob.parts.push(part)
      if (blob.left > 0) return
      const whole = blob.parts.length === 1 ? part : Buffer.concat(blob.parts)
      emit(blob.size > LIMITS.readBytes ? TOO_LARGE : searchableContentOf(whole.subarray(0, blob.size)))
      blob = undefined
    }
  }
}
