import picocolors from 'picocolors'
import { RULE_IDS, type Debt, type Finding, type Report } from '../base/report.ts'
import { count, printable } from '../base/text.ts'
import { settingsNoteOf, verdictOf } from './wording.ts'

export interface TextOptions {
  color: boolean
  /** Whether notices are shown, or only counted. */
  notices: boolean
  sourceLine(file: string, line: number): string
}

type Colors = ReturnType<typeof picocolors.createColors>

const FRAME_WIDTH = 100

export function renderText(report: Report, options: TextOptions): string {
  const colors = picocolors.createColors(options.color)
  const shown = report.findings.filter((finding) => options.notices || finding.severity !== 'notice')
  const blocks = shown.map((finding) => findingBlock(finding, options, colors))
  if (report.skipped.length > 0) {
    blocks.push(
      report.skipped.map(({ file, reason }) => colors.yellow(printable(`Skipped ${file}: ${reason}.`))).join('\n'),
    )
  }
  if (report.settings) blocks.push(colors.yellow(settingsNoteOf(report.settings)))
  if (report.debt?.files.length) blocks.push(debtBlock(report, report.debt))
  const { errors, warnings } = report.stats
  const paint = errors > 0 ? colors.red : warnings > 0 ? colors.yellow : colors.green
  const hidden = report.findings.length - shown.length
  const note = hidden > 0 ? colors.dim(` Add --notices to see ${count(hidden, 'notice')}.`) : ''
  return `${[...blocks, colors.bold(paint(`${verdictOf(report)}.`)) + note].join('\n\n')}\n`
}

function findingBlock(finding: Finding, options: TextOptions, colors: Colors): string {
  const { file, line, column, endLine, endColumn, severity } = finding
  const paint = { error: colors.red, warning: colors.yellow, notice: colors.blue }[severity]
  const source = printable(options.sourceLine(file, line))
  // A long line is cropped around the finding.
  const from = column > FRAME_WIDTH - 20 ? column - 40 : 0
  const cropped =
    (from > 0 ? '…' : '') + source.slice(from, from + FRAME_WIDTH) + (source.length > from + FRAME_WIDTH ? '…' : '')
  const indent = column - 1 - from + Math.sign(from)
  const width = Math.min((endLine === line ? endColumn : source.length + 1) - column, cropped.length - indent)
  return [
    `${colors.bold(printable(`${file}:${line}:${column}`))} ${paint(severity)} ${colors.dim(finding.rule)}`,
    `  ${finding.message}`,
    `${colors.dim(`  ${line} |`)} ${cropped}`,
    `${colors.dim(`  ${' '.repeat(`${line}`.length)} |`)} ${' '.repeat(indent)}${paint('^'.repeat(Math.max(1, width)))}`,
    `  ${colors.dim(finding.cause)}`,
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
    row(deadBytes, 'bytes of dead CSS'),
    'Most findings:',
    ...files.map((entry) => row(entry.findings, entry.file)),
  ].join('\n')
}
