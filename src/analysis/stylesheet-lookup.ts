// What `lime why FILE` says of a stylesheet.
import { code, count } from '../base/text.ts'
import type { Project } from '../model/project.ts'
import { howOf, type Load } from '../pages/loads.ts'
import { LimeError } from '../base/errors.ts'

export interface StylesheetExplanation {
  kind: 'stylesheet'
  name: string
  status: 'loaded' | 'unloaded' | 'unknown'
  reason: string
  /** The imports and links that load this stylesheet, then those that load the stylesheets which import it. */
  loads: { stylesheet: string; file: string; line: number; how: string; written: string }[]
  /** Why the stylesheet may apply to markup that Lime cannot see, or null if Lime sees all of its markup. */
  opening: string | null
}

export function explainStylesheet(project: Project, sheet: string): StylesheetExplanation {
  const { files, loads, openings } = project
  if (!files.has(sheet)) throw new LimeError(`${code(sheet)} is not a file Lime reads. Give a stylesheet's path.`)
  const chain = [...loads.withLoaders(sheet)].filter((file) => files.family(file) === 'style')
  const describe = (stylesheet: string) => (load: Load) => ({
    stylesheet,
    file: load.file,
    line: files.lineOf(load),
    how: howOf(load),
    written: load.path,
  })
  const [status, reason] = statusOfSheet(project, sheet)
  return {
    kind: 'stylesheet',
    name: sheet,
    status,
    reason,
    loads: chain.flatMap((stylesheet) => loads.of(stylesheet).map(describe(stylesheet))),
    opening: openings.of(sheet) ?? null,
  }
}

export function statusOfSheet({ loads, pages }: Project, sheet: string): [StylesheetExplanation['status'], string] {
  const shown = code(sheet)
  const known = pages.of(sheet)
  if (loads.isLoaded(sheet))
    return ['loaded', `${shown} is loaded${known ? ` by ${count(known.length, 'page')}` : ''}.`]
  if (loads.of(sheet).some(({ how }) => how === 'mention'))
    return ['unknown', `${shown} is not imported or linked, but files that mention it may load it.`]
  if (loads.of(sheet).length > 0) return ['unloaded', `${shown} is imported only by unloaded partials.`]
  return loads.hasLoadedSiblings(sheet)
    ? ['unloaded', `Nothing loads ${shown}, though the stylesheets beside it are loaded by name.`]
    : ['unknown', `Lime found no import or link of ${shown}. A build or a platform may load it.`]
}
