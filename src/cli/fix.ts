import { dirname, join } from 'node:path'
import { count, printable } from '../base/text.ts'
import { clearDrafts } from '../snapshot/drafts.ts'
import { applyRewrite, prepareRewrite } from '../snapshot/rewrite.ts'
import { symlinkTest, withTextOnDisk } from '../snapshot/working-tree.ts'
import { ANALYSIS_FLAGS, RULE_FLAG } from './analysis-options.ts'
import type { Command } from './command.ts'
import { commandLine } from './next-steps.ts'
import { withProgress } from './output.ts'
import { openChange, openProject } from './sides.ts'

export const fixCommand: Command = {
  name: 'fix',
  summary: 'Delete the CSS that is provably dead, and swap colours for equal tokens',
  positionals: '[PATH...]',
  flags: {
    all: { help: 'Fix the whole project, not only the current change' },
    unsafe: { help: 'Also delete CSS that looks dead but may be used by markup Lime cannot see' },
    'dry-run': { help: 'Write nothing, and print a patch for `git apply`' },
    base: { value: 'REF', help: 'The branch or commit to compare against (default: the default branch)' },
    ...RULE_FLAG,
    ...ANALYSIS_FLAGS,
  },
  examples: [
    ['lime fix', 'Fix what your change left behind'],
    ['lime fix --all --dry-run', 'See a clean-up of the whole project first'],
    ['lime fix --all src/styles --rule dead-css', 'Clean up one folder, and leave its colours'],
    ['lime fix --all --unsafe', 'Delete all that looks dead, and then check the pages yourself'],
  ],
  async run(args) {
    const [{ planFix }, { renderPatch }, { describeLeft, describeFixed, describeRisks }] = await Promise.all([
      import('../analysis/fix.ts'),
      import('../fix/patch.ts'),
      import('../report/fix-summary.ts'),
    ])
    const { base, head, options } = args.switches.has('all')
      ? await openProject(args, args.positionals).then((project) => ({
          ...project,
          base: undefined,
          head: project.snapshot,
        }))
      : await openChange(args)
    const root = options.root!
    const onDisk = await withTextOnDisk(head, root)
    const unsafe = args.switches.has('unsafe')
    const { texts, fixed, left, emptied, isMoreAtRisk } = await withProgress((progress) =>
      planFix(onDisk, base, { ...options, unsafe, progress }),
    )

    const isDryRun = args.switches.has('dry-run')
    const say = (line: string) => (isDryRun ? process.stderr : process.stdout).write(`${printable(line)}\n`)
    let [files, bytes, refused] = [0, 0, 0]
    // Delete files last, and only if every edit succeeded, so that no import of a deleted file is left behind.
    for (const [path, text] of [...texts].sort(([, a], [, b]) => Number(a === undefined) - Number(b === undefined))) {
      if (text === undefined && refused > 0) continue
      const rewrite = prepareRewrite(root, path, onDisk.text(path)!, text)
      const reason =
        'reason' in rewrite
          ? rewrite.reason
          : isDryRun
            ? void process.stdout.write(renderPatch(rewrite))
            : applyRewrite(root, rewrite)
      if (reason !== undefined || 'reason' in rewrite) {
        refused++
        process.stderr.write(
          `lime: left ${printable(path)} alone: ${reason}. Run \`lime fix\` again once that is resolved.\n`,
        )
        continue
      }
      files++
      bytes += rewrite.before.length - (rewrite.after?.length ?? 0)
      say(`${text === undefined ? (isDryRun ? 'Would delete' : 'Deleted') : isDryRun ? 'Would fix' : 'Fixed'} ${path}`)
      describeFixed(fixed.filter(({ file }) => file === path)).forEach(say)
      if (!fixed.some(({ file }) => file === path)) say('  removed the load of a stylesheet that has no rules left')
      if (emptied.includes(path)) say('  It has no rules left. Delete the file and its loads.')
    }
    const beyondSymlink = symlinkTest(root)
    for (const path of new Map([...head.files.keys()].map((file) => [dirname(file), file])).values()) {
      const reason = beyondSymlink(path)
      if (reason && ++refused) process.stderr.write(`lime: left ${printable(path)} alone: ${reason}.\n`)
      else if (!isDryRun) clearDrafts(join(root, dirname(path)))
    }
    const done =
      files === 0
        ? 'Nothing to fix'
        : `${isDryRun ? 'Would fix' : 'Fixed'} ${count(files, 'file')}${bytes > 0 ? `, ${count(bytes, 'byte')} smaller` : ''}`
    const lines = [
      `${done}.`,
      ...describeRisks(fixed),
      ...describeLeft(left, commandLine(base ? 'diff' : 'check', args), isMoreAtRisk),
    ]
    lines.forEach(say)
    return refused > 0 ? 2 : 0
  },
}
