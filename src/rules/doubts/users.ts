// Reasons not to report an unused name: a library, a computed class or outside markup may use it.
import { find } from '../../base/collections.ts'
import { nameOf } from '../../base/paths.ts'
import { camelCase, code, escapeRegExp, isPlainWord, wordsOf } from '../../base/text.ts'
import { carriedSetterOf } from '../../catalog/catalog.ts'
import { commentTest } from '../../extract/comment-spans.ts'
import type { Definition, Use } from '../../extract/facts.ts'
import { isPattern } from '../../extract/pattern.ts'
import type { Step } from '../../extract/style/steps.ts'
import type { Project } from '../../model/project.ts'
import type { Placed } from '../../project/files.ts'
import { squash } from '../near-miss.ts'
import { occurrencesOf, type Occurrence } from '../selectors.ts'
import { answerOf, foreignBaseClass, inPackage, published, unreadableFile, type NameClaim } from './anyone.ts'
import { computedName, type PatternClaim } from './patterns.ts'
import { certain, possible, probable, unseen, type Doubt } from './weigh.ts'

export interface UnusedClaim extends NameClaim, PatternClaim {
  definition: Placed<Definition>
  /** The files that had the name's uses before the change. */
  formerUsers?: string[]
}

const isRead = ({ kind }: Definition) => kind === 'property' || kind === 'keyframes'
const isInModule = ({ project, definition }: UnusedClaim) => project.scopes.reachOf(definition).kind === 'module'
const otherClassesOf = ({ within, compound, name }: Definition) =>
  [...within, ...(compound?.classes ?? [])].filter((other) => other !== name)

