import { whenLoaded } from '../base/lazy.ts'
import type { Finding, Report } from '../base/report.ts'
import { timed } from '../base/timings.ts'
import { Project } from '../model/project.ts'
import type { RunContext } from '../project/codebase.ts'
import { findProblems, namesIn } from '../rules/index.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'
import { debtOf } from './debt.ts'
import { isReported } from './narrowing.ts'
import { judgeAll, mayHaveFindings, readAll, readSubjects, skippedIn } from './reporting.ts'
import { reportOf } from './totals.ts'
import { withContext, type Options } from './context.ts'

export function withProject<T>(
  snapshot: Snapshot,
  options: Options,
  work: (project: Project, context: RunContext) => Promise<T>,
): Promise<T> {
  return withContext(snapshot, undefined, options, async (context) => {
    await timed('read files', () => snapshot.load())
    return work(new Project(snapshot, context), context)
  })
}

/** Returns all findings in some files. Checking imports and links needs no parsing, so `loadFiles` may list more. */
export async function findingsIn(
  project: Project,
  files: string[],
  options: Options = {},
  loadFiles = files,
): Promise<Finding[]> {
  const problems = await timed('find problems', () =>
    whenLoaded(() =>
      findProblems(project, { ...namesIn(project, files), files, loadFiles, removedLoads: [], themes: 'files' }),
    ),
  )
  return timed('judge', () => judgeAll(project, problems, options))
}

export async function checkProject(project: Project, context: RunContext, options: Options): Promise<Report> {
  const { files, names } = project
  const reported = files.paths.filter((file) => isReported(options, file))
  const subjects = mayHaveFindings(project, reported)
  await timed('parse', async () => {
    if (options.full) return readAll(project, context, options)
    await readSubjects(project, subjects, context, options)
    await whenLoaded(() => names.indexDefinitions())
  })
  const findings = await findingsIn(project, options.full ? reported : subjects, options, reported)
  const skipped = await whenLoaded(() => skippedIn(project, [...subjects, ...files.stylesheets()]))
  const report = reportOf({
    base: null,
    head: files.snapshot.commit,
    findings,
    fixed: [],
    skipped,
    files: reported.length,
    changedFiles: 0,
  })
  return { ...report, debt: await whenLoaded(() => debtOf(project, findings)) }
}

/** Reports every finding in a snapshot, and not only those that a change introduced. */
export function check(snapshot: Snapshot, options: Options = {}): Promise<Report> {
  return withProject(snapshot, options, (project, context) => checkProject(project, context, options))
}
