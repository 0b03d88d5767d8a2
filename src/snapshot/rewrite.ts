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

/** Text in the encoding of a file, behind the same byte-order mark. */
function encodeLike(original: Buffer, text: string): Buffer {
  const encoding = detectEncoding(original)
  const encode = (part: string) =>
    encoding === 'utf16be' ? Buffer.from(part, 'utf16le').swap16() : Buffer.from(part, encoding)
  return Buffer.concat([
    original.subarray(0, Math.max(0, original.length - encode(decode(original)).length)),
    encode(text),
  ])
}

/** Why a file is not to be written. Root can write any, so the mode counts by itself. */
function guardOf(file: string): string | undefined {
  const stats = fs.lstatSync(file, { throwIfNoEntry: false })
  if (!stats?.isFile()) return 'it is not a regular file'
  const isWritable = stats.mode & 0o200 && attempt(() => fs.accessSync(file, fs.constants.W_OK) ?? true)
  return isWritable ? undefined : 'it is read-only. Make it writable'
}

/** The bytes that would take a file from one text to another, or to none; or why there are no such bytes. */
export function prepareRewrite(root: string, path: string, from: string, to?: string): Rewrite | { reason: string } {
  const reason = symlinkTest(root)(path) ?? guardOf(join(root, path))
  if (reason) return { reason }
  const before = fs.readFileSync(join(root, path))
  if (decode(before) !== from) return { reason: CHANGED }
  const after = to === undefined ? undefined : encodeLike(before, to)
  return !after || (encodeLike(before, from).equals(before) && decode(after) === to)
    ? { path, before, after }
    : { reason: 'its encoding would not survive' }
}

/** Replaces or deletes a file of the project. Gives the reason if it was left alone. */
export function applyRewrite(root: string, { path, before, after }: Rewrite): string | undefined {
  return symlinkTest(root)(path) ?? replaceFile(join(root, path), before, after)
}

/** In one step, by a rename, unless that would lose the file's hard links or its owner, which only root can set. */
export function replaceFile(file: string, before: Buffer, after: Buffer | undefined): string | undefined {
  const draft = draftIn(dirname(file))
  try {
    const reason = guardOf(file)
    if (reason) return reason
    clearDrafts(dirname(file))
    const { nlink, uid, gid, mode } = fs.lstatSync(file)
    // Even a draft that is not renamed shows that the disk has room.
    if (after) fs.writeFileSync(draft, after, { flag: 'wx', mode: 0o600, flush: true })
    const isAlike = nlink === 1 && attempt(() => fs.chownSync(draft, uid, gid) ?? fs.chmodSync(draft, mode) ?? true)
    if (!fs.readFileSync(file).equals(before)) return CHANGED
    if (isAlike) return void fs.renameSync(draft, file)
    fs.unlinkSync(after ? draft : file)
    // The file is cut last, so it is never empty.
    if (after) fs.writeFileSync(file, after, { flag: 'r+', flush: true })
    return after && void fs.truncateSync(file, after.length)
  } catch (error) {
    return messageOf(error)
  } finally {
    attempt(() => fs.unlinkSync(draft))
  }
}
