import type { TextEdit } from 'vscode-languageserver'
import type { Finding } from '../base/report.ts'
import { editsFor } from '../fix/plan.ts'
import type { Project } from '../model/project.ts'
import { rangeOf } from './ranges.ts'

export interface QuickFix {
  title: string
  edits: TextEdit[]
  isPreferred: boolean
}

const COMMENTS: Record<string, [string, string]> = { style: ['/*', ' */'], markup: ['<!--', ' -->'] }

export function quickFixesOf(project: Project, finding: Finding): QuickFix[] {
  const { file, name, rule, suggestion, line } = finding
  const edits = (editsFor(project, [finding]).get(file) ?? []).map((edit) => ({
    range: rangeOf(project, { ...edit, file }),
    newText: edit.text,
  }))
  const mend =
    edits.length > 0
      ? [{ title: suggestion ? `Replace with ${suggestion}` : `Remove the unused ${name}`, edits, isPreferred: true }]
      : []

  // Only where a comment is sure to be valid: in a stylesheet, or before a tag of an HTML file.
  const lines = project.files.lines(file)
  const text = lines.textOf(line)
  const family = project.files.family(file)
  const [open, close] =
    (family === 'style' || (project.files.language(file) === 'page' && /^\s*<\w/.test(text))
      ? COMMENTS[family]
      : undefined) ?? []
  if (!open) return mend
  const start = { line: line - 1, character: 0 }
  const newText = `${/^\s*/.exec(text)![0]}${open} lime-ignore ${rule}${close}${lines.text.includes('\r\n') ? '\r\n' : '\n'}`
  return [
    ...mend,
    { title: `Ignore ${rule} here`, edits: [{ range: { start, end: start }, newText }], isPreferred: false },
  ]
}
