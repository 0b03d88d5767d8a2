import { once } from '../../base/collections.ts'
import { code, isPlainWord } from '../../base/text.ts'
import type { Definition, Use } from '../../extract/facts.ts'
import { isPattern } from '../../extract/pattern.ts'
import { spells } from '../../model/links.ts'
import type { Project } from '../../model/project.ts'
import type { Placed } from '../../project/files.ts'
import type { Claim } from '../doubts/doubt.ts'
import type { NearMiss } from '../near-miss.ts'
import type { History, Verdict } from '../rule.ts'
import { explain, removedDefinitions } from './explain.ts'
import { suggestionFor } from './suggestion.ts'

/** No stylesheet defines this class. The evidence is worked out on first use, as most claims are dismissed without it. */
export interface ClassClaim extends Claim {
  use: Placed<Use>
  /** The rules that styled it at the base. */
  removed(): Placed<Definition>[]
  miss(): NearMiss | undefined
  /** The patterns that still match it. */
  patterns?: Placed<Definition>[]
}

export function claimClass(
  project: Project,
  use: Placed<Use>,
  patterns: Placed<Definition>[],
  history: History | undefined,
): ClassClaim {
  const { name, file } = use
  const removed = once(() =>
    removedDefinitions(use, history).filter(
      (old) => history && (patterns.length === 0 || spells(old, name)) && didStyle(project, old, use, history),
    ),
  )
  const miss = once(() => suggestionFor(project, use, history))
  return { project, history, name, file, use, removed, miss, patterns }
}

export const isProven = ({ removed, miss }: ClassClaim) => removed().length > 0 || miss()?.isTypo === true

export function verdictOfClass(claim: ClassClaim): Verdict {
  const { project, history, use, name, removed, miss } = claim
  const elsewhere = project.names
    .definitions(name)
    .find(
      (other) =>
        other.kind === 'class' && project.scopes.reaches(use, other) && project.pages.areApart(other.file, use.file),
    )
  const since = removed().length > 0 ? ' any more' : ''
  const message = elsewhere
    ? `This page does not load ${code(elsewhere.file)}${since}, so ${code(`.${name}`)} has no effect here.`
    : `No stylesheet defines ${code(`.${name}`)}${since}, so it has no effect here.`
  const verdict = { severity: isProven(claim) ? 'error' : 'warning', message } as const
  return explain(project, use, verdict, removed(), miss(), history)
}

/** Whether a removed rule could have applied to this element. Two parts of a site often share a name like `title`. */
function didStyle(project: Project, old: Placed<Definition>, use: Placed<Use>, history: History): boolean {
  const { base } = history
  const file = history.basePathOf(use.file) ?? use.file
  if (old.file === file) return true
  if (
    base.documents.standaloneKindOf(file) === 'an email' &&
    !base.pages.surelyMeet(old.file, file) &&
    base.documents.isWhole(file)
  )
    return false
  // The element's package does not take in the rule's, so the two may never have been on one page.
  if (!base.packages.surelyMeet(old.file, file)) return false
  // A component reaches into its own children with `:global(.wrapper)`, and not into every component with that word.
  if (old.scope === 'pierce' && !old.isBare && isPlainWord(old.name) && base.files.family(old.file) === 'markup')
    return base.scopes.areNeighbours(old.file, file)
  if (base.scopes.reachOf(old).kind === 'component') return base.scopes.reaches({ ...use, file, stays: true }, old)
  const isPage = (path: string) => /<(?:html|body)\b/i.test(base.files.lines(path).text)
  if (base.files.family(old.file) === 'markup' && isPage(old.file) && isPage(file)) return false
  const isSet = (side: Project, outer: string) =>
    side.names.hasUse(
      outer,
      (other) => other.evidence === 'exact',
      () => true,
    )
  const isGone = (outer: string) => !isPattern(outer) && !isSet(project, outer) && isSet(base, outer)
  return !old.within.some(
    (outer) => isGone(outer) && !(base.files.has(file) && base.names.usesOfIn(outer, file).length > 0),
  )
}
