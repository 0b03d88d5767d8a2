import { diff, newInBoth } from '../analysis/diff.ts'
import { ANALYSIS_FLAGS, RULE_FLAG } from './analysis-options.ts'
import type { Command } from './command.ts'
import { printReport, REPORT_FLAGS, withProgress } from './output.ts'
import { openChange } from './sides.ts'

export const diffCommand: Command = {
  name: 'diff',
  summary: 'Report the problems that a change introduced since its merge base',
  positionals: '[PATH...]',
  flags: {
    base: { value: 'REF', help: 'The branch or commit to compare against (default: the default branch)' },
    head: { value: 'REF', help: 'The branch or commit to check (default: the working tree)' },
    staged: { help: 'Compare what is staged with the last commit' },
    reach: { help: 'Also show how edited rules and tokens changed, and which files use them' },
    ...RULE_FLAG,
    ...REPORT_FLAGS,
    ...ANALYSIS_FLAGS,
  },
  examples: [
    ['lime diff', 'Your branch and uncommitted work against the default branch'],
    ['lime diff --reach', 'Also the old and new values of what you edited, and where they apply'],
    ['lime diff --staged', 'In a pre-commit hook'],
    ['lime diff src --rule undefined-class --quiet', 'The errors of one rule in one folder'],
    ['lime diff --format html > lime.html', 'An HTML report to browse and share'],
    ['lime diff --base HEAD~1 --head HEAD --format json', 'The last commit, for a script'],
  ],
  async run(args) {
    const { base, head, options, sides, merged } = await openChange(args)
    const patch = args.flags.format === 'markdown'
    const reach = patch || args.flags.format === 'html' || args.switches.has('reach')
    const report = await withProgress((progress) => diff(base, head, { ...options, reach, patch, progress }))
    const own = merged ? newInBoth(report, await diff(merged, head, options)) : report
    return printReport(own, { head, options, args, sides })
  },
}
