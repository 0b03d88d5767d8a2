import type { Report } from '../base/report.ts'
import { differingPaths, haveSameLocks } from '../compare/changed-files.ts'
import { loadConfig } from '../config/load.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'
import type { DiffOptions } from './context.ts'
import { settingsChangeOf } from './settings.ts'
import { reportOf } from './totals.ts'
import { warmUp } from './warm-up.ts'

/** What is wrong at head that was not at the base, and the reverse. The analyzer loads only if there is work for it. */
export async function diff(before: Snapshot, after: Snapshot, options: DiffOptions = {}): Promise<Report> {
  const changed = differingPaths(before, after)
  if (changed.length === 0 && haveSameLocks(before, after)) {
    await loadConfig(after, options.config)
    return reportOf({
      base: before.commit,
      head: after.commit,
      findings: [],
      fixed: [],
      skipped: [],
      files: after.files.size,
      changedFiles: 0,
    })
  }
  const { compare } = await warmUp([after, before], () => import('./comparison.ts'))
  const report = await compare(before, after, options)
  const settings = await settingsChangeOf(before, after, options, report.findings, (head) =>
    compare(before, head, { ...options, reach: false, index: undefined }),
  )
  return settings ? { ...report, settings } : report
}
