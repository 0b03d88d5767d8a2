import type * as Crypto from 'node:crypto'
import { createRequire } from 'node:module'

const load = createRequire(import.meta.url)

/** Returns a hex digest. `node:crypto` is loaded on first use, because loading it takes 5% of a short run. */
export function digest(algorithm: 'sha1' | 'sha256', ...parts: (string | Uint8Array)[]): string {
  const hash = (load('node:crypto') as typeof Crypto).createHash(algorithm)
  for (const part of parts) hash.update(part)
  return hash.digest('hex')
}
