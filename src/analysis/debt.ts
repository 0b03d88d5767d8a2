import { compareText, groupBy } from '../base/collections.ts'
import type { Debt, Finding } from '../base/report.ts'
import { editsFor } from '../fix/plan.ts'
import type { Project } from '../model/project.ts'

const MOST_FILES = 5

export function debtOf(project: Project, all: Finding[]): Debt {
  const findings = all.filter(({ severity }) => severity !== 'notice')
  let deadBytes = 0
  for (const [file, edits] of editsFor(
    project,
    findings.filter(({ rule }) => rule === 'dead-css'),
  )) {
    for (const edit of edits) deadBytes += Buffer.byteLength(project.files.textOf({ ...edit, file }))
  }
  const files = [...groupBy(findings, ({ file }) => file)].map(([file, { length }]) => ({ file, findings: length }))
  return {
    deadBytes,
    files: files.sort((a, b) => b.findings - a.findings || compareText(a.file, b.file)).slice(0, MOST_FILES),
  }
}
