// What an element loses when the rules for one of its classes go.
import { unique } from '../../base/collections.ts'
import { isPlainWord } from '../../base/text.ts'
import type { Definition, StyleRule, Use } from '../../extract/facts.ts'
import { isPattern } from '../../extract/pattern.ts'
import { isBlank, type Step } from '../../extract/style/steps.ts'
import type { Project } from '../../model/project.ts'
import type { Placed } from '../../project/files.ts'
import { mayMatch, withStates } from '../elements.ts'
import type { History } from '../rule.ts'
import { declarationsOf, isSameDeclaration, occurrencesOf, stepsByRule, type Occurrence } from '../selectors.ts'
import { atBase } from './sources.ts'
import { NO } from '../../model/structure.ts'
import { themeNameOf } from '../../base/paths.ts'
import { isCertain } from '../../pages/loads.ts'

export interface Loss {
  /** The definitions of the base whose rules applied to the element, or to something inside it. */
  removed: Placed<Definition>[]
  /** The properties that the element itself surely got from those, and that no rule sets in their place. */
  loses: string[]
  /** The class only led to other elements, as `.a` does in `.a .b`. */
  wasOnlyAncestor: boolean
}

export function lossOf(project: Project, use: Placed<Use>, definitions: Placed<Definition>[], history: History): Loss {
  const { base } = history
  const before = atBase(use, history)
  const applied = definitions
    .filter((old) => wasOnItsPage(old, before, base))
    .flatMap((old) => {
      const all = occurrencesOf(base, old)
      const occurrences = all.filter((one) => didApply(project, history, one, old, use))
      // A family such as `.gap-#{$n}`, or a value that a CSS Module exports, has no rule of its own to look at.
      return occurrences.length > 0 || all.length === 0 || isPattern(old.name) ? { old, occurrences } : []
    })
  const isInFile = (name: string) =>
    [base.files.includes(before.file, name), project.files.includes(use.file, name)].includes(true)
  const hasItsAncestors = ({ steps, at }: Occurrence) =>
    steps.slice(0, at).every(({ id, classes }) => [...classes, ...(id ? [id] : [])].every(isInFile))
  const surelyStyled = (one: Occurrence) => (one.at < 0 || one.at === one.steps.length - 1) && hasItsAncestors(one)
  // Many elements have a word such as `title` by chance, so its rule must surely have been this element's.
  const isForIt = ({ old, occurrences }: (typeof applied)[number]) =>
    use.module !== undefined ||
    !isPlainWord(use.name) ||
    occurrences.length === 0 ||
    (occurrences.some(hasItsAncestors) && !isInSomeBundle(base, old.file))
  const own = applied.filter(isForIt)
  const removed = own.map(({ old }) => old)
  const had = own
    .flatMap(({ old, occurrences }) => (old.leads === 'only' ? [] : occurrences.filter(surelyStyled)))
    .flatMap(({ rule }) => rule.declarations)
  const left = (had.length > 0 ? project.links.definitionsOf(use) : []).flatMap((one) => declarationsOf(project, one))
  const replacements = had.length > 0 ? replacementsFor(project, use, history) : []
  const has = new Set(replacements.flatMap(({ declarations }) => declarations.map(({ property }) => property)))
  return {
    removed,
    loses: unique(
      had
        .filter((one) => !has.has(one.property) && !left.some((kept) => isSameDeclaration(one, kept)))
        .map(({ property }) => property),
    ),
    wasOnlyAncestor: removed.length > 0 && removed.every((old) => old.leads === 'only'),
  }
}

/** Two parts of a site often share a name like `title`. */
function wasOnItsPage(old: Placed<Definition>, use: Placed<Use>, base: Project): boolean {
  const { documents, pages, packages, files, scopes } = base
  const { file } = use
  if (old.file === file || use.module !== undefined) return true
  if (documents.standaloneKindOf(file) === 'email' && documents.isWhole(file)) return pages.surelyMeet(old.file, file)
  if (!packages.surelyMeet(old.file, file) || (documents.isWhole(old.file) && documents.isWhole(file))) return false
  if (unique([old.file, file].flatMap((path) => themeNameOf(path) ?? [])).length > 1) return false
  // A script's `<style>` element is for the markup beside it, which is often in a shadow root.
  if (files.family(old.file) === 'code' && files.includes(old.file, '<style'))
    return scopes.areNeighbours(old.file, file)
  // A component reaches into its own children with `:global(.wrapper)`, and not into every component with that word.
  if (old.scope === 'pierce' && !old.isBare && isPlainWord(old.name) && files.family(old.file) === 'markup')
    return scopes.areNeighbours(old.file, file)
  return scopes.reachOf(old).kind !== 'component' || scopes.reaches({ ...use, stays: true }, old)
}

/** Only a list of bundles names the stylesheet, so Lime cannot tell which pages get it. */
const isInSomeBundle = ({ loads }: Project, sheet: string) =>
  loads.of(sheet).length > 0 && !loads.of(sheet).some(isCertain)

/** The selector fits the element, and every other class that it needs is on some element, before and after the change. */
function didApply(
  project: Project,
  history: History,
  { rule, steps, at }: Occurrence,
  old: Placed<Definition>,
  use: Placed<Use>,
): boolean {
  const { base } = history
  const { element } = use
  if (rule.declarations.length === 0) return false
  if (at < 0) return true
  const own = steps[at]!
  const needed = { ...own, classes: own.classes.filter((name) => name !== old.name) }
  if (element && use.module === undefined && !mayMatch(needed, withStates(base, element, { ...old, compound: own })))
    return false
  if (at < steps.length - 1 && /^[ >]$/.test(steps[at + 1]!.combinator) && element?.content === 'nothing') return false
  const node =
    steps.length > 1 && at === steps.length - 1 && !history.isAdded(use) ? project.structure.at(use) : undefined
  const earlier =
    node && base.structure.of(atBase(use, history).file).filter(({ names }) => String(names) === String(node.names))
  if (earlier?.length && earlier.every((one) => base.structure.matches(steps, one, old) === NO)) return false
  const wasSet = (name: string) =>
    isPattern(name) || base.thirdParty.setterOf(name, old.file) || base.links.isAlive({ ...old, name })
  const isGone = (name: string) =>
    !isPattern(name) &&
    project.files.withWord(name).length === 0 &&
    base.files.withWord(name).some((file) => base.files.family(file) !== 'style') &&
    !base.files.includes(use.file, name)
  const others = steps.flatMap((step) => step.classes).filter((name) => name !== old.name)
  return others.every((name) => wasSet(name) && !isGone(name))
}

/** The rules of the head that style the element: those of its other classes, and those that the change wrote. */
function replacementsFor(project: Project, use: Placed<Use>, history: History): StyleRule[] {
  const { element } = use
  if (!element) return []
  const ofSiblings = element.classes
    .flatMap((name) => (name === use.name ? [] : project.links.definitionsOf({ ...use, name })))
    .flatMap((definition) => occurrencesOf(project, definition).map(({ rule }) => rule))
  const written = history
    .judged('head')
    .flatMap((file) =>
      project.files
        .facts(file)
        .rules.filter((rule) => [rule, ...rule.declarations].some((span) => history.isAdded({ ...span, file }))),
    )
  const fits = (step: Step | undefined) =>
    step !== undefined &&
    !step.id &&
    !isBlank(step) &&
    !step.qualifiers.some((one) => one.startsWith(':')) &&
    mayMatch(step, { ...(element.tag && { tag: element.tag }), classes: element.classes })
  return [...ofSiblings, ...written].filter((rule) => stepsByRule(rule).some((steps) => fits(steps.at(-1))))
}
