import { homedir } from 'node:os'
import { join } from 'node:path'
import { digest } from '../base/hash.ts'

/** Where the SQLite index is kept: in the git directory or, outside git, in the user's cache folder. */
export function indexPath(root: string, gitDirectory: string | undefined): string {
  if (gitDirectory) return join(gitDirectory, 'lime', 'index.sqlite')
  const cache = process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || join(homedir(), '.cache')
  return join(cache, 'lime', digest('sha1', root).slice(0, 16), 'index.sqlite')
}
