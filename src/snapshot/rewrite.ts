import { chmodSync, lstatSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { messageOf } from '../base/errors.ts'
import { decode, detectEncoding } from './decode.ts'

export interface Rewrite {
  path: string
  before: Buffer
  after: Buffer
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

/** The bytes that would take a file from one text to another, or why there are none. */
export function prepareRewrite(root: string, path: string, from: string, to: string): Rewrite | { reason: string } {
  const file = join(root, path)
  if (!lstatSync(file, { throwIfNoEntry: false })?.isFile()) return { reason: 'it is not a file in the working tree' }
  const before = readFileSync(file)
  if (decode(before) !== from) return { reason: CHANGED }
  const after = encodeLike(before, to)
  return encodeLike(before, from).equals(before) && decode(after) === to
    ? { path, before, after }
    : { reason: 'its encoding would not survive' }
}

/** Replaces the file in one step. Gives the reason if it was left alone. */
export function applyRewrite(root: string, { path, before, after }: Rewrite): string | undefined {
  const file = join(root, path)
  const temporary = join(dirname(file), `.lime-${crypto.randomUUID()}.tmp`)
  try {
    writeFileSync(temporary, after, { flag: 'wx', flush: true })
    chmodSync(temporary, lstatSync(file).mode)
    if (!readFileSync(file).equals(before)) return CHANGED
    renameSync(temporary, file)
    return undefined
  } catch (error) {
    return messageOf(error)
  } finally {
    rmSync(temporary, { force: true })
  }
}
