import type { Definition } from '../extract/facts.ts'
import type { Placed } from '../project/files.ts'
import type { Project } from '../model/project.ts'
import type { History } from './rule.ts'

/** The new definition that took the place of a removed one: its rule says the same, or its line does. */
export function renamedTo(
  project: Project,
  removed: Placed<Definition>[],
  history: History,
): Placed<Definition> | undefined {
  const { base } = history
  const withoutName = (side: Project, definition: Placed<Definition>, text: string) =>
    text.replaceAll(side.files.textOf(definition), '').replace(/\s+/g, '')
  const ruleOf = (side: Project, definition: Placed<Definition>) =>
    withoutName(side, definition, side.files.textOf({ ...definition.rule, file: definition.file }))
  const lineOf = (side: Project, definition: Placed<Definition>) =>
    withoutName(side, definition, side.files.lines(definition.file).textOf(side.files.lineOf(definition)))

  for (const old of removed) {
    const file = history.headPathOf(old.file)
    if (file === undefined) continue
    const isNew = (definition: Placed<Definition>) =>
      definition.kind === old.kind && base.names.definitionsIn(old.file).named(definition.name).length === 0
    const added = project.names.definitionsIn(file).all.filter(isNew)
    const sameRule = added.filter((definition) => ruleOf(project, definition) === ruleOf(base, old))
    const samePlace = added.filter(
      (definition) =>
        project.files.lineOf(definition) === base.files.lineOf(old) &&
        lineOf(project, definition) === lineOf(base, old),
    )
    const found =
      sameRule.find((definition) => samePlace.includes(definition)) ??
      sameRule[0] ??
      (added.every(({ name }) => name === added[0]!.name) ? samePlace[0] : undefined)
    if (found) return found
  }
  return undefined
}
