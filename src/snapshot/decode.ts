import { isUtf8 } from 'node:buffer'

export type Encoding = 'utf8' | 'utf16le' | 'utf16be' | 'latin1'

/** Git treats a file as binary if there is a NUL within this many bytes of its start. */
const SNIFFED_BYTES = 8000

function detectUtf16(bytes: Buffer): Encoding | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf16be'
  if (bytes.length < 4 || bytes.length % 2 || (bytes[0] !== 0 && bytes[1] !== 0)) return undefined
  // Without a byte-order mark, detect UTF-16 by its start: in ASCII source text, every other byte is zero.
  const zeroAt = bytes[0] === 0 ? 0 : 1
  const isAscii = bytes.subarray(0, 16).every((byte, at) => (at % 2 === zeroAt ? byte === 0 : byte >= 9 && byte < 127))
  return isAscii ? (zeroAt ? 'utf16le' : 'utf16be') : undefined
}

export function detectEncoding(bytes: Buffer): Encoding {
  return detectUtf16(bytes) ?? (isUtf8(bytes) ? 'utf8' : 'latin1')
}

/** Decodes a file and drops its byte-order mark. Line endings are kept. */
export function decode(bytes: Buffer): string {
  const encoding = detectEncoding(bytes)
  const text =
    encoding === 'utf16be'
      ? Buffer.from(bytes.subarray(0, bytes.length & ~1))
          .swap16()
          .toString('utf16le')
      : bytes.toString(encoding)
  return text.replace(/^(?:\uFEFF|ï»¿)/, '')
}

/** Returns bytes that can be searched for ASCII (UTF-16 is converted), or the reason why the file is not text. */
export function asSearchable(bytes: Buffer): Buffer | Unread {
  if (detectUtf16(bytes)) return Buffer.from(decode(bytes))
  if (bytes.subarray(0, SNIFFED_BYTES).includes(0)) return { kind: 'binary', reason: 'it is a binary file' }
  const isPointer = bytes.length < 1024 && bytes.indexOf('version https://git-lfs.github.com/spec/') === 0
  return isPointer ? { kind: 'pointer', reason: 'it is a Git LFS pointer' } : bytes
}

/** Why a file's text could not be read. */
export interface Unread {
  kind: 'binary' | 'pointer' | 'large' | 'missing'
  reason: string
}
