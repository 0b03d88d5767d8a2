import { mapWhenLoaded, whenLoaded } from '../base/lazy.ts'
import type { Span } from '../base/lines.ts'
import type { Overview, Sheet } from '../base/overview.ts'
import type { Finding } from '../base/report.ts'
import type { Project } from '../model/project.ts'
import { howOf } from '../pages/loads.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'
import { withProject } from './check.ts'
import type { Options } from './context.ts'
import { bytesOf, deadBytesOf } from './debt.ts'
import { isReported } from './narrowing.ts'
import { paletteOf } from './palette.ts'
import { mayHaveFindings, readSubjects } from './reporting.ts'
import { statusOfSheet } from './stylesheet-lookup.ts'

export function overviewOf(snapshot: Snapshot, findings: Finding[], options: Options): Promise<Overview> {
  return withProject(snapshot, options, async (project, context) => {
    await readSubjects(project, mayHaveFindings(project, project.files.paths), context, options)
    const deadBytes = await whenLoaded(() => deadBytesOf(project, findings))
    const holders = project.prefilters
      .styleHolders()
      .filter((file) => project.getsFindings(file) && isReported(options, file))
    const sheets = await mapWhenLoaded(holders, (file) => sheetOf(project, file, deadBytes.get(file) ?? 0))
    return { sheets: sheets.filter(({ bytes }) => bytes > 0), palette: await whenLoaded(() => paletteOf(project)) }
  })
}

function sheetOf(project: Project, file: string, deadBytes: number): Sheet {
  const { files, loads } = project
  if (files.family(file) !== 'style') {
    const facts = files.facts(file)
    const selecting = facts.rules.filter(({ selectors }) => selectors.length > 0)
    const rules = outermost([...facts.definitions.map(({ rule }) => rule), ...selecting])
    return { file, bytes: Math.max(deadBytes, bytesOf(project, file, rules)), deadBytes, loadedBy: [] }
  }
  const [status] = statusOfSheet(project, file)
  const loadedBy = loads.of(file).map((load) => ({ file: load.file, line: files.lineOf(load), how: howOf(load) }))
  return { file, bytes: files.sizeOf(file), deadBytes, status, loadedBy }
}

function outermost(spans: Span[]): Span[] {
  const kept: Span[] = []
  for (const span of spans.toSorted((a, b) => a.start - b.start || b.end - a.end))
    if (span.start >= (kept.at(-1)?.end ?? 0)) kept.push(span)
  return kept
}
