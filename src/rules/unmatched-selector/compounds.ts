// Each name of `a.cta` or `.tab.active` is in use, but provably on no one element.
import { find, unique } from '../../base/collections.ts'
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
  // One finding for each compound, at its last class. An id's element is known by its tag alone.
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

/** Every element that has a name. Nothing, if it is unused, if one of them may match, or if one is not known. */
function elementsWith(project: Project, definition: Placed<Definition>, name: string): Placed<Use>[] | undefined {
  const found: Placed<Use>[] = []
  for (const use of project.links.usesOf({ ...definition, name }, 'source', undefined, project.files.isLibrary)) {
    if (use.role === 'selects') continue
    if (use.evidence !== 'exact' || use.role !== 'sets' || !use.element?.tag) return undefined
    if (mayMatch(askedOf(definition), use.element)) return undefined
    found.push(use)
  }
  return found.length > 0 ? found : undefined
}

function elementsIfUnmatched(project: Project, definition: Placed<Definition>): Placed<Use>[] | undefined {
  const elements: Placed<Use>[] = []
  // The last class is mostly a state that a script sets, which ends the search soonest.
  const asked = definition.kind === 'id' ? [definition.name] : definition.compound!.classes.toReversed()
  if (asked.some((name) => project.names.isOutOfSight(name, (file) => project.roles.of(file) !== 'test'))) return undefined
  for (const name of asked) {
    const found = elementsWith(project, definition, name)
    if (!found) return undefined
    elements.push(...found)
  }
  return elements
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

/** `elements` are all that have one of its names. */
function judgeCompound(
  project: Project,
  definition: Placed<Definition>,
  elements: Placed<Use>[],
  history: History | undefined,
): Judgement | undefined {
  const { names, thirdParty, scopes, openings } = project
  const { name, file, compound, within, rule } = definition
  const matched = history && matchAtBase(definition, history)
  const isScoped = scopes.reachOf(definition).kind !== 'global'
  const isLibrarys = (one: string) => thirdParty.setterOf(one, file) ?? thirdParty.dependencyByPrefix(one, file)
  // `a.cta, button.cta` is ready for either.
  const isAlternative = (other: Definition) => other.rule.start === rule.start && other.compound?.tag !== compound!.tag
  const isOnlyMarkup =
    (matched || isScoped || !openings.of(file)) && ![name, ...compound!.classes, ...within].some(isLibrarys)
  if (!isOnlyMarkup || names.definitionsIn(file).named(name).some(isAlternative)) return undefined
  const claim: NameClaim = { project, history, name, file, lacks: 'use', isScoped }
  const { standing, doubts } = weigh(claim, [foreignBaseClass, published, unreadableFile])
  if (standing !== 'clear') return { doubts }
  const { tag } = askedOf(definition)
  const tags = unique(elements.map(({ element }) => element!.tag!))
  const proved = neverTogether({
    selector: selectorOf(definition),
    otherTags: tag && !tags.includes(tag) ? tags : [],
    matchedAt: matched && lineAt(history.base, 'base', matched),
    nearest: lineAt(project, 'head', elements.find((use) => history?.isAdded(use)) ?? elements[0]!),
  })
  return { proved }
}
