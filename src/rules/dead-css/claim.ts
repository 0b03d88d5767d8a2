import { compareText } from '../../base/collections.ts'
import { code, count } from '../../base/text.ts'
import type { Definition, Use } from '../../extract/facts.ts'
import type { Project } from '../../model/project.ts'
import type { Placed } from '../../project/files.ts'
import type { Reach } from '../../project/scopes.ts'
import type { Claim } from '../doubts/doubt.ts'
import { relate, spell, where, type History, type Verdict } from '../rule.ts'
import type { Load } from '../../pages/loads.ts'
import { lostLoadOf } from '../unloaded-stylesheet/claim.ts'

/** Nothing uses this definition. */
export interface DeadClaim extends Claim {
  definition: Placed<Definition>
  reach: Reach['kind']
  /** Stylesheets read it, as they do a custom property, and no element has it. */
  isRead: boolean
  /** What kept it alive at the base. */
  lost: Placed<Use>[]
  /** The project itself set or read it, and did not only name it or look for it. */
  wasOwn: boolean
  /** It is dead because nothing loads its stylesheet, whoever has the name. */
  isUnloaded: boolean
  /** The load of that stylesheet which the change removed. */
  lostLoad: Load | undefined
  /** Patterns in loose strings that still match it. */
  looseUses?: Placed<Use>[]
}

const EVIDENCE_ORDER = ['exact', 'pattern', 'string', 'word']
const MOST_RELATED = 5

export function claimDead(
  project: Project,
  definition: Placed<Definition>,
  history: History | undefined,
  isUnloaded = false,
): DeadClaim {
  const { kind, name, file } = definition
  const lost = history && !isUnloaded ? lostUses(project, definition, history) : []
  return {
    project,
    history,
    name,
    file,
    definition,
    reach: project.scopes.reachOf(definition).kind,
    isRead: kind === 'property' || kind === 'keyframes',
    lost,
    isUnloaded,
    lostLoad: isUnloaded ? lostLoadOf(file, history) : undefined,
    wasOwn: lost.some((use) => use.role !== 'mentions' && use.role !== 'selects'),
  }
}

export function verdictOfDead(claim: DeadClaim): Verdict {
  const { history, definition, reach, isRead, lost } = claim
  const riskOfFix = () => riskOfDeleting(claim)
  const shown = code(spell(definition.kind, definition.name))
  const subject = isRead ? `Nothing uses ${shown}` : `No element has ${shown}`
  const within = {
    module: `No code takes ${shown} from this CSS Module`,
    component: `${subject} in this component`,
    global: subject,
  }[reach]
  const message = `${within}${lost.length > 0 ? ' any more' : ''}, so this CSS does nothing.`
  if (!history || !lost[0]) {
    const cause = history ? `This change added ${shown} without a use.` : `Lime found no use of ${shown}.`
    return { severity: reach === 'global' ? 'warning' : 'error', message, cause, riskOfFix }
  }
  const related = lost.slice(0, MOST_RELATED).map((use) => relate(history.base, 'base', use, `${shown} was used here.`))
  const others = lost.length > 1 ? ` and ${count(lost.length - 1, 'other use')}` : ''
  const how = history.isRemoved(lost[0]) ? 'removed' : 'cut it off from'
  const cause = `${shown} lost its last use when this change ${how} ${where(related[0]!)}${others}.`
  return { severity: 'error', message, cause, related, riskOfFix }
}

export function verdictOfUnloaded({ history, definition, file, lostLoad }: DeadClaim): Verdict {
  const message = `Nothing loads ${code(file)}${lostLoad ? ' any more' : ''}, so ${code(spell(definition.kind, definition.name))} does nothing there.`
  const riskOfFix = () => 'It may be loaded in a way that Lime does not know.'
  if (!history || !lostLoad)
    return { severity: 'warning', message, cause: 'Lime found no load of this stylesheet.', riskOfFix }
  const related = [relate(history.base, 'base', lostLoad, 'It was loaded here.')]
  return {
    severity: 'error',
    message,
    cause: `This change removed the last load of ${code(file)}, at ${where(related[0]!)}.`,
    isCauseShared: true,
    related,
    riskOfFix,
  }
}

/** Deleting is safe for a name that is scoped, that lost its last exact use, or whose stylesheet is closed. */
function riskOfDeleting({ project, definition, file, reach, lost }: DeadClaim): string | undefined {
  const lostExactUse = lost.some(
    ({ evidence, role }) => role === 'reads' || (evidence === 'exact' && role !== 'selects'),
  )
  if (lostExactUse || reach === 'module') return undefined
  if (project.scopes.isBesideComputedClass(definition))
    return 'Its component computes a class, which may come from data.'
  const opening = reach === 'global' ? project.openings.of(file) : project.openings.ofShadowRoot(file)
  return opening && `Markup that Lime cannot see may have it: ${opening}.`
}

/** What kept the definition alive at the base: those that the change removed first, and the strongest first. */
function lostUses(project: Project, definition: Placed<Definition>, history: History): Placed<Use>[] {
  const { base } = history
  const isGlobal = project.scopes.reachOf(definition).kind === 'global'
  const earlier = base.names
    .definitions(definition.name)
    .filter((old) => old.kind === definition.kind && !old.passive)
    .filter(
      (old) =>
        history.headPathOf(old.file) === definition.file ||
        (isGlobal && history.isRemoved(old) && base.scopes.reachOf(old).kind === 'global'),
    )
  const uses = new Map(
    earlier
      .flatMap((old) => [...base.links.liveUsesOf(old)])
      .map((use) => [`${use.file}:${base.files.lineOf(use)}:${use.role === 'mentions'}`, use]),
  )
  const all = [...uses.values()]
  const strong = all.filter((use) => use.role !== 'mentions')
  const rank = (use: Placed<Use>) =>
    (history.isRemoved(use) ? 0 : 10) + EVIDENCE_ORDER.indexOf(use.evidence) + (use.role === 'selects' ? 4 : 0)
  return (strong.some((use) => use.role !== 'selects') ? strong : all).sort(
    (a, b) => rank(a) - rank(b) || compareText(a.file, b.file) || a.start - b.start,
  )
}
