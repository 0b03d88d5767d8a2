import { groupBy } from '../base/collections.ts'
import { isFixable, type Finding, type Report, type Side } from '../base/report.ts'
import { canFence, code, count, fenced } from '../base/text.ts'
import { details, ICONS, renderMistake, type Link } from './markdown-item.ts'
import { impactOf, IMPACTS, mistakesIn, type Impact, type Mistake } from './mistakes.ts'
import { installNoteOf, settingsNoteOf, verdictOf } from './wording.ts'
import { renderReachMarkdown } from './reach.ts'

export interface MarkdownOptions {
  /** The URL of a source line. Without it, locations are plain text. */
  urlOf?(file: string, line: number, side: Side): string
  /** The size limit in UTF-8 bytes. Findings are left out, the least severe first, until the text fits. */
  maxBytes?: number
  /** A sentence that points to the full report, shown when some findings are left out. */
  fullReport?: string
  /** A label for the heading, to say which part of the repository the report covers. */
  name?: string
}

const MOST_LISTED = 100
/** The maximum length of the secondary lists: notices, fixed findings, skipped files and edited rules. */
const MOST_ASIDE = 20

const HEADINGS: Record<Impact, string> = {
  breaks: 'May break a page',
  bypasses: 'Bypasses the design tokens',
  wastes: 'Only waste',
}

const HOW_TO_IGNORE = `Put a comment on the line, or alone just above the rule or element, in that file's own comment syntax:

\`\`\`css
/* lime-ignore dead-css: set by the CMS */
\`\`\`

\`lime-ignore-file\` covers a whole file. For many files or names, use \`ignorePaths\` and \`ignoreNames\` in \`lime.config.json\`.`

/** Text from the repository appears only inside code spans, where it cannot @-mention anyone or inject markup. */
export function renderMarkdown(report: Report, options: MarkdownOptions = {}): string {
  const mistakes = mistakesIn(report.findings)
  for (let kept = mistakes.length, listed = MOST_LISTED; ;) {
    const text = render(report, mistakes.slice(0, kept), mistakes.length - kept, listed, options)
    const excess = Buffer.byteLength(text) / (options.maxBytes ?? Infinity)
    if (excess <= 1 || listed === 0) return text
    // To fit the size limit, shorten the collapsed lists before dropping any mistake.
    if (listed > 10 || kept === 0) listed >>= 1
    else kept = Math.min(kept - 1, Math.floor(kept / excess))
  }
}

function render(
  report: Report,
  mistakes: Mistake[],
  leftOut: number,
  listed: number,
  options: MarkdownOptions,
): string {
  const { errors, warnings } = report.stats
  const link: Link = (file, line, side) =>
    options.urlOf ? `[${code(`${file}:${line}`)}](${options.urlOf(file, line, side)})` : code(`${file}:${line}`)
  const icon = errors > 0 ? ICONS.error : warnings > 0 || report.settings?.hidden ? ICONS.warning : '✅'
  const sections = [
    `### ${icon} ${verdictOf(report)}${options.name ? ` (${code(options.name)})` : ''}`,
    report.settings && `> ${settingsNoteOf(report.settings)}`,
    ...IMPACTS.flatMap((impact) => {
      const items = mistakes
        .filter(({ lead }) => impactOf(lead) === impact)
        .map((one) => renderMistake(one, listed, link))
      return items.length > 0 ? [`#### ${HEADINGS[impact]}`, items.join('\n').trimEnd()] : []
    }),
    leftOut > 0 && `**${count(leftOut, 'more finding')} did not fit here.** ${options.fullReport ?? ''}`.trim(),
    ...fixesOf(report, listed),
    ...renderReachMarkdown(report.reach ?? [], Math.min(listed, MOST_ASIDE), link),
    ...asidesOf(report, Math.min(listed, MOST_ASIDE), link),
    errors + warnings > 0 && details('How to ignore a finding', HOW_TO_IGNORE),
  ]
  return `${sections.filter(Boolean).join('\n\n')}\n`
}

const PATCH_LINES_A_ROW = 4

function fixesOf({ findings, patch, base }: Report, listed: number): string[] {
  const fixable = findings.filter(isFixable).length
  if (fixable === 0) return []
  const command = base === null ? 'lime fix --all' : `lime fix --base ${base.slice(0, 12)}`
  const isShown = patch !== undefined && canFence(patch) && patch.split('\n').length <= listed * PATCH_LINES_A_ROW
  return [
    `${code(command)} fixes ${count(fixable, 'place')}, and changes nothing that a page shows.`,
    ...(isShown ? [details('The patch, for <code>git apply</code>', fenced('diff', patch.replace(/\n$/, '')))] : []),
  ]
}

function asidesOf({ findings, fixed, skipped }: Report, listed: number, link: Link): string[] {
  const list = <T>(items: T[], line: (item: T) => string) =>
    [
      ...items.slice(0, listed).map((item) => `- ${line(item)}`),
      ...(items.length > listed ? [`- and ${items.length - listed} more`] : []),
    ].join('\n')
  const told = new Set(mistakesIn(findings).map(({ lead }) => lead.group))
  const notices = findings.filter(({ severity, group }) => severity === 'notice' && !told.has(group))
  const byProof = [...groupBy(notices, ({ proof }) => proof).values()].sort((a, b) => b.length - a.length)
  const noticeLine = ([first, ...others]: Finding[]) =>
    `${link(first!.file, first!.line, 'head')}${others.length > 0 ? ` and ${others.length} more like it` : ''}: ${first!.message}`
  const fixedLine = (all: Finding[]) =>
    `${code(all[0]!.name)} at ${link(all[0]!.file, all[0]!.line, 'base')}${all.length > 1 ? ` and ${all.length - 1} more` : ''} (${all[0]!.rule})`
  return [
    notices.length > 0 &&
      details(
        `${count(notices.length, 'notice')} that Lime cannot prove`,
        [list(byProof, noticeLine), installNoteOf(notices)].filter(Boolean).join('\n\n'),
      ),
    fixed.length > 0 &&
      details(
        `${count(fixed.length, 'finding')} fixed`,
        list([...groupBy(fixed, ({ fingerprint }) => fingerprint).values()], fixedLine),
      ),
    skipped.length > 0 &&
      details(
        `${count(skipped.length, 'file')} skipped`,
        list(skipped, ({ file, reason }) => `${code(file)}: ${reason}`),
      ),
  ].filter((section) => section !== false)
}
