import { compareText, groupBy } from '../base/collections.ts'
import type { Span } from '../base/lines.ts'
import type { Debt, Finding } from '../base/report.ts'
import { editsFor } from '../fix/plan.ts'
import type { Project } from '../model/project.ts'

const MOST_FILES = 5

/** Returns, by file, the bytes of the selectors, rules and keyframes that errors and warnings report as dead. */
export function deadBytesOf(project: Project, findings: Finding[]): Map<string, number> {
  const dead = findings.filter(
    ({ rule, kind, severity, suggestion }) =>
      rule === 'dead-css' && !suggestion && kind !== 'property' && severity !== 'notice',
  )
  return new Map([...editsFor(project, dead)].map(([file, edits]) => [file, bytesOf(project, file, edits)]))
}

export function bytesOf({ files }: Project, file: string, spans: Span[]): number {
  return spans.reduce((sum, span) => sum + Buffer.byteLength(files.textOf({ ...span, file })), 0)
}

export function debtOf(project: Project, all: Finding[]): Debt {
  const findings = all.filter(({ severity }) => severity !== 'notice')
  const deadBytes = [...deadBytesOf(project, findings).values()].reduce((sum, bytes) => sum + bytes, 0)
  const files = [...groupBy(findings, ({ file }) => file)].map(([file, { length }]) => ({ file, findings: length }))
  return {
    deadBytes,
    files: files.sort((a, b) => b.findings - a.findings || compareText(a.file, b.file)).slice(0, MOST_FILES),
  }
}
