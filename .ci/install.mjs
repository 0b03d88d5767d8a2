// Installs the dependencies unless they already match the lockfile, so that any npm script works in a new clone.
import { execSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'

const stamp = 'node_modules/.lime-installed'
const lockfile = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex')
if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lockfile) {
  execSync('npm ci --include=dev --loglevel=error', { stdio: 'inherit' })
  writeFileSync(stamp, lockfile)
}
