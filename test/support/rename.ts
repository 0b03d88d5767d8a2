import { LiveProject } from '../../src/analysis/live.ts'
import { renameableAt, renameEdits } from '../../src/analysis/rename.ts'
import { LimeError } from '../../src/base/errors.ts'
import { whenLoaded } from '../../src/base/lazy.ts'
import { applyEdits } from '../../src/fix/edits.ts'
import { snapshotOf } from './lime.ts'

/** Renames the name that starts with `marker` in the first file. Gives the files after that, or the refusal. */
export async function renamed(files, marker, newName) {
  const { project } = await LiveProject.open(snapshotOf(files), {})
  const [[file, text]] = Object.entries(files)
  try {
    const edits = await whenLoaded(() =>
      renameEdits(project, renameableAt(project, file, text.indexOf(marker) + 1), newName),
    )
    const editsIn = (path) => edits.filter((edit) => edit.file === path)
    return Object.fromEntries(Object.entries(files).map(([path, before]) => [path, applyEdits(before, editsIn(path))]))
  } catch (error) {
    if (error instanceof LimeError) return error.message
    throw error
  }
}
