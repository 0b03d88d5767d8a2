import { whenLoaded } from '../base/lazy.ts'
import type { Report } from '../base/report.ts'
import { Change } from '../compare/change.ts'
import { differingPaths } from '../compare/changed-files.ts'
import { Focus } from '../compare/focus.ts'
import { changesLayout } from '../compare/layout.ts'
import { unpaired } from '../compare/pairing.ts'
import { reachOf } from '../compare/reach.ts'
import { Project } from '../project/project.ts'
import { findProblems, subjectsIn } from '../rules/index.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'
import { isReported, judgeAll, readAll, reportOf, skippedIn } from './reporting.ts'
import { settingFor, type Options } from './setting.ts'

export interface DiffOptions extends Options {
  /** Compare every name, not only those that the change touched. The report is the same. */
  full?: boolean | undefined
  /** Also work out who uses the rules and tokens that the change edited. */
  reach?: boolean
}

/** What is wrong at head that was not at the base, and the reverse. */
export async function diff(before: Snapshot, after: Snapshot, options: DiffOptions = {}): Promise<Report> {
  const setting = await settingFor(after, before, options)
  const summary = { base: before.commit, head: after.commit }
  if (differingPaths(before, after).length === 0) {
    return reportOf({ ...summary, findings: [], fixed: [], skipped: [], files: after.files.size, changedFiles: 0 })
  }
  await after.blobs.load([...after.files.values(), ...before.files.values()])
  const change = new Change(new Project(before, setting), new Project(after, setting))
  const { base, head } = change

  const isFull = options.full || (await whenLoaded(() => changesLayout(change)))
  if (isFull) for (const side of [head, base]) await readAll(side, setting, options)
  const focus = await whenLoaded(() => new Focus(change))
  const problemsAt = (side: 'base' | 'head') =>
    whenLoaded(() => {
      const subjects = focus.subjects(side)
      // A literal can be new only in a changed file, so that much holds in the full comparison too.
      return findProblems(
        change[side],
        isFull ? { ...subjectsIn(change[side], change[side].files.paths), files: subjects.files } : subjects,
      )
    })
  const { added, fixed } = unpaired(await problemsAt('base'), await problemsAt('head'), change)

  const consulted = () => [...change.files.flatMap((file) => file.head ?? []), ...focus.stylesheets()]
  return reportOf({
    ...summary,
    findings: await judgeAll(head, added, options, change),
    fixed: (await judgeAll(base, fixed, options)).filter((finding) => finding.severity !== 'notice'),
    skipped: await whenLoaded(() => skippedIn(head, consulted())),
    ...(options.reach && { reach: await whenLoaded(() => reachOf(change, (file) => isReported(options, file))) }),
    files: after.files.size,
    changedFiles: change.files.length,
  })
}
