import { embedded } from '../base/assets.ts'
import { FAIL_ON, fails, type FailOn, type Report } from '../base/report.ts'
import { renderMarkdown } from '../report/markdown.ts'
import { renderSarif } from '../report/sarif.ts'
import { renderText } from '../report/text.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'
import type { Progress } from '../store/fact-store.ts'
import type { Arguments, Flag } from './command.ts'

export const REPORT_FLAGS: Record<string, Flag> = {
  format: { value: 'FORMAT', help: 'How to print the report', choices: ['text', 'json', 'markdown', 'sarif'] },
  'fail-on': { value: 'LEVEL', help: 'What makes the exit code 1', choices: FAIL_ON },
  notices: { help: 'Show notices in text output too' },
}

const CLEAR_LINE = '\r\u001B[K'
const PROGRESS_INTERVAL = 100

export function useColor(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env
  if (NO_COLOR) return false
  return FORCE_COLOR ? FORCE_COLOR !== '0' : process.stdout.isTTY === true && TERM !== 'dumb'
}

/** Runs work with a line of progress, on a terminal only. */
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

/** Prints a report, and gives the exit code that it calls for. */
export async function printReport(report: Report, head: Snapshot, { flags, switches }: Arguments): Promise<number> {
  const format = flags.format ?? 'text'
  if (format === 'text' || format === 'sarif') await head.load(report.findings.map(({ file }) => file))
  const sourceLine = (file: string, line: number) => head.lines(file).textOf(line)
  const renderers: Record<string, () => string> = {
    text: () => renderText(report, { color: useColor(), notices: switches.has('notices'), sourceLine }),
    json: () => `${JSON.stringify(report, null, 2)}\n`,
    sarif: () => renderSarif(report, embedded().version, (file) => head.bytes(file)),
    markdown: () => renderMarkdown(report),
  }
  process.stdout.write(renderers[format]!())
  return fails(report, (flags['fail-on'] ?? 'error') as FailOn) ? 1 : 0
}
