import { compareText, find, groupBy } from '../base/collections.ts'
import { code, count } from '../base/text.ts'
import type { Definition, Use } from '../extract/facts.ts'
import type { Project } from '../model/project.ts'
import type { Placed } from '../project/files.ts'
import { declarationsOf } from './declarations.ts'
import { weigh, type Claim, type Doubt } from './doubts/doubt.ts'
import { unparsedFile } from './doubts/unread.ts'
import { mayApply } from './elements.ts'
import { relate, where, type History, type Judgement, type Problem, type Rule, type Verdict } from './rule.ts'

/** A component's rule is global, and reaches elements of other components. */
interface LeakClaim extends Claim {
  definition: Placed<Definition>
  /** The files of its own component. */
  own: string[]
  /** The narrower rule that it was at the base. */
  narrower: Placed<Definition> | undefined
  /** One element for each file that it restyles. */
  victims: Placed<Use>[]
}

const MOST_NAMED = 3

const DOUBTS: Doubt<LeakClaim>[] = [
  {
    id: 'deliberate-override',
    atMost: 'nothing',
    raise: ({ project, definition, own, narrower, name }) =>
      !narrower &&
      !own.some((file) => project.names.usesIn(file).named(name).some(isSetter)) &&
      `Its component has no ${code(`.${definition.name}`)}, so it is meant for another's.`,
  },
  unparsedFile,
]

const isSetter = ({ role, evidence, kind, module }: Use) =>
  role === 'sets' && evidence === 'exact' && kind === 'class' && module === undefined

const isUnbounded = ({ scopes }: Project, definition: Placed<Definition>) =>
  definition.isBare === true && !definition.passive && scopes.reachOf(definition).kind === 'global'

export const leakingRule: Rule = {
  id: 'leaking-rule',
  find: (project, { definitions }) =>
    definitions.flatMap((definition): Problem[] => {
      const { name, file, start, end } = definition
      if (!definition.isBare || !project.getsFindings(file)) return []
      if (
        project.names
          .definitionsIn(file)
          .named(name)
          .find((one) => isUnbounded(project, one)) !== definition
      )
        return []
      const judge = (history?: History) => judgeLeak(project, definition, history)
      return [{ rule: 'leaking-rule', kind: 'class', name, scope: file, file, start, end, judge }]
    }),
}

function judgeLeak(
  project: Project,
  definition: Placed<Definition>,
  history: History | undefined,
): Judgement | undefined {
  const { name, file } = definition
  const before = history?.base.names.definitions(name).filter(({ kind }) => kind === 'class') ?? []
  // A rule that only moved reaches what it did.
  if (
    before.some(
      (old) => isUnbounded(history!.base, old) && history!.isRemoved(old) && !isStillThere(project, old, history!),
    )
  )
    return undefined
  const narrower =
    history &&
    before.find((old) => history.headPathOf(old.file) === file && wasNarrower(project, old, definition, history))
  const rivals = project.names
    .definitions(name)
    .filter((other) => other.file !== file && other.leads !== 'only' && !other.passive)
  if (!narrower && (!rivals.some(({ isBare }) => isBare) || definition.scope === 'pierce')) return undefined
  const own = project.components.of(file)
  const victims = own.length === 0 ? [] : victimsOf(project, definition, own, rivals, narrower, history)
  if (victims.length === 0) return undefined
  return weigh({ project, history, name, file, definition, own, narrower, victims }, DOUBTS, verdictOf)
}

function isStillThere(project: Project, old: Placed<Definition>, history: History): boolean {
  const file = history.headPathOf(old.file)
  return (
    file !== undefined &&
    project.names
      .definitionsIn(file)
      .named(old.name)
      .some((one) => isUnbounded(project, one))
  )
}

/** It said the same within a scope or under an ancestor, and is gone. */
function wasNarrower(
  project: Project,
  old: Placed<Definition>,
  definition: Placed<Definition>,
  history: History,
): boolean {
  if (old.passive || old.leads === 'only' || isUnbounded(history.base, old)) return false
  if (history.base.scopes.reachOf(old).kind !== 'global') return old.isBare === true
  const count = (side: Project, file: string) =>
    side.names
      .definitionsIn(file)
      .named(old.name)
      .filter((one) => !one.isBare).length
  const said = declarationsOf(history.base, { ...old.rule, file: old.file })
  const says = declarationsOf(project, { ...definition.rule, file: definition.file })
  return (
    !old.compound &&
    said.some((one) => says.includes(one)) &&
    count(project, definition.file) < count(history.base, old.file)
  )
}

