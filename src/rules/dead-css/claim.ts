import { compareText } from '../../base/collections.ts'
import { code, count } from '../../base/text.ts'
import type { Definition, Use } from '../../extract/facts.ts'
import type { Project } from '../../model/project.ts'
import type { Placed } from '../../project/files.ts'
import type { Reach } from '../../project/scopes.ts'
import type { Claim } from '../doubts/doubt.ts'
import { relate, spell, where, type History, type Verdict } from '../rule.ts'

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
}

const EVIDENCE_ORDER = ['exact', 'pattern', 'string', 'word']
const MOST_RELATED = 5

export function claimDead(project: Project, definition: Placed<Definition>, history: History | undefined): DeadClaim {
  const { kind, name, file } = definition
  const lost = history ? lostUses(project, definition, history) : []
  return {
    project,
    history,
    name,
    file,
    definition,
    reach: project.scopes.reachOf(definition).kind,
    isRead: kind === 'property' || kind === 'keyframes',
    lost,
    wasOwn: lost.some((use) => use.role !== 'mentions' && use.role !== 'selects'),
  }
}

export function verdictOfDead({ project, history, definition, reach, isRead, lost }: DeadClaim): Verdict {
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
    // A library whose styles Lime cannot read may well have scripts that set names too.
    const isSafe = reach !== 'global' || project.thirdParty.around(definition.file).unread.length === 0
    return { severity: reach === 'global' ? 'warning' : 'error', message, cause, isSafe }
  }
  const related = lost.slice(0, MOST_RELATED).map((use) => relate(history.base, 'base', use, `${shown} was used here.`))
  const others = lost.length > 1 ? ` and ${count(lost.length - 1, 'other use')}` : ''
  const how = history.isRemoved(lost[0]) ? 'removed' : 'cut it off from'
  const cause = `${shown} lost its last use when this change ${how} ${where(related[0]!)}${others}.`
  return { severity: 'error', message, cause, related, isSafe: true }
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
