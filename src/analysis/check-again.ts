import { embedded } from '../base/assets.ts'
import type { Report } from '../base/report.ts'
import { tally, timed } from '../base/timings.ts'
import { installedReader } from '../snapshot/installed.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'
import { LastReport } from '../store/last-report.ts'
import type { Options } from './context.ts'
import { warmUp } from './warm-up.ts'

/** Checks a snapshot, or returns the cached report if no input has changed. The analyzer is imported only on a miss. */
export async function checkUnlessUnchanged(snapshot: Snapshot, options: Options): Promise<Report> {
  const { index, full, config, paths, rules, root } = options
  const inputs = () =>
    JSON.stringify([
      embedded().analyzer,
      config,
      paths,
      rules,
      [...snapshot.files],
      [...snapshot.locks],
      [...snapshot.links],
    ])
  const last = index === undefined || full ? undefined : new LastReport(index, inputs(), installedReader(root))
  const recalled = last && (await timed('look for the last report', () => last.recall()))
  if (recalled) {
    tally('reports reused')
    return recalled
  }
  const { check } = await warmUp(snapshot.blobs, snapshot.files.values(), () => import('./check.ts'))
  const report = await check(snapshot, { ...options, readInstalled: last?.readInstalled })
  if (!report.skipped.some(({ transient }) => transient)) last?.keep(report)
  return report
}
