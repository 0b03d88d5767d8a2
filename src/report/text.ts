import picocolors from 'picocolors'
import { isFixable, RULE_IDS, SEVERITIES, type Debt, type Finding, type Report, type Severity } from '../base/report.ts'
import { code, count, printable } from '../base/text.ts'
import { framed } from './code-frame.ts'
import { byCause, type Mistake } from './mistakes.ts'
import { causeOf, remedyOf } from './telling.ts'
import { installNoteOf, settingsNoteOf, verdictOf } from './wording.ts'
import { renderReachText } from './reach.ts'

export interface TextOptions {
  color: boolean
  /** The lowest severity to print. Less severe findings are only counted. */
  mildest: Severity
  /** The maximum number of mistakes (groups of findings with one cause) to print. */
  limit: number
  sourceLine(file: string, line: number): string
  /** The two versions that a diff compared, in words. */
  sides?: string | undefined
  /** A command to suggest at the end of the report. */
  next?: string | undefined
}

type Colors = ReturnType<typeof picocolors.createColors>

/** How many items to print in the list of a mistake's other locations, and in the list of skipped files. */
const MOST_LISTED = 3

const placeOf = ({ file, line, column }: Finding) => printable(`${file}:${line}:${column}`)

export function renderText(report: Report, options: TextOptions): string {
  const { limit, mildest, sides, next } = options
  const colors = picocolors.createColors(options.color)
  const shown = report.findings.filter(({ severity }) => SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(mildest))
  const mistakes = byCause(shown)
  const { errors, warnings } = report.stats
  const paint = errors > 0 ? colors.red : warnings > 0 ? colors.yellow : colors.green
  const blocks = [
    sides && colors.dim(`Comparing ${sides}.`),
    ...mistakes.slice(0, limit).map((mistake) => mistakeBlock(mistake, options, colors)),
    mistakes.length > limit &&
      `These are the ${limit} most severe of ${count(mistakes.length, 'cause')}. To see the rest, give a path, --rule RULE or --limit all.`,
    report.reach && renderReachText(report.reach, limit),
    skippedBlock(report, options, colors),
    mildest !== 'error' && installNoteOf(report.findings),
    report.settings && colors.yellow(settingsNoteOf(report.settings)),
    mildest !== 'error' && report.debt?.files.length && debtBlock(report, report.debt),
    colors.bold(paint(`${verdictOf(report)}.`)) + colors.dim(notesOn(report, mildest)),
    next && `Next: ${next}`,
  ]
  return `${blocks.filter(Boolean).join('\n\n')}\n`
}

function notesOn({ stats, baseline }: Report, mildest: Severity): string {
  return [
    baseline?.known && ` The baseline holds ${count(baseline.known, 'more finding')}.`,
    baseline?.stale && ` ${count(baseline.stale, 'other')} in it ${baseline.stale === 1 ? 'is' : 'are'} fixed.`,
    mildest === 'error' && stats.warnings > 0 && ' Leave out --quiet to see the warnings.',
    mildest === 'warning' && stats.notices > 0 && ` Add --notices to see ${count(stats.notices, 'notice')}.`,
  ]
    .filter(Boolean)
    .join('')
}

/** Shortens a long list to its first lines and an "and N more" line, unless the user passed `--limit all`. */
function listed(lines: string[], { limit }: TextOptions, noun: string): string[] {
  const isCut = limit !== Infinity && lines.length > MOST_LISTED + 1
  return isCut
    ? [...lines.slice(0, MOST_LISTED), `and ${count(lines.length - MOST_LISTED, noun)}; --limit all lists them`]
    : lines
}

function skippedBlock({ skipped }: Report, options: TextOptions, colors: Colors): string {
  const lines = skipped.map(({ file, reason }) => printable(`Skipped ${file}: ${reason}.`))
  return listed(lines, options, 'more file')
    .map((line) => colors.yellow(line))
    .join('\n')
}

function mistakeBlock(mistake: Mistake, options: TextOptions, colors: Colors): string {
  const { lead, own, consequences, severity } = mistake
  const paint = { error: colors.red, warning: colors.yellow, notice: colors.blue }[severity]
  const [before, marked, after] = framed(options.sourceLine(lead.file, lead.line), lead)
  const all = [...own, ...consequences]
  const fixable = all.filter(isFixable).length
  const mark = fixable === all.length ? 'fixable' : `${fixable} of ${all.length} fixable`
  const cause = causeOf(mistake)
  const describe = (other: Finding) =>
    [
      `also ${placeOf(other)}`,
      other.rule !== lead.rule && other.rule,
      other.name !== lead.name && code(other.name),
      other.suggestion && other.suggestion !== lead.suggestion && `→ ${code(other.suggestion)}`,
    ]
      .filter(Boolean)
      .join(' ')
  const others = all.filter((other) => other !== lead).map(describe)
  return [
    `${colors.bold(placeOf(lead))} ${paint(severity)} ${colors.dim(lead.proof)}${fixable > 0 ? colors.green(` (${mark})`) : ''}`,
    `  ${lead.message}`,
    `${colors.dim(`  ${lead.line} |`)} ${before}${marked}${after}`,
    `${colors.dim(`  ${' '.repeat(`${lead.line}`.length)} |`)} ${' '.repeat(before.length)}${paint('^'.repeat(Math.max(1, marked.length)))}`,
    ...(cause ? [`  ${colors.dim(cause)}`] : []),
    `  Fix: ${remedyOf(mistake)}`,
    ...listed(others, options, 'more place').map((line) => `  ${line}`),
  ].join('\n')
}

function debtBlock({ findings }: Report, { deadBytes, files }: Debt): string {
  const row = (amount: number, label: string) => `${amount.toLocaleString('en-US').padStart(8)}  ${printable(label)}`
  const totals = RULE_IDS.map(
    (id) => [findings.filter(({ rule, severity }) => rule === id && severity !== 'notice').length, id] as const,
  )
  return [
    'Totals:',
    ...totals.filter(([amount]) => amount > 0).map((total) => row(...total)),
    ...(deadBytes > 0 ? [row(deadBytes, 'bytes of dead CSS')] : []),
    'Most findings:',
    ...files.map((entry) => row(entry.findings, entry.file)),
  ].join('\n')
}
