import { diff } from '../analysis/diff.ts'
import { Repository } from '../snapshot/repository.ts'
import { snapshotOfWorkingTree } from '../snapshot/working-tree.ts'
import type { Command } from './command.ts'
import { printReport, REPORT_FLAGS, withProgress } from './output.ts'

export const diffCommand: Command = {
  name: 'diff',
  summary: 'Report what a change made wrong, from the merge base of two refs',
  flags: {
    base: { value: 'REF', help: 'What the change goes into (default: the default branch)' },
    head: { value: 'REF', help: 'The change (default: the working tree)' },
    ...REPORT_FLAGS,
    full: { help: 'Compare every name, not only those that the change touched: slower, with the same report' },
  },
  examples: [
    ['lime diff', 'Your branch and uncommitted work against the default branch'],
    ['lime diff --base HEAD~1 --head HEAD --format json', 'The last commit, for a script'],
  ],
  async run(args) {
    const { flags, switches } = args
    const repository = await Repository.open(args.cwd)
    const headCommit = flags.head === undefined ? undefined : await repository.commit(flags.head)
    const baseCommit = await repository.mergeBase(
      flags.base ?? (await repository.defaultBranch()),
      flags.head ?? 'HEAD',
    )
    const [base, head] = await Promise.all([
      repository.snapshot(baseCommit),
      headCommit ? repository.snapshot(headCommit) : snapshotOfWorkingTree(repository),
    ])
    const options = {
      root: repository.root,
      config: flags.config,
      full: switches.has('full'),
      reach: flags.format === 'markdown',
    }
    return printReport(await withProgress((progress) => diff(base, head, { ...options, progress })), head, args)
  },
}
