import { diff, newInBoth } from '../analysis/diff.ts'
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
    reach: { help: 'Also say what the edited rules and tokens change, and who gets them' },
    ...RULE_FLAG,
    ...REPORT_FLAGS,
    ...ANALYSIS_FLAGS,
  },
  examples: [
    ['lime diff', 'Your branch and uncommitted work against the default branch'],
    ['lime diff --reach', 'Also the old and new values of what you edited, and where they show'],
    ['lime diff --staged', 'In a pre-commit hook'],
    ['lime diff src --rule undefined-class --quiet', 'The errors of one rule in one folder'],
    ['lime diff --format html > lime.html', 'A page to look at and pass round'],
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
