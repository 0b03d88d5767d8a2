// Decides what to report for a class, a custom property or a keyframes name that is used but not defined.
import { once } from '../../base/collections.ts'
import type { Use } from '../../extract/facts.ts'
import type { Project } from '../../model/project.ts'
import type { Place, Placed } from '../../project/files.ts'
import { CLASSES, missingMember, notAUtility, restyled, TOKENS, type Undefined } from '../../proofs/undefined-names.ts'
import { OTHER_DEFINERS, type UndefinedClaim } from '../doubts/definers.ts'
import type { Pattern } from '../doubts/patterns.ts'
import { weigh } from '../doubts/weigh.ts'
import { showElement } from '../elements.ts'
import type { NearMiss } from '../near-miss.ts'
import { renamedTo } from '../renames.ts'
import { fateOf, lineAt, spell, type History, type Judgement } from '../rule.ts'
import { isLikeUtility, undefinedByHabit } from './habits.ts'
import { atBase } from './sources.ts'

/** An undefined name, with the details that depend on whether it is a class, a custom property or keyframes. */
export interface Missing extends Pick<Undefined, 'kind' | 'module' | 'elsewhere'> {
  use: Placed<Use>
  /** The computed definitions, such as `.gap-#{$n}`, that still match the name. */
  patterns: Pattern[]
  /** The definitions that applied to this use before the change. */
  removed: Place[]
  /** For a class, the properties that its element no longer gets. */
  loses?: string[]
  wasOnlyAncestor?: boolean
  nearMiss(): NearMiss | undefined
  /** Converts a stylesheet's name to the form that code must use, such as camelCase for a CSS Module. */
  respell?(name: string): string
}

export function judgeUndefined(project: Project, history: History | undefined, missing: Missing): Judgement {
  const { use, kind, patterns, removed, module, elsewhere, loses, respell = (same) => same } = missing
  const { name, file } = use
  const proofs = kind === 'class' ? CLASSES : TOKENS
  const miss = once(missing.nearMiss)
  const wasOwn = removed.some((old) => history!.base.roles.of(old.file) !== 'foreign')
  const [isScoped, hasOtherEvidence] = [module !== undefined, () => miss()?.isTypo === true]
  const claim: UndefinedClaim = {
    project,
    history,
    name,
    file,
    use,
    lacks: 'definition',
    isScoped,
    patterns,
    removed,
    wasOwn,
    miss,
    hasOtherEvidence,
  }
  const { verdict, doubts } = weigh(claim, [...OTHER_DEFINERS, undefinedByHabit])
  if (verdict === 'dismissed') return { doubts }

  const successor =
    history && removed[0] && renamedTo(project, history.base.links.definitionsOf(atBase(use, history)), history)
  const hasMoved = successor && gainedBeside(project, use, successor.name, history)
  const renamed = successor && !hasMoved && !use.element?.classes.includes(successor.name) ? successor : undefined
  const isOffered = miss() && (miss()!.isTypo || (removed.length === 0 && !miss()!.isOtherWord))
  const suggestion = renamed ? respell(renamed.name) : isOffered ? miss()!.name : undefined
  const meantAt = renamed ?? project.names.definitions(suggestion ?? '').find((one) => project.scopes.reaches(use, one))
  const meant =
    suggestion === undefined ? undefined : { name: suggestion, at: meantAt && lineAt(project, 'head', meantAt) }
  const data: Undefined = { kind, name: module ? name : spell(kind, name), module, elsewhere, meant }

  const prove = () => {
    // A vendored or built file that went is often supplied by a dependency or a build now.
    if (verdict === 'doubted' || (removed.length > 0 && !wasOwn)) return proofs.notFound(data)
    if (history && removed[0]) {
      const lost = {
        ...data,
        definition: lineAt(history.base, 'base', removed[0]),
        how: fateOf(removed[0], history),
        ...(loses && { loses, element: showElement(use.element, name) }),
      } as const
      if (missing.wasOnlyAncestor && !renamed) return proofs.notFound(data)
      if (verdict === 'weakened' || hasMoved) return proofs.leftOver(hasMoved ? { ...lost, loses: [] } : lost)
      if (renamed) return proofs.renamed({ ...lost, meant: { name: suggestion!, at: meant!.at! } })
      if (loses?.length === 0) return proofs.leftOver(lost)
      if (module) return missingMember(lost)
      return (kind === 'class' && isRestyled(project, removed[0], history) ? restyled : proofs.lost)(lost)
    }
    if (verdict === 'weakened') return proofs.neverDefined(data)
    if (miss()?.isTypo) return proofs.typo(data)
    return (module && !use.optional ? missingMember : isLikeUtility(claim) ? notAUtility : proofs.neverDefined)(data)
  }
  return { proved: prove(), doubts, suggestion }
}

/** Whether the file gained the new class but kept all uses of the old one: the style moved, and was not renamed. */
function gainedBeside(project: Project, use: Placed<Use>, newName: string, history: History): boolean {
  const [before, after] = [history.base.names.usesIn(atBase(use, history).file), project.names.usesIn(use.file)]
  const gained = (name: string) => after.named(name).length - before.named(name).length
  return use.kind === 'class' && gained(newName) > 0 && gained(use.name) >= 0
}

/** A change that writes this many declarations into a stylesheet is a redesign, which drops some rules on purpose. */
const REDESIGN = 10

function isRestyled({ files }: Project, old: Place, history: History): boolean {
  const file = history.headPathOf(old.file) ?? ''
  const declarations = files.facts(file).rules.flatMap((rule) => rule.declarations)
  return declarations.filter((one) => history.isAdded({ ...one, file })).length >= REDESIGN
}
