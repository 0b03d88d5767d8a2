import { find } from '../../base/collections.ts'
import { code, escapeRegExp, wordsOf } from '../../base/text.ts'
import type { Definition, Use } from '../../extract/facts.ts'
import { isPattern } from '../../extract/pattern.ts'
import type { Project } from '../../model/project.ts'
import type { Placed } from '../../project/files.ts'
import { only, type Claim, type Doubt } from './doubt.ts'
import { patternDoubts } from './patterns.ts'
import { foreignBase, unparsedFile, unreadableMarkup } from './unread.ts'

/** No element has the name that a script or an attribute looks for. */
export interface LookupClaim extends Claim {
  use: Placed<Use>
  /** What gave an element the name at the base. */
  removed: Placed<Use> | undefined
  /** What an element has in its place, or nearly. It may be of the other kind. */
  meant: Placed<Use> | undefined
}

/** No element has all that a compound selector asks for. */
export interface CompoundClaim extends Claim {
  definition: Placed<Definition>
  /** Every element that has one of its names. */
  elements: Placed<Use>[]
  /** One that matched at the base. */
  matched: Placed<Use> | undefined
}

const outsiderOf = ({ thirdParty }: Project, name: string, file: string) =>
  thirdParty.setterOf(name, file) ?? thirdParty.dependencyByPrefix(name, file)

export const LOOKUP_DOUBTS: Doubt<LookupClaim>[] = [
  ...patternDoubts<LookupClaim>({
    patternsOf: ({ project: { names, roles, files }, use, name }) =>
      [...names.usesAnywhere(name)].filter(
        (other) =>
          isPattern(other.name) &&
          (other.kind ?? use.kind) === use.kind &&
          other.module === undefined &&
          /sets|mentions/.test(other.role) &&
          roles.of(other.file) === 'source' &&
          files.family(other.file) !== 'style',
      ),
    isRemoval: ({ removed }) => removed !== undefined,
    isTypo: ({ meant }) => meant !== undefined,
  }),
  {
    id: 'set-by-library',
    atMost: 'nothing',
    raise({ project, name, file }) {
      const setter = outsiderOf(project, name, file)
      return setter && `${code(setter)} may set it.`
    },
  },
  {
    id: 'named-by-script',
    atMost: 'notice',
    raise(claim) {
      const mention = find(claim.project.names.usesAnywhere(claim.name), (other) => mayName(claim, other))
      return mention && `${code(mention.file)} names it, and may set it.`
    },
  },
  {
    id: 'built-name',
    atMost: 'notice',
    raise: (claim) =>
      isNowGenerated(claim) && 'A helper or a component took the place of that element, and may give it the name.',
  },
  only<LookupClaim>(({ removed }) => !removed, foreignBase('renders markup that may have it')),
  {
    id: 'one-of-several',
    atMost: 'notice',
    raise: ({ use }) => use.lookup === 'among' && 'The rest of the selector may still find what it is for.',
  },
  unreadableMarkup,
  unparsedFile,
]

/** A string that has the name, other than in a selector. A plain word is in many by chance, so it must be a new one. */
function mayName({ project: { files, roles }, history, name, removed }: LookupClaim, other: Placed<Use>): boolean {
  if (other.role !== 'mentions' || other.name !== name || !/source|foreign/.test(roles.of(other.file))) return false
  if (files.family(other.file) === 'style' || (removed && roles.isBuilt(other.file))) return false
  if (removed && !/[-_\d]|[a-z][A-Z]/.test(name) && !history?.judged('head').includes(other.file)) return false
  return new RegExp(`(?<![\\w.#-])${escapeRegExp(name)}(?![\\w-])`).test(files.rawText(other.file))
}

const CALLS_A_HELPER = /\{[{%]|<%|<\?|<[A-Z]|<[a-z]+-|@Html|asp-for/

/** `{{ form.email }}` gives its input the id `id_email`, and `f.text_field :email` the id `user_email`. */
function isNowGenerated({ project: { files }, history, name, use, removed, meant }: LookupClaim): boolean {
  const file = use.kind === 'id' && removed && !meant ? history?.headPathOf(removed.file) : undefined
  if (file === undefined) return false
  const lines = files.lines(file)
  const field = new RegExp(`[.:"']\\w*${escapeRegExp(wordsOf(name).at(-1) ?? name)}\\b`, 'gi')
  return [...lines.text.matchAll(field)].some(({ index: start }) => {
    const { line } = lines.positionOf(start)
    return (
      line !== (file === use.file ? files.lineOf(use) : 0) &&
      CALLS_A_HELPER.test(lines.textOf(line)) &&
      history!.isAdded({ file, start, end: start })
    )
  })
}

export const COMPOUND_DOUBTS: Doubt<CompoundClaim>[] = [
  {
    id: 'set-by-library',
    atMost: 'nothing',
    raise({ project, definition, name, file }) {
      const setter = [name, ...definition.compound!.classes, ...definition.within]
        .map((one) => outsiderOf(project, one, file))
        .find(Boolean)
      return setter && `${code(setter)} may render such an element.`
    },
  },
  {
    id: 'one-of-several',
    atMost: 'nothing',
    // `a.cta, button.cta` is ready for either.
    raise: ({ project, definition, name, file }) =>
      project.names
        .definitionsIn(file)
        .all.some(
          (other) =>
            other !== definition &&
            other.rule.start === definition.rule.start &&
            other.name === name &&
            other.compound?.tag !== definition.compound!.tag,
        ) && 'Its rule has another selector for the name.',
  },
  {
    id: 'published',
    atMost: 'notice',
    raise({ project: { packages, scopes }, definition, file }) {
      const published = scopes.reachOf(definition).kind === 'global' && packages.publishedAs(file)
      return published && `Users of the package ${code(published)} may rely on it.`
    },
  },
  foreignBase('renders markup that may match it'),
  {
    id: 'foreign-markup',
    atMost: 'nothing',
    raise({ project: { openings, scopes }, definition, file, matched }) {
      const opening = !matched && scopes.reachOf(definition).kind === 'global' && openings.of(file)
      return opening && `Markup that Lime cannot see may match it: ${opening}.`
    },
  },
  unreadableMarkup,
  unparsedFile,
]
