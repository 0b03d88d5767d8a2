import { statusOf, type Api } from './api.ts'
import { GITHUB_LIMITS } from './limits.ts'

/** The hidden HTML comment that starts each of Lime's comments. `name` gives each job of a matrix its own. */
export function markerOf(name: string, suffix = ''): string {
  const escaped = encodeURIComponent(name).replaceAll('--', '-%2D')
  return `<!-- lime${escaped && `:${escaped}`}${suffix && ` ${suffix}`} -->`
}

/** Updates Lime's single comment on a pull request. If there is none yet, creates it only if `isNeeded`. */
export async function postComment(
  api: Api,
  pull: number,
  name: string,
  markdown: string,
  isNeeded: boolean,
): Promise<void> {
  const { issues } = api.octokit.rest
  const marker = markerOf(name)
  const body = `${marker}\n${markdown}`
  const findOwn = async () => {
    const pages = api.octokit.paginate.iterator(issues.listComments, {
      ...api.repository,
      issue_number: pull,
      per_page: GITHUB_LIMITS.pageSize,
    })
    for await (const { data } of pages) {
      for (const comment of data)
        if (comment.body?.startsWith(marker) && (await api.isOwn(comment.user))) return comment
    }
    return undefined
  }
  const existing = await findOwn()
  if (existing?.body?.trim() === body.trim()) return
  if (existing) {
    try {
      await api.write(() => issues.updateComment({ ...api.repository, comment_id: existing.id, body }))
      return
    } catch (error) {
      // On a 404 the comment was just deleted, so fall through and create a new one.
      if (statusOf(error) !== 404) throw error
    }
  }
  if (isNeeded || existing)
    await api.write<unknown>(() => issues.createComment({ ...api.repository, issue_number: pull, body }), findOwn)
}
