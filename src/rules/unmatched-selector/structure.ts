// Finds selectors whose names are all in use, but that cannot match because of the markup's nesting or tags.
import { diffArrays } from 'diff'
import { groupBy, unique } from '../../base/collections.ts'
import type { Definition, StyleRule } from '../../extract/facts.ts'
import type { Step } from '../../extract/style/steps.ts'
import type { Project } from '../../model/project.ts'
import { namesOf, UNKNOWN, YES, type Node, type Origin } from '../../model/structure.ts'
import type { Placed } from '../../project/files.ts'
import type { Proved } from '../../proofs/proof.ts'
import { cannotMatch, elementMoved } from '../../proofs/selectors.ts'
import { showElement } from '../elements.ts'
import { lineAt, type History, type Problem } from '../rule.ts'
import { occurrencesOf, stepsByRule } from '../selectors.ts'

export interface Selector {
  file: string
  rule: StyleRule
  steps: Step[]
  text: string
}

export function structureProblems(project: Project, history: History): Problem[] {
  const changed = history.judged('head').filter((file) => project.getsFindings(file) && !project.files.isText(file))
  const markup = history
    .judged('base')
    .filter((file) => /markup|code/.test(history.base.files.family(file)) && history.base.getsFindings(file))
  const problems = [
    ...markup.flatMap((file) => movedIn(project, history, file)),
    ...changed.flatMap((file) => writtenIn(project, history, file)),
  ]
  return [...groupBy(problems, ({ identity, file }) => `${identity} ${file}`).values()].map(([first]) => first!)
}

export function problemOf(
  { files }: Project,
  { file, rule, steps, text }: Selector,
  proved: Proved,
  step = steps.at(-1)!,
): Problem {
  const { classes, id, tag } = step
  const [kind, name] = classes.length > 0 ? ['class', classes.at(-1)!] : id ? ['id', id] : ['tag', tag ?? '*']
  const head = files.textOf({ file, start: rule.start, end: rule.declarations[0]?.start ?? rule.end })
  const found = [...head.split('{')[0]!.matchAll(/[\w-]+/g)].findLast(([word]) => word === name)
  const start = rule.start + (found?.index ?? 0)
  return {
    rule: 'unmatched-selector',
    kind,
    name,
    identity: text,
    scope: file,
    file,
    start,
    end: start + (found ? name.length : 1),
    judge: () => ({ proved }),
  }
}

export function selectorsIn({ files }: Project, file: string): Selector[] {
  return files
    .facts(file)
    .rules.flatMap((rule) =>
      stepsByRule(rule).flatMap((steps, at) =>
        steps.length > 0 && rule.declarations.length > 0 && !rule.conditions[0]?.startsWith('@mixin')
          ? { file, rule, steps, text: rule.selectors[at]! }
          : [],
      ),
    )
}

export const isOld = (history: History, { file, text }: Selector) =>
  selectorsIn(history.base, history.basePathOf(file) ?? file).some((old) => old.text === text)

/** An element's ancestors and itself as one string, with tags, classes and ids, to compare across a change. */
const pathOf = (node: Node | undefined): string =>
  node ? `${pathOf(node.parent)} ${node.name}${node.names.toSorted().join('')}` : ''

const tagsOf = (text: string): string[] =>
  text.match(/<\/?(?!(?:input|img|br|hr|meta|link)\b(?![^<]*\/>))[A-Za-z][\w.:-]*|\/>/g) ?? []
const MOST_EDITS = 200

/** A cheap prefilter on two lists of tags: a change that only adds, or only removes, whole elements moves none. */
function mayMoveElements(before: string[], after: string[]): boolean {
  const edits = diffArrays(before, after, { maxEditLength: MOST_EDITS })?.filter(
    ({ added, removed }) => added || removed,
  )
  const isWhole = (tags: string[]) => 2 * tags.filter((tag) => tag.includes('/')).length === tags.length
  return !edits || edits.some(({ added, value }) => added !== edits[0]!.added || !isWhole(value))
}

