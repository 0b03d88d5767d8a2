import { code } from '../../base/text.ts'
import type { Definition, Use } from '../../extract/facts.ts'
import type { Placed } from '../../project/files.ts'
import type { Project } from '../../model/project.ts'
import { type NearMiss } from '../near-miss.ts'
import { renamedTo } from '../renames.ts'
import { relate, where, type History, type Verdict } from '../rule.ts'

/** The definitions that this use had at the base. */
export function removedDefinitions(use: Placed<Use>, history: History | undefined): Placed<Definition>[] {
  if (!history) return []
  const file = history.basePathOf(use.file) ?? use.file
  const all = history.base.links
    .definitionsOf({ ...use, file })
    .filter((old) => !old.passive || old.name !== use.name || history.isRemoved(old))
  return history.base.roles.withoutBuiltCopies(all)
}

/** Adds the cause and the suggestion. */
export function explain(
  project: Project,
  use: Placed<Use>,
  { severity, message }: Pick<Verdict, 'severity' | 'message'>,
  removed: Placed<Definition>[],
  miss: NearMiss | undefined,
  history: History | undefined,
  spell = (name: string) => name,
): Verdict {
  const shown = code(`.${use.name}`)
  const successor = history && renamedTo(project, removed, history)
  const renamed = successor && !use.element?.classes.includes(successor.name) ? successor : undefined
  const suggestion = renamed ? spell(renamed.name) : removed.length === 0 || miss?.isTypo ? miss?.name : undefined
  const hinted = {
    severity,
    suggestion,
    message: suggestion ? `${message} Did you mean ${code(suggestion)}?` : message,
  }
  if (history && removed[0]) {
    const related = [relate(history.base, 'base', removed[0], `${shown} was defined here.`)]
    if (!renamed)
      return {
        ...hinted,
        related,
        cause: `${shown} lost its definition when this change ${history.isRemoved(removed[0]) ? 'removed' : 'cut it off from'} ${where(related[0]!)}.`,
      }
    related.unshift(relate(project, 'head', renamed, `It is now ${code(`.${renamed.name}`)}.`))
    return {
      ...hinted,
      related,
      cause: `This change renamed ${shown} to ${code(`.${renamed.name}`)} at ${where(related[0]!)}, but not here.`,
    }
  }
  const meant = suggestion
    ? project.names.definitions(suggestion).find((definition) => project.scopes.reaches(use, definition))
    : undefined
  const related = meant ? [relate(project, 'head', meant, `${code(`.${meant.name}`)} is defined here.`)] : []
  const cause = history ? `This change uses ${shown}, which has no definition` : `Lime found no definition of ${shown}`
  return { ...hinted, related, cause: `${cause}${related[0] ? `; the near name is at ${where(related[0])}` : ''}.` }
}
