import type { context } from '@actions/github'
import { LimeError } from '../base/errors.ts'
import { code } from '../base/text.ts'
import type { Inputs } from './inputs.ts'

export type Context = typeof context

/** The base and head to compare for a GitHub event. */
export interface Range {
  /** Candidate base refs or commits. The first that exists is used. */
  bases: string[]
  head: string
  /** The base commit in the event's payload, which may be behind the base branch. */
  knownBase?: string
  pull?: number
  /** Set for a push, whose branch may share no history with the base. */
  mayBeUnrelated?: true
}

const isNoCommit = (sha: unknown) => typeof sha !== 'string' || /^0+$/.test(sha)

/** What to compare for an event. Returns undefined for a push that deletes a ref. */
export function rangeOf({ eventName, payload, sha, ref }: Context, { base, head }: Inputs): Range | undefined {
  const { pull_request: pull, merge_group: group } = payload
  if (pull && (!head || head === pull.head.sha)) {
    // Use the pull request's head: `GITHUB_SHA` is a test merge, whose line numbers differ from the author's.
    const bases = base
      ? { bases: [base] }
      : { bases: [`refs/heads/${pull.base.ref}`, pull.base.sha], knownBase: pull.base.sha }
    return { ...bases, head: pull.head.sha, pull: pull.number }
  }
  if (base) return { bases: [base], head: head ?? group?.head_sha ?? sha }
  if (pull) return { bases: [`refs/heads/${pull.base.ref}`], head: head! }
  if (group) return { bases: [group.base_sha], head: head ?? group.head_sha }
  if (eventName !== 'push') {
    throw new LimeError(
      `The event ${code(eventName ?? '')} does not say what to compare. Set the inputs \`base\` and \`head\`, or run on \`pull_request\`.`,
    )
  }
  if (payload.deleted || isNoCommit(payload.after)) return undefined
  const defaultBranch = `refs/heads/${payload.repository?.default_branch ?? 'main'}`
  // Compare with the default branch if `before` is unusable: a new branch has none, and a force push may orphan it.
  const isFresh = isNoCommit(payload.before) || (payload.forced && (payload.ref ?? ref) !== defaultBranch)
  return {
    bases: isFresh ? [defaultBranch] : [payload.before, defaultBranch],
    head: head ?? payload.after,
    mayBeUnrelated: true,
  }
}