export const OTHER_USERS: Doubt<UnusedClaim>[] = [
  computedName,
  {
    id: 'set-by-library',
    raise(claim) {
      const { project, definition, name, file, isScoped } = claim
      const { thirdParty, libraries, openings } = project
      if (isInModule(claim)) return undefined
      // A class paired with a library's class may be the library's too, as in a syntax highlighter's `.token.tag`.
      const withPart = () =>
        otherClassesOf(definition)
          .flatMap((other) => thirdParty.settersOf(other, file))
          .find((edition) => edition.library.list?.writesMarkup && edition.has('parts', name))
      const user =
        definition.kind === 'keyframes'
          ? libraries.editionsFor(file).find((edition) => edition.has('keyframes', name))
          : (thirdParty.settersOf(name, file)[0] ?? withPart())
      if (user) return certain(`${user.library.name} uses this name.`)
      const carried = !isScoped && carriedSetterOf(name)
      return (
        carried && openings.of(file) && unseen(`${carried.name} sets this name, and other packages often include it.`)
      )
    },
  },
  {
    id: 'data-attribute',
    raise: ({ definition }) =>
      definition.kind === 'attribute' && certain('Libraries and servers set data attributes that Lime cannot see.'),
  },
  {
    id: 'read-by-package',
    raise({ project, definition, name, file, isScoped, wasOwn }) {
      if (isRead(definition) && project.thirdParty.around(file).installedReads.has(name))
        return certain('An installed stylesheet uses this name.')
      const holder = !isScoped && project.installed.holderOf(name, file)
      return holder && answerOf(holder, wasOwn && isPlainWord(name))
    },
  },
  {
    id: 'named-by-script',
    raise({ project, definition, isScoped }) {
      const holder = !isScoped && unparsedMentionOf(project, definition)
      return holder && probable(`${code(holder)} still has the name, in a syntax that Lime does not understand.`)
    },
  },
  {
    id: 'used-by-tests',
    raise: ({ project, definition }) =>
      project.links.isUsedByTests(definition) && possible('Only tests or their fixtures still use it.'),
  },
  {
    id: 'dependency-prefix',
    raise(claim) {
      const { project, definition, name, file } = claim
      if (isInModule(claim)) return undefined
      const successor = packageReplacing(claim)
      if (successor)
        return inPackage(claim, successor, probable(`This change moved the code that used it to ${code(successor)}.`))
      const dependency = project.thirdParty.dependencyByPrefix(name, file)
      // A library reads its custom properties whether or not the project does too.
      const answer = definition.kind === 'property' ? probable : unseen
      return (
        dependency &&
        inPackage(claim, dependency, answer(`It is named after the dependency ${code(dependency)}, which may use it.`))
      )
    },
  },
  {
    id: 'inside-library',
    raise(claim) {
      const { project, definition, file, isScoped } = claim
      // A library may render into a shadow root too.
      if (isRead(definition) || (isScoped && project.files.family(file) !== 'code')) return undefined
      const hosts = occurrencesOf(project, definition).map((occurrence) => hostOf(claim, occurrence))
      const [host] = hosts
      if (!host || !hosts.every(Boolean)) return undefined
      const reason = `Its selector needs ${code(host.part)}, so it is for markup from ${host.library ? code(host.library) : 'outside this repository'}.`
      return (host.library && !host.isAlsoOwn ? possible : unseen)(reason)
    },
  },
  {
    // https://vuejs.org/api/sfc-css-features.html#deep-selectors
    id: 'pierces-scope',
    raise: ({ definition }) =>
      definition.scope === 'pierce' &&
      unseen("Its selector reaches into another component's markup, which may have it."),
  },
  {
    // https://vuejs.org/api/sfc-css-features.html#child-component-root-elements
    id: 'library-markup',
    raise(claim) {
      const {
        project: { files, scopes, thirdParty },
        definition,
      } = claim
      const reach = scopes.reachOf(definition)
      const parts = reach.kind === 'component' ? reach.files : reach.kind === 'global' ? [definition.file] : []
      const templates = parts.filter((part) => files.language(part) === 'vue' && !isRead(definition))
      const guessAbout = (child: string) =>
        inPackage(
          claim,
          child,
          unseen(`The template renders a component of ${code(child)}, whose root element may have the class.`),
        )
      return templates
        .flatMap((template) => thirdParty.componentsIn(template))
        .map(guessAbout)
        .find(Boolean)
    },
  },
  {
    id: 'computed-class',
    raise(claim) {
      const {
        project: { links, names, scopes, files },
        definition,
        name,
      } = claim
      if (/(?:themes?|skins?)\/_?([^/]+)\.\w+$/.exec(definition.file)?.[1] === name)
        return unseen('It is named after its theme, which a setting may put on the page.')
      const reach = scopes.reachOf(definition)
      const start = /^(.+?)[-_]+[^-_]+$/.exec(name)?.[1] ?? ''
      const hasStart = (part: string) => files.family(part) !== 'style' && files.facts(part).words.has(start)
      if (reach.kind === 'component' && reach.files.some(hasStart) && scopes.isBesideComputedClass(definition))
        return unseen(`The component computes a class, and has ${code(start)} in a string.`)
      const takesAny = (use: Placed<Use>) =>
        use.element?.isComputed === true && links.reaches(use, { ...definition, name: use.name })
      const siblings = definition.compound?.classes.filter((other) => other !== definition.name) ?? []
      const sibling = siblings.find((other) => mayBeData(claim.project, name) && find(names.exactUses(other), takesAny))
      return (
        sibling && unseen(`An element with ${code(`.${sibling}`)} also has a computed class, which may be this one.`)
      )
    },
  },
  {
    // Any stylesheet of a page can read a custom property: https://www.w3.org/TR/css-variables-1/#using-variables
    id: 'unread-reader',
    raise({ project: { thirdParty, propertyBuilders, links }, history, definition, file }) {
      // CSS that had no use before the change either may be for a library, and then so is what it reads.
      const wasUnused = ({ owner, file: user }: Placed<Use>) =>
        history?.base.names
          .definitionsIn(history.basePathOf(user) ?? '')
          .named(owner?.name ?? '')
          .some((old) => !history.base.links.isAlive(old)) === true
      const left = isRead(definition) && history && find(links.usesOf(definition, 'source'), wasUnused)
      if (left) return probable(`${code(left.file)} still uses it, in CSS that may be for markup from elsewhere.`)
      const reader =
        isRead(definition) &&
        (links.readerByVariable(definition) ?? propertyBuilders.near(file)?.file ?? thirdParty.around(file).unread[0])
      return reader && unseen(`${code(reader)} may use it in a way that Lime cannot see.`)
    },
  },
  foreignBaseClass,
  published,
  unreadableFile,
]

