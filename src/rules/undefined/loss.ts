// Works out which styles an element loses when a change removes the rules for one of its classes.
import { find, unique } from '../../base/collections.ts'
import { isPlainWord } from '../../base/text.ts'
import type { Definition, StyleRule, Use } from '../../extract/facts.ts'
import { HOLE, isPattern } from '../../extract/pattern.ts'
import { isBlank, type Step } from '../../extract/style/steps.ts'
import type { Project } from '../../model/project.ts'
import type { Placed } from '../../project/files.ts'
import { mayMatch, withStates } from '../elements.ts'
import { fateOf, type History } from '../rule.ts'
import { declarationsOf, isSameDeclaration, occurrencesOf, stepsByRule, type Occurrence } from '../selectors.ts'
import { atBase } from './sources.ts'
import { NO } from '../../model/structure.ts'
import { themeNameOf } from '../../base/paths.ts'
import { isCertain } from '../../pages/loads.ts'

export interface Loss {
  /** The definitions whose rules applied to the element, or to its descendants, before the change. */
  removed: Placed<Definition>[]
  /** The CSS properties that the removed rules surely gave the element, and that no other rule sets now. */
  loses: string[]
  /** The class was only used to select other elements, like `.a` in `.a .b`. */
  wasOnlyAncestor: boolean
}

export function lossOf(project: Project, use: Placed<Use>, definitions: Placed<Definition>[], history: History): Loss {
  const { base } = history
  const before = atBase(use, history)
  const applied = definitions
    .filter((old) => wasOnItsPage(old, before, base))
    .filter((old) => !wentWithItsPage(old, history))
    // A new file lost nothing to a rule that is still there.
    .filter((old) => history.basePathOf(use.file) !== undefined || fateOf(old, history) !== 'cut-off')
    .flatMap((old) => {
      const all = occurrencesOf(base, old)
      const occurrences = all.filter((one) => didApply(project, history, one, old, use))
      // A computed selector such as `.gap-#{$n}`, or a CSS Module's exported value, has no rule to check, so keep it.
      const isUncheckable = all.length === 0 || (isPattern(old.name) && !old.isFamily)
      return occurrences.length > 0 || isUncheckable ? { old, occurrences } : []
    })
  const isInFile = (name: string) =>
    [base.files.includes(before.file, name), project.files.includes(use.file, name)].includes(true)
  const hasItsAncestors = ({ steps, at }: Occurrence) =>
    steps.slice(0, at).every(({ id, classes }) => [...classes, ...(id ? [id] : [])].every(isInFile))
  const surelyStyled = (one: Occurrence) => (one.at < 0 || one.at === one.steps.length - 1) && hasItsAncestors(one)
  // Unrelated elements share common classes such as `title`, so for those require proof that the rule applied here.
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

/** Whether the old definition was loaded on this element's page. Separate parts of a site often share class names. */
function wasOnItsPage(old: Placed<Definition>, use: Placed<Use>, base: Project): boolean {
  const { documents, pages, packages, files, scopes, loads } = base
  const { file } = use
  if (old.file === file || use.module !== undefined) return true
  if (loads.of(old.file).length === 0 && loads.hasLoadedSiblings(old.file)) return false
  if (documents.isSelfContained(file) || (documents.standaloneKindOf(file) === 'email' && documents.isWhole(file)))
    return pages.surelyMeet(old.file, file)
  if (!packages.surelyMeet(old.file, file) || (documents.isWhole(old.file) && documents.isWhole(file))) return false
  if (unique([old.file, file].flatMap((path) => themeNameOf(path) ?? [])).length > 1) return false
  // A script's `<style>` element is for the markup beside it, which is often in a shadow root.
  if (files.family(old.file) === 'code' && files.includes(old.file, '<style'))
    return scopes.areNeighbours(old.file, file)
  // A selector such as `.a :global(.wrapper)` targets the component's children, not every `.wrapper` in the project.
  if (old.scope === 'pierce' && !old.isBare && isPlainWord(old.name) && files.family(old.file) === 'markup')
    return scopes.areNeighbours(old.file, file)
  return scopes.reachOf(old).kind !== 'component' || scopes.reaches({ ...use, stays: true }, old)
}

/** Whether a stylesheet is only mentioned, as in a list of bundles, so that Lime cannot tell which pages load it. */
const isInSomeBundle = ({ loads }: Project, sheet: string) =>
  loads.of(sheet).length > 0 && !loads.of(sheet).some(isCertain)

/** Whether the change deleted a stylesheet that only some pages may have had, with a page that used the class. */
const wentWithItsPage = (old: Placed<Definition>, history: History) =>
  fateOf(old, history) === 'file-deleted' &&
  isInSomeBundle(history.base, old.file) &&
  find(history.base.links.usesOf(old, 'source'), (use) => history.isRemoved(use)) !== undefined

/** Whether a removed selector matched the element, with all its other classes in use before and after the change. */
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
  // `:not(.a)` gave nothing to the elements that have `.a`.
  if (at < 0) return !rule.selectors.every((selector) => isOnlyNegated(old.name, selector))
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

function isOnlyNegated(name: string, selector: string): boolean {
  const fixed = name.replaceAll(HOLE, '')
  return selector.includes(':not(') && !selector.replace(/:not\((?:[^()]|\([^()]*\))*\)/g, '').includes(fixed)
}

/** The rules that style the element after the change: those of its other classes, and newly written ones. */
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
