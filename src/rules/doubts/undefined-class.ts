import { code, isPlainWord } from '../../base/text.ts'
import type { Use } from '../../extract/facts.ts'
import { blankComments } from '../../extract/style/comments.ts'
import type { Project } from '../../model/project.ts'
import type { Placed } from '../../project/files.ts'
import { earlierPathOf, habitsOf } from '../habits.ts'
import { isProven, type ClassClaim } from '../undefined-class/claim.ts'
import { formerListerOf } from '../undefined-class/outdated.ts'
import { isEstablished } from '../undefined-class/suggestion.ts'
import { only, type Doubt } from './doubt.ts'
import { generated } from './generated.ts'
import { NEEDS_NO_RULE } from './needs-no-rule.ts'
import { mayMake, patternDoubts } from './patterns.ts'
import { foreignBase, unparsedFile, unreadableStylesheet } from './unread.ts'
import { UNDEFINED_BEFORE } from './habits.ts'
import { LEFTOVER_DOUBTS } from './leftovers.ts'

/** A slip of a library's class is in that library's namespace too, and is no less a slip. */
const isListedTypo = ({ miss }: ClassClaim) => miss()?.isTypo === true && miss()?.isListed === true
const setterOf = (claim: ClassClaim) => {
  const setter = claim.project.thirdParty.setterOf(claim.name, claim.file)
  return setter && !isListedTypo(claim) ? setter : undefined
}
/** The library's pattern takes any word in the place of the slip, and the name is a slip of one that the project styles. */
function isSlipInNamespace({ project, name, file, miss }: ClassClaim): boolean {
  if (!miss()?.isTypo) return false
  const slip = [...name].findIndex((letter, index) => letter !== miss()!.name[index])
  const garbled = slip < 0 ? `${name}qx` : `${name.slice(0, slip)}qx${name.slice(slip)}`
  return project.thirdParty.settersOf(name, file).every((edition) => edition.sets(garbled) && !edition.lists(name))
}

/** The rule that went was all the style that the library's class had. */
const wasOnlyStyle = ({ project, name, file, removed }: ClassClaim) =>
  removed().length > 0 && !project.thirdParty.settersOf(name, file).some((edition) => edition.mayStyle(name))
const wasForeign = ({ history, removed }: ClassClaim) =>
  removed().length > 0 && removed().every((old) => history?.base.roles.of(old.file) === 'foreign')
/** The change took a class with a rule off an element that had the same other classes. */
function replacesStyledClass({ history, use, name, file }: ClassClaim): boolean {
  const path = history?.basePathOf(file)
  const fellows = use.element?.classes.filter((other) => other !== name) ?? []
  const isFormer = (old: Placed<Use>) =>
    old.element !== undefined &&
    old.element.tag === use.element?.tag &&
    !use.element?.classes.includes(old.name) &&
    fellows.every((fellow) => old.element!.classes.includes(fellow)) &&
    !old.element.classes.includes(name) &&
    history!.isRemoved(old) &&
    history!.base.links.definitionsOf(old).length > 0
  return path !== undefined && history!.base.names.usesIn(path).all.some(isFormer)
}

/** A vendored script builds its own names of a prefix such as `pswp__`. */
const isLibrarysPrefix = ({ files }: Project, { name, file }: Placed<Use>) =>
  files.isLibrary(file) && /^[a-z]{3,}(?:__|--)/i.test(name)

const isUnproven = (claim: ClassClaim) => !isProven(claim) || wasForeign(claim)
const unreadFor = ({ project, file }: ClassClaim) =>
  project.thirdParty.around(file).unread[0] ?? project.tailwind.unreadFor(file)

export const UTILITY_DOUBTS: Doubt<ClassClaim>[] = [
  ...NEEDS_NO_RULE,
  {
    id: 'unread-tailwind',
    atMost: 'warning',
    raise({ project: { tailwind }, name, file }) {
      const unread = !tailwind.knows(name, file) && tailwind.unreadFor(file)
      return unread && `${code(unread)}, which Lime cannot read, may bring it back.`
    },
  },
]

