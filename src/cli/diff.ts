import { diff } from '../analysis/diff.ts'
import { ANALYSIS_FLAGS, RULE_FLAG } from './analysis-options.ts'
import type { Command } from './command.ts'
import { printReport, REPORT_FLAGS, withProgress } from './output.ts'
import { openChange } from './sides.ts'

export const diffCommand: Command = {
  name: 'diff',
  summary: 'Report what a change made wrong, from the merge base of two refs',
  positionals: '[PATH...]',
  flags: {
    base: { value: 'REF', help: 'What the change goes into (default: the default branch)' },
    head: { value: 'REF', help: 'The change (default: the working tree)' },
    staged: { help: 'Compare what is staged with the last commit' },
    ...RULE_FLAG,
    ...REPORT_FLAGS,
    ...ANALYSIS_FLAGS,
  },
  examples: [
    ['lime diff', 'Your branch and uncommitted work against the default branch'],
    ['lime diff --staged', 'In a pre-commit hook'],
    ['lime diff src --rule undefined-class --quiet', 'The errors of one rule in one folder'],
    ['lime diff --format html > lime.html', 'A page to look at and pass round'],
    ['lime diff --base HEAD~1 --head HEAD --format json', 'The last commit, for a script'],
  ],
  async run(args) {
    const { base, head, options, sides } = await openChange(args)
    const reach = args.flags.format === 'markdown'
    const report = await withProgress((progress) => diff(base, head, { ...options, reach, progress }))
    return printReport(report, { head, options, args, sides })
  },
}
