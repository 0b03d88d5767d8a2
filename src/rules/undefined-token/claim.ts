import { once } from '../../base/collections.ts'
import { code } from '../../base/text.ts'
import type { Use } from '../../extract/facts.ts'
import type { Project } from '../../model/project.ts'
import type { Place, Placed } from '../../project/files.ts'
import type { Claim } from '../doubts/doubt.ts'
import { nearMiss, type NearMiss } from '../near-miss.ts'
import { renamedTo } from '../renames.ts'
import { relate, where, type History, type Verdict } from '../rule.ts'

/** Nothing sets the custom property that is read here. */
export interface TokenClaim extends Claim {
  use: Placed<Use>
  /** The same use, at its file's path in the base. */
  atBase: Placed<Use>
  /** What set it at the base. */
  removed(): Place | undefined
  miss(): NearMiss | undefined
}

/** The declaration, script or inline style that gives the property a value. */
export function sourceOf({ links }: Project, use: Placed<Use>): Place | undefined {
  return links.definitionsOf(use)[0] ?? links.setterOf(use)
}

export function claimToken(project: Project, use: Placed<Use>, history: History | undefined): TokenClaim {
  const { name, file } = use
  const atBase = { ...use, file: history?.basePathOf(file) ?? file }
  const removed = once(() => history && sourceOf(history.base, atBase))
  const miss = once(() => nearMiss(name, project.vocabulary.propertiesFor(file)))
  return { project, history, name, file, use, atBase, removed, miss }
}

export function verdictOfToken({ project, history, name, atBase, ...claim }: TokenClaim): Verdict {
  const [shown, removed, miss] = [code(name), claim.removed(), claim.miss()]
  const renamed = history && removed && renamedTo(project, history.base.links.definitionsOf(atBase), history)
  const suggestion = renamed ? renamed.name : !removed || miss?.isTypo ? miss?.name : undefined
  const related = history && removed ? [relate(history.base, 'base', removed, `${shown} was set here.`)] : []
  return {
    severity: removed || miss?.isTypo ? 'error' : 'warning',
    message: `Nothing sets ${shown}${removed ? ' any more' : ''}, and it has no fallback, so this declaration has no effect.${suggestion ? ` Did you mean ${code(suggestion)}?` : ''}`,
    cause: related[0]
      ? `${shown} lost its value when this change removed ${where(related[0])}.`
      : history
        ? `This change reads ${shown}, which has no definition.`
        : `Lime found no definition of ${shown}.`,
    related,
    suggestion,
  }
}
