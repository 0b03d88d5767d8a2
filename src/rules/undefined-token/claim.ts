import { once } from '../../base/collections.ts'
import { code } from '../../base/text.ts'
import type { Use } from '../../extract/facts.ts'
import { spells } from '../../model/links.ts'
import type { Project } from '../../model/project.ts'
import type { Place, Placed } from '../../project/files.ts'
import type { Claim } from '../doubts/doubt.ts'
import type { Pattern } from '../doubts/patterns.ts'
import { listedNearMiss } from '../listed-near-miss.ts'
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
  /** The patterns that still match it. */
  patterns: Pattern[]
}

/** The declarations, settings, scripts or inline styles that may give the property a value. Some may be patterns. */
export function sourcesOf({ links, presets }: Project, use: Placed<Use>): Pattern[] {
  const definitions = links.definitionsOf(use)
  if (definitions.some((definition) => spells(definition, use.name))) return definitions
  const other = presets.of(use.name, use.file) ?? links.setterOf(use)
  return other ? [other, ...definitions] : definitions
}

export function claimToken(
  project: Project,
  use: Placed<Use>,
  patterns: Pattern[],
  history: History | undefined,
): TokenClaim {
  const { name, file } = use
  const atBase = { ...use, file: history?.basePathOf(file) ?? file }
  const removed = once(
    () =>
      history &&
      history.base.roles
        .withoutBuiltCopies(sourcesOf(history.base, atBase))
        .find((old) => patterns.length === 0 || spells(old, name)),
  )
  const isSet = (other: string) =>
    sourcesOf(project, { ...use, name: other }).length > 0 ||
    project.names.definitions(other).length > 0 ||
    project.thirdParty.around(file).installed.some((definition) => definition.name === other)
  const miss = once(() => {
    const own = nearMiss(name, project.vocabulary.propertiesFor(file), isSet)
    return (own?.isTypo ? own : listedNearMiss(project, use, 'properties')) ?? own
  })
  return { project, history, name, file, use, atBase, removed, miss, patterns }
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
