import { checkUnlessUnchanged } from '../analysis/check-again.ts'
import { ANALYSIS_FLAGS } from './analysis-options.ts'
import type { Command } from './command.ts'
import { printReport, REPORT_FLAGS, withProgress } from './output.ts'
import { openProject } from './sides.ts'

export const checkCommand: Command = {
  name: 'check',
  summary: 'Report every finding in the working tree, old ones too',
  positionals: '[PATH...]',
  flags: { ...REPORT_FLAGS, ...ANALYSIS_FLAGS },
  examples: [
    ['lime check', 'The whole project'],
    ['lime check src/styles', 'Findings in one folder; uses count from everywhere'],
  ],
  async run(args) {
    const { snapshot, options } = await openProject(args, args.positionals)
    const report = await withProgress((progress) => checkUnlessUnchanged(snapshot, { ...options, progress }))
    return printReport(report, snapshot, args)
  },
}
