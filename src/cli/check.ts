import { beyondBaseline, entriesFor } from '../analysis/baseline.ts'
import { checkUnlessUnchanged } from '../analysis/check-again.ts'
import { LimeError } from '../base/errors.ts'
import { isRuleId } from '../base/report.ts'
import { count, printable } from '../base/text.ts'
import { ANALYSIS_FLAGS, RULE_FLAG } from './analysis-options.ts'
import { readBaseline, readBeforeWriting, writeBaseline } from './baseline-file.ts'
import type { Command } from './command.ts'
import { commandLine } from './next-steps.ts'
import { printReport, REPORT_FLAGS, withProgress } from './output.ts'
import { openProject } from './sides.ts'

export const checkCommand: Command = {
  name: 'check',
  summary: 'Report every finding in the working tree, old ones too',
  positionals: '[PATH...]',
  flags: {
    ...RULE_FLAG,
    ...REPORT_FLAGS,
    baseline: { value: 'FILE', help: 'Hide the findings recorded in this baseline file' },
    'write-baseline': { value: 'FILE', help: 'Save the current errors and warnings as a baseline' },
    ...ANALYSIS_FLAGS,
  },
  examples: [
    ['lime check', 'The whole project'],
    ['lime check src/styles', 'Findings in one folder; the whole project is still searched for uses'],
    ['lime check --rule dead-css --limit all', 'Every finding of one rule'],
    ['lime check --quiet', 'Only the errors'],
    ['lime check --format html > lime.html', 'An HTML report to browse and share'],
    ['lime check --format gitlab > gl-code-quality-report.json', "For GitLab's Code Quality"],
    ['lime check --write-baseline lime-baseline.json', 'Accept the current findings'],
    ['lime check --baseline lime-baseline.json', 'Report only new findings'],
  ],
  async run(args) {
    const { baseline: read, 'write-baseline': written } = args.flags
    if (read && written) throw new LimeError('Give `--baseline` to use a baseline, or `--write-baseline` to save one.')
    if (written && args.lists.rule?.some((id) => !isRuleId(id)))
      throw new LimeError(
        'A baseline counts findings by rule. To write one, give `--rule` a whole rule, not a RULE/KIND.',
      )
    const { snapshot, options } = await openProject(args, args.positionals)
    const isNarrowed = args.positionals.length > 0 || args.lists.rule !== undefined
    let entries = read ? readBaseline(args.cwd, read) : written && readBeforeWriting(args.cwd, written, isNarrowed)
    const whole = await withProgress((progress) => checkUnlessUnchanged(snapshot, { ...options, progress }))
    if (written && entries) {
      writeBaseline(args.cwd, written, (entries = entriesFor(whole, entries, options)))
      const saved = count(whole.stats.errors + whole.stats.warnings, 'finding')
      const next = commandLine('check', { ...args, flags: { ...args.flags, baseline: written } })
      const isText = (args.flags.format ?? 'text') === 'text'
      const stream = isText ? process.stdout : process.stderr
      stream.write(`Saved ${saved} in ${printable(written)}. Commit it.\n\nNext: ${next}\n`)
      if (isText) return 0
    }
    const report = entries ? beyondBaseline(whole, entries, snapshot, options) : whole
    return printReport(report, { head: snapshot, options, args })
  },
}
