import { find } from '../../base/collections.ts'
import { code } from '../../base/text.ts'
import type { Use } from '../../extract/facts.ts'
import { matchesPattern } from '../../extract/pattern.ts'
import type { Project } from '../../model/project.ts'
import type { Placed } from '../../project/files.ts'
import { propertyOf } from '../../tokens/declarations.ts'
import type { TokenClaim } from '../undefined-token/claim.ts'
import { only, type Doubt } from './doubt.ts'
import { unparsedFile, unreadableStylesheet } from './unread.ts'
import { UNDEFINED_BEFORE } from './habits.ts'

function wasForeign({ history, removed }: TokenClaim): boolean {
  const place = removed()
  return place !== undefined && history?.base.roles.of(place.file) === 'foreign'
}

const isProven = (claim: TokenClaim) => Boolean(claim.removed() ?? claim.miss()?.isTypo) && !wasForeign(claim)

/** The project gave it a value of its own, and does not load the stylesheet of the library that has the name too. */
function wasOwn(claim: TokenClaim): boolean {
  const { project, name, file } = claim
  return claim.removed() !== undefined && !wasForeign(claim) && !project.thirdParty.loadsStylesOf(name, file)
}

export const TOKEN_DOUBTS: Doubt<TokenClaim>[] = [
  {
    id: 'set-by-library',
    atMost: 'nothing',
    raise(claim) {
      const setter = claim.project.thirdParty.setterOf(claim.name, claim.file)
      return setter && !wasOwn(claim) && `${setter} sets it.`
    },
  },
  {
    id: 'set-by-library',
    atMost: 'warning',
    raise({ project, name, file }) {
      const setter = project.thirdParty.setterOf(name, file)
      return setter && `${setter} may set it too.`
    },
  },
  {
    id: 'defined-by-package',
    atMost: 'nothing',
    raise({ project, name, file }) {
      const { installed } = project.thirdParty.around(file)
      const definition = installed.find((other) => matchesPattern(other.name, name) && other.kind === 'property')
      return definition && `${code(definition.file)} defines it.`
    },
  },
  {
    id: 'built-from-tokens',
    atMost: 'nothing',
    raise({ project, name }) {
      const fromData = project.tokens.declarations().filter(({ kind }) => kind === 'data' || kind === 'script')
      const token = fromData.find((declaration) => name.endsWith(propertyOf(declaration).slice(1)))
      return token && `A build makes it of the tokens in ${code(token.file)}.`
    },
  },
  {
    id: 'named-by-script',
    atMost: 'notice',
    raise({ project, name }) {
      const mention = find(project.names.usesAnywhere(name), (other) => maySet(project, other))
      return mention && `${code(mention.file)} names it, and may set it.`
    },
  },
  {
    id: 'set-from-outside',
    atMost: 'notice',
    raise(claim) {
      const { thirdParty, tailwind, packages } = claim.project
      const { name, file } = claim
      const unread = () => thirdParty.around(file).unread[0] ?? tailwind.unreadFor(file) ?? packages.publishedAs(file)
      const supplier = thirdParty.dependencyByPrefix(name, file) ?? (isProven(claim) ? undefined : unread())
      return supplier && `${code(supplier)}, or what uses it, may set it.`
    },
  },
  {
    id: 'built-name',
    atMost: 'notice',
    raise(claim) {
      const builder = claim.project.thirdParty.propertyBuilderFor(claim.file)
      const mayBeSet = builder && (!isProven(claim) || (claim.removed() && claim.history?.isAdded(builder)))
      return mayBeSet && `${code(builder.file)} builds the names of custom properties, and may set it.`
    },
  },
  {
    id: 'was-vendored',
    atMost: 'warning',
    raise: (claim) => wasForeign(claim) && 'A build or a dependency may supply it now.',
  },
  ...UNDEFINED_BEFORE.map((doubt) => only<TokenClaim>((claim) => !isProven(claim), doubt)),
  unreadableStylesheet,
  unparsedFile,
]

/** A string that names the property, other than to read it. */
function maySet({ files, roles }: Project, mention: Placed<Use>): boolean {
  if (mention.role !== 'mentions' || roles.of(mention.file) === 'test' || roles.of(mention.file) === 'prose')
    return false
  const [first, ...rest] = files.lines(mention.file).text.split(mention.name.split('\uFFFC')[0] || mention.name)
  return (
    rest.length === 0 ||
    [first!, ...rest.slice(0, -1)].some((before) => !/(?:var\(\s*|getPropertyValue\(\s*.)$/.test(before.slice(-24)))
  )
}
