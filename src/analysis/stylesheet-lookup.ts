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
  /** Its own loads, then those of the stylesheets that load it. */
  loads: { stylesheet: string; file: string; line: number; how: string; written: string }[]
  /** Why markup that Lime cannot see may meet it. Null when it is closed. */
  opening: string | null
}

export function explainStylesheet(project: Project, sheet: string): StylesheetExplanation {
  const { files, loads, openings } = project
  if (!files.has(sheet)) throw new LimeError(`${code(sheet)} is no file that Lime reads. Give a stylesheet's path.`)
  const chain = [...loads.withLoaders(sheet)].filter((file) => files.family(file) === 'style')
  const describe = (stylesheet: string) => (load: Load) => ({
    stylesheet,
    file: load.file,
    line: files.lineOf(load),
    how: howOf(load),
    written: load.path,
  })
  const [status, reason] = standingOfSheet(project, sheet)
  return {
    kind: 'stylesheet',
    name: sheet,
    status,
    reason,
    loads: chain.flatMap((stylesheet) => loads.of(stylesheet).map(describe(stylesheet))),
    opening: openings.of(sheet) ?? null,
  }
}

export function standingOfSheet({ loads, pages }: Project, sheet: string): [StylesheetExplanation['status'], string] {
  const shown = code(sheet)
  const known = pages.of(sheet)
  if (loads.isLoaded(sheet))
    return ['loaded', `${shown} is loaded${known ? ` by ${count(known.length, 'page')}` : ''}.`]
  if (loads.of(sheet).some(({ how }) => how === 'mention'))
    return ['unknown', `${shown} is only named, by files that may load it.`]
  if (loads.of(sheet).length > 0) return ['unloaded', `Only partials that nothing loads load ${shown}.`]
  return loads.hasLoadedSiblings(sheet)
    ? ['unloaded', `Nothing loads ${shown}, though the stylesheets beside it are loaded by name.`]
    : ['unknown', `Lime found no load of ${shown}. A build or a platform may load it.`]
}
