import { check } from '../analysis/check.ts'
import { openWorkspace, pathFromRoot } from '../snapshot/workspace.ts'
import type { Command } from './command.ts'
import { printReport, REPORT_FLAGS, withProgress } from './output.ts'

export const checkCommand: Command = {
  name: 'check',
  summary: 'Report every finding in the working tree, old ones too',
  positionals: '[PATH...]',
  flags: REPORT_FLAGS,
  examples: [
    ['lime check', 'The whole project'],
    ['lime check src/styles', 'Findings in one folder; uses count from everywhere'],
  ],
  async run(args) {
    const workspace = await openWorkspace(args.cwd)
    const { root } = workspace
    const paths = args.positionals.map((path) => pathFromRoot(root, args.cwd, path))
    const snapshot = await workspace.snapshot()
    const report = await withProgress((progress) =>
      check(snapshot, { root, paths, config: args.flags.config, progress }),
    )
    return printReport(report, snapshot, args)
  },
}
