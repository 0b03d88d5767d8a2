import { randomUUID } from 'node:crypto'
import type { Annotation } from './annotations.ts'
import type { Api } from './api.ts'
import { GITHUB_LIMITS, RUN_LIMITS } from './limits.ts'

export interface Outcome {
  conclusion: 'success' | 'failure' | 'neutral'
  title: string
  summary: string
  annotations: Annotation[]
}

export class CheckRun {
  readonly #api: Api
  readonly #id: number

  private constructor(api: Api, id: number) {
    this.#api = api
    this.#id = id
  }

  static async start(api: Api, name: string, commit: string): Promise<CheckRun> {
    const { checks } = api.octokit.rest
    const externalId = randomUUID()
    const id = await api.write(
      async () =>
        (
          await checks.create({
            ...api.repository,
            name,
            head_sha: commit,
            status: 'in_progress',
            external_id: externalId,
          })
        ).data.id,
      async () => {
        const { data } = await checks.listForRef({
          ...api.repository,
          ref: commit,
          check_name: name,
          filter: 'all',
          per_page: GITHUB_LIMITS.pageSize,
        })
        return data.check_runs.find((run) => run.external_id === externalId)?.id
      },
    )
    return new CheckRun(api, id)
  }

  /** Each update adds its annotations to those before it, and the last one closes the run. */
  async finish({ conclusion, title, summary, annotations }: Outcome): Promise<void> {
    const { checks } = this.#api.octokit.rest
    const run = { ...this.#api.repository, check_run_id: this.#id }
    const total = Math.min(annotations.length, RUN_LIMITS.annotations)
    let sent = 0
    do {
      const batch = annotations.slice(sent, Math.min(total, sent + GITHUB_LIMITS.annotationsPerRequest))
      const due = (sent += batch.length)
      const closing = due === total ? ({ status: 'completed', conclusion } as const) : {}
      await this.#api.write<unknown>(
        () => checks.update({ ...run, ...closing, output: { title, summary, annotations: batch } }),
        async () => (batch.length > 0 && (await checks.get(run)).data.output.annotations_count >= due) || undefined,
      )
    } while (sent < total)
  }
}
