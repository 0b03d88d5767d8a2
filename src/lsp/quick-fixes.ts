import type { TextEdit } from 'vscode-languageserver'
import { isFixable, type Finding } from '../base/report.ts'
import { applyEdits } from '../fix/edits.ts'
import { editsFor } from '../fix/plan.ts'
import { faultOf } from '../fix/verify.ts'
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
  // Fixing a typo is meant to change the page. A deletion or a colour swap is not, so it must be safe for `lime fix`.
  const isSound = isFixable(finding) || (suggestion !== undefined && rule !== 'hardcoded-color')
  const lines = project.files.lines(file)
  const replacement = finding.fix && [{ ...lines.spanOfRange(finding.fix), text: suggestion! }]
  const removal = () => {
    const planned = editsFor(project, isSound ? [finding] : []).get(file) ?? []
    return planned.length > 0 && !faultOf(project, file, applyEdits(lines.text, planned), [finding]) ? planned : []
  }
  const edits = (replacement ?? removal()).map((edit) => ({
    range: rangeOf(project, { ...edit, file }),
    newText: edit.text,
  }))
  const title = suggestion
    ? `Replace with ${suggestion}${isSound ? '' : ' (may change the page)'}`
    : `Remove the unused ${name}`
  const fixes = edits.length > 0 ? [{ title, edits, isPreferred: isSound }] : []

  // Offer `lime-ignore` only where a comment is sure to be valid: in a stylesheet, or before a tag in an HTML file.
  const text = lines.textOf(line)
  const family = project.files.family(file)
  const [open, close] =
    (family === 'style' || (project.files.language(file) === 'page' && /^\s*<\w/.test(text))
      ? COMMENTS[family]
      : undefined) ?? []
  if (!open || rule === 'unused-ignore') return fixes
  const start = { line: line - 1, character: 0 }
  const newText = `${/^\s*/.exec(text)![0]}${open} lime-ignore ${rule}${close}${lines.text.includes('\r\n') ? '\r\n' : '\n'}`
  return [
    ...fixes,
    { title: `Ignore ${rule} here`, edits: [{ range: { start, end: start }, newText }], isPreferred: false },
  ]
}
