// Builds the "Next:" command that Lime suggests. It never contains text from the repository, so it is safe to paste.
import { isFixable, type Report } from '../base/report.ts'
import { count, printable } from '../base/text.ts'
import { mistakesIn } from '../report/mistakes.ts'
import type { Arguments } from './command.ts'

const KEPT_FLAGS = {
  check: ['cwd', 'config', 'baseline'],
  diff: ['cwd', 'config', 'base', 'head'],
  fix: ['cwd', 'config', 'base'],
}

const quoted = (word: string) => (/^[\w@%+=:,./~-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`)

/** A `lime` command line that keeps the project, paths and rules of the command that was just run. */
export function commandLine(
  name: keyof typeof KEPT_FLAGS,
  { flags, lists, positionals }: Arguments,
  ...more: string[]
): string {
  const words = [
    ...more,
    ...positionals.map((path) => (path.startsWith('-') ? `./${path}` : path)),
    ...(lists.rule ?? []).flatMap((rule) => ['--rule', rule]),
    ...KEPT_FLAGS[name].flatMap((flag) => (flags[flag] === undefined ? [] : [`--${flag}`, flags[flag]])),
  ]
  return printable(['lime', name, ...words.map(quoted)].join(' '))
}

export function nextStepAfter({ findings, base, baseline }: Report, args: Arguments): string | undefined {
  const [mostSevere] = mistakesIn(findings)
  const fixable = findings.filter(isFixable).length
  // Do not suggest `lime fix` with `--head` or a baseline: it only edits the working tree, and ignores baselines.
  if (fixable > 0 && !args.flags.head && !baseline) {
    const flags = { ...(args.switches.has('staged') && { base: 'HEAD' }), ...args.flags }
    const command = commandLine('fix', { ...args, flags }, ...(base === null ? ['--all'] : []))
    return `${command}  # fixes ${count(fixable, 'finding')} without changing how pages look`
  }
  if (mostSevere) return `lime explain ${mostSevere.lead.rule}  # why it is reported, and how to fix it`
  if (!baseline?.stale) return undefined
  const { baseline: file = '', ...flags } = args.flags
  return `${commandLine('check', { ...args, flags }, '--write-baseline', file)}  # removes the fixed findings from the baseline`
}
