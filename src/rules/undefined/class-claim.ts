import type { Definition, Use } from '../../extract/facts.ts'
import { spells } from '../../model/links.ts'
import type { Project } from '../../model/project.ts'
import type { Placed } from '../../project/files.ts'
import { CLASSES } from '../../proofs/undefined-names.ts'
import type { History, Judgement } from '../rule.ts'
import { judgeUndefined } from './judge.ts'
import { lossOf, type Loss } from './loss.ts'
import { formerListerOf, judgeOutdated } from './outdated.ts'
import { atBase } from './sources.ts'
import { suggestionFor } from './suggestion.ts'

/** What the element lost with the class's rules. Returns undefined if the class had no rule before the change. */
export function lossSince(
  project: Project,
  use: Placed<Use>,
  patterns: Placed<Definition>[],
  history: History | undefined,
): Loss | undefined {
  if (!history) return undefined
  const { links, roles } = history.base
  const definitions = roles
    .withoutBuiltCopies(links.definitionsOf(atBase(use, history)))
    .filter((old) => !old.passive || old.name !== use.name || history.isRemoved(old))
    .filter((old) => patterns.length === 0 || spells(old, use.name))
  return definitions.length > 0 ? lossOf(project, use, definitions, history) : undefined
}

/** A mere notice, for a class whose removed rules never applied to this element anyway. */
export const nothingLost = ({ name }: Use): Judgement => ({
  proved: CLASSES.notFound({ kind: 'class', name: `.${name}` }),
})

export function judgeClass(
  project: Project,
  use: Placed<Use>,
  patterns: Placed<Definition>[],
  history: History | undefined,
): Judgement | undefined {
  const { name, file } = use
  const { names, scopes, pages, loads } = project
  const loss = lossSince(project, use, patterns, history)
  const removed = loss?.removed ?? []
  const outdated = removed.length === 0 && judgeOutdated({ project, history, name, file }, use, patterns)
  if (outdated) return outdated
  // A removed library or stylesheet import is reported once by `unloaded-stylesheet`, and not for each class.
  if (formerListerOf({ project, history, name, file }) && !history!.isAdded(use)) return undefined
  const lostItsLoad = (old: Placed<Definition>) => {
    const sheet = history!.isRemoved(old) ? undefined : history!.headPathOf(old.file)
    return (
      sheet !== undefined &&
      project.files.family(sheet) === 'style' &&
      history!.base.loads.isLoaded(old.file) &&
      !loads.isLoaded(sheet)
    )
  }
  if (removed.some(lostItsLoad)) return undefined
  if (loss && removed.length === 0 && !history!.isAdded(use)) return nothingLost(use)
  const elsewhere = names
    .definitions(name)
    .find((other) => other.kind === 'class' && scopes.reaches(use, other) && pages.areApart(other.file, file))
  const nearMiss = () => suggestionFor(project, use, history)
  return judgeUndefined(project, history, {
    use,
    kind: 'class',
    patterns,
    removed,
    ...loss,
    elsewhere: elsewhere?.file,
    nearMiss,
  })
}
