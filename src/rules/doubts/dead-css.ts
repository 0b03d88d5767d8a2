import { code } from '../../base/text.ts'
import type { Definition } from '../../extract/facts.ts'
import type { Project } from '../../model/project.ts'
import type { Placed } from '../../project/files.ts'
import type { DeadClaim } from '../dead-css/claim.ts'
import { only, type Doubt } from './doubt.ts'
import { unparsedFile, unreadableMarkup } from './unread.ts'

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

export const DEAD_CSS_DOUBTS: Doubt<DeadClaim>[] = [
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
    id: 'data-attribute',
    atMost: 'nothing',
    raise: ({ definition, wasOwn }) =>
      definition.kind === 'attribute' && !wasOwn && 'Libraries and servers set data attributes freely.',
  },
  {
    id: 'weak-last-use',
    atMost: 'warning',
    raise({ name, lost, wasOwn, history }) {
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
    id: 'used-from-outside',
    atMost: 'notice',
    raise: ({ project, definition, name, file, wasOwn, reach }) =>
      ((!wasOwn && reach !== 'module') ||
        (definition.kind === 'property' && project.thirdParty.dependencyByPrefix(name, file))) &&
      outsideDoubt(project, definition),
  },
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

/** Why markup from outside the repository may have the name. */
function outsideDoubt(project: Project, definition: Placed<Definition>): string | undefined {
  const { thirdParty } = project
  const { name, file, within, scope } = definition
  if (scope === 'pierce') return 'It is aimed at markup from elsewhere, which may have it.'
  const dependency = thirdParty.dependencyByPrefix(name, file)
  if (dependency) return `The dependency ${code(dependency)} may use it.`
  if (project.scopes.reachOf(definition).kind !== 'global') return undefined
  const reader =
    definition.kind === 'property' || definition.kind === 'keyframes'
      ? (thirdParty.around(file).unread[0] ?? thirdParty.propertyBuilderFor(file)?.file)
      : undefined
  if (reader) return `${code(reader)} may use it in a way that Lime cannot see.`
  const host = within
    .map((outer) => thirdParty.setterOf(outer, file) ?? thirdParty.dependencyByPrefix(outer, file))
    .find(Boolean)
  if (host) return `It is inside markup from ${code(host)}, which may have it.`
  const installed = thirdParty.around(file).installed.find((other) => other.name === name)
  return installed && `It restyles ${code(installed.file)}, whose scripts may set it.`
}
