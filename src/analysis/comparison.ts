import { whenLoaded } from '../base/lazy.ts'
import { SIDES, type Report, type Side } from '../base/report.ts'
import { timed } from '../base/timings.ts'
import { Change } from '../compare/change.ts'
import { Focus } from '../compare/focus.ts'
import { changesLayout } from '../compare/layout.ts'
import { unpaired } from '../compare/pairing.ts'
import { reachOf } from '../compare/reach.ts'
import { Project } from '../model/project.ts'
import type { RunContext } from '../project/codebase.ts'
import { findProblems, namesIn } from '../rules/index.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'
import { isReported } from './narrowing.ts'
import { judgeAll, mayHaveFindings, readAll, readSubjects, skippedIn } from './reporting.ts'
import { withContext, type DiffOptions } from './context.ts'
import { reportOf } from './totals.ts'
import { haveSameLocks } from '../compare/changed-files.ts'
import { isInert } from '../compare/inert.ts'

/** Compares two snapshots. The contents of the files that differ must be loaded. */
export function compare(before: Snapshot, after: Snapshot, options: DiffOptions): Promise<Report> {
  return withContext(after, before, options, (context) => compareWith(before, after, context, options))
}

export async function compareWith(
  before: Snapshot,
  after: Snapshot,
  context: RunContext,
  options: DiffOptions,
): Promise<Report> {
  const change = new Change(new Project(before, context), new Project(after, context))
  const { base, head } = change
  const stage = <T>(name: string, work: () => T) => timed(name, () => whenLoaded(work))

  const totals = { base: before.commit, head: after.commit, files: after.files.size, changedFiles: change.files.length }
  const isQuiet = haveSameLocks(before, after) && (await stage('parse the change', () => isInert(change)))
  if (isQuiet && !options.full)
    return reportOf({ ...totals, findings: [], fixed: [], skipped: [], ...(options.reach && { reach: [] }) })
  await timed('read files', () => after.load())

  const changed = SIDES.flatMap((side) => change.judged(side).map((file) => change[side].files.source(file)))
  await timed('parse the change', () => context.store.prepare(changed, options, () => context.words('source')))
  const isWhole = options.full || (await stage('compare the layout', () => changesLayout(change)))
  if (options.full) for (const side of [head, base]) await timed('parse', () => readAll(side, context, options))
  else if (isWhole)
    await timed('parse', () => readSubjects(head, mayHaveFindings(head, head.files.paths), context, options))
  const focus = await stage('find touched names', () => new Focus(change))
  const definers = await stage('find touched names', () => [...focus.definers('head').values()].flat())
  await timed('parse', () => context.store.prepare(definers.map(head.files.source), options))
  const problemsAt = (side: Side) =>
    stage('find problems', () => {
      const project = change[side]
      const subjects = focus.subjects(side)
      if (!isWhole) return findProblems(project, subjects)
      const files = options.full ? project.files.paths : mayHaveFindings(project, project.files.paths)
      // Hardcoded values and stylesheet imports can be new only in changed files, so their file lists stay narrow.
      return findProblems(project, { ...subjects, ...namesIn(project, files), themes: 'all' })
    })
  const { added, fixed } = unpaired(await problemsAt('base'), await problemsAt('head'), change)

  const findings = await timed('judge', () => judgeAll(head, added, options, change))
  return reportOf({
    ...totals,
    findings,
    fixed: (await timed('judge', () => judgeAll(base, fixed, options))).filter(
      (finding) => finding.severity !== 'notice',
    ),
    skipped: isQuiet ? [] : await whenLoaded(() => skippedIn(head, [...change.judged('head'), ...focus.stylesheets()])),
    ...(options.reach && { reach: await stage('reach', () => reachOf(change, (file) => isReported(options, file))) }),
  })
}
