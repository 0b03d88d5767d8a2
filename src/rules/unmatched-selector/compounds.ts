// Each name of `a.cta` or `.tab.active` is in use, but provably on no one element.
import { find, unique } from '../../base/collections.ts'
import { code } from '../../base/text.ts'
import type { Compound, Definition, Use } from '../../extract/facts.ts'
import { isPattern } from '../../extract/pattern.ts'
import type { Project } from '../../model/project.ts'
import type { Placed } from '../../project/files.ts'
import { weigh } from '../doubts/doubt.ts'
import { COMPOUND_DOUBTS, type CompoundClaim } from '../doubts/unmatched-selector.ts'
import { mayMatch } from '../elements.ts'
import { relate, spell, where, type History, type Problem, type Verdict } from '../rule.ts'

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
  const judge = (history?: History) => {
    const matched = history && matchAtBase(definition, history)
    return weigh({ project, history, name, file, definition, elements, matched }, COMPOUND_DOUBTS, verdictOf)
  }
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
  // A library may set any word that it holds, and is slow to read.
  if (project.files.withWord(name).some(project.files.isLibrary)) return undefined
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
  for (const name of definition.kind === 'id' ? [definition.name] : definition.compound!.classes.toReversed()) {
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

function verdictOf({ project, history, definition, elements, matched }: CompoundClaim): Verdict {
  const { tag } = askedOf(definition)
  const nearest = elements.find((use) => history?.isAdded(use)) ?? elements[0]!
  const tags = unique(elements.map(({ element }) => code(`<${element!.tag}>`)))
  const why =
    tag && elements.every(({ element }) => element!.tag !== tag)
      ? `${code(spell(definition.kind, definition.name))} is only on ${tags.slice(0, 3).join(' and ')}`
      : 'its classes are never on one element'
  const related = [
    ...(history && matched ? [relate(history.base, 'base', matched, 'This element matched it.')] : []),
    relate(project, 'head', nearest, `This element has ${code(spell(definition.kind, nearest.name))}.`),
  ]
  return {
    severity: 'warning',
    message: `${code(selectorOf(definition))} matches no element${matched ? ' any more' : ''}: ${why}.`,
    cause: matched
      ? `This change edited its last match, at ${where(related[0]!)}.`
      : `The nearest element is at ${where(related[0]!)}.`,
    related,
  }
}
