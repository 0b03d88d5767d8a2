import { mostSevereFirst, type Finding } from '../base/report.ts'
import { printable } from '../base/text.ts'
import { clip, GITHUB_LIMITS } from './limits.ts'

export interface Annotation {
  path: string
  start_line: number
  end_line: number
  start_column?: number
  end_column?: number
  annotation_level: 'failure' | 'warning'
  title: string
  message: string
}

/** Annotations for the errors and warnings, most severe first, so that GitHub's limits drop the least important. */
export function annotationsOf(findings: Finding[]): Annotation[] {
  return mostSevereFirst(findings)
    .filter(({ severity }) => severity !== 'notice')
    .map((finding) => ({
      path: finding.file,
      start_line: finding.line,
      end_line: finding.endLine,
      // GitHub accepts columns only on single-line annotations, and its end column is inclusive.
      ...(finding.line === finding.endLine && {
        start_column: finding.column,
        end_column: Math.max(finding.column, finding.endColumn - 1),
      }),
      annotation_level: finding.severity === 'error' ? 'failure' : 'warning',
      title: clip(printable(`${finding.rule}: ${finding.name}`), GITHUB_LIMITS.annotationTitleBytes),
      message: `${finding.message}\n${finding.cause}\nFix: ${finding.advice}`,
    }))
}
