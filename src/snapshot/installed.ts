import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { join, sep } from 'node:path'
import { LIMITS } from '../base/limits.ts'
import { decode } from './decode.ts'

/** Reads a file of an installed package, by its path from the repository's root. */
export type ReadInstalled = (path: string) => string | undefined

export function installedReader(root: string | undefined): ReadInstalled {
  return (path) => {
    if (!root || !path.split('/').includes('node_modules')) return undefined
    try {
      if (!existsSync(join(root, path))) return undefined
      // Package managers link within node_modules, but no link may lead out of the repository.
      const file = realpathSync(join(root, path))
      const stats = statSync(file)
      if (!file.startsWith(root + sep) || !stats.isFile() || stats.size > LIMITS.parsedBytes) return undefined
      return decode(readFileSync(file))
    } catch {
      return undefined
    }
  }
}
