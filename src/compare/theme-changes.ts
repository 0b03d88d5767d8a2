import { bySide, SIDES, type Side } from '../base/report.ts'
import type { Use } from '../extract/facts.ts'
import type { Project } from '../model/project.ts'
import type { Placed } from '../project/files.ts'
import { mayBeAppliedTheme } from '../tokens/applied-themes.ts'
import { surroundingsOf, themeOf } from '../tokens/themes.ts'
import type { Change } from './change.ts'
import { symmetricDifference } from './differences.ts'

const propertiesIn = ({ files }: Project, file: string) =>
  files.facts(file).variables.filter(({ name }) => name.startsWith('--'))

/** Whether the change may have given a token another value, or another set of themes. */
export function changesTokens(change: Change): boolean {
  return change.bearing().some((file) => {
    const [before, after] = SIDES.map((side) => {
      const [path, project] = [file[side], change[side]]
      if (path === undefined) return ''
      if (mayBeAppliedTheme(project.files, path)) return project.files.source(path).id
      const declared = propertiesIn(project, path).map(({ name, value, context }) => [name, value, context])
      const included = project.files.facts(path).mixinCalls.filter(({ context }) => mayHoldTheme(context, path))
      return declared.length + included.length > 0 ? JSON.stringify([path, declared, included]) : ''
    })
    return before !== after
  })
}

const mayHoldTheme = (context: string[], file: string) =>
  themeOf(context, file) !== '' || (context.length > 0 && surroundingsOf(context).some(({ length }) => length === 0))

/** The reads of each custom property that is in one theme alone on one side only. */
export function readsOfRethemed(change: Change): Record<Side, Placed<Use>[]> {
  const [before, after] = SIDES.map((side) => change[side].coverage.inOneTheme())
  const rethemed = [...symmetricDifference(before!, after!)]
  return bySide((side) => rethemed.flatMap((name) => [...change[side].names.exactUses(name)]))
}
