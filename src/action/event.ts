import type { context } from '@actions/github'
import { LimeError } from '../base/errors.ts'
import { code } from '../base/text.ts'
import type { Inputs } from './inputs.ts'

export type Context = typeof context

/** What an event asks Lime to compare. */
export interface Range {
  /** Refs or commits, of which the first that exists is used. */
  bases: string[]
  head: string
  /** The base commit as the event knew it, which can lag the base branch. */
  knownBase?: string
  pull?: number
  /** A push may start a history of its own. */
  mayBeUnrelated?: true
}

const isNoCommit = (sha: unknown) => typeof sha !== 'string' || /^0+$/.test(sha)

/** Nothing, when the event changes no files that could be compared. */
export function rangeOf({ eventName, payload, sha, ref }: Context, { base, head }: Inputs): Range | undefined {
  const { pull_request: pull, merge_group: group } = payload
  if (pull && (!head || head === pull.head.sha)) {
    // The event's own commit is a test merge, whose line numbers are not the author's.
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
  // A new branch has no earlier commit, and a force push may have left its earlier commit behind for good.
  const isFresh = isNoCommit(payload.before) || (payload.forced && (payload.ref ?? ref) !== defaultBranch)
  return {
    bases: isFresh ? [defaultBranch] : [payload.before, defaultBranch],
    head: head ?? payload.after,
    mayBeUnrelated: true,
  }
}
