import { compareText } from '../base/collections.ts'
import { statusOf, type Api } from './api.ts'
import { markerOf } from './comment.ts'
import { GITHUB_LIMITS, RUN_LIMITS } from './limits.ts'
import type { ReviewComment } from './review-comments.ts'

const REQUESTS_FOR_A_REVIEW = 3

const REVIEW_BODY =
  'Lime has fixes to suggest, or found lines that affect CSS elsewhere. Its check has the full report.'

/** Posts the new comments as one review, and deletes Lime's outdated ones. Returns how many GitHub refused. */
export async function postReview(
  api: Api,
  pull: number,
  commit: string,
  name: string,
  wanted: ReviewComment[],
): Promise<number> {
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
    // Save the remaining requests for posting the review. A later run deletes the other outdated comments.
    if (api.requests >= RUN_LIMITS.requests - REQUESTS_FOR_A_REVIEW) break
    await api
      .write(() => pulls.deleteReviewComment({ ...api.repository, comment_id: id }))
      .catch((error: unknown) => {
        if (statusOf(error) !== 404) throw error
      })
  }
  const post = async (batch: ReviewComment[]): Promise<number> => {
    if (batch.length === 0 || api.requests >= RUN_LIMITS.requests) return batch.length
    const comments = batch.map(({ key, body, path, line, side }) => ({
      path,
      line,
      side,
      body: `${markerOf(name, key)}\n${body}`,
    }))
    try {
      await api.write<unknown>(
        () => pulls.createReview({ ...target, commit_id: commit, event: 'COMMENT', body: REVIEW_BODY, comments }),
        async () => (await listOwn()).find(({ key }) => key === batch[0]!.key),
      )
      return 0
    } catch (error) {
      if (statusOf(error) !== 422) throw error
      if (batch.length === 1) return 1
      const [likely, suspect] = split(batch, batch === fresh)
      return (await post(likely)) + (await post(suspect))
    }
  }
  return post(fresh)
}

/** Splits a batch to find the comment that made GitHub reject the review. It is usually in the largest file. */
function split(batch: ReviewComment[], isFirstTry: boolean): [ReviewComment[], ReviewComment[]] {
  const ordered = batch.toSorted((a, b) => a.fileBytes - b.fileBytes || compareText(a.path, b.path))
  const ofLargest = ordered.findIndex(({ path }) => path === ordered.at(-1)!.path)
  const cut = isFirstTry && ofLargest > 0 ? ofLargest : batch.length >> 1
  return [ordered.slice(0, cut), ordered.slice(cut)]
}