/** Finds selectors that stopped matching because the change gave their element another tag or parent. */
function movedIn(project: Project, history: History, basePath: string): Problem[] {
  const { base } = history
  const file = history.headPathOf(basePath)
  if (file === undefined || !base.names.usesIn(basePath).all.some(({ role }) => role === 'sets')) return []
  const [oldTags, tags] = [base.files.look(basePath, tagsOf), project.files.look(file, tagsOf)]
  if (!mayMoveElements(oldTags, tags) && !/^(?:pug|haml|slim)$/.test(project.files.language(file))) return []
  const [before, after] = [base.structure.of(basePath), project.structure.of(file)]
  const [pathsBefore, pathsAfter] = [new Set(before.map(pathOf)), new Set(after.map(pathOf))]
  const contentOf = ({ files }: Project, node: Node) =>
    files
      .lines(node.file)
      .text.slice(node.start, node.end + 40)
      .split(/<\/|\n\s*\n/)[0]!
      .replace(node.name, '')
      .replace(/\s+/g, '')
  const keyOf = (side: Project, node: Node) => String(node.names) || contentOf(side, node)
  const arrived = groupBy(
    after.filter((node) => !pathsBefore.has(pathOf(node))),
    (node) => keyOf(project, node),
  )
  const pairs = before.flatMap((old) => {
    const now = pathsAfter.has(pathOf(old)) ? undefined : arrived.get(keyOf(base, old))?.[0]
    return now ? { old, now } : []
  })
  const around = (node: Node | undefined): Node[] => (node ? [node, ...around(node.parent)] : [])
  const anchors = unique(pairs.flatMap(({ old }) => around(old.parent).flatMap(({ names }) => names)))
  const definitions = anchors
    .flatMap(
      (anchor) =>
        project.names
          .usesIn(file)
          .named(anchor.slice(1))
          .find(({ role }) => role === 'sets') ?? [],
    )
    .flatMap((use) =>
      project.names
        .definers(use.name)
        .filter(
          (sheet) => project.getsFindings(sheet) && (sheet === file || project.prefilters.mayHaveGlobalRules(sheet)),
        )
        .flatMap((sheet) => project.names.definitionsIn(sheet).named(use.name))
        .filter((origin) => origin.leads && !origin.passive && !origin.inMixin && project.links.reaches(use, origin)),
    )
  return definitions.flatMap((origin) =>
    occurrencesOf(project, origin).flatMap(({ rule, steps, at }) => {
      const tail = at < 0 || at === steps.length - 1 || rule.declarations.length === 0 ? [] : steps.slice(at)
      const earlier = { ...origin, file: history.basePathOf(origin.file) ?? origin.file }
      const pair =
        tail.length > 0 &&
        pairs.find(
          ({ old }) => base.structure.matches(tail, old, earlier) === YES && didMatch(base, steps, old, earlier),
        )
      if (
        !pair ||
        project.structure.matches(tail, pair.now, origin) === YES ||
        !project.structure.cannotMatch(tail, origin) ||
        !steps.flatMap(namesOf).every((name) => isInUse(project, origin, name))
      )
        return []
      const selector = { file: origin.file, rule, steps, text: rule.selectors[stepsByRule(rule).indexOf(steps)]! }
      if (!isOld(history, selector) || isRestyled(project, history, selector, pair.now, origin)) return []
      const { old, now } = pair
      return problemOf(
        project,
        selector,
        elementMoved({
          selector: selector.text,
          element: showElement(now),
          change: old.name === now.name ? { parent: now.parent && showElement(now.parent) } : { formerTag: old.name },
          loses: rule.declarations.map(({ property }) => property),
          at: lineAt(project, 'head', now),
        }),
      )
    }),
  )
}

/** Whether the selector matched the element. In a partial, "maybe" counts: ancestors may be in another file. */
const didMatch = ({ structure, documents }: Project, steps: Step[], node: Node, origin: Origin) =>
  structure.matches(steps, node, origin) >= (documents.namesItsStyles(node.file) ? YES : UNKNOWN)

/** Whether a class or id is used. A selector with an unused one is reported by `dead-css` instead. */
const isInUse = ({ links }: Project, origin: Origin, written: string) => links.isAlive(named(origin, written))

const named = (origin: Origin, written: string): Origin => ({
  ...origin,
  kind: written[0] === '#' ? 'id' : 'class',
  name: written.slice(1),
})

/** Whether the element still gets all the rule's properties, from another of its selectors or from a new rule. */
function isRestyled(project: Project, history: History, { file, rule }: Selector, node: Node, origin: Origin): boolean {
  const others = selectorsIn(project, file).filter(
    (other) => other.rule === rule || history.isAdded({ ...other.rule, file }),
  )
  const given = others
    .filter(
      ({ steps }) =>
        project.structure.matches(steps.slice(-1), node, origin) === YES &&
        !project.structure.cannotMatch(steps, origin),
    )
    .flatMap((other) => other.rule.declarations.map(({ property }) => property))
  return rule.declarations.every(({ property }) => given.includes(property))
}

/** Finds new selectors in a component's scoped styles that the component's markup cannot match. */
function writtenIn(project: Project, history: History, file: string): Problem[] {
  const { names, scopes, structure } = project
  const isOwn = (origin: Placed<Definition>) =>
    origin.leads && !origin.passive && !origin.inMixin && scopes.reachOf(origin).kind !== 'global'
  return names
    .definitionsIn(file)
    .all.filter(isOwn)
    .flatMap((origin) =>
      occurrencesOf(project, origin).flatMap(({ rule, steps, at }) => {
        const text = rule.selectors[stepsByRule(rule).indexOf(steps)]!
        const selector = { file, rule, steps, text }
        const isNew =
          at >= 0 &&
          at < steps.length - 1 &&
          rule.declarations.length > 0 &&
          history.isAdded({ ...rule, file }) &&
          !isOld(history, selector)
        const isSetHere = (name: string) =>
          [...project.links.usesOf(named(origin, name), 'source')].some(({ role }) => role === 'sets')
        const holds = isNew && !/deep|slotted|global|>>>/.test(text) && steps.flatMap(namesOf).every(isSetHere)
        // Report a list such as `.note h2, .note h3` only if none of it matches: spare selectors are often deliberate.
        const isUnmatched = (other: Step[]) => structure.cannotMatch(other, origin)
        return holds && stepsByRule(rule).every(isUnmatched)
          ? problemOf(project, selector, cannotMatch({ selector: text }))
          : []
      }),
    )
}