function victimsOf(
  project: Project,
  definition: Placed<Definition>,
  own: string[],
  rivals: Placed<Definition>[],
  narrower: Placed<Definition> | undefined,
  history: History | undefined,
): Placed<Use>[] {
  const { names, pages, components, loads, files, scopes, roles } = project
  const { name, file: sheet } = definition
  const isStranger = (file: string) =>
    file !== sheet &&
    !own.includes(file) &&
    roles.of(file) === 'source' &&
    files.family(file) !== 'style' &&
    // No outer rule enters a shadow root.
    !(files.family(file) === 'code' && /\bhtml`/.test(files.rawText(file))) &&
    pages.surelyMeet(sheet, file) &&
    !loads.withLoaded(file).has(sheet)
  const isVictim = (use: Placed<Use>) => {
    if (!isSetter(use) || !mayApply(definition, use.element)) return false
    const itsRules = rivals.filter(
      (rival) =>
        scopes.reaches(use, rival) && (rival.file === use.file || components.of(rival.file).includes(use.file)),
    )
    if (!showsThrough(project, definition, itsRules)) return false
    if (!narrower) return itsRules.some(({ isBare }) => isBare)
    // A rule is widened on purpose for a component inside this one, and for markup that comes with the change.
    const wasInside = narrower.within.some((outer) => names.usesOfIn(outer, use.file).length > 0)
    return !wasInside && !history!.isAdded(use) && !components.renders(own, use.file)
  }
  const found = [...names.exactUses(name, isStranger)].filter(isVictim)
  return [...groupBy(found, ({ file }) => file).values()]
    .map(([first]) => first!)
    .sort((a, b) => compareText(a.file, b.file))
}

/** Whether the rule sets something that the element's own rules do not set alike, or hold by their greater weight. */
function showsThrough(project: Project, { rule, file }: Placed<Definition>, rivals: Placed<Definition>[]): boolean {
  const propertyOf = (declaration: string) => declaration.split(':')[0]
  const isHeld = (declaration: string) =>
    rivals.some((rival) => {
      const isHeavier =
        (!rival.isBare || project.scopes.reachOf(rival).kind === 'component') && !declaration.includes('!important')
      return declarationsOf(project, { ...rival.rule, file: rival.file }).some((own) =>
        isHeavier ? propertyOf(own) === propertyOf(declaration) : own === declaration,
      )
    })
  return !declarationsOf(project, { ...rule, file }).every(isHeld)
}

/** The ancestor that it lost, or else the first class that only its component has, which is mostly the root's. */
function ancestorFor({ project: { names }, name, own, narrower }: LeakClaim): string | undefined {
  const uses = own.flatMap((file) => names.usesIn(file).all).filter(isSetter)
  const isOwn = (outer: string) =>
    !find(names.exactUses(outer), ({ file, role }) => role === 'sets' && !own.includes(file))
  const [root] = uses
  const isAround = root && root.name !== name && !root.element?.classes.includes(name) && isOwn(root.name)
  return narrower?.within.at(-1) ?? (isAround ? root.name : undefined)
}

function verdictOf(claim: LeakClaim): Verdict {
  const { project, history, name, definition, narrower, victims } = claim
  const named = victims.slice(0, MOST_NAMED).map(({ file }) => code(file))
  const rest = victims.length > MOST_NAMED ? ` and ${count(victims.length - MOST_NAMED, 'more file')}` : ''
  const wasScoped = narrower && history!.base.scopes.reachOf(narrower).kind !== 'global'
  const ancestor = wasScoped || definition.compound || definition.scope === 'pierce' ? undefined : ancestorFor(claim)
  const suggestion = ancestor && `.${ancestor} .${name}`
  const advice = suggestion ? ` Did you mean ${code(suggestion)}?` : narrower ? ' Put its scope back.' : ''
  const related = [
    ...(narrower ? [relate(history!.base, 'base', narrower, 'It was narrower here.')] : []),
    ...victims
      .slice(0, MOST_NAMED)
      .map((use) => relate(project, 'head', use, `This element has ${code(`.${name}`)} too.`)),
  ]
  return {
    severity: 'warning',
    message: `This rule for ${code(`.${name}`)} is global, so it ${history ? 'now ' : ''}also restyles ${named.join(', ')}${rest}.${advice}`,
    cause: narrower
      ? `This change dropped the ${wasScoped ? 'scope' : 'ancestor'} that it had at ${where(related[0]!)}.`
      : `The element at ${where(related[0]!)} has that class from its own component's stylesheet.`,
    related,
    ...(suggestion && { suggestion, replaces: { start: definition.start - 1, end: definition.end } }),
  }
}
