import { existsSync, realpathSync } from 'node:fs'
import { isAbsolute, relative, resolve, sep } from 'node:path'
import { LimeError } from '../base/errors.ts'
import { code } from '../base/text.ts'
import { Repository, requireFolder } from './repository.ts'
import type { Snapshot } from './snapshot.ts'
import { snapshotOfFolder, snapshotOfWorkingTree } from './working-tree.ts'

/** The project that contains a folder: its git working tree or, outside git, the folder itself. */
export interface Workspace {
  root: string
  repository: Repository | undefined
  snapshot(): Promise<Snapshot>
}

export async function openWorkspace(cwd: string): Promise<Workspace> {
  const folder = requireFolder(cwd)
  const repository = await Repository.find(folder)
  // Treat a gitignored folder, such as build output or an installed package, as a project of its own.
  const isIgnored =
    repository?.root && repository.root !== folder && (await repository.git.ask(['check-ignore', '--', folder]))
  if (!repository || isIgnored)
    return { root: folder, repository: undefined, snapshot: async () => snapshotOfFolder(folder) }
  return { root: repository.root ?? folder, repository, snapshot: () => snapshotOfWorkingTree(repository) }
}

/** Converts a path that the user typed in `cwd` to one relative to the project's root. */
export function pathFromRoot(root: string, cwd: string, typed: string): string {
  const absolute = resolve(cwd, typed)
  if (!existsSync(absolute)) throw new LimeError(`${code(typed)} does not exist. Name a file or folder of the project.`)
  const path = relative(root, realpathSync.native(absolute))
  if (path.split(sep)[0] !== '..' && !isAbsolute(path)) return path.split(sep).join('/')
  throw new LimeError(`${code(typed)} is outside the project in ${code(root)}. Use --cwd to work on another project.`)
}
