import { find } from '../../base/collections.ts'
import { code } from '../../base/text.ts'
import type { Edition } from '../../catalog/edition.ts'
import { commentTest } from '../../extract/comment-spans.ts'
import type { Definition } from '../../extract/facts.ts'
import type { Project } from '../../model/project.ts'
import type { Place, Placed } from '../../project/files.ts'
import type { DeadClaim } from '../dead-css/claim.ts'
import { only, type Doubt } from './doubt.ts'
import { dependencyPrefix, FROM_OUTSIDE } from './from-outside.ts'
import { mayBeForAClass, patternDoubts, runsIntoAWord } from './patterns.ts'
import { unparsedFile, unreadableMarkup } from './unread.ts'
import { UNUSED_BEFORE } from './habits.ts'
import { needOf } from '../unloaded-stylesheet/needs.ts'

const SHOWCASE = /(?:^|\/)(?:docs?|demos?|examples?|site|website|playground)\/|\.html?$/i

const setterOf = ({ project, name, file, reach }: DeadClaim) =>
  reach === 'module' ? undefined : project.thirdParty.setterOf(name, file)
const publisherOf = ({ project, file, reach }: DeadClaim) =>
  reach === 'global' ? project.packages.publishedAs(file) : undefined
const wasInternal = (claim: DeadClaim) =>
  claim.wasOwn &&
  claim.lost.some((use) => !SHOWCASE.test(use.file) && claim.project.manifests.of(use.file).name === publisherOf(claim))
const published = (atMost: 'warning' | 'notice'): Doubt<DeadClaim> => ({
  id: 'published',
  atMost,
  raise: (claim) => publisherOf(claim) && `Users of the package ${code(publisherOf(claim)!)} may rely on it.`,
})

const lostExactUse = ({ lost }: DeadClaim) =>
  lost.some(({ evidence, role }) => evidence === 'exact' && role !== 'selects')

const isPreprocessed = ({ files }: Project, file: string) =>
  files.family(file) === 'style' && files.language(file) !== 'css'

