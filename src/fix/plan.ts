import { find, groupBy } from '../base/collections.ts'
import type { Finding } from '../base/report.ts'
import type { Project } from '../model/project.ts'
import { disjoint, type Edit } from './edits.ts'
import { removalsOf } from './rule-removal.ts'
import { LOWERED_BY_CONFIG, protectionOf } from '../rules/protection.ts'

/** The edits, by file, that fix these findings. The caller chooses which are safe to fix. */
export function editsFor(project: Project, findings: Finding[]): Map<string, Edit[]> {
  const edits = new Map<string, Edit[]>()
  for (const [file, inFile] of groupBy(findings, (finding) => finding.file)) {
    const lines = project.files.lines(file)
    const swaps = inFile.flatMap(({ rule, fix, suggestion }) =>
      fix && suggestion && rule !== 'dead-css' ? [{ ...lines.spanOfRange(fix), text: suggestion }] : [],
    )
    const dead = inFile
      .filter(({ rule }) => rule === 'dead-css')
      .flatMap((finding) =>
        project.names
          .definitionsIn(file)
          .named(finding.name)
          .filter(({ start }) => start === lines.offsetOf(finding)),
      )
      // Keep a definition while other dead CSS still refers to it, through `composes` or `animation`.
      .filter((definition) => !find(project.links.usesOf(definition, 'source'), () => true))
    const all = disjoint([...swaps, ...removalsOf(project, file, dead)])
    if (all.length > 0) edits.set(file, all)
  }
  return edits
}

/** Whether a finding is dead CSS that only `--unsafe` deletes: Lime found no use, but cannot prove there is none. */
export function isRisky({ rule, kind, risk }: Finding): boolean {
  return rule === 'dead-css' && kind !== 'property' && risk !== undefined && risk !== LOWERED_BY_CONFIG
}

/** Returns the reason why even `--unsafe` must not delete a finding's CSS, or undefined if it may. */
export function protectionFrom(project: Project, finding: Finding): string | undefined {
  return protectionOf(project, { ...finding, start: project.files.lines(finding.file).offsetOf(finding) })
}
