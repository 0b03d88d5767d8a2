import type * as Crypto from 'node:crypto'
import { createRequire } from 'node:module'

const load = createRequire(import.meta.url)

/** In hex. Loading `node:crypto` is a twentieth of a short run, so it waits until a hash is needed. */
export function digest(algorithm: 'sha1' | 'sha256', ...parts: (string | Uint8Array)[]): string {
  const hash = (load('node:crypto') as typeof Crypto).createHash(algorithm)
  for (const part of parts) hash.update(part)
  return hash.digest('hex')
}