export const DEAD_CSS_DOUBTS: Doubt<DeadClaim>[] = [
  ...patternDoubts<DeadClaim>({
    patternsOf: (claim) =>
      (claim.looseUses ?? []).filter((use) => !lostExactUse(claim) || mayBeForAClass(claim.project, use, claim.name)),
    isRemoval: lostExactUse,
  }),
  {
    id: 'set-by-library',
    atMost: 'nothing',
    raise: (claim) => (!claim.wasOwn || claim.isRead) && setterOf(claim) && `${setterOf(claim)} uses it.`,
  },
  {
    id: 'read-by-package',
    atMost: 'nothing',
    raise: ({ project, name, file, isRead }) =>
      isRead && project.thirdParty.around(file).installedReads.has(name) && 'An installed stylesheet uses it.',
  },
  {
    id: 'read-by-package',
    atMost: 'nothing',
    raise({ project, definition, name, file }) {
      const isReader = (edition: Edition) => definition.kind === 'keyframes' && edition.has('keyframes', name)
      const reader = project.libraries.editionsFor(file).find(isReader)
      return reader && `${reader.library.name} plays an animation of this name.`
    },
  },
  {
    id: 'unread-reader',
    atMost: 'nothing',
    raise({ project, definition, wasOwn }) {
      const reader = !wasOwn && project.links.readerByVariable(definition)
      return reader && `${code(reader)} reads it as a variable of the build.`
    },
  },
  {
    id: 'library-part',
    atMost: 'nothing',
    // In `.token.tag` both are Prism's, whatever became of the project's own `tag`.
    raise({ project: { thirdParty }, definition: { within, compound }, name, file, reach }) {
      const around =
        reach === 'module' ? [] : [...within, ...(compound?.classes ?? [])].filter((other) => other !== name)
      const owner = around
        .flatMap((other) => thirdParty.settersOf(other, file))
        .find((edition) => edition.library.list?.writesMarkup && edition.has('parts', name))
      return owner && `${owner.library.name} sets it there.`
    },
  },
  {
    id: 'data-attribute',
    atMost: 'nothing',
    raise: ({ definition, wasOwn }) =>
      definition.kind === 'attribute' && !wasOwn && 'Libraries and servers set data attributes freely.',
  },
  {
    id: 'weak-last-use',
    atMost: 'warning',
    raise({ name, lost, wasOwn, history }) {
      if (lost.length > 0 && lost.every((use) => runsIntoAWord(use.name, name)))
        return 'Only a pattern that may not go on so spoke for it.'
      if (lost.length === 0 || wasOwn) return undefined
      if (lost.every((use) => use.role === 'selects' || use.evidence === 'pattern'))
        return 'No markup here ever spelled it out, so something else may set it.'
      if (!lost.some((use) => history?.isRemoved(use)))
        return 'Only a word elsewhere spoke for it, so it may have been dead before.'
      // A name like `open` is in many strings by chance, and then it was not the project that set it.
      return (
        !/[-_\d]|[a-z][A-Z]/.test(name) && 'Its last use was only a word in a string, so something else may set it.'
      )
    },
  },
  {
    id: 'used-by-tests',
    atMost: 'warning',
    raise: ({ project, definition }) => project.links.isUsedByTests(definition) && 'Only tests still use it.',
  },
  {
    id: 'used-by-tests',
    atMost: 'notice',
    raise({ project, definition, lost, reach }) {
      const isData = ({ file }: Place) => project.files.isText(file) && project.files.includes(file, 'class=')
      const sample = reach === 'global' && lost.length === 0 && find(project.links.usesOf(definition, 'tests'), isData)
      return sample && `The sample content in ${code(sample.file)} has it, so real content may.`
    },
  },
  {
    id: 'dead-before',
    atMost: 'nothing',
    // A move from Sass to CSS makes more copies of old debt than there were.
    raise({ project, history, definition: { kind, name }, file, reach, lost, isUnloaded }) {
      const before =
        history && reach === 'global' && lost.length === 0 && !isUnloaded ? history.base.names.definitions(name) : []
      const isGone = (old: Placed<Definition>) =>
        old.kind === kind &&
        isPreprocessed(history!.base, old.file) &&
        project.files.language(file) === 'css' &&
        history!.base.getsFindings(old.file) &&
        history!.isRemoved(old) &&
        !history!.base.links.isAlive(old)
      return before.some(isGone) && 'The change only moved it.'
    },
  },
  {
    id: 'was-vendored',
    atMost: 'warning',
    raise: ({ history, lost }) =>
      lost.length > 0 &&
      lost.every((use) => history?.base.roles.of(use.file) === 'foreign') &&
      'Only a copy of a library had it, and a dependency may supply that now.',
  },
  {
    id: 'data-attribute',
    atMost: 'notice',
    raise: ({ definition }) => definition.kind === 'attribute' && 'A script or a library may still set it.',
  },
  {
    id: 'set-by-library',
    atMost: 'notice',
    raise: (claim) => setterOf(claim) && `${setterOf(claim)} may still set it.`,
  },
  {
    id: 'restyles-package',
    atMost: 'warning',
    raise({ project, definition, name, file, reach, wasOwn }) {
      const edition =
        wasOwn && reach === 'global' && definition.kind === 'class' && project.thirdParty.listerOf(name, file)
      return (
        edition &&
        edition.has('styles', name) &&
        `It restyles a class of ${edition.title}, and may be kept for its next use.`
      )
    },
  },
  {
    id: 'reported-whole',
    atMost: 'nothing',
    raise: ({ project, history, file, isUnloaded }) =>
      isUnloaded && needOf(project, file, history) && 'Markup needs this stylesheet, so its load is what is missing.',
  },
  {
    id: 'weak-load',
    atMost: 'nothing',
    raise: ({ history, file, isUnloaded, lostLoad }) =>
      isUnloaded && !lostLoad && (history?.basePathOf(file) ?? file) !== file && 'Nothing loaded it before it moved.',
  },
  {
    id: 'used-by-build',
    atMost: 'notice',
    raise: ({ history, lost }) =>
      lost.length > 0 &&
      lost.every((use) => history?.base.roles.isBuilt(use.file)) &&
      'Only a built file had it, and the build may still produce it.',
  },
  {
    id: 'used-elsewhere',
    atMost: 'notice',
    raise({ history, lost, definition }) {
      const isAlone = ({ file }: { file: string }) => {
        const { documents, pages } = history!.base
        return (
          documents.standaloneKindOf(file) === 'an email' &&
          !pages.surelyMeet(history!.basePathOf(definition.file) ?? definition.file, file)
        )
      }
      return lost.length > 0 && lost.every(isAlone) && 'Only an email had it, which may never have had this stylesheet.'
    },
  },
  {
    id: 'inside-library',
    atMost: 'warning',
    raise(claim) {
      const host = claim.wasOwn && !claim.isRead && libraryAroundEveryRule(claim)
      return host && `Its rules are for markup from ${code(host)}, which may have the name too.`
    },
  },
  {
    id: 'copied-styles',
    atMost: 'notice',
    raise({ project: { files, names, links, documents }, definition, name, file, wasOwn }) {
      const textOf = (found: typeof definition) => files.textOf({ ...found.rule, file: found.file })
      const isLiveCopy = (other: typeof definition) =>
        other.file !== file &&
        documents.isWhole(other.file) &&
        textOf(other) === textOf(definition) &&
        links.isAlive(other)
      const copy = !wasOwn && documents.isWhole(file) && names.definitions(name).find(isLiveCopy)
      return copy && `${code(copy.file)} has the same rule and uses it, so a template may write both.`
    },
  },
  {
    id: 'commented-out',
    atMost: 'warning',
    raise: (claim) => isParked(claim) && 'Its markup is only commented out, so it may be meant to come back.',
  },
  ...FROM_OUTSIDE.map((doubt) => only(({ wasOwn, reach }) => !wasOwn && reach !== 'module', doubt)),
  only(({ wasOwn, definition }) => wasOwn && definition.kind === 'property', dependencyPrefix),
  ...UNUSED_BEFORE,
  {
    id: 'module-not-imported',
    atMost: 'warning',
    raise: ({ project, definition, file, reach, lost }) =>
      reach === 'module' &&
      lost.length === 0 &&
      project.scopes.usersOfModule(file).length === 1 &&
      definition.scope === 'sheet' &&
      'Lime found no import of this module.',
  },
  only(wasInternal, published('warning')),
  only((claim) => !wasInternal(claim), published('notice')),
  only<DeadClaim>(({ reach }) => reach === 'global', unreadableMarkup),
  unparsedFile,
]

