import { existsSync } from 'node:fs'
import { join, sep } from 'node:path'
import { LimeError, messageOf } from '../base/errors.ts'
import { code } from '../base/text.ts'
import type { Api } from '../github/api.ts'
import { askMergeBase } from '../github/commits.ts'
import { authorization, Scratch } from '../snapshot/fetching.ts'
import type { GitSettings } from '../snapshot/git.ts'
import { Repository, requireFolder, UnrelatedHistories } from '../snapshot/repository.ts'
import type { Range } from './event.ts'

export interface Commits {
  repository: Repository
  /** The checkout's folder, if there is one. */
  root: string | undefined
  base: string
  head: string
}

export interface Sources {
  api: Api
  token: string
  repositoryUrl: string
  workspace: string
  /** `GITHUB_SHA`. */
  eventCommit: string
  /** A temporary folder to fetch commits into. */
  scratch: string
}

/** Finds the merge base and the head commit. Returns undefined if there is nothing to compare. */
export async function obtainCommits(range: Range, sources: Sources): Promise<Commits | undefined> {
  try {
    const commits = await findCommits(range, sources)
    if (commits.base !== commits.head || range.pull === undefined) return commits
    // A merged pull request's head is already in its base branch, so retry with the older base commit from the event.
    const { knownBase, ...rest } = range
    const earlier = knownBase
      ? await findCommits({ ...rest, bases: [knownBase] }, { ...sources, scratch: join(sources.scratch, 'earlier') })
      : commits
    return earlier.base === earlier.head ? undefined : earlier
  } catch (error) {
    if (error instanceof UnrelatedHistories && range.mayBeUnrelated) return undefined
    throw error
  }
}

/** Finds the commits in the checkout if it has full history, and otherwise fetches them into a temporary repository. */
async function findCommits(range: Range, sources: Sources): Promise<Commits> {
  const { api, token, repositoryUrl, workspace } = sources
  const settings = authorization(repositoryUrl, token)
  const checkout = await openCheckout(workspace, settings)
  const root = checkout?.root
  const inCheckout = async (ref: string) =>
    (await checkout
      ?.findCommit(`refs/remotes/origin/${ref.replace(/^refs\/heads\//, '')}`)
      .then((found) => (ref === 'HEAD' ? undefined : found))) ?? checkout?.findCommit(ref)

  if (checkout && !(await checkout.isShallow())) {
    const [head, tip, known] = await Promise.all(
      [range.head, range.bases[0]!, range.knownBase].map((ref) => ref && inCheckout(ref)),
    )
    // Either the clone's base branch or the event's base commit may be out of date, so give `merge-base` both.
    const tips = range.knownBase && !known ? [] : [tip, known].filter((commit) => commit !== undefined)
    const base = head && tips.length > 0 && (await checkout.git.ask(['merge-base', head, ...tips]))
    if (head && base) return { repository: checkout, root, base, head }
  }

  const origin = await checkout?.git.ask(['config', '--get', 'remote.origin.url'])
  const urls = [
    `${repositoryUrl}.git`,
    ...(origin && !origin.startsWith(repositoryUrl) && !/\/\/[^/]*@/.test(origin) ? [origin] : []),
  ]
  const scratch = await Scratch.create(join(sources.scratch, 'repository.git'), urls, settings, sources.eventCommit)
  const fetchFirst = async (refs: string[], history: boolean) => {
    for (const ref of refs) {
      // Only the checkout knows what `HEAD~1` or a short id means.
      const local = /^HEAD|[~^]|^(?![\da-f]{40}$)[\da-f]{7,63}$/.test(ref) ? await checkout?.findCommit(ref) : undefined
      const commit = await scratch.fetch(local ?? ref, { history })
      if (commit) return commit
    }
    throw new LimeError(
      `Unknown ref ${code(refs[0]!)}: the repository has no such branch, tag or commit. Check the inputs \`base\` and \`head\`; a commit needs its full id.`,
    )
  }
  const head = await fetchFirst([range.head], false)
  const told = /^HEAD|[~^]/.test(range.bases[0]!) ? undefined : await askMergeBase(api, range.bases[0]!, head)
  let base = told && (await scratch.fetch(told))
  if (!base) {
    const tip = await fetchFirst(range.bases, true)
    await fetchFirst([head], true)
    base = await (await scratch.open()).mergeBase(tip, head)
  }
  return { repository: await scratch.open(checkout), root, base, head }
}

async function openCheckout(workspace: string, settings: GitSettings): Promise<Repository | undefined> {
  if (!existsSync(join(workspace, '.git'))) return undefined
  // In a container the checkout belongs to another user. Git wants forward slashes here, on Windows too.
  const trust: GitSettings = [['safe.directory', requireFolder(workspace).split(sep).join('/')]]
  // Git before 2.38 reads `safe.directory` only from a file and refuses the checkout. Then fetch the commits instead.
  return Repository.find(workspace, [...settings, ...trust]).catch((error: unknown) => {
    if (/dubious ownership|unsafe repository/.test(messageOf(error))) return undefined
    throw error
  })
}
