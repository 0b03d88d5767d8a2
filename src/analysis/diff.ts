import { isFixable, type Finding, type Report } from '../base/report.ts'
import { differingPaths, haveSameLocks } from '../compare/changed-files.ts'
import { loadConfig } from '../config/load.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'
import type { DiffOptions } from './context.ts'
import { settingsChangeOf } from './settings.ts'
import { reportOf, withFindings } from './totals.ts'
import { warmUp } from './warm-up.ts'

/** Reports the findings that a change adds and those that it fixes. The analyzer is imported only if files differ. */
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
      ...(options.reach && { reach: [] }),
    })
  }
  // An edit to only scripts or templates may not affect CSS at all, so do not read the unchanged files yet.
  const mayBeInert = changed.every(
    (path) => before.files.has(path) && after.files.has(path) && !/\.(?:\w*css|less|json)$/.test(path),
  )
  const ids = [before, after].flatMap(({ files }) => changed.flatMap((path) => files.get(path) ?? []))
  const wanted = mayBeInert ? ids : [...ids, ...after.files.values()]
  const { compare } = await warmUp(after.blobs, wanted, () => import('./comparison.ts'))
  const report = await compare(before, after, options)
  const settings = await settingsChangeOf(before, after, options, report.findings, (head) =>
    compare(before, head, { ...options, reach: false, index: undefined }),
  )
  const patch = options.patch && report.findings.some(isFixable) && (await patchFor(before, after, options, report))
  return { ...report, ...(patch && { patch }), ...(settings && { settings }) }
}

/** For a merge commit: keeps the findings that are new against both parents, given one report for each parent. */
export function newInBoth(report: Report, other: Report): Report {
  const keyOf = ({ fingerprint, file, line, column }: Finding) => [fingerprint, file, line, column].join()
  const keys = new Set(other.findings.map(keyOf))
  const shared = report.findings.filter((finding) => keys.has(keyOf(finding)))
  return withFindings(report, shared)
}

/** Returns the patch that `lime fix` would apply, or an empty string if a file that it edits is not plain UTF-8. */
async function patchFor(before: Snapshot, after: Snapshot, options: DiffOptions, report: Report): Promise<string> {
  const [{ planFix }, { renderPatch }] = await Promise.all([import('./fix.ts'), import('../fix/patch.ts')])
  const { texts } = await planFix(after, before, options, report)
  const isPlain = (path: string) => after.bytes(path)!.equals(Buffer.from(after.text(path)!))
  // A partial patch is unsafe: one edit may remove the import of a file that another edit deletes.
  if (![...texts.keys()].every(isPlain)) return ''
  const patches = [...texts].map(([path, text]) =>
    renderPatch({ path, before: after.bytes(path)!, after: text === undefined ? undefined : Buffer.from(text) }),
  )
  return Buffer.concat(patches).toString()
}