/** As in `.token.tag`, each rule for the name needs a class that only a library sets. */
function libraryAroundEveryRule({ project: { names, thirdParty }, name, file, reach }: DeadClaim): string | undefined {
  const isOwn = (outer: string) =>
    names.hasUse(
      outer,
      (use) => use.role === 'sets' && use.evidence === 'exact',
      () => true,
    )
  const hosts = names
    .definitionsIn(file)
    .named(name)
    .map(({ within, compound }) =>
      [...within, ...(compound?.classes ?? [])].find(
        (outer) => outer !== name && thirdParty.setterOf(outer, file) && !isOwn(outer),
      ),
    )
  return reach === 'global' && hosts[0] && hosts.every(Boolean) ? thirdParty.setterOf(hosts[0], file) : undefined
}

/** The change put the element in a comment, and wrote a rule for the page without it. */
function isParked({ project, history, name, file, lost }: DeadClaim): boolean {
  const path = lost[0] && history?.headPathOf(lost[0].file)
  if (
    !path ||
    !project.names
      .definitionsIn(file)
      .named(name)
      .some((other) => other.passive && history?.isAdded(other))
  )
    return false
  const { text } = project.files.lines(path)
  const at = text.indexOf(name)
  return at >= 0 && commentTest(text)(at)
}