/** The library has gone, or only now has a version, which tells nothing new of an old use. */
const oldUseOfLibrary: Doubt<ClassClaim> = {
  id: 'reported-whole',
  atMost: 'nothing',
  raise(claim) {
    const { before, after } = formerListerOf(claim) ?? {}
    const isUpgrade = before?.majors.length && after?.isListed() && before.has('styles', claim.name)
    return before && !isUpgrade && !claim.history!.isAdded(claim.use) && `It was a class of ${before.library.name}.`
  },
}

const PATTERN_DOUBTS = patternDoubts<ClassClaim>({
  patternsOf: ({ patterns = [] }) => patterns,
  isRemoval: ({ removed }) => removed().length > 0,
  isTypo: ({ miss }) => miss()?.isTypo === true,
})

export const OUTDATED_DOUBTS: Doubt<ClassClaim>[] = [
  only((claim) => claim.patterns!.some((pattern) => mayMake(claim.project, pattern, claim.name)), PATTERN_DOUBTS[0]!),
  ...NEEDS_NO_RULE,
  oldUseOfLibrary,
  {
    id: 'set-by-library',
    atMost: 'nothing',
    raise({ project, name, file }) {
      const other = project.thirdParty.settersOf(name, file).find(({ library }) => !library.list && !library.wraps)
      return other && `${other.library.name} sets it.`
    },
  },
  {
    id: 'unread-stylesheet',
    atMost: 'warning',
    raise({ project, history, file }) {
      const { unread, compiled } = project.thirdParty.around(file)
      const before = history?.base.thirdParty.around(file).unread ?? unread
      const added = unread.find(
        (path) => !before.includes(path) && !compiled.some((source) => source.specifier === path),
      )
      return added && `${code(added)}, which Lime cannot read, may bring it back.`
    },
  },
  generated,
  unreadableStylesheet,
  unparsedFile,
]

const WITHOUT_A_SETTER: Doubt<ClassClaim>[] = [
  {
    id: 'no-styles',
    atMost: 'nothing',
    raise(claim) {
      const { project, file } = claim
      return (
        project.tailwind.setupsFor(file).length === 0 &&
        project.vocabulary.listedFor(file, 'styles').length === 0 &&
        !project.prefilters
          .styleHolders()
          .some(
            (styled) => project.packages.meet(styled, file) && project.files.facts(styled).definitions.length > 0,
          ) &&
        isUnproven(claim) &&
        !unreadFor(claim) &&
        'The project has no styles for this markup.'
      )
    },
  },
  {
    id: 'dependency-prefix',
    atMost: 'notice',
    raise(claim) {
      const { project, name, file, removed } = claim
      const dependency = removed().length === 0 && project.thirdParty.dependencyByPrefix(name, file)
      return dependency && !isListedTypo(claim) && `The dependency ${code(dependency)} may define it.`
    },
  },
  {
    id: 'unread-stylesheet',
    atMost: 'notice',
    raise: (claim) =>
      isUnproven(claim) && unreadFor(claim) && `${code(unreadFor(claim)!)}, which Lime cannot read, may define it.`,
  },
  {
    id: 'was-vendored',
    atMost: 'warning',
    raise: (claim) => wasForeign(claim) && 'A build or a dependency may supply it now.',
  },
  generated,
  {
    id: 'named-by-script',
    atMost: 'notice',
    raise(claim) {
      const { project, name, file } = claim
      return (
        !isProven(claim) &&
        /[-_]|[a-z][A-Z]/.test(name) &&
        project.names.hasUse(
          name,
          (other) =>
            other.role === 'mentions' &&
            (other.name === name ? other.evidence === 'string' : isLibrarysPrefix(project, other)),
          (other) => other !== file && project.files.family(other) === 'code' && project.roles.of(other) !== 'prose',
          ({ text, isLibrary }) => isLibrary || text.includes(name),
        ) &&
        'A script also names it, and may look for it.'
      )
    },
  },
  {
    id: 'convention',
    atMost: 'notice',
    isSaidOnce: true,
    raise: (claim) =>
      !isProven(claim) &&
      /^[\w-]+$/.test(claim.name) &&
      isEstablished(claim.name, claim.history?.base ?? claim.project, claim.history ? 2 : 4) &&
      [claim.project, claim.history?.base].every((side) => !side?.names.definitions(claim.name).length) &&
      !replacesStyledClass(claim) &&
      `Other files have ${code(claim.name)} without a rule too, so it only names an element.`,
  },
  {
    id: 'convention',
    atMost: 'notice',
    isSaidOnce: true,
    raise: (claim) =>
      !isProven(claim) &&
      !claim.miss() &&
      habitsOf(claim).hasLabels(earlierPathOf(claim)) &&
      !replacesStyledClass(claim) &&
      `${code(claim.file)} has many classes without a rule, so they only name elements.`,
  },
  {
    id: 'held-in-constant',
    atMost: 'notice',
    raise: (claim) => claim.use.isHeld && !isProven(claim) && 'A constant often names an element for other code.',
  },
  {
    id: 'unread-tailwind',
    atMost: 'notice',
    raise({ project: { tailwind, files, prefilters }, name, file, removed }) {
      const unread = removed().length === 0 && tailwind.unreadFor(file)
      const isTable = (other: string) => files.family(other) === 'code' && !prefilters.mayHandleClasses(other)
      const table = unread && files.withWord(name).find(isTable)
      return table && `${code(unread)}, which Lime cannot read, may make it of ${code(table)}.`
    },
  },
  {
    id: 'unparsed-stylesheet',
    atMost: 'notice',
    raise({ project, history, removed }) {
      const paths = removed().map((old) => history?.headPathOf(old.file))
      const broken = paths.find((path) => path && project.files.facts(path).problem)
      return broken && `Lime could not read all of ${code(broken)}, which may define it.`
    },
  },
  ...[foreignBase('has styles that may define it'), ...UNDEFINED_BEFORE].map((doubt) =>
    only<ClassClaim>((claim) => !isProven(claim), doubt),
  ),
  unreadableStylesheet,
  unparsedFile,
]

