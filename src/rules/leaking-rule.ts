import { compareText, find, groupBy } from '../base/collections.ts'
import type { Definition, StyleDeclaration, Use } from '../extract/facts.ts'
import type { Project } from '../model/project.ts'
import type { Placed } from '../project/files.ts'
import { lostScope, nameClash } from '../proofs/selectors.ts'
import { mayApply } from './elements.ts'
import { lineAt, type History, type Judgement, type Problem, type Rule } from './rule.ts'
import { declarationsOf, isSameDeclaration } from './selectors.ts'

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
  // A script's import puts a stylesheet on every page of its bundle. A link, or an Astro page, on that page alone.
  const isBundled = (loader: string) =>
    /^(?:vue|svelte)$/.test(project.files.language(loader)) || project.files.family(loader) === 'code'
  if (!narrower && ![...project.loads.withLoaders(file)].some(isBundled)) return undefined
  const own = project.components.of(file)
  // A rule for a class that its own component lacks is meant for another's.
  const hasTheClass = (part: string) => project.names.usesIn(part).named(name).some(isSetter)
  if (project.files.facts(file).problem || !own.some((part) => narrower ?? hasTheClass(part))) return undefined
  const elements = restyledBy(project, definition, own, rivals, narrower, history).map((use) =>
    lineAt(project, 'head', use),
  )
  if (elements.length === 0) return undefined
  const wasScoped = narrower && history!.base.scopes.reachOf(narrower).kind !== 'global'
  const canNarrow = !wasScoped && !definition.compound && definition.scope !== 'pierce'
  const ancestor = canNarrow ? (narrower?.within.at(-1) ?? rootClassOf(project, own, name)) : undefined
  const leak = { name: `.${name}`, elements, narrowed: ancestor && `.${ancestor} .${name}` }
  return {
    proved: narrower ? lostScope({ ...leak, scopedAt: lineAt(history!.base, 'base', narrower) }) : nameClash(leak),
    suggestion: leak.narrowed,
    replaces: { start: definition.start - 1, end: definition.end },
  }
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
  const said = declarationsOf(history.base, old)
  const says = declarationsOf(project, definition)
  return (
    !old.compound &&
    said.some((one) => says.some((other) => isSameDeclaration(one, other))) &&
    count(project, definition.file) < count(history.base, old.file)
  )
}

function restyledBy(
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
  const isRestyled = (use: Placed<Use>) => {
    if (!isSetter(use) || !mayApply(definition, use.element)) return false
    const reaching = rivals.filter((rival) => scopes.reaches(use, rival))
    const itsRules = reaching.filter(({ file }) => file === use.file || components.of(file).includes(use.file))
    const linked = reaching.filter(({ file }) => loads.withLoaded(use.file).has(file))
    if (!showsThrough(project, definition, [...itsRules, ...linked])) return false
    // A class on the component's own tag is meant for it.
    const isOnIt = !use.element?.tag && own.some((part) => components.renders([use.file], part))
    if (!narrower) return !isOnIt && itsRules.some(({ isBare }) => isBare)
    // A rule is widened on purpose for a component inside this one, and for markup that comes with the change.
    const wasInside = narrower.within.some((outer) => names.usesOfIn(outer, use.file).length > 0)
    return !wasInside && !history!.isAdded(use) && !components.renders(own, use.file)
  }
  const found = [...names.exactUses(name, isStranger)].filter(isRestyled)
  return [...groupBy(found, ({ file }) => file).values()]
    .map(([first]) => first!)
    .sort((a, b) => compareText(a.file, b.file))
}

/** Whether the rule sets something that the element's own rules do not set alike, or hold by their greater weight. */
function showsThrough(project: Project, definition: Placed<Definition>, rivals: Placed<Definition>[]): boolean {
  const isHeld = (declaration: StyleDeclaration) =>
    rivals.some((rival) => {
      const isHeavier =
        (!rival.isBare || project.scopes.reachOf(rival).kind === 'component') &&
        !declaration.value.includes('!important')
      return declarationsOf(project, rival).some((own) =>
        isHeavier ? own.property === declaration.property : isSameDeclaration(own, declaration),
      )
    })
  return !declarationsOf(project, definition)
    .filter(({ property }) => property[0] !== '@')
    .every(isHeld)
}

/** The first class that only the component has, which is mostly its root's. */
function rootClassOf({ names }: Project, own: string[], name: string): string | undefined {
  const [root] = own.flatMap((file) => names.usesIn(file).all).filter(isSetter)
  const isOwn = (outer: string) =>
    !find(names.exactUses(outer), ({ file, role }) => role === 'sets' && !own.includes(file))
  return root && root.name !== name && !root.element?.classes.includes(name) && isOwn(root.name) ? root.name : undefined
}
