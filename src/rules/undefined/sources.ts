import type { Use } from '../../extract/facts.ts'
import { spells } from '../../model/links.ts'
import type { Project } from '../../model/project.ts'
import type { Placed } from '../../project/files.ts'
import type { Pattern } from '../doubts/patterns.ts'
import type { History } from '../rule.ts'

/** What may define a used name. A custom property also gets values from settings, scripts and inline styles. */
export function sourcesOf({ links, presets }: Project, use: Placed<Use>): Pattern[] {
  const definitions = links.definitionsOf(use)
  if (use.kind !== 'property' || definitions.some((definition) => spells(definition, use.name))) return definitions
  const other = presets.of(use.name, use.file) ?? links.setterOf(use)
  return other ? [other, ...definitions] : definitions
}

export const atBase = (use: Placed<Use>, history: History): Placed<Use> => ({
  ...use,
  file: history.basePathOf(use.file) ?? use.file,
})

/** The name's definitions before the change. If computed names still match it, only literal definitions count. */
export function removedSourcesOf(use: Placed<Use>, patterns: Pattern[], history: History | undefined): Pattern[] {
  const before = history ? sourcesOf(history.base, atBase(use, history)) : []
  return (history?.base.roles.withoutBuiltCopies(before) ?? []).filter(
    (old) => patterns.length === 0 || spells(old, use.name),
  )
}
