import { groupBy } from '../base/collections.ts'
import { bySide, SIDES, type Side } from '../base/report.ts'
import type { Use, Variable } from '../extract/facts.ts'
import type { Project } from '../model/project.ts'
import type { Placed } from '../project/files.ts'
import { mayBeAppliedTheme } from '../tokens/applied-themes.ts'
import { surroundingsOf, themeOf } from '../tokens/themes.ts'
import type { Change } from './change.ts'
import type { ChangedFile } from './changed-files.ts'
import { symmetricDifference } from './differences.ts'

/** Returns a file's custom properties, except in rules that share no property name with a theme or with `:root`. */
function propertiesIn(project: Project, file: string): Variable[] {
  const { files, names } = project
  const isOfPage = ({ context }: Variable, path: string) =>
    mayHoldTheme(context, path) || context.every((head) => head.startsWith('@')) || context[0]!.startsWith('@mixin')
  const isShared = ({ name }: Variable) =>
    names
      .definers(name)
      .some((path) => files.facts(path).variables.some((one) => one.name === name && isOfPage(one, path)))
  const properties = files.facts(file).variables.filter(({ name }) => name.startsWith('--'))
  const rules = [...groupBy(properties, ({ context }) => context.join()).values()]
  return rules.filter((rule) => isOfPage(rule[0]!, file) || rule.some(isShared)).flat()
}

/** Serializes a file's variables and mixin calls, so that two versions can be compared. */
function declaredIn({ files }: Project, path: string): string | undefined {
  if (mayBeAppliedTheme(files, path)) return files.source(path).id
  const { variables, mixinCalls } = files.facts(path)
  const said = [...variables.map(({ name, value, context }) => [name, value, context]), ...mixinCalls]
  return said.length > 0 ? JSON.stringify([path, said]) : undefined
}

/** Whether the change may have given a token another value, or another set of themes. */
export function changesTokens(change: Change): boolean {
  const isEdited = (file: ChangedFile) => {
    const [before, after] = SIDES.map((side) => file[side] && declaredIn(change[side], file[side]))
    return before !== after
  }
  return change
    .nonTests()
    .filter(isEdited)
    .some((file) => {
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

/** Returns the uses of the custom properties that started or stopped being defined in only one theme. */
export function readsOfRethemed(change: Change): Record<Side, Placed<Use>[]> {
  const [before, after] = SIDES.map((side) => change[side].coverage.inOneTheme())
  const rethemed = [...symmetricDifference(before!, after!)]
  return bySide((side) => rethemed.flatMap((name) => [...change[side].names.exactUses(name)]))
}
