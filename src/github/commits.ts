import type { Api } from './api.ts'

/** Asks the API for the merge base, to avoid fetching the whole history. Returns undefined on failure. */
export async function askMergeBase(api: Api, base: string, head: string): Promise<string | undefined> {
  const basehead = `${base.replace(/^refs\/heads\//, '')}...${head}`
  return api.octokit.rest.repos.compareCommitsWithBasehead({ ...api.repository, basehead, per_page: 1 }).then(
    ({ data }) => data.merge_base_commit?.sha,
    () => undefined,
  )
}

/** Whether the pull request has a newer head than `commit`. False if the API call fails. */
export async function isSuperseded(api: Api, pull: number, commit: string): Promise<boolean> {
  return api.octokit.rest.pulls.get({ ...api.repository, pull_number: pull }).then(
    ({ data }) => typeof data.head?.sha === 'string' && data.head.sha !== commit,
    () => false,
  )
}

export function lineUrl(repositoryUrl: string, commit: string, file: string, line: number): string {
  const escape = (segment: string) =>
    encodeURIComponent(segment).replace(/[()!'*]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`)
  // GitHub renders Markdown and SVG files, and line anchors only work in their plain view.
  const plain = /\.(?:mdx?|markdown|svg)$/i.test(file) ? '?plain=1' : ''
  return `${repositoryUrl}/blob/${commit}/${file.split('/').map(escape).join('/')}${plain}#L${line}`
}