/** A new dependency named like a deleted file that used the name, as `date-picker-ui` is for `DatePicker/index.js`. */
function packageReplacing({ project, history, file, formerUsers = [] }: UnusedClaim): string | undefined {
  const deleted = formerUsers.filter((user) => history!.headPathOf(user) === undefined)
  const stems = deleted.map((user) => squash(nameOf(user.replace(/(?:\/index)?\.\w+$/, ''))))
  const dependenciesOf = ({ manifests }: Project) =>
    manifests.around(file).flatMap((one) => [...one.dependencies.keys()])
  return dependenciesOf(project).find(
    (name) =>
      stems.some((stem) => stem.length > 3 && squash(name).includes(stem)) &&
      !dependenciesOf(history!.base).includes(name),
  )
}

/** Whether a class name could come from runtime data: it is one plain word, or code has it in camel or snake case. */
export function mayBeData({ files }: Project, name: string): boolean {
  const isWrittenOut = (word: string) => files.withWordAnywhere(word).some((file) => files.family(file) !== 'style')
  return (
    isPlainWord(name) || (!/^(?:is|has)-/.test(name) && [camelCase(name), name.replaceAll('-', '_')].some(isWrittenOut))
  )
}

/** Another part of the selector that shows it targets outside markup: a library sets it, or the project never does. */
function hostOf(
  { project, name, file }: UnusedClaim,
  { steps }: Occurrence,
): { part: string; library?: string; isAlsoOwn?: boolean } | undefined {
  const { thirdParty, files, roles, openings } = project
  const namesOf = ({ tag, id, classes }: Step) => [
    ...classes.map((one) => ({ sigil: '.', word: one })),
    ...(id ? [{ sigil: '#', word: id }] : []),
    ...(tag?.includes('-') ? [{ sigil: '', word: tag }] : []),
  ]
  const isWritten = (word: string) =>
    files.withWord(word).some((other) => files.family(other) !== 'style' && roles.of(other) === 'source')
  const others = steps.flatMap(namesOf).filter(({ word }) => word !== name && !isPattern(word))
  for (const { sigil, word } of others) {
    const library = thirdParty.setterOf(word, file) ?? thirdParty.dependencyByPrefix(word, file)
    if (library) return { part: sigil + word, library, isAlsoOwn: isWritten(word) }
  }
  // A name with the same first word belongs to the same component, which may be entirely dead, so it proves nothing.
  const isUnrelated = (word: string) => wordsOf(word)[0] !== wordsOf(name)[0]
  const unwritten = others.find(({ word }) => isUnrelated(word) && !isWritten(word))
  return unwritten && openings.inAppOf(file) ? { part: unwritten.sigil + unwritten.word } : undefined
}

const capturesText = (text: string) => /\{%-?\s*(?:capture|set) \w+\s*-?%\}/.test(text)

/** A template that contains the name in syntax that Lime could not parse. Scripts are skipped: all strings are read. */
function unparsedMentionOf(project: Project, { kind, name, file }: Placed<Definition>): string | undefined {
  const { files, roles, packages, names } = project
  if (isPlainWord(name) || (kind !== 'class' && kind !== 'id')) return undefined
  // Skips the name where it is a tag, an attribute name, part of a path or followed by a member access.
  const written = () => new RegExp(`(?<![\\w</@$-])${escapeRegExp(name)}(?![\\w/=-]|\\.\\w)`, 'g')
  const mayHold = (other: string) =>
    (files.language(other) === 'page' || files.look(other, capturesText)) &&
    roles.of(other) === 'source' &&
    packages.meet(file, other)
  return files.withWord(name).find((other) => {
    if (!mayHold(other) || names.usesOfIn(name, other).length + names.definitionsIn(other).named(name).length > 0)
      return false
    const { text } = files.lines(other)
    const isComment = commentTest(text)
    const isSample = (index: number) =>
      /<(?:code|pre)\b(?![^]*<\/(?:code|pre)>)/.test(text.slice(Math.max(0, index - 2000), index))
    return [...text.matchAll(written())].some(({ index }) => !isComment(index) && !isSample(index))
  })
}
