import { find } from '../../base/collections.ts'
import { code } from '../../base/text.ts'
import type { Definition } from '../../extract/facts.ts'
import { hasFixedPart, matchesPattern } from '../../extract/pattern.ts'
import type { Project } from '../../model/project.ts'
import { withoutVariants } from '../../tailwind/tailwind.ts'
import { isProven, type ClassClaim } from '../undefined-class/claim.ts'
import { isSelected } from '../undefined-class/selected.ts'
import { only, type Doubt } from './doubt.ts'
import { foreignBase, unparsedFile, unreadableStylesheet } from './unread.ts'
import { UNDEFINED_BEFORE } from './habits.ts'
import { LEFTOVER_DOUBTS } from './leftovers.ts'

/** Names that are by convention for scripts, tests or other readers than CSS. */
const HOOK = /^(?:js|qa|e2e|test|gtm|ga|track|analytics)[-_]|^js[A-Z]|^(?:no-?js|js|notranslate)$|^(?:language|lang)-/

const setterOf = ({ project, name, file }: ClassClaim) => project.thirdParty.setterOf(name, file)
const wasForeign = ({ history, removed }: ClassClaim) =>
  removed().length > 0 && removed().every((old) => history?.base.roles.of(old.file) === 'foreign')
const isUnproven = (claim: ClassClaim) => !isProven(claim) || wasForeign(claim)
const unreadFor = ({ project, file }: ClassClaim) =>
  project.thirdParty.around(file).unread[0] ?? project.tailwind.unreadFor(file)

/** The class has a job without a rule of the project's. */
const NEEDS_NO_RULE: Doubt<ClassClaim>[] = [
  { id: 'hook', atMost: 'nothing', raise: ({ name }) => HOOK.test(name) && 'By its name, it is not for styles.' },
  {
    id: 'selected',
    atMost: 'nothing',
    raise: ({ project, use }) => isSelected(project, use) && 'A script or a test looks for it.',
  },
  {
    id: 'defined-by-package',
    atMost: 'nothing',
    raise({ project, name, file }) {
      const defines = (definition: Definition) =>
        definition.kind === 'class' && hasFixedPart(definition.name) && matchesPattern(definition.name, name)
      const definition = project.thirdParty.around(file).installed.find(defines)
      return definition && `${code(definition.file)} defines it.`
    },
  },
  {
    id: 'defined-by-library',
    atMost: 'nothing',
    raise({ project: { thirdParty, files }, use, name, file }) {
      const neighbours = files.lines(file).text.slice(Math.max(0, use.start - 100), use.end + 100)
      const library = thirdParty.definerOf(name, file, neighbours) ?? thirdParty.definerOf(withoutVariants(name), file)
      return library && `${library} defines it.`
    },
  },
]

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

const WITHOUT_A_SETTER: Doubt<ClassClaim>[] = [
  {
    id: 'no-styles',
    atMost: 'nothing',
    raise(claim) {
      const { project, file } = claim
      return (
        project.tailwind.setupsFor(file).length === 0 &&
        !project.names.styled().some((styled) => project.packages.meet(styled, file)) &&
        isUnproven(claim) &&
        !unreadFor(claim) &&
        'The project has no styles for this markup.'
      )
    },
  },
  {
    id: 'dependency-prefix',
    atMost: 'notice',
    raise({ project, name, file, removed }) {
      const dependency = removed().length === 0 && project.thirdParty.dependencyByPrefix(name, file)
      return dependency && `The dependency ${code(dependency)} may define it.`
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
  {
    id: 'generated',
    atMost: 'notice',
    raise({ project, name, file }) {
      const generator = find(project.files.withWord(name), (other) => other !== file && mayGenerate(project, other))
      return generator && `${code(generator)} may generate it.`
    },
  },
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
          (other) => other.role === 'mentions' && other.name === name && other.evidence === 'string',
          (other) => other !== file && project.files.family(other) === 'code' && project.roles.of(other) !== 'prose',
          (text) => text.includes(name),
        ) &&
        'A script also names it, and may look for it.'
      )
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
  ...NEEDS_NO_RULE,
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
  ...LEFTOVER_DOUBTS,
  {
    id: 'set-by-library',
    atMost: 'nothing',
    // A plain word that a library also sets, like `active`, still loses the project's own style.
    raise: (claim) =>
      setterOf(claim) && (claim.removed().length === 0 || /[-_A-Z]/.test(claim.name)) && `${setterOf(claim)} sets it.`,
  },
  {
    id: 'set-by-library',
    atMost: 'warning',
    raise: (claim) => setterOf(claim) && `${setterOf(claim)} may have a style for it.`,
  },
  ...WITHOUT_A_SETTER.map((doubt) => only((claim) => !setterOf(claim), doubt)),
]

/** A stylesheet that makes classes of its arguments, as `.#{$name}` does, or one that was not parsed. */
function mayGenerate({ files, names }: Project, file: string): boolean {
  if (files.family(file) === 'markup' && files.includes(file, '<style'))
    return files.facts(file).wordEvidence === 'word'
  if (files.family(file) !== 'style') return false
  if (files.facts(file).wordEvidence === 'word') return true
  const isOpen = (definition: Definition) => definition.kind === 'class' && !hasFixedPart(definition.name)
  if (
    files.facts(file).includesMixins &&
    names.allDefinitions().some((definition) => definition.inMixin && isOpen(definition))
  )
    return true
  return names.definitionsIn(file).patterns().some(isOpen)
}
