import * as core from '@actions/core'
import { groupBy } from '../base/collections.ts'
import { printable } from '../base/text.ts'
import type { Annotation } from '../github/annotations.ts'
import { GITHUB_LIMITS } from '../github/limits.ts'

/** Defuses workflow commands in log text: the runner executes `::` at the start of a line, and `##[` anywhere. */
function inert(text: string): string {
  return text
    .split('\n')
    .map((line) =>
      printable(line)
        .replace(/^(\s*):(?=:)/, '$1: ')
        .replaceAll('##[', '## ['),
    )
    .join('\n')
}

export const log = {
  info: (text: string) => core.info(inert(text)),
  warning: (text: string) => core.warning(inert(text)),
  error: (text: string) => core.error(inert(text)),
}

/** Annotates through workflow commands. They need no permission, but the runner keeps only a few per level. */
export function annotateInLog(annotations: Annotation[]): void {
  const commands = { failure: core.error, warning: core.warning }
  for (const [level, ofLevel] of groupBy(annotations, (annotation) => annotation.annotation_level)) {
    for (const annotation of ofLevel.slice(0, GITHUB_LIMITS.commandAnnotationsPerLevel)) {
      const { path, title, start_column: startColumn, end_column: endColumn } = annotation
      const columns = startColumn === undefined ? {} : { startColumn, endColumn }
      commands[level](inert(annotation.message), {
        file: inert(printable(path)),
        title: inert(title),
        startLine: annotation.start_line,
        endLine: annotation.end_line,
        ...columns,
      })
    }
  }
}
