// The commands that Lime proposes. They hold only its own words and what the user typed, never text from the repository.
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

/** A command about the same project, paths and rules as the one that was run. */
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
  const [gravest] = mistakesIn(findings)
  const fixable = findings.filter(isFixable).length
  // `lime fix` works on the working tree, and knows of no baseline.
  if (fixable > 0 && !args.flags.head && !baseline) {
    const flags = { ...(args.switches.has('staged') && { base: 'HEAD' }), ...args.flags }
    const command = commandLine('fix', { ...args, flags }, ...(base === null ? ['--all'] : []))
    return `${command}  # mends ${count(fixable, 'finding')}, and changes no page`
  }
  if (gravest) return `lime explain ${gravest.lead.rule}  # its reason and its ways out`
  if (!baseline?.stale) return undefined
  const { baseline: file = '', ...flags } = args.flags
  return `${commandLine('check', { ...args, flags }, '--write-baseline', file)}  # drops what was mended`
}
