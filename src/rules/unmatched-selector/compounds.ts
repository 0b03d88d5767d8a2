// Finds compound selectors such as `a.cta` or `.tab.active` whose parts are all in use, but never on one element.
import { find, memoizeWeakly, unique } from '../../base/collections.ts'
import type { Compound, Definition, Use } from '../../extract/facts.ts'
import { isPattern } from '../../extract/pattern.ts'
import type { Project } from '../../model/project.ts'
import type { Placed } from '../../project/files.ts'
import { neverTogether } from '../../proofs/selectors.ts'
import { foreignBaseClass, published, unreadableFile, type NameClaim } from '../doubts/anyone.ts'
import { weigh } from '../doubts/weigh.ts'
import { mayMatch } from '../elements.ts'
import { lineAt, type History, type Judgement, type Problem } from '../rule.ts'

export function compoundProblems(project: Project, definition: Placed<Definition>): Problem[] {
  const { kind, name, file, start, end, compound, passive, inMixin, scope } = definition
  // Report each compound selector once, at its last class. For an id, only the tag is checked, as in `a#top`.
  const isLast = kind === 'id' ? compound!.tag !== undefined : kind === 'class' && compound!.classes.at(-1) === name
  if (
    !isLast ||
    passive ||
    inMixin ||
    scope === 'pierce' ||
    compound!.classes.some(isPattern) ||
    !project.getsFindings(file)
  )
    return []
  const elements = elementsIfUnmatched(project, definition)
  if (!elements) return []
  const judge = (history?: History) => judgeCompound(project, definition, elements, history)
  return [
    { rule: 'unmatched-selector', kind, name, identity: selectorOf(definition), scope: file, file, start, end, judge },
  ]
}

const askedOf = ({ kind, compound }: Definition): Compound => (kind === 'id' ? { ...compound, classes: [] } : compound!)

function selectorOf(definition: Definition): string {
  const { tag = '', classes } = askedOf(definition)
  return tag + (definition.kind === 'id' ? `#${definition.name}` : classes.map((name) => `.${name}`).join(''))
}

/** The elements that have a given class or id. */
interface Elements {
  uses: Placed<Use>[]
  /** The elements that may have more classes than Lime can see. */
  open: Placed<Use>[]
  tags: string[]
}

/** The elements with a name. Returns undefined if there are none, if one is unknown, or if one passes `mayBeIt`. */
function elementsWith(
  { links }: Project,
  definition: Placed<Definition>,
  mayBeIt?: (use: Use) => boolean,
): Elements | undefined {
  const uses: Placed<Use>[] = []
  for (const use of links.usesOf(definition, 'source')) {
    if (use.role === 'selects') continue
    if (use.evidence !== 'exact' || use.role !== 'sets' || !use.element?.tag || mayBeIt?.(use)) return undefined
    uses.push(use)
  }
  const [open, tags] = [uses.filter(({ element }) => element!.isOpen), unique(uses.map(({ element }) => element!.tag!))]
  return uses.length > 0 ? { uses, open, tags } : undefined
}

/** Cached, because one class such as `.btn` appears in many compounds: `.btn.large`, `.btn.active`. */
const cachedElements = memoizeWeakly<Project, Map<string, Elements | undefined>>(() => new Map())

function elementsIfUnmatched(project: Project, definition: Placed<Definition>): Elements[] | undefined {
  // Check the last class first: it is usually a state set by a script, which ends the search at once.
  const asked = definition.kind === 'id' ? [definition.name] : definition.compound!.classes.toReversed()
  if (asked.some((name) => project.names.isOutOfSight(name, (file) => project.roles.of(file) !== 'test')))
    return undefined
  const mayBeIt = ({ element }: Use) => mayMatch(askedOf(definition), element!)
  const all = [elementsWith(project, { ...definition, name: asked[0]! }, mayBeIt)]
  for (const name of asked.slice(1)) {
    if (!all.at(-1)) return undefined
    const [known, key] = [cachedElements(project), `${name} ${definition.scope} ${definition.file}`]
    if (!known.has(key)) known.set(key, elementsWith(project, { ...definition, name }))
    all.push(known.get(key)?.open.some(mayBeIt) ? undefined : known.get(key))
  }
  return all.every((group) => group !== undefined) ? all : undefined
}

function matchAtBase(definition: Placed<Definition>, { base }: History): Placed<Use> | undefined {
  const before = base.names
    .definitions(definition.name)
    .filter((old) => old.compound && selectorOf(old) === selectorOf(definition))
  const matches = ({ evidence, element }: Use) =>
    evidence === 'exact' &&
    element?.tag !== undefined &&
    mayMatch(askedOf(definition), { tag: element.tag, classes: element.classes })
  return before.map((old) => find(base.links.usesOf(old, 'source'), matches)).find(Boolean)
}

function judgeCompound(
  project: Project,
  definition: Placed<Definition>,
  elements: Elements[],
  history: History | undefined,
): Judgement | undefined {
  const { names, thirdParty, scopes, openings } = project
  const { name, file, compound, within, rule } = definition
  const matched = history && matchAtBase(definition, history)
  const isScoped = scopes.reachOf(definition).kind !== 'global'
  const isFromLibrary = (one: string) => thirdParty.setterOf(one, file) ?? thirdParty.dependencyByPrefix(one, file)
  // Skip lists such as `a.cta, button.cta`, which cover several tags on purpose.
  const isAlternative = (other: Definition) => other.rule.start === rule.start && other.compound?.tag !== compound!.tag
  const isOnlyMarkup =
    (matched || isScoped || !openings.of(file)) && ![name, ...compound!.classes, ...within].some(isFromLibrary)
  if (!isOnlyMarkup || names.definitionsIn(file).named(name).some(isAlternative)) return undefined
  const claim: NameClaim = { project, history, name, file, lacks: 'use', isScoped }
  const { verdict, doubts } = weigh(claim, [foreignBaseClass, published, unreadableFile])
  if (verdict !== 'clear') return { doubts }
  const { tag } = askedOf(definition)
  const tags = unique(elements.flatMap((group) => group.tags))
  const added = history && elements.flatMap(({ uses }) => uses).find((use) => history.isAdded(use))
  const proved = neverTogether({
    selector: selectorOf(definition),
    otherTags: tag && !tags.includes(tag) ? tags : [],
    matchedAt: matched && lineAt(history.base, 'base', matched),
    nearest: lineAt(project, 'head', added ?? elements[0]!.uses[0]!),
  })
  return { proved }
}