export const CLASS_DOUBTS: Doubt<ClassClaim>[] = [
  ...PATTERN_DOUBTS,
  ...NEEDS_NO_RULE,
  {
    id: 'scoped-elsewhere',
    atMost: 'nothing',
    raise({ project: { links, scopes }, history, use, removed }) {
      const far = links.definitionsOf(use).filter((definition) => !scopes.isNear(use, definition))
      const isLoss = () => removed().some((old) => history!.isRemoved(old)) && !far.some((one) => history!.isAdded(one))
      return far[0] && !isLoss() && `The styles of ${code(far[0].file)} may reach it.`
    },
  },
  {
    id: 'reported-whole',
    atMost: 'nothing',
    raise({ project, history, removed }) {
      const isUnloaded = (sheet: string | undefined) =>
        sheet !== undefined &&
        project.files.family(sheet) === 'style' &&
        history!.base.loads.isLoaded(history!.basePathOf(sheet)!) &&
        !project.loads.isLoaded(sheet)
      return (
        removed().some((old) => !history!.isRemoved(old) && isUnloaded(history!.headPathOf(old.file))) &&
        'The load of its stylesheet is what is missing.'
      )
    },
  },
  oldUseOfLibrary,
  {
    id: 'empty-rule',
    atMost: 'nothing',
    raise: ({ history, removed }) =>
      removed().length > 0 &&
      removed().every(({ rule, file }) =>
        /^[^{]*\{\s*\}$/.test(blankComments(history!.base.files.textOf({ ...rule, file }))),
      ) &&
      'The rule that went was empty.',
  },
  ...LEFTOVER_DOUBTS,
  {
    id: 'set-by-library',
    atMost: 'nothing',
    // A plain word that a library also sets, like `active`, still loses the project's own style.
    raise: (claim) =>
      setterOf(claim) &&
      !isSlipInNamespace(claim) &&
      (claim.removed().length === 0 || (!isPlainWord(claim.name) && !wasOnlyStyle(claim))) &&
      `${setterOf(claim)} sets it.`,
  },
  {
    id: 'set-by-library',
    atMost: 'warning',
    raise: (claim) => setterOf(claim) && !wasOnlyStyle(claim) && `${setterOf(claim)} may have a style for it.`,
  },
  ...WITHOUT_A_SETTER.map((doubt) => only((claim) => !setterOf(claim) || wasOnlyStyle(claim), doubt)),
]
