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

/**
 * Creates the check run as already completed, so that a cancelled or killed job never leaves one in progress.
 * Annotations are then appended in batches.
 */
export async function postCheckRun(
  api: Api,
  name: string,
  commit: string,
  { conclusion, title, summary, annotations }: Outcome,
): Promise<void> {
  const { checks } = api.octokit.rest
  const externalId = randomUUID()
  const create = async () => {
    const fields = { name, head_sha: commit, status: 'completed', conclusion, external_id: externalId } as const
    return (await checks.create({ ...api.repository, ...fields, output: { title, summary } })).data.id
  }
  const findCreated = async () => {
    const filter = { ref: commit, check_name: name, filter: 'all', per_page: GITHUB_LIMITS.pageSize } as const
    const { data } = await checks.listForRef({ ...api.repository, ...filter })
    return data.check_runs.find((run) => run.external_id === externalId)?.id
  }
  const run = { ...api.repository, check_run_id: await api.write(create, findCreated) }
  const wanted = annotations.slice(0, RUN_LIMITS.annotations)
  for (let sent = 0; sent < wanted.length; sent += GITHUB_LIMITS.annotationsPerRequest) {
    const batch = wanted.slice(sent, sent + GITHUB_LIMITS.annotationsPerRequest)
    await api.write<unknown>(
      () => checks.update({ ...run, output: { title, summary, annotations: batch } }),
      async () => (await checks.get(run)).data.output.annotations_count >= sent + batch.length || undefined,
    )
  }
}
