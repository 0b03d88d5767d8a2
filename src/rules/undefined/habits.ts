// Whether a project leaves other names like this one undefined.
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
    // With a loss, the value that went may only have overridden a theme's own.
    const family = use.kind === 'property' && (claim.wasOwn || !hasEvidence(claim)) && familyOf(name)
    if (family && isLeftUndefined(family))
      return (claim.wasOwn ? possible : certain)(
        `Other ${code(`${family}*`)} names have no definition here, so outside CSS may set this one too.`,
      )
    if (isScoped || hasEvidence(claim) || isLikeUtility(claim) || replacesStyledClass(claim)) return undefined
    if (use.isHeld) return unseen('It is held in a constant, which often names an element for other code.')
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
    // A site generator styles Markdown, and a script's strings may be another site's markup.
    const isPage =
      /^(?:markup|code)$/.test(claim.project.files.family(claim.file)) && !/\.(?:mdx?|sh)$/.test(claim.file)
    // The change's own classes count too: several without a rule are labels, or a draft.
    const isTidy = () =>
      !hasUndefinedClasses(claim.project)(history ? 2 : 1)(claim.file) &&
      !(history && hasUndefinedClasses(project)(0)(file))
    return (
      (!isPage || !isTidy()) &&
      unseen(`Other classes in and around ${code(claim.file)} have no rule, so this one may only label an element.`)
    )
  },
}

/** The first use of each name of a kind that needs a definition, starting at a file and going outward. */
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

/** By kind, by the start of the names, and by the file that they are in or around. */
const leavesUndefined = memoizeWeakly((project: Project) =>
  memoize((kind: Use['kind']) =>
    memoize((start: string) =>
      memoize((file: string) =>
        isHabit(usesNear(project, kind, start, file), (use) => isUndefined(project, use), start ? USUALLY : SOMETIMES),
      ),
    ),
  ),
)

/** Whether more than so many classes have no rule, in or around a file. */
const hasUndefinedClasses = memoizeWeakly((project: Project) =>
  memoize((slips: number) =>
    memoize((file: string) =>
      isHabit(usesNear(project, 'class', '', file), (use) => isUndefined(project, use), { ...EVER, slips }),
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

/** Nobody labels an element `md:card` or `text-on-popover`. A name such as `content-area` may well be a label. */
export function isLikeUtility({ project: { tailwind }, use, name, file }: UndefinedClaim): boolean {
  const hasUtilitySyntax =
    /[:[/]|^-|^flex-\d|^(?:text|bg|border|ring|rounded|shadow|font|leading|tracking|gap|origin|opacity|z|items|justify|[mp][xytrbl]?|(?:m(?:in|ax)-)?[wh])-/
  return use.kind === 'class' && hasUtilitySyntax.test(name) && tailwind.setupsFor(file).length > 0
}

/** The change wrote it in the place of a class that has a rule, or took one off an element with the same other classes. */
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
