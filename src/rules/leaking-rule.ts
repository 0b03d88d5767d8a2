import { append, compareText, find, groupBy, memoize, memoizeWeakly, take, unique } from '../base/collections.ts'
import type { Definition, StyleDeclaration, Use } from '../extract/facts.ts'
import type { Project } from '../model/project.ts'
import type { Placed } from '../project/files.ts'
import { lostScope, nameClash } from '../proofs/selectors.ts'
import { mayApply } from './elements.ts'
import { lineAt, type History, type Judgement, type Problem, type Rule } from './rule.ts'
import { declarationsOf, isSameDeclaration } from './selectors.ts'

const isSetter = ({ role, evidence, kind, module }: Use) =>
  role === 'sets' && evidence === 'exact' && kind === 'class' && module === undefined

const isBareGlobal = ({ scopes }: Project, definition: Placed<Definition>) =>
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
          .find((one) => isBareGlobal(project, one)) !== definition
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
  // A global rule that only moved between files affects the same elements as before.
  if (
    before.some(
      (old) => isBareGlobal(history!.base, old) && history!.isRemoved(old) && !isStillThere(project, old, history!),
    )
  )
    return undefined
  const narrower =
    history &&
    before.find((old) => history.headPathOf(old.file) === file && wasNarrower(project, old, definition, history))
  const isRival = (other: Placed<Definition>) =>
    other.file !== file && other.isBare && other.leads !== 'only' && !other.passive
  if (!narrower && (definition.scope === 'pierce' || !project.names.definitions(name).some(isRival))) return undefined
  // Only a stylesheet imported by a script leaks to the whole bundle. A `<link>` or an Astro page affects one page.
  const isBundled = (loader: string) =>
    /^(?:vue|svelte)$/.test(project.files.language(loader)) || project.files.family(loader) === 'code'
  if (!narrower && ![...project.loads.withLoaders(file)].some(isBundled)) return undefined
  const own = project.components.of(file)
  // If the rule's own component never uses the class, the rule targets another component on purpose.
  const hasTheClass = (part: string) => project.names.usesIn(part).named(name).some(isSetter)
  if (project.files.facts(file).problem || !own.some((part) => narrower ?? hasTheClass(part))) return undefined
  const elements = restyledBy(project, definition, own, narrower, history).map((use) => lineAt(project, 'head', use))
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
      .some((one) => isBareGlobal(project, one))
  )
}

/** Whether `old` is an earlier version of this global rule that was scoped or had an ancestor selector. */
function wasNarrower(
  project: Project,
  old: Placed<Definition>,
  definition: Placed<Definition>,
  history: History,
): boolean {
  if (old.passive || old.leads === 'only' || isBareGlobal(history.base, old)) return false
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
  narrower: Placed<Definition> | undefined,
  history: History | undefined,
): Placed<Use>[] {
  const { names, pages, components, loads, files, scopes } = project
  const { name, file: sheet } = definition
  const { setters, byOwner, byFile } = classIndexOf(project)(name)
  const isUnrelated = (file: string) =>
    file !== sheet &&
    !own.includes(file) &&
    // Global rules do not apply inside a shadow root.
    !(files.family(file) === 'code' && /\bhtml`/.test(files.rawText(file))) &&
    pages.surelyMeet(sheet, file) &&
    !loads.withLoaded(file).has(sheet)
  const isRestyled = (use: Placed<Use>) => {
    if (!mayApply(definition, use.element)) return false
    const reaches = (rival: Placed<Definition>) => rival.file !== sheet && scopes.reaches(use, rival)
    const itsRules = (byOwner.get(use.file) ?? []).filter(reaches)
    const linked = [...loads.withLoaded(use.file)].flatMap((file) => byFile.get(file) ?? []).filter(reaches)
    if (!hasVisibleEffect(project, definition, [...itsRules, ...linked])) return false
    // A class passed to this component, as in `<Card class="a">`, is meant to get its styles.
    const isOnIt = !use.element?.tag && own.some((part) => components.renders([use.file], part))
    if (!narrower) return !isOnIt && itsRules.some(({ isBare }) => isBare)
    // Skip components nested in this one and newly added markup: the rule was probably made global for them.
    const wasInside = narrower.within.some((outer) => names.usesOfIn(outer, use.file).length > 0)
    return !wasInside && !history!.isAdded(use) && !components.renders(own, use.file)
  }
  return take(setters, MOST_ELEMENTS, (uses) => uses.some(isRestyled) && isUnrelated(uses[0]!.file)).map((uses) =>
    uses.find(isRestyled)!,
  )
}

/** Stop at four elements: a message lists three, then "among others". Finding all would take quadratic time. */
const MOST_ELEMENTS = 4

/** Indexes a class: its elements grouped by file, and its rules by stylesheet and by each file of their component. */
const classIndexOf = memoizeWeakly(({ names, files, roles, components }: Project) =>
  memoize((name: string) => {
    const uses = [...names.exactUses(name, (file) => roles.of(file) === 'source' && files.family(file) !== 'style')]
    const rules = names.definitions(name).filter(({ leads, passive }) => leads !== 'only' && !passive)
    const byOwner = new Map<string, Placed<Definition>[]>()
    for (const rule of rules)
      for (const owner of unique([rule.file, ...components.of(rule.file)])) append(byOwner, owner, rule)
    const sorted = uses.filter(isSetter).sort((a, b) => compareText(a.file, b.file))
    return {
      setters: [...groupBy(sorted, ({ file }) => file).values()],
      byOwner,
      byFile: groupBy(rules, ({ file }) => file),
    }
  }),
)

/** Whether a leaking rule has a visible effect: the element's own rules neither match nor override all it sets. */
function hasVisibleEffect(project: Project, definition: Placed<Definition>, rivals: Placed<Definition>[]): boolean {
  const isOverridden = (declaration: StyleDeclaration) =>
    rivals.some((rival) => {
      const isMoreSpecific =
        (!rival.isBare || project.scopes.reachOf(rival).kind === 'component') &&
        !declaration.value.includes('!important')
      return declarationsOf(project, rival).some((own) =>
        isMoreSpecific ? own.property === declaration.property : isSameDeclaration(own, declaration),
      )
    })
  return !declarationsOf(project, definition)
    .filter(({ property }) => property[0] !== '@')
    .every(isOverridden)
}

/** Guesses the class of a component's root element: its first class, if no other component uses that. */
function rootClassOf({ names }: Project, own: string[], name: string): string | undefined {
  const [root] = own.flatMap((file) => names.usesIn(file).all).filter(isSetter)
  const isOwn = (outer: string) =>
    !find(names.exactUses(outer), ({ file, role }) => role === 'sets' && !own.includes(file))
  return root && root.name !== name && !root.element?.classes.includes(name) && isOwn(root.name) ? root.name : undefined
}
