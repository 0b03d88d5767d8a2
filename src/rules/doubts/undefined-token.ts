import { find } from '../../base/collections.ts'
import { code } from '../../base/text.ts'
import type { Use } from '../../extract/facts.ts'
import { HOLE, isPattern, matchesPattern } from '../../extract/pattern.ts'
import { maySetProperty } from '../../extract/prefilters.ts'
import type { Project } from '../../model/project.ts'
import { isBuiltInPreset } from '../../pages/presets.ts'
import type { Placed } from '../../project/files.ts'
import { propertyOf } from '../../tokens/declarations.ts'
import { habitsOf } from '../habits.ts'
import type { TokenClaim } from '../undefined-token/claim.ts'
import { only, type Doubt } from './doubt.ts'
import { mayMake, patternDoubts } from './patterns.ts'
import { unparsedFile, unreadableStylesheet } from './unread.ts'
import { UNDEFINED_BEFORE } from './habits.ts'

/** A project that restyles a theme defines many of the theme's names itself. */
const SHARE_BESIDE_OVERRIDES = 0.25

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

/** The library that may set it. A namespace such as `--bs-*` does not speak for a slip, or for a preset that is gone. */
function setterOf(claim: TokenClaim): string | undefined {
  const { project, history, name, file, atBase, miss } = claim
  const setters = project.thirdParty.settersOf(name, file)
  if (setters.length === 0 || setters.some((edition) => edition.has('properties', name)) || isBuiltInPreset(name))
    return setters[0]?.library.name
  const isSlip = miss()?.isTypo && (miss()!.isListed || project.presets.of(miss()!.name, file))
  return isSlip || history?.base.presets.of(name, atBase.file) ? undefined : setters[0]!.library.name
}

export const TOKEN_DOUBTS: Doubt<TokenClaim>[] = [
  ...patternDoubts<TokenClaim>({
    patternsOf: ({ patterns }) => patterns,
    isRemoval: ({ removed }) => removed() !== undefined,
    isTypo: ({ miss }) => miss()?.isTypo === true,
  }),
  {
    id: 'set-by-library',
    atMost: 'nothing',
    raise(claim) {
      const setter = setterOf(claim)
      return setter && !wasOwn(claim) && `${setter} sets it.`
    },
  },
  {
    id: 'set-by-library',
    atMost: 'warning',
    raise: (claim) => setterOf(claim) && `${setterOf(claim)} may set it too.`,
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
    raise(claim) {
      const { project, history, name } = claim
      // An old pattern did not keep the author from giving the property a value, or from spelling it right.
      // One with both ends fixed is for this very name.
      const counts = (other: Placed<Use>) =>
        !isPattern(other.name) ||
        !isProven(claim) ||
        history?.isAdded(other) ||
        (/^--\w.*\w$/.test(other.name) && mayMake(project, other, name))
      const mention = find(
        project.names.usesAnywhere(name, maySetProperty),
        (other) => maySet(project, other) && Boolean(counts(other)),
      )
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
      const dependency =
        claim.miss()?.isListed || claim.removed() ? undefined : thirdParty.dependencyByPrefix(name, file)
      const supplier = dependency ?? (isProven(claim) ? undefined : unread())
      return supplier && `${code(supplier)}, or what uses it, may set it.`
    },
  },
  {
    id: 'dependency-prefix',
    atMost: 'warning',
    raise({ project, name, file, removed }) {
      const dependency = removed() && project.thirdParty.dependencyByPrefix(name, file)
      return dependency && `The dependency ${code(dependency)} may set it too.`
    },
  },
  {
    id: 'replaced',
    atMost: 'warning',
    raise({ project, history, file, atBase, removed }) {
      const isNew = (sheet: string) => !history!.base.thirdParty.around(atBase.file).unread.includes(sheet)
      const added = removed() && project.thirdParty.around(file).unread.find(isNew)
      return added && `The change loads ${code(added)}, which Lime cannot read and which may set it.`
    },
  },
  {
    id: 'built-name',
    atMost: 'notice',
    raise(claim) {
      const builder = claim.project.propertyBuilders.setterNear(claim.file)
      const mayBeSet = builder && (!isProven(claim) || (claim.removed() && claim.history?.isAdded(builder)))
      return mayBeSet && `${code(builder.file)} builds the names of custom properties, and may set it.`
    },
  },
  {
    id: 'was-vendored',
    atMost: 'warning',
    raise: (claim) => wasForeign(claim) && 'A build or a dependency may supply it now.',
  },
  {
    id: 'foreign-family',
    atMost: 'warning',
    // The value that went may only have overridden a theme's own.
    raise(claim) {
      const unread = claim.removed() && claim.project.thirdParty.around(claim.file).unread[0]
      const family = unread && habitsOf(claim).undefinedFamilyOf(claim.atBase, SHARE_BESIDE_OVERRIDES)
      return family && `Other ${code(`${family}*`)} names come from outside, so ${code(unread)} may set this one too.`
    },
  },
  ...UNDEFINED_BEFORE.map((doubt) => only<TokenClaim>((claim) => !isProven(claim), doubt)),
  unreadableStylesheet,
  unparsedFile,
]

export const setByScript: Doubt = {
  id: 'set-by-script',
  atMost: 'nothing',
  raise({ project, name, file }) {
    const setter = project.links.setterOf({ name, file })
    return setter && `${code(setter.file)} gives it a value.`
  },
}

export const ONE_THEME_DOUBTS: Doubt<TokenClaim>[] = [
  ...TOKEN_DOUBTS.filter(({ id }) => !/^(?:foreign-|built-from-tokens)/.test(id)),
  setByScript,
]

/** A string that names the property, other than to read it. */
function maySet({ files, roles }: Project, mention: Placed<Use>): boolean {
  if (mention.role !== 'mentions' || roles.of(mention.file) === 'test' || roles.of(mention.file) === 'prose')
    return false
  const [first, ...rest] = files.lines(mention.file).text.split(mention.name.split(HOLE)[0] || mention.name)
  return (
    rest.length === 0 ||
    [first!, ...rest.slice(0, -1)].some((before) => !/(?:var\(\s*|getPropertyValue\(\s*.)$/.test(before.slice(-24)))
  )
}
