import { compareText } from '../base/collections.ts'
import { code, count } from '../base/text.ts'
import type { Definition, Use } from '../extract/facts.ts'
import type { Placed } from '../project/files.ts'
import type { Project } from '../project/project.ts'
import {
  doubted,
  relate,
  spell,
  unreadDoubt,
  where,
  type History,
  type Problem,
  type Rule,
  type Verdict,
} from './rule.ts'

const EVIDENCE_ORDER = ['exact', 'pattern', 'string', 'word']
const MOST_RELATED = 5
const SHOWCASE = /(?:^|\/)(?:docs?|demos?|examples?|site|website|playground)\/|\.html?$/i

export const deadCss: Rule = {
  id: 'dead-css',
  find: (project, { definitions }) =>
    definitions
      .filter((definition) => !definition.passive)
      .filter((definition) => project.getsFindings(definition.file) && !project.links.isAlive(definition))
      .map((definition): Problem => {
        const { kind, name, file, start, end } = definition
        const scope = project.scopes.reachOf(definition).kind === 'global' ? undefined : file
        return {
          rule: 'dead-css',
          kind,
          name,
          file,
          start,
          end,
          scope,
          judge: (history) => judge(project, definition, history),
        }
      }),
}

function judge(project: Project, definition: Placed<Definition>, history: History | undefined): Verdict | undefined {
  const { kind, name, file } = definition
  const shown = code(spell(kind, name))
  const reach = project.scopes.reachOf(definition).kind
  const lost = history ? lostUses(project, definition, history) : []
  const wasOwn = lost.some((use) => use.role !== 'mentions' && use.role !== 'selects')
  const setter = reach === 'module' ? undefined : project.thirdParty.setterOf(name, file)
  const isRead = kind === 'property' || kind === 'keyframes'
  if ((setter && (!wasOwn || isRead)) || (isRead && project.thirdParty.around(file).installedReads.has(name)))
    return undefined
  // Libraries and servers set data attributes too freely for more than a notice.
  if (kind === 'attribute' && !wasOwn) return undefined

  const subject = isRead ? `Nothing uses ${shown}` : `No element has ${shown}`
  const within =
    reach === 'module'
      ? `No code takes ${shown} from this CSS Module`
      : reach === 'component'
        ? `${subject} in this component`
        : subject
  const message = `${within}${lost.length > 0 ? ' any more' : ''}, so this CSS does nothing.`
  let verdict: Verdict
  if (history && lost.length > 0) {
    const related = lost
      .slice(0, MOST_RELATED)
      .map((use) => relate(history.base, 'base', use, `${shown} was used here.`))
    const others = lost.length > 1 ? ` and ${count(lost.length - 1, 'other use')}` : ''
    const cause = history.isRemoved(lost[0]!)
      ? `${shown} lost its last use when this change removed ${where(related[0]!)}${others}.`
      : `${shown} lost its last use when this change cut it off from ${where(related[0]!)}${others}.`
    verdict = doubted(
      { severity: 'error', message, cause, related, isSafe: true },
      wasOwn ? undefined : weakLossDoubt(name, lost, history),
    )
  } else {
    const cause = history ? `This change added ${shown} without a use.` : `Lime found no use of ${shown}.`
    // A library whose styles Lime cannot read may well have scripts that set names too.
    const isSafe = reach !== 'global' || project.thirdParty.around(file).unread.length === 0
    verdict = { severity: reach === 'global' ? 'warning' : 'error', message, cause, isSafe }
  }

  if (project.links.isUsedByTests(definition)) verdict = doubted(verdict, 'Only tests still use it.')
  if (kind === 'attribute') verdict = doubted(verdict, 'A script or a library may still set it.', 'notice')
  if (setter) verdict = doubted(verdict, `${setter} may still set it.`, 'notice')
  if ((!wasOwn && reach !== 'module') || (kind === 'property' && project.thirdParty.namesakeOf(name, file)))
    verdict = doubted(verdict, outsideDoubt(project, definition), 'notice')
  if (
    reach === 'module' &&
    lost.length === 0 &&
    project.scopes.usersOfModule(file).length === 1 &&
    definition.scope === 'sheet'
  ) {
    verdict = doubted(verdict, 'Lime found no import of this module.')
  }
  const published = reach === 'global' ? project.packages.publishedAs(file) : undefined
  if (published) {
    const wasInternal =
      wasOwn && lost.some((use) => !SHOWCASE.test(use.file) && project.manifests.of(use.file).name === published)
    verdict = doubted(
      verdict,
      `Users of the package ${code(published)} may rely on it.`,
      wasInternal ? 'warning' : 'notice',
    )
  }
  const mayUseIt = (unread: string) =>
    reach === 'global' && project.files.family(unread) !== 'style' && project.packages.meet(file, unread)
  return doubted(verdict, unreadDoubt(project, file, history, mayUseIt))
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

/** A name like `open` is in many strings by chance, and then it was not the project that set it. */
function weakLossDoubt(name: string, lost: Placed<Use>[], history: History): string | undefined {
  if (lost.every((use) => use.role === 'selects' || use.evidence === 'pattern'))
    return 'No markup here ever spelled it out, so something else may set it.'
  if (!lost.some((use) => history.isRemoved(use)))
    return 'Only a word elsewhere spoke for it, so it may have been dead before.'
  return /[-_\d]|[a-z][A-Z]/.test(name)
    ? undefined
    : 'Its last use was only a word in a string, so something else may set it.'
}

/** Why markup from outside the repository may have the name. */
function outsideDoubt(project: Project, definition: Placed<Definition>): string | undefined {
  const { thirdParty } = project
  const { name, file, within, scope } = definition
  if (scope === 'pierce') return 'It is aimed at markup from elsewhere, which may have it.'
  const namesake = thirdParty.namesakeOf(name, file)
  if (namesake) return `The dependency ${code(namesake)} may use it.`
  if (project.scopes.reachOf(definition).kind !== 'global') return undefined
  const reader =
    definition.kind === 'property' || definition.kind === 'keyframes'
      ? (thirdParty.around(file).unread[0] ?? thirdParty.propertyBuilderFor(file)?.file)
      : undefined
  if (reader) return `${code(reader)} may use it in a way that Lime cannot see.`
  const host = within
    .map((outer) => thirdParty.setterOf(outer, file) ?? thirdParty.namesakeOf(outer, file))
    .find(Boolean)
  if (host) return `It is inside markup from ${code(host)}, which may have it.`
  const installed = thirdParty.around(file).installed.find((other) => other.name === name)
  return installed && `It restyles ${code(installed.file)}, whose scripts may set it.`
}
