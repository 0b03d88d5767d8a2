// Detects projects that routinely use names with no definition, where one more is not worth a warning.
import { memoize, memoizeWeakly } from '../../base/collections.ts'
import { code } from '../../base/text.ts'
import type { Use } from '../../extract/facts.ts'
import type { Project } from '../../model/project.ts'
import type { Placed } from '../../project/files.ts'
import { isHook, type UndefinedClaim } from '../doubts/definers.ts'
import { certain, possible, unseen, type Doubt } from '../doubts/weigh.ts'
import { EVER, factsNear, familyOf, isHabit, otherNames, SOMETIMES, USUALLY } from '../habit.ts'
import { earlierSideOf, hasEvidence } from '../rule.ts'
import { isSelected } from './selected.ts'
import { sourcesOf } from './sources.ts'
import { isEstablished } from './suggestion.ts'
import { useReplacedBy } from '../renames.ts'

export const undefinedByHabit: Doubt<UndefinedClaim> = {
  id: 'convention',
  raise(claim) {
    const { history, use, name, isScoped } = claim
    const { project, file } = earlierSideOf(claim)
    const isLeftUndefined = (start: string) => leavesUndefined(project)(use.kind)(start)(file)
    // Even a removed definition may only have overridden a value that an outside theme still sets.
    const family = use.kind === 'property' && (claim.wasOwn || !hasEvidence(claim)) && familyOf(name)
    if (family && isLeftUndefined(family))
      return (claim.wasOwn ? possible : certain)(
        `Other ${code(`${family}*`)} names have no definition here, so outside CSS may set this one too.`,
      )
    if (isScoped || hasEvidence(claim) || isLikeUtility(claim) || replacesStyledClass(claim)) return undefined
    if (use.isHeld) return unseen('It is in a constant, so it may only be for scripts to find the element.')
    if (
      use.kind === 'class' &&
      project.names.definitions(name).length === 0 &&
      isEstablished(name, project, history ? 1 : 4)
    )
      return unseen(`Other markup has ${code(name)} without a rule too, so it may only label an element.`)
    if (use.kind !== 'class')
      return (
        isLeftUndefined('') &&
        unseen(`Other names in and around ${code(claim.file)} have no definition, so they may come from elsewhere.`)
      )
    // Skip Markdown, which a site generator styles, and shell scripts, whose strings may be another site's markup.
    const isPage =
      /^(?:markup|code)$/.test(claim.project.files.family(claim.file)) && !/\.(?:mdx?|sh)$/.test(claim.file)
    // Count the classes that the change added too: several without a rule are probably labels, or a draft.
    const isTidy = () =>
      !hasUndefinedClasses(claim.project)(history ? 2 : 1)(claim.file) &&
      !(history && hasUndefinedClasses(project)(0)(file))
    return (
      (!isPage || !isTidy()) &&
      unseen(`Other classes in and around ${code(claim.file)} have no rule, so this one may only label an element.`)
    )
  },
}

/** The first use of each name with the prefix `start` that needs a definition, in `file` and then nearby files. */
function usesNear(project: Project, kind: Use['kind'], start: string, file: string): Iterable<Placed<Use>> {
  const { names, prefilters, files } = project
  const needsDefinition = ({ kind: own, name, evidence, role, module, optional }: Use) =>
    own === kind &&
    name.startsWith(start) &&
    evidence === 'exact' &&
    module === undefined &&
    !optional &&
    role === (kind === 'class' ? 'sets' : 'reads')
  const mayHaveOne = (other: string) =>
    files.includes(other, start) &&
    prefilters.mayHaveFindings(other) &&
    (kind === 'class'
      ? files.family(other) !== 'style'
      : files.includes(other, kind === 'property' ? 'var(' : 'animation'))
  const usesIn = (other: string) => (mayHaveOne(other) ? names.usesIn(other).all.filter(needsDefinition) : [])
  return otherNames(factsNear(project, file, usesIn), '')
}

/** Whether names of one kind and prefix are routinely left undefined in and near a file. */
const leavesUndefined = memoizeWeakly((project: Project) =>
  memoize((kind: Use['kind']) =>
    memoize((start: string) =>
      memoize((file: string) =>
        isHabit(usesNear(project, kind, start, file), (use) => isUndefined(project, use), start ? USUALLY : SOMETIMES),
      ),
    ),
  ),
)

/** Whether more than `allowed` classes in and near a file have no rule. */
const hasUndefinedClasses = memoizeWeakly((project: Project) =>
  memoize((allowed: number) =>
    memoize((file: string) =>
      isHabit(usesNear(project, 'class', '', file), (use) => isUndefined(project, use), { ...EVER, allowed }),
    ),
  ),
)

function isUndefined(project: Project, use: Placed<Use>): boolean {
  const { links, tailwind, thirdParty } = project
  const { name, file } = use
  if (thirdParty.definerOf(name, file) ?? thirdParty.setterOf(name, file)) return false
  if (use.kind !== 'class') return sourcesOf(project, use).length === 0 && !tailwind.hasProperty(name, file)
  if (isHook(name) || tailwind.knows(name, file) || links.isPlainlyDefined(use)) return false
  return links.definitionsOf(use).length === 0 && !isSelected(project, use)
}

/** Whether a class looks like a Tailwind utility (`md:card`, `text-on-popover`), and so is meant to have a style. */
export function isLikeUtility({ project: { tailwind }, use, name, file }: UndefinedClaim): boolean {
  const hasUtilitySyntax =
    /[:[/]|^-|^flex-\d|^(?:text|bg|border|ring|rounded|shadow|font|leading|tracking|gap|origin|opacity|z|items|justify|[mp][xytrbl]?|(?:m(?:in|ax)-)?[wh])-/
  return use.kind === 'class' && hasUtilitySyntax.test(name) && tailwind.setupsFor(file).length > 0
}

/** Whether the change put this class on an element in place of a class that had a rule. */
function replacesStyledClass({ project, history, use }: UndefinedClaim): boolean {
  const { element, name, file } = use
  if (!history || !element) return false
  const isAlike = (old: Placed<Use>) =>
    element.classes.length > 1 &&
    element.classes.every((other) => old.element?.classes.includes(other) === (other !== name)) &&
    !element.classes.includes(old.name) &&
    history.isRemoved(old)
  const former = history.base.names.usesIn(history.basePathOf(file) ?? '').all.filter(isAlike)
  return [useReplacedBy(project, use, history), ...former].some(
    (old) => old?.kind === 'class' && old.element?.tag === element.tag && history.base.links.isPlainlyDefined(old),
  )
}
