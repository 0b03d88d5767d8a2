import { groupBy } from '../base/collections.ts'
import { gravestFirst, RULE_IDS, type Finding, type Reach, type Report, type Side } from '../base/report.ts'
import { code, count } from '../base/text.ts'
import { fixOf, RULE_WORDING, verdictOf } from './wording.ts'

export interface MarkdownOptions {
  /** The address of a line, when there is somewhere to link to. */
  urlOf?(file: string, line: number, side: Side): string
  /** In UTF-8. Findings are left out, the mildest first, until the text fits. */
  maxBytes?: number
  /** Where all of the findings are, for when some are left out. */
  fullReport?: string
  /** Which part of the repository this is about. */
  name?: string
}

const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' }
const MOST_PLACES = 10
const MOST_LISTED = 20

const HOW_TO_IGNORE = `Put a comment on the line, or alone just above the rule or element, in that file's own comment syntax:

\`\`\`css
/* lime-ignore dead-css: set by the CMS */
\`\`\`

\`lime-ignore-file\` covers a whole file. For many files or names, use \`ignorePaths\` and \`ignoreNames\` in \`lime.config.json\`.`

/** Text from the repository appears only inside code spans, where it cannot mention anyone or add markup. */
export function renderMarkdown(report: Report, options: MarkdownOptions = {}): string {
  const ordered = gravestFirst(report.findings)
  const groups = [
    ...groupBy(ordered, ({ fingerprint, name, severity, message, cause }) =>
      [fingerprint, name, severity, message, cause].join('\0'),
    ).values(),
  ]
  for (let kept = groups.length, listed = MOST_LISTED; ;) {
    const text = render(report, groups.slice(0, kept), listed, options)
    const excess = Buffer.byteLength(text) / (options.maxBytes ?? Infinity)
    if (excess <= 1 || listed === 0) return text
    if (kept === 0) listed >>= 1
    kept = Math.max(0, Math.min(kept - 1, Math.floor(kept / excess)))
  }
}

function render(report: Report, groups: Finding[][], listed: number, options: MarkdownOptions): string {
  const { errors, warnings } = report.stats
  const link = (file: string, line: number, side: Side) =>
    options.urlOf ? `[${code(`${file}:${line}`)}](${options.urlOf(file, line, side)})` : code(`${file}:${line}`)
  const item = (group: Finding[]) => {
    const [first] = group as [Finding]
    const places = group.slice(0, MOST_PLACES).map(({ file, line }) => link(file, line, 'head'))
    const more = group.length > MOST_PLACES ? ` and ${group.length - MOST_PLACES} more` : ''
    const [origin] = first.related
    const cause = origin
      ? first.cause.replace(code(`${origin.file}:${origin.line}`), () => link(origin.file, origin.line, origin.side))
      : first.cause
    return `- ${ICONS[first.severity]} **${places.join(', ')}**${more}: ${first.message}\\\n  ${cause}\\\n  **Fix:** ${fixOf(first)}`
  }
  const list = <T>(items: T[], line: (item: T) => string) =>
    [
      ...items.slice(0, listed).map((entry) => `- ${line(entry)}`),
      ...(items.length > listed ? [`- and ${items.length - listed} more`] : []),
    ].join('\n')

  const icon = errors > 0 ? ICONS.error : warnings > 0 ? ICONS.warning : '✅'
  const sections = [`### ${icon} ${verdictOf(report)}${options.name ? ` (${code(options.name)})` : ''}`]
  for (const rule of RULE_IDS) {
    const ofRule = groups.filter(([first]) => first!.rule === rule && first!.severity !== 'notice')
    if (ofRule.length > 0) sections.push(`#### ${RULE_WORDING[rule].title} \`${rule}\``, ofRule.map(item).join('\n'))
  }
  const leftOut = report.findings.length - groups.flat().length
  if (leftOut > 0)
    sections.push(`**${count(leftOut, 'more finding')} did not fit here.** ${options.fullReport ?? ''}`.trim())
  const notices = groups.filter(([first]) => first!.severity === 'notice')
  if (notices.length > 0)
    sections.push(
      details(`${count(notices.flat().length, 'notice')}, where Lime is in doubt`, notices.map(item).join('\n')),
    )
  if (report.reach?.length) {
    // In a table a bar ends the cell, even inside a code span.
    const row = ({ name, file, line, files, pages, components, users }: Reach) => {
      const cells = [
        code(name),
        link(file, line, 'head'),
        [
          pages && count(pages, 'page'),
          components && count(components, 'component'),
          files - pages - components && count(files - pages - components, 'stylesheet'),
        ]
          .filter(Boolean)
          .join(', ') || 'nothing',
        users.map((user) => link(user.file, user.line, 'head')).join(', ') + (files > users.length ? ', …' : ''),
      ]
      return `| ${cells.map((cell) => cell.replace(/\\(?=\\*\|)/g, '⧵').replaceAll('|', '\\|')).join(' | ')} |`
    }
    const rest = report.reach.length > listed ? ['', `And ${report.reach.length - listed} more.`] : []
    const table = [
      '| Rule or token | Edited at | Reaches | Used in |',
      '| --- | --- | --- | --- |',
      ...report.reach.slice(0, listed).map(row),
      ...rest,
    ]
    sections.push(
      details(
        `Reach: who uses the ${report.reach.length === 1 ? 'rule or token' : `${report.reach.length} rules and tokens`} that this change edited`,
        table.join('\n'),
      ),
    )
  }
  if (report.fixed.length > 0) {
    const line = ({ rule, name, file, line: at }: Finding) => `${code(name)} at ${link(file, at, 'base')} (${rule})`
    sections.push(details(`${count(report.fixed.length, 'finding')} fixed`, list(report.fixed, line)))
  }
  if (report.skipped.length > 0) {
    sections.push(
      details(
        `${count(report.skipped.length, 'file')} skipped`,
        list(report.skipped, ({ file, reason }) => `${code(file)}: ${reason}`),
      ),
    )
  }
  if (errors + warnings > 0) sections.push(details('How to ignore a finding', HOW_TO_IGNORE))
  return `${sections.join('\n\n')}\n`
}

function details(summary: string, body: string): string {
  return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`
}
