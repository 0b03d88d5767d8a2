import { closeSync, fstatSync, openSync, readSync, unlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { attempt } from '../base/errors.ts'

const CHUNK_BYTES = 8 * 2 ** 20

/**
 * Lets a process write to a temporary file, then passes the content to `onOutput`. A pipe would block the process
 * whenever Lime is busy. Returns false, without any output, if the file or the process fails.
 */
export async function spooled(
  write: (descriptor: number) => Promise<boolean>,
  onOutput: (chunk: Buffer) => void,
): Promise<boolean> {
  const path = join(tmpdir(), `lime-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`)
  const descriptor = attempt(() => openSync(path, 'wx+', 0o600))
  if (descriptor === undefined) return false
  try {
    if (!attempt(() => unlinkSync(path) ?? true) || !(await write(descriptor))) return false
    const { size } = fstatSync(descriptor)
    for (let at = 0, length = 1; at < size && length > 0; at += length) {
      const chunk = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, size - at))
      length = readSync(descriptor, chunk, 0, chunk.length, at)
      onOutput(chunk.subarray(0, length))
    }
    return true
  } finally {
    closeSync(descriptor)
  }
}
