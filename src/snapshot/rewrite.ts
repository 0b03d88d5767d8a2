import * as fs from 'node:fs'
import { dirname, join } from 'node:path'
import { attempt, messageOf } from '../base/errors.ts'
import { decode, detectEncoding } from './decode.ts'
import { clearDrafts, draftIn } from './drafts.ts'
import { symlinkTest } from './working-tree.ts'

export interface Rewrite {
  path: string
  before: Buffer
  /** Undefined deletes the file. */
  after: Buffer | undefined
}

const CHANGED = 'it changed while Lime was working'

/** Encodes `text` with the same encoding and byte-order mark as `original`. */
function encodeLike(original: Buffer, text: string): Buffer {
  const encoding = detectEncoding(original)
  const encode = (part: string) =>
    encoding === 'utf16be' ? Buffer.from(part, 'utf16le').swap16() : Buffer.from(part, encoding)
  return Buffer.concat([
    original.subarray(0, Math.max(0, original.length - encode(decode(original)).length)),
    encode(text),
  ])
}

/** Why a file must not be written, if any. Checks the mode too, since `access` always succeeds for root. */
function reasonNotToWrite(file: string): string | undefined {
  const stats = fs.lstatSync(file, { throwIfNoEntry: false })
  if (!stats?.isFile()) return 'it is not a regular file'
  const isWritable = stats.mode & 0o200 && attempt(() => fs.accessSync(file, fs.constants.W_OK) ?? true)
  return isWritable ? undefined : 'it is read-only. Make it writable'
}

/** Prepares to change a file's text from `from` to `to` (or to delete it), or returns why that is not safe. */
export function prepareRewrite(root: string, path: string, from: string, to?: string): Rewrite | { reason: string } {
  const reason = symlinkTest(root)(path) ?? reasonNotToWrite(join(root, path))
  if (reason) return { reason }
  const before = fs.readFileSync(join(root, path))
  if (decode(before) !== from) return { reason: CHANGED }
  const after = to === undefined ? undefined : encodeLike(before, to)
  return !after || (encodeLike(before, from).equals(before) && decode(after) === to)
    ? { path, before, after }
    : { reason: 'rewriting it would corrupt its encoding' }
}

/** Replaces or deletes a project file. Returns the reason if the file was left unchanged. */
export function applyRewrite(root: string, { path, before, after }: Rewrite): string | undefined {
  return symlinkTest(root)(path) ?? replaceFile(join(root, path), before, after)
}

/** Replaces a file atomically by rename, or in place if a rename would lose its hard links or its owner. */
export function replaceFile(file: string, before: Buffer, after: Buffer | undefined): string | undefined {
  const draft = draftIn(dirname(file))
  try {
    const reason = reasonNotToWrite(file)
    if (reason) return reason
    clearDrafts(dirname(file))
    const { nlink, uid, gid, mode } = fs.lstatSync(file)
    // Write the temporary file even if it will not be renamed: that proves that the disk has room.
    if (after) fs.writeFileSync(draft, after, { flag: 'wx', mode: 0o600, flush: true })
    const isAlike = nlink === 1 && attempt(() => fs.chownSync(draft, uid, gid) ?? fs.chmodSync(draft, mode) ?? true)
    if (!fs.readFileSync(file).equals(before)) return CHANGED
    if (isAlike) return void fs.renameSync(draft, file)
    fs.unlinkSync(after ? draft : file)
    // Overwrite first and truncate last, so that a crash never leaves the file empty.
    if (after) fs.writeFileSync(file, after, { flag: 'r+', flush: true })
    return after && void fs.truncateSync(file, after.length)
  } catch (error) {
    return messageOf(error)
  } finally {
    attempt(() => fs.unlinkSync(draft))
  }
}
