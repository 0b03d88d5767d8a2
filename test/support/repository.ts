import { execFileSync } from 'node:child_process'
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'

export const ROOT = join(import.meta.dirname, '../..')

/** Keeps the machine's own git config, and any runner that the tests are on, out of the tests. */
export const CLEAN_ENV = {
  PATH: process.env.PATH,
  // Windows starts no program without it.
  ...(process.env.SystemRoot && { SystemRoot: process.env.SystemRoot }),
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'Test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'Test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
}

const folders = []

export function temporaryFolder() {
  folders.push(realpathSync.native(mkdtempSync(join(tmpdir(), 'lime-test-'))))
  return folders.at(-1)
}

export function removeTemporaryFolders() {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true })
}

/** `null` deletes a file. */
export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    const file = join(folder, path)
    mkdirSync(dirname(file), { recursive: true })
    if (content === null) rmSync(file, { force: true })
    else if (content.symlink) symlinkSync(content.symlink, file)
    else writeFileSync(file, content)
  }
  return folder
}

export function readFiles(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
  const paths = files.map((entry) => join(entry.parentPath, entry.name))
  return Object.fromEntries(paths.map((path) => [relative(folder, path), readFileSync(path)]))
}

export function git(cwd, ...args) {
  return execFileSync('git', args, {
    cwd,
    env: CLEAN_ENV,
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: 2 ** 28,
  }).trimEnd()
}

export class TestRepository {
  folder = temporaryFolder()

  constructor(hash = 'sha1') {
    this.git('init', '--quiet', '--initial-branch=main', `--object-format=${hash}`)
  }

  git(...args) {
    return git(this.folder, ...args)
  }

  write(files) {
    writeFiles(this.folder, files)
  }

  commit(files = {}) {
    this.write(files)
    this.git('add', '--all', '--force')
    this.git('commit', '--quiet', '--allow-empty', '--message', 'Change')
    return this.git('rev-parse', 'HEAD')
  }
}

/** `main` holds the base, and the branch `feature`, which is checked out, holds the head. */
export function repositoryWith(baseFiles, headFiles, hash) {
  const repository = new TestRepository(hash)
  const base = repository.commit(baseFiles)
  repository.git('switch', '--quiet', '--create', 'feature')
  return Object.assign(repository, { base, head: repository.commit(headFiles) })
}
