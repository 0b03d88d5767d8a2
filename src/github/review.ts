import { statusOf, type Api } from './api.ts'
import { markerOf } from './comment.ts'
import { GITHUB_LIMITS, RUN_LIMITS } from './limits.ts'
import type { ReviewComment } from './review-comments.ts'

const REVIEW_BODY =
  'Lime has fixes to suggest, or found lines that affect CSS elsewhere. Its check has the full report.'

/** Posts the comments that are not there yet as one review, and removes those of its own that no longer apply. */
export async function postReview(
  api: Api,
  pull: number,
  commit: string,
  name: string,
  wanted: ReviewComment[],
): Promise<void> {
  const { pulls } = api.octokit.rest
  const target = { ...api.repository, pull_number: pull }
  const listOwn = async () => {
    const all = await api.octokit.paginate(pulls.listReviewComments, { ...target, per_page: GITHUB_LIMITS.pageSize })
    const own: { id: number; key: string; hasReply: boolean }[] = []
    for (const { id, body, user } of all) {
      const key = /^<!-- lime\S* (\w+) -->/.exec(body)?.[1]
      if (key && body.startsWith(markerOf(name, key)) && (await api.isOwn(user)))
        own.push({ id, key, hasReply: all.some((reply) => reply.in_reply_to_id === id) })
    }
    return own
  }

  const own = await listOwn()
  const isWanted = ({ key }: { key: string }) => wanted.some((comment) => comment.key === key)
  const room = Math.max(0, RUN_LIMITS.reviewComments - own.filter(isWanted).length)
  const fresh = wanted.filter(({ key }) => !own.some((comment) => comment.key === key)).slice(0, room)
  for (const { id } of own.filter((comment) => !isWanted(comment) && !comment.hasReply)) {
    // One request is kept for the review. A later run removes the rest.
    if (api.requests >= RUN_LIMITS.requests - 1) break
    await api
      .write(() => pulls.deleteReviewComment({ ...api.repository, comment_id: id }))
      .catch((error: unknown) => {
        if (statusOf(error) !== 404) throw error
      })
  }
  if (fresh.length === 0) return
  const comments = fresh.map(({ key, body, ...anchor }) => ({ ...anchor, body: `${markerOf(name, key)}\n${body}` }))
  await api.write<unknown>(
    () => pulls.createReview({ ...target, commit_id: commit, event: 'COMMENT', body: REVIEW_BODY, comments }),
    async () => (await listOwn()).find(({ key }) => key === fresh[0]!.key),
  )
}
