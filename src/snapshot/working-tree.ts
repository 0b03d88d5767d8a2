import { existsSync, lstatSync, readdirSync, readFileSync } from 'node:fs'
import { join as joinNative } from 'node:path'
import { memoize } from '../base/collections.ts'
import { attempt, LimeError } from '../base/errors.ts'
import { LIMITS } from '../base/limits.ts'
import { CONFIG_FILE, folderOf, join } from '../base/paths.ts'
import { code } from '../base/text.ts'
import { Blobs, TOO_LARGE } from './blobs.ts'
import { decode } from './decode.ts'
import { splitRecords } from './git.ts'
import { gitignoreMatcher } from './gitignore.ts'
import type { Repository } from './repository.ts'
import { Snapshot } from './snapshot.ts'

/** Tracked files as they are on disk, and untracked ones that git does not ignore. */
export async function snapshotOfWorkingTree(repository: Repository): Promise<Snapshot> {
  const { root, git } = repository
  if (!root) throw new LimeError('This repository is bare, so it has no working tree. Use `lime diff` with --head.')
  const [snapshot, differing] = await Promise.all([
    snapshotOfIndex(repository),
    git.run(['ls-files', '-z', '--modified', '--others', '--exclude-standard', '--exclude=node_modules']),
  ])
  const beyondSymlink = symlinkTest(root)
  for (const path of splitRecords(differing)) if (!beyondSymlink(path)) addFromDisk(snapshot, root, path)
  // Load Lime's config file even if it is gitignored.
  if (!snapshot.files.has(CONFIG_FILE)) addFromDisk(snapshot, root, CONFIG_FILE)
  // Mark files behind a symlinked folder as unreadable, not deleted, or the CSS that only they use would look dead.
  for (const path of [...snapshot.files.keys(), ...snapshot.locks.keys()]) {
    const reason = beyondSymlink(path)
    if (reason) snapshot.listFor(path)?.set(path, snapshot.blobs.add({ kind: 'missing', reason }))
  }
  return snapshot
}

/** Returns a test that gives an error message if a path is inside a symlinked folder, which may leave the project. */
export function symlinkTest(root: string): (path: string) => string | undefined {
  const ofFolder = memoize((folder: string): string | undefined => {
    if (!attempt(() => lstatSync(joinNative(root, folder)).isSymbolicLink())) return above(folder)
    return `its folder ${code(folder)} is a symlink. Put the folder itself there, or commit the link`
  })
  const above = (path: string) => (path.includes('/') ? ofFolder(folderOf(path)) : undefined)
  return above
}

export async function snapshotOfIndex({ git, blobs }: Repository): Promise<Snapshot> {
  const snapshot = new Snapshot(null, blobs)
  for (const record of splitRecords(await git.run(['ls-files', '-z', '--stage']))) {
    const tab = record.indexOf('\t')
    snapshot.addGitEntry(record.slice(0, 6), record.slice(7, tab - 2), record.slice(tab + 1))
  }
  return snapshot
}

/** Re-reads every file from disk. Edits need that, because git may store a file with different line endings. */
export async function withTextOnDisk(snapshot: Snapshot, root: string): Promise<Snapshot> {
  const [copy, beyondSymlink] = [snapshot.with([]), symlinkTest(root)]
  for (const path of snapshot.files.keys())
    if (!beyondSymlink(path) && existsSync(joinNative(root, path))) addFromDisk(copy, root, path)
  await copy.load()
  return copy
}

/** Lists a folder that is not in a git repository, still honouring its `.gitignore` files. */
export function snapshotOfFolder(root: string): Snapshot {
  const snapshot = new Snapshot(null, new Blobs())
  const visit = (
    folder: string,
    inherited: { prefix: string; ignores: ReturnType<typeof gitignoreMatcher> }[],
  ): void => {
    const entries = readdirSync(joinNative(root, folder), { withFileTypes: true })
    const filters = [...inherited]
    if (entries.some((entry) => entry.name === '.gitignore' && entry.isFile())) {
      const text = decode(readFileSync(joinNative(root, folder, '.gitignore')))
      filters.push({ prefix: folder && `${folder}/`, ignores: gitignoreMatcher(text, join(folder, '.gitignore')) })
    }
    for (const entry of entries) {
      if (entry.name === '.git' || entry.name === 'node_modules') continue
      const path = join(folder, entry.name)
      const asked = entry.isDirectory() ? `${path}/` : path
      const verdicts = filters.map(({ prefix, ignores }) => ignores(asked.slice(prefix.length)))
      if (verdicts.findLast((verdict) => verdict !== undefined)) continue
      if (entry.isDirectory()) visit(path, filters)
      else addFromDisk(snapshot, root, path)
    }
  }
  visit('', [])
  addFromDisk(snapshot, root, CONFIG_FILE)
  return snapshot
}

function addFromDisk(snapshot: Snapshot, root: string, path: string): void {
  const list = snapshot.listFor(path)
  list?.delete(path)
  try {
    const file = joinNative(root, path)
    const stats = lstatSync(file)
    if (stats.isSymbolicLink()) snapshot.links.set(path, 'symlink')
    if (stats.isFile())
      list?.set(path, snapshot.blobs.add(stats.size > LIMITS.readBytes ? TOO_LARGE : readFileSync(file)))
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    const isDeleted = code === 'ENOENT' || code === 'ENOTDIR'
    if (!isDeleted) list?.set(path, snapshot.blobs.add({ kind: 'missing', reason: `it could not be opened (${code})` }))
  }
}
