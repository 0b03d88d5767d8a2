import { resolve } from 'node:path'
import { git, temporaryFolder } from '../support/repository.ts'
import { measure } from './measure.ts'

export const STYLED = ['css', 'scss', 'less', 'html', 'erb', 'vue', 'svelte', 'astro', 'jsx', 'tsx', 'php']

export const splitNamed = (named) => named.split(/@(?=\w+$)/)

/** A working copy of `CLONE` or `CLONE@COMMIT`, so that the clone itself is not touched. */
export function workingCopy(named) {
  const [clone, commit = 'HEAD'] = splitNamed(named)
  const folder = temporaryFolder()
  git(folder, 'clone', '--quiet', '--shared', '--no-checkout', resolve(clone), '.')
  const head = git(clone, 'rev-parse', commit)
  // A clone may lack its largest blobs, which git reports and skips.
  const checkOut = (target) =>
    measure(
      folder,
      'sh',
      '-c',
      'git checkout --quiet --force --detach "$0" || git update-ref --no-deref HEAD "$0"',
      target,
    )
  checkOut(head)
  return { folder, head, checkOut }
}

/** The newest commits that changed a file with one of these extensions. */
export function newestCommits(folder, head, count, extensions) {
  const paths = extensions.map((extension) => `*.${extension}`)
  return git(
    folder,
    'log',
    '--first-parent',
    '--min-parents=1',
    '--format=%H',
    `-n${count}`,
    head,
    '--',
    ...paths,
  ).split('\n')
}
