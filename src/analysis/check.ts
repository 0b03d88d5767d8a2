import { whenLoaded } from '../base/lazy.ts'
import type { Report } from '../base/report.ts'
import { Project } from '../project/project.ts'
import { findProblems, subjectsIn } from '../rules/index.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'
import { isReported, judgeAll, readAll, reportOf, skippedIn } from './reporting.ts'
import { settingFor, type Options } from './setting.ts'

/** Every finding of one snapshot, old ones too. */
export async function check(snapshot: Snapshot, options: Options = {}): Promise<Report> {
  const setting = await settingFor(snapshot, undefined, options)
  await snapshot.load()
  const project = new Project(snapshot, setting)
  await readAll(project, setting, options)
  const { paths } = project.files
  const problems = await whenLoaded(() =>
    findProblems(
      project,
      subjectsIn(
        project,
        paths.filter((path) => isReported(options, path)),
      ),
    ),
  )
  const findings = await judgeAll(project, problems, options)
  return reportOf({
    base: null,
    head: snapshot.commit,
    findings,
    fixed: [],
    skipped: skippedIn(project, paths),
    files: paths.length,
    changedFiles: 0,
  })
}
