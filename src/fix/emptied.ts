// Helps to delete a stylesheet that a fix left without rules, along with the imports and links that load it.
import { blankComments } from '../extract/style/comments.ts'
import type { Project } from '../model/project.ts'
import type { Load } from '../pages/loads.ts'
import type { Placed } from '../project/files.ts'
import { withItsLines, type Edit } from './edits.ts'

/** Pairs of regexes for the text before and after a path, in an import or a `<link>` that only loads that path. */
const ONLY_LOADS: [RegExp, RegExp][] = [
  [
    /(?<=^|[;{}>]\s*)(?:import\s*(?:(?:\*\s*as\s)?\s*([\w$]+)\s+from\s*)?|@(?:import|use|forward)\s+(?:url\(\s*)?)["']$/,
    /^["']\)?[ \t]*(?:;|$)/,
  ],
  [/<link\s[^<>{}]*=["']?$/, /^["']?[^<>{}]*>/],
]

export function isEmpty({ files }: Project, file: string): boolean {
  return (
    files.family(file) === 'style' &&
    blankComments(files.lines(file).text)
      .replace(/@(?:charset|use)\s[^;(]*;/g, '')
      .trim() === ''
  )
}

/** Returns the edits that remove every import and link of a stylesheet, or undefined if any is unsafe to remove. */
export function unloadingOf(project: Project, sheet: string): Placed<Edit>[] | undefined {
  const loads = project.loads.of(sheet)
  const edits = loads.flatMap((load) => statementOf(project, load) ?? [])
  // A stylesheet without rules still outputs CSS if it `@use`s a file that has rules, and must then stay.
  const bringsMore = project.loads
    .in(sheet)
    .some(({ sheets }) =>
      sheets.some((used) =>
        project.files
          .facts(used)
          .rules.some(({ selectors, conditions }) => selectors.length > 0 && !conditions[0]?.startsWith('@mixin')),
      ),
    )
  return loads.length > 0 && edits.length === loads.length && !bringsMore ? edits : undefined
}

function statementOf(project: Project, { file, start, end, match, sheets, how }: Load): Placed<Edit> | undefined {
  if (match !== 'exact' || sheets.length > 1 || how === 'mention' || !project.getsFindings(file)) return undefined
  const lines = project.files.lines(file)
  const line = lines.spanOf(lines.positionOf(start).line)
  const [before, after] = [lines.text.slice(line.start, start).trimStart(), lines.text.slice(end, line.end)]
  for (const [opening, closing] of ONLY_LOADS) {
    const [head, tail] = [opening.exec(before), closing.exec(after)]
    const timesBound = head?.[1] ? lines.text.split(/[^\w$-]+/).filter((word) => word === head[1]).length : 1
    if (head && tail && timesBound === 1)
      return {
        ...withItsLines(lines.text, { start: start - head[0].length, end: end + tail[0].length }),
        file,
        text: '',
      }
  }
  return undefined
}
