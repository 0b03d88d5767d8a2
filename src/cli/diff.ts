import { diff } from '../analysis/diff.ts'
import { ANALYSIS_FLAGS } from './analysis-options.ts'
import type { Command } from './command.ts'
import { printReport, REPORT_FLAGS, withProgress } from './output.ts'
import { openChange } from './sides.ts'

export const diffCommand: Command = {
  name: 'diff',
  summary: 'Report what a change made wrong, from the merge base of two refs',
  flags: {
    base: { value: 'REF', help: 'What the change goes into (default: the default branch)' },
    head: { value: 'REF', help: 'The change (default: the working tree)' },
    staged: { help: 'Compare what is staged with the last commit' },
    ...REPORT_FLAGS,
    ...ANALYSIS_FLAGS,
  },
  examples: [
    ['lime diff', 'Your branch and uncommitted work against the default branch'],
    ['lime diff --staged', 'In a pre-commit hook'],
    ['lime diff --base HEAD~1 --head HEAD --format json', 'The last commit, for a script'],
  ],
  async run(args) {
    const { base, head, options } = await openChange(args)
    const reach = args.flags.format === 'markdown'
    return printReport(await withProgress((progress) => diff(base, head, { ...options, reach, progress })), head, args)
  },
}
