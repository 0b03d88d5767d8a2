import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setOutput } from '@actions/core'
import { diff } from '../analysis/diff.ts'
import { reportOf } from '../analysis/totals.ts'
import { describeFailure, LimeError } from '../base/errors.ts'
import { isInside } from '../base/paths.ts'
import { fails, type Report } from '../base/report.ts'
import { code } from '../base/text.ts'
import { Api } from '../github/api.ts'
import { renderText } from '../report/text.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'
import { obtainCommits, type Commits } from './commits.ts'
import { rangeOf } from './event.ts'
import { readInputs, type Inputs } from './inputs.ts'
import { log } from './log.ts'
import { Publisher } from './publisher.ts'
import { writeSarif } from './sarif-file.ts'

/** Runs the GitHub Action and returns its exit code, which passes or fails the job. */
export async function run(): Promise<number> {
  let publisher: Publisher | undefined
  let scratch: string | undefined
  let commit: string | undefined
  try {
    const inputs = readInputs()
    if (!process.env.GITHUB_REPOSITORY)
      throw new LimeError('This is the GitHub Action, which needs a runner. On your own machine use `lime diff`.')
    // Imported inside `try`, because `@actions/github` reads the event file on load, which can throw.
    const [{ context }, { defaults }] = await Promise.all([
      import('@actions/github'),
      import('@actions/github/lib/utils'),
    ])
    const range = rangeOf(context, inputs)
    const folder = mkdtempSync(join(process.env.RUNNER_TEMP ?? tmpdir(), 'lime-'))
    if (!range) return skip('This push deleted a ref', folder)
    const { token } = inputs
    const workspace = process.env.GITHUB_WORKSPACE ?? '.'
    const repositoryUrl = `${context.serverUrl.replace(/\/$/, '')}/${context.repo.owner}/${context.repo.repo}`
    const api = new Api({
      token,
      apiUrl: context.apiUrl,
      ...context.repo,
      log: log.info,
      fetch: defaults.request!.fetch,
    })
    publisher = new Publisher(api, inputs, repositoryUrl)
    scratch = join(folder, 'scratch')
    const commits = await obtainCommits(range, {
      api,
      token,
      repositoryUrl,
      scratch,
      workspace,
      eventCommit: range.knownBase ?? context.sha ?? range.head,
    })
    if (!commits)
      return skip(
        range.pull === undefined
          ? 'This branch shares no history with its base'
          : 'This pull request is already merged into its base',
        folder,
      )
    commit = commits.head
    const { report, head } = await analyze(commits, inputs)
    writeOutputs(report, folder)
    if (inputs.sarif) writeSarif(report, head, workspace, inputs.sarif)
    await publisher.publish(report, range.pull, commits.repository.git, head)
    return fails(report, inputs.failOn) ? 1 : 0
  } catch (error) {
    const reason = describeFailure(error)
    log.error(reason)
    await publisher?.abort(reason, commit)
    return 2
  } finally {
    if (scratch) rmSync(scratch, { recursive: true, force: true, maxRetries: 3 })
  }
}

/** Ends the job successfully with empty outputs, leaving any earlier pull request comment unchanged. */
function skip(reason: string, folder: string): number {
  log.info(`${reason}, so there is nothing to compare.`)
  writeOutputs(
    reportOf({ base: null, head: null, findings: [], fixed: [], skipped: [], files: 0, changedFiles: 0 }),
    folder,
  )
  return 0
}

async function analyze(
  { repository, root, ...commits }: Commits,
  { paths, config }: Inputs,
): Promise<{ report: Report; head: Snapshot }> {
  const [base, head] = await Promise.all([repository.snapshot(commits.base), repository.snapshot(commits.head)])
  const absent = paths.find(
    (path) => ![...head.files.keys(), ...base.files.keys()].some((file) => isInside(file, path)),
  )
  if (absent)
    throw new LimeError(
      `The input \`path\` names ${code(absent)}, which is not in the repository. Give a path from its root.`,
    )
  const report = await diff(base, head, { root, paths, config, reach: true, patch: true })
  log.info(
    renderText(report, {
      color: false,
      mildest: 'notice',
      limit: Infinity,
      sourceLine: (file, line) => head.lines(file).textOf(line),
    }),
  )
  return { report, head }
}

function writeOutputs(report: Report, folder: string): void {
  const file = join(folder, 'report.json')
  writeFileSync(file, JSON.stringify(report, null, 2))
  const { errors, warnings, fixed } = report.stats
  for (const [name, value] of Object.entries({ errors, warnings, fixed, report: file })) setOutput(name, value)
}
