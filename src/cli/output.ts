import { basename, resolve } from 'node:path'
import type { Options } from '../analysis/context.ts'
import { withFindings } from '../analysis/totals.ts'
import { embedded } from '../base/assets.ts'
import { FAIL_ON, fails, type FailOn, type Report } from '../base/report.ts'
import { renderGitLab } from '../report/gitlab.ts'
import { renderMarkdown } from '../report/markdown.ts'
import { renderSarif } from '../report/sarif.ts'
import { renderText } from '../report/text.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'
import type { Progress } from '../store/fact-store.ts'
import type { Arguments, Flag } from './command.ts'
import { nextStepAfter } from './next-steps.ts'

const FORMATS = ['text', 'json', 'markdown', 'sarif', 'html', 'gitlab'] as const
const DEFAULT_LIMIT = 50

export const REPORT_FLAGS: Record<string, Flag> = {
  format: { value: 'FORMAT', help: 'How to print the report', choices: FORMATS },
  'fail-on': { value: 'LEVEL', help: 'What makes the exit code 1', choices: FAIL_ON },
  notices: { help: 'Show notices in text output too' },
  quiet: { help: 'Show only errors' },
  limit: {
    value: 'N',
    help: `Show this many groups of findings in text output, or "all" (default: ${DEFAULT_LIMIT})`,
    shape: [/^(?:\d+|all)$/, 'Give a number, or `all`.'],
  },
}

const CLEAR_LINE = '\r\u001B[K'
const PROGRESS_INTERVAL = 100

export function useColor(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env
  if (NO_COLOR) return false
  return FORCE_COLOR ? FORCE_COLOR !== '0' : process.stdout.isTTY === true && TERM !== 'dumb'
}

/** Runs `work` while showing a progress line, if standard error is a terminal. */
export async function withProgress<T>(work: (progress: Progress | undefined) => Promise<T>): Promise<T> {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return work(undefined)
  let shownAt = 0
  process.stderr.write('Reading files…')
  try {
    return await work((done, total) => {
      if (performance.now() - shownAt < PROGRESS_INTERVAL) return
      shownAt = performance.now()
      process.stderr.write(`${CLEAR_LINE}Reading files… ${done}/${total}`)
    })
  } finally {
    process.stderr.write(CLEAR_LINE)
  }
}

interface Run {
  head: Snapshot
  options: Options
  args: Arguments
  /** Describes what a diff compared, such as "the working tree against its merge base with `main`". */
  sides?: string
}

/** Prints a report in the requested format, and returns the exit code. */
export async function printReport(whole: Report, { head, options, args, sides }: Run): Promise<number> {
  const { flags, switches } = args
  const format = (flags.format ?? 'text') as (typeof FORMATS)[number]
  const isQuiet = switches.has('quiet')
  const errors = () => whole.findings.filter(({ severity }) => severity === 'error')
  const report = isQuiet ? withFindings(whole, errors()) : whole
  if (format === 'text' || format === 'sarif') await head.load(report.findings.map(({ file }) => file))
  const renderers: Record<typeof format, () => string | Promise<string>> = {
    text: () =>
      renderText(whole, {
        color: useColor(),
        mildest: isQuiet ? 'error' : switches.has('notices') ? 'notice' : 'warning',
        limit: flags.limit === 'all' ? Infinity : Number(flags.limit ?? DEFAULT_LIMIT),
        sourceLine: (file, line) => head.lines(file).textOf(line),
        sides,
        next: nextStepAfter(report, args),
      }),
    json: () => `${JSON.stringify(report, null, 2)}\n`,
    sarif: () => renderSarif(report, embedded().version, (file) => head.bytes(file)),
    markdown: () => renderMarkdown(report),
    gitlab: () => renderGitLab(report),
    async html() {
      const [{ overviewOf }, { renderHtml }] = await Promise.all([
        import('../analysis/overview.ts'),
        import('../report/html.ts'),
      ])
      const overview = await withProgress((progress) => overviewOf(head, report.findings, { ...options, progress }))
      return renderHtml(report, overview, { project: basename(options.root ?? resolve(args.cwd)), sides, head })
    },
  }
  process.stdout.write(await renderers[format]())
  return fails(whole, (flags['fail-on'] ?? 'error') as FailOn) ? 1 : 0
}
