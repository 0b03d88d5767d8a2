import { summary as jobSummary } from '@actions/core'
import { messageOf } from '../base/errors.ts'
import { fails, type Report } from '../base/report.ts'
import { code, count, printable } from '../base/text.ts'
import { annotationsOf } from '../github/annotations.ts'
import { isRefusal, type Api } from '../github/api.ts'
import { postCheckRun, type Outcome } from '../github/check-run.ts'
import { postComment } from '../github/comment.ts'
import { isSuperseded, lineUrl } from '../github/commits.ts'
import { GITHUB_LIMITS, RUN_LIMITS } from '../github/limits.ts'
import { reviewCommentsOf } from '../github/review-comments.ts'
import { postReview } from '../github/review.ts'
import { renderMarkdown } from '../report/markdown.ts'
import { verdictOf } from '../report/wording.ts'
import type { Git } from '../snapshot/git.ts'
import { Patch } from '../snapshot/patch.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'
import type { Inputs } from './inputs.ts'
import { annotateInLog, log } from './log.ts'
import { isWide } from '../report/reach.ts'

/** Bytes reserved for the hidden comment marker and the notes that are added around a rendered report. */
const RESERVED_BYTES = 1500

/** Whether a change to Lime's settings merits a comment: it hides findings, or edits the config or the queries. */
const hasNotableSettingsChange = ({ settings }: Report) =>
  settings !== undefined && (settings.hidden !== 0 || settings.edited.some(({ kind }) => kind !== 'ignore'))

/** Posts a report as a job summary, check run, comment and review. A failed post never changes the exit code. */
export class Publisher {
  readonly #api: Api
  readonly #inputs: Inputs
  readonly #repositoryUrl: string
  readonly #missingPermissions = new Set<string>()

  constructor(api: Api, inputs: Inputs, repositoryUrl: string) {
    this.#api = api
    this.#inputs = inputs
    this.#repositoryUrl = repositoryUrl
  }

  async publish(report: Report, pull: number | undefined, git: Git, head: Snapshot): Promise<void> {
    await this.#summarize(this.#markdown(report, GITHUB_LIMITS.jobSummaryBytes))
    await this.#annotate(report)
    const { comment, review, name, reach } = this.#inputs
    if (pull === undefined || !(comment || review)) return
    if (await isSuperseded(this.#api, pull, report.head!))
      return log.info("The pull request has a newer commit, so that commit's run will update the comment.")
    const markdown = this.#markdown(report, GITHUB_LIMITS.commentBytes)
    const isNeeded = report.stats.errors + report.stats.warnings > 0 || hasNotableSettingsChange(report)
    const isFarReaching = reach !== 'never' && (report.reach ?? []).some((one) => reach === 'always' || isWide(one))
    if (comment)
      await this.#attempt('comment', 'pull-requests: write', () =>
        postComment(this.#api, pull, name, markdown, isNeeded || isFarReaching),
      )
    if (!review) return
    await this.#attempt('review', 'pull-requests: write', async () => {
      const urlOf = (file: string, line: number) => lineUrl(this.#repositoryUrl, report.head!, file, line)
      const comments = isNeeded
        ? await reviewCommentsOf(report.findings, await Patch.between(git, report.base!, report.head!), head, urlOf)
        : []
      const refused = await postReview(this.#api, pull, report.head!, name, comments)
      if (refused > 0) log.info(`GitHub refused ${count(refused, 'review comment')}. The check run has their findings.`)
    })
  }

  /** Reports that Lime itself failed: in the job summary and, if the commit is known, in a check run. */
  async abort(reason: string, commit: string | undefined): Promise<void> {
    const title = 'Lime could not check this change'
    const summary = `${title}: ${code(reason.split('\n')[0]!)}\n\nThe job's log has the rest.`
    await this.#summarize(summary)
    if (commit) await this.#postCheckRun(commit, { conclusion: 'failure', title, summary, annotations: [] })
  }

  #postCheckRun(commit: string, outcome: Outcome): Promise<true | undefined> {
    const name = this.#inputs.name ? `Lime (${printable(this.#inputs.name)})` : 'Lime'
    return this.#attempt('check run', 'checks: write', () =>
      postCheckRun(this.#api, name, commit, outcome).then(() => true),
    )
  }

  async #annotate(report: Report): Promise<void> {
    const annotations = annotationsOf(report.findings)
    const excess = annotations.length - RUN_LIMITS.annotations
    const note =
      excess > 0 ? `\n${count(excess, 'finding')} beyond the first ${RUN_LIMITS.annotations} have no annotation.\n` : ''
    const outcome = {
      conclusion: fails(report, this.#inputs.failOn) ? 'failure' : report.stats.errors > 0 ? 'neutral' : 'success',
      title: verdictOf(report),
      summary: this.#markdown(report, GITHUB_LIMITS.checkSummaryBytes) + note,
    } as const
    if (!(await this.#postCheckRun(report.head!, { ...outcome, annotations }))) annotateInLog(annotations)
  }

  #markdown(report: Report, limit: number): string {
    const runUrl = `${this.#repositoryUrl}/actions/runs/${process.env.GITHUB_RUN_ID}`
    const elsewhere = limit === GITHUB_LIMITS.jobSummaryBytes ? '' : `The [job summary](${runUrl}) has more. `
    return renderMarkdown(report, {
      urlOf: (file, line, side) => lineUrl(this.#repositoryUrl, report[side]!, file, line),
      maxBytes: limit - RESERVED_BYTES,
      fullReport: `${elsewhere}The full report is in the job's log, and in the JSON file that the \`report\` output names.`,
      name: this.#inputs.name,
    })
  }

  async #summarize(markdown: string): Promise<void> {
    if (process.env.GITHUB_STEP_SUMMARY)
      await this.#attempt('job summary', '', () => jobSummary.addRaw(markdown).write())
  }

  async #attempt<T>(what: string, permission: string, post: () => Promise<T>): Promise<T | undefined> {
    try {
      return await post()
    } catch (error) {
      const fallback = "The findings are in the job's summary and log."
      if (!isRefusal(error)) log.warning(`Could not post the ${what}: ${messageOf(error).split('\n')[0]}. ${fallback}`)
      else if (!this.#missingPermissions.has(permission)) {
        this.#missingPermissions.add(permission)
        log.info(
          `Could not post the ${what}: the token lacks \`${permission}\`, as it always does on a fork. ${fallback}`,
        )
      }
      return undefined
    }
  }
}
