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

function evidenceIn(bytes: Buffer): Content {
  const content = asSearchable(bytes)
  return Buffer.isBuffer(content) && isReport(content) ? Buffer.alloc(0) : content
}

export const hashOfId = (id: string) => (id.length === 64 ? 'sha256' : 'sha1')

/** File contents by id. Base and head share one, so a file that both have is read once. */
export class Blobs {
  /** What the repository makes its ids with. */
  hash: 'sha1' | 'sha256' = 'sha1'
  readonly #contents = new Map<string, Content>()
  readonly #git: Git | undefined
  readonly #prefetch: ((ids: string[]) => Promise<void>) | undefined

  constructor(git?: Git, prefetch?: (ids: string[]) => Promise<void>) {
    this.#git = git
    this.#prefetch = prefetch
  }

  /** Keeps content that is not in git, under the id that git would give it. */
  add(content: Content): string {
    const id = Buffer.isBuffer(content) ? digest(this.hash, `blob ${content.length}\0`, content) : content.reason
    if (!Buffer.isBuffer(this.#contents.get(id)))
      this.#contents.set(id, Buffer.isBuffer(content) ? evidenceIn(content) : content)
    return id
  }

  forget(id: string): void {
    this.#contents.delete(id)
  }

  get(id: string): Content {
    return this.#contents.get(id) ?? MISSING
  }

  /** Reads all that are not yet here with one git process, which runs on while Lime is busy. */
  async load(ids: Iterable<string>): Promise<void> {
    const wanted = [...new Set(ids)].filter((id) => !this.#contents.has(id))
    const git = this.#git
    if (!git || wanted.length === 0) return
    tally('files read', wanted.length)
    await this.#prefetch?.(wanted)
    // Git answers in order, and a map finds the caller's own string much faster than an equal one.
    let answered = 0
    const onOutput = batchReader((content) => this.#contents.set(wanted[answered++]!, content))
    const [args, input] = [['cat-file', '--batch', '--buffer'], `${wanted.join('\n')}\n`]
    const isDone = await spooled(async (output) => (await git.attempt(args, { input, output })).ok, onOutput)
    if (!isDone) await git.run(args, { input, onOutput })
  }
}

/** Splits the stream of `git cat-file --batch`, without ever holding a blob that is past the limit. */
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
      emit(blob.size > LIMITS.readBytes ? TOO_LARGE : evidenceIn(whole.subarray(0, blob.size)))
      blob = undefined
    }
  }
}
