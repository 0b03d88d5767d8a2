// Reasons not to report an undefined name: a library, script or build may define it, or it may need no CSS.
import { find } from '../../base/collections.ts'
import { code, escapeRegExp, isPlainWord } from '../../base/text.ts'
import type { Edition } from '../../catalog/edition.ts'
import type { Definition, Use } from '../../extract/facts.ts'
import { hasFixedPart, HOLE, isPattern, matchesPattern } from '../../extract/pattern.ts'
import { maySetProperty } from '../../extract/prefilters.ts'
import type { Project } from '../../model/project.ts'
import { isBuiltInPreset } from '../../pages/presets.ts'
import type { Place, Placed } from '../../project/files.ts'
import { packageNameOf } from '../../project/resolver.ts'
import { withoutVariants } from '../../tailwind/tailwind.ts'
import { propertyOf } from '../../tokens/declarations.ts'
import type { NearMiss } from '../near-miss.ts'
import { earlierSideOf, hasEvidence } from '../rule.ts'
import { isSelected } from '../undefined/selected.ts'
import { answerOf, foreignBaseClass, inPackage, published, unreadableFile, type NameClaim } from './anyone.ts'
import { computedName, mayMake, type PatternClaim } from './patterns.ts'
import { certain, possible, probable, unseen, type Doubt } from './weigh.ts'

export interface UndefinedClaim extends NameClaim, PatternClaim {
  use: Placed<Use>
  /** Where the name was defined before the change. */
  removed: Place[]
  miss?(): NearMiss | undefined
}

/** Whether a class is by convention a hook for scripts, tests or analytics, such as `js-menu`, and needs no CSS. */
export const isHook = (name: string) =>
  /^(?:js|qa|e2e|test|gtm|ga|track|analytics)[-_]|^js[A-Z]|^(?:no-?js|js|notranslate)$|^(?:language|lang)-/.test(name)

const isGlobalClass = ({ use, isScoped }: UndefinedClaim) => use.kind === 'class' && !isScoped
/** The keyframes in Tailwind's default theme. */
const TAILWIND_KEYFRAMES = /^(?:spin|ping|pulse|bounce)$/

export const OTHER_DEFINERS: Doubt<UndefinedClaim>[] = [
  {
    id: 'hook',
    raise: (claim) =>
      isGlobalClass(claim) && isHook(claim.name) && certain('By its name it is for scripts, not for CSS.'),
  },
  {
    id: 'selected',
    raise: (claim) =>
      isGlobalClass(claim) && isSelected(claim.project, claim.use) && certain('A script or a test looks for it.'),
  },
  {
    id: 'defined-by-package',
    raise(claim) {
      const { project, use, name, file, isScoped } = claim
      const defines = ({ kind, name: written }: Definition) =>
        kind === use.kind && hasFixedPart(written) && matchesPattern(written, name)
      const definition = !isScoped && project.thirdParty.around(file).installed.find(defines)
      if (definition) return certain(`${code(definition.file)} defines it.`)
      // Only a fallback: an installed package that merely contains the name may not be loaded on this page.
      const holder = !isScoped && !project.thirdParty.definerOf(name, file) && project.installed.holderOf(name, file)
      return holder && answerOf(holder, hasEvidence(claim))
    },
  },
  {
    id: 'defined-by-library',
    raise({ project: { thirdParty, libraries, tailwind, files }, use, name, file, isScoped }) {
      if (isScoped || use.kind === 'property') return undefined
      const around = files.lines(file).text.slice(Math.max(0, use.start - 100), use.end + 100)
      const library =
        use.kind === 'class'
          ? (thirdParty.definerOf(name, file, around) ?? thirdParty.definerOf(withoutVariants(name), file))
          : (libraries.editionsFor(file).find((edition) => edition.has('keyframes', name))?.title ??
            (TAILWIND_KEYFRAMES.test(name) && tailwind.setupsFor(file).length > 0 && 'Tailwind'))
      return library && certain(`${library} defines it.`)
    },
  },
  {
    id: 'set-by-library',
    raise(claim) {
      const { project, use, name, file, isScoped } = claim
      const all = isScoped || use.kind === 'keyframes' ? [] : project.thirdParty.settersOf(name, file)
      const setters = all.filter((edition) => !isOnlyInNamespace(claim, edition))
      if (!setters[0]) return undefined
      const reason = `${setters[0].library.name} has this name too.`
      if (!claim.wasOwn) return certain(reason)
      // The change removed the project's definition. That breaks the page unless the library's CSS defines it too.
      const mayDefine =
        use.kind === 'class' ? setters.some((one) => one.mayStyle(name)) : project.thirdParty.loadsStylesOf(name, file)
      if (mayDefine) return (use.kind === 'class' && isPlainWord(name) ? possible : certain)(reason)
      return use.kind === 'property' && possible(reason)
    },
  },
  computedName,
  {
    id: 'dependency-prefix',
    raise(claim) {
      const { project, use, name, file, isScoped, miss, removed } = claim
      const dependency = !isScoped && project.thirdParty.dependencyByPrefix(name, file)
      if (!dependency || miss?.()?.isListed) return undefined
      const answer = removed.length === 0 ? probable : use.kind === 'property' ? possible : unseen
      return inPackage(
        claim,
        dependency,
        answer(`It is named after the dependency ${code(dependency)}, which may define it.`),
      )
    },
  },
  {
    id: 'unread-stylesheet',
    raise(claim) {
      const unread = unreadFor(claim.project, claim.use)
      const earlier = earlierSideOf(claim)
      const before =
        claim.history && unread.length > 0 ? unreadFor(earlier.project, { ...claim.use, file: earlier.file }) : unread
      const added = unread.find((path) => !before.includes(path))
      const needsInstall =
        unread.every((path) => claim.project.resolver.isDependency(packageNameOf(path), claim.file)) &&
        claim.project.installed.missingFor(claim.file) !== undefined
      const describe = (path: string) => `Lime cannot read ${code(path)}, which may define it.`
      return added && !claim.miss?.()?.isTypo
        ? possible(describe(added))
        : unread[0] && { ...unseen(describe(unread[0])), needsInstall }
    },
  },
  {
    id: 'generated',
    raise(claim) {
      const maker = !claim.isScoped && generatorOf(claim)
      return maker && probable(`${code(maker)} may generate it.`)
    },
  },
  {
    id: 'named-by-script',
    raise(claim) {
      const { project, use, name, file, isScoped } = claim
      const { names, files, roles } = project
      if (use.kind === 'property') {
        const mention = find(names.usesAnywhere(name, maySetProperty), (other) => maySet(claim, other))
        return mention && probable(`${code(mention.file)} has the name in a string, and may set it.`)
      }
      const isNamed = (other: Placed<Use>) =>
        other.role === 'mentions' && other.name === name && other.evidence === 'string'
      const isScript = (other: string) =>
        other !== file && files.family(other) === 'code' && roles.of(other) !== 'prose'
      return (
        isGlobalClass(claim) &&
        !isScoped &&
        !isPlainWord(name) &&
        names.hasUse(name, isNamed, isScript, ({ text, isLibrary }) => isLibrary || text.includes(name)) &&
        unseen('A script also has the name in a string, and may look for it.')
      )
    },
  },
  {
    // https://drafts.csswg.org/cssom/#dom-cssstyledeclaration-setproperty
    id: 'built-name',
    raise({ project, history, use, file, removed }) {
      const builder = use.kind === 'property' && project.propertyBuilders.setterNear(file)
      const answer = builder && removed.length > 0 && history?.isAdded(builder) ? probable : unseen
      return builder && answer(`${code(builder.file)} computes the names of custom properties, and may set this one.`)
    },
  },
  foreignBaseClass,
  published,
  unreadableFile,
]

/** Whether the name only matches a library's prefix (`btn-*`, `--bs-*`), and is really a typo or a removed preset. */
function isOnlyInNamespace(claim: UndefinedClaim, edition: Edition): boolean {
  const { history, name } = claim
  if (edition.lists(name) || edition.has('properties', name) || isBuiltInPreset(name)) return false
  if (history?.base.presets.of(name, earlierSideOf(claim).file)) return true
  const miss = claim.miss?.()
  if (!miss?.isTypo) return false
  const differsAt = [...name].findIndex((letter, index) => letter !== miss.name[index])
  const at = differsAt < 0 ? name.length : differsAt
  return miss.isListed === true || edition.sets(`${name.slice(0, at)}qx${name.slice(at)}`)
}

/** The stylesheets that may define a name for this use, and that Lime cannot read. */
function unreadFor(project: Project, use: Placed<Use>): string[] {
  const { files, resolver, imports, scopes, thirdParty, tailwind } = project
  const module = files.has(use.file) ? scopes.moduleOf(use) : undefined
  if (module === undefined)
    return [...thirdParty.around(use.file).unread, ...[tailwind.unreadFor(use.file) ?? []].flat()]
  if (imports.problemOf(module)) return [module]
  return [...imports.withParts(module)].flatMap((part) =>
    files
      .facts(part)
      .imports.flatMap(({ kind, specifier }) =>
        kind === 'style' && !resolver.file(specifier, part) && !/^(?:sass:|tailwindcss)/.test(specifier)
          ? specifier
          : [],
      ),
  )
}

/** The file or library that may generate the name, because a mixin, loop or config has it as an argument or key. */
function generatorOf({ project, use, name, file, removed }: UndefinedClaim): string | undefined {
  const { files, roles, tokens, thirdParty } = project
  if (use.kind === 'property') {
    const fromData = tokens.declarations().filter(({ kind }) => kind === 'data' || kind === 'script')
    return fromData.find((declaration) => name.endsWith(propertyOf(declaration).slice(1)))?.file
  }
  if (use.kind === 'class')
    return (
      (removed.length === 0 ? thirdParty.configurerOf(name, file)?.library.name : undefined) ??
      files.withWord(name).find((other) => other !== file && makesClassesOfWords(project, other))
    )
  const word = `(?<![\\w-])${escapeRegExp(name)}(?![\\w-])`
  const given = new RegExp(`keyframes[^;]{0,2000}?${word}["']?\\s*[:,){]|@include[^;{]*${word}`, 'i')
  return files.withWord(name).find((other) => roles.of(other) !== 'test' && given.test(files.rawText(other)))
}

/** Whether a stylesheet may build class names from arguments, as `.#{$name}` does, or could not be parsed. */
function makesClassesOfWords({ files, names }: Project, file: string): boolean {
  const hasStyles =
    files.family(file) === 'style' || (files.family(file) === 'markup' && files.includes(file, '<style'))
  if (!hasStyles) return false
  const { wordEvidence, mixinCalls } = files.facts(file)
  const isOpen = ({ kind, name, isExpanded }: Definition) => kind === 'class' && !hasFixedPart(name) && !isExpanded
  if (wordEvidence === 'word' || files.family(file) !== 'style') return wordEvidence === 'word'
  return (
    names.definitionsIn(file).patterns().some(isOpen) ||
    (mixinCalls.length > 0 && names.allDefinitions().some((definition) => definition.inMixin && isOpen(definition)))
  )
}

/** Whether a string with a custom property's name may set it, rather than read it with `var()` or the like. */
function maySet(claim: UndefinedClaim, mention: Placed<Use>): boolean {
  const { project, history, name } = claim
  const { files, roles } = project
  if (mention.role !== 'mentions' || /test|prose/.test(roles.of(mention.file))) return false
  // Against strong evidence, a computed name counts only if it is new or very specific, like `--tab-${x}-color`.
  const isForIt = history?.isAdded(mention) || (/^--\w.*\w$/.test(mention.name) && mayMake(project, mention, name))
  if (isPattern(mention.name) && !isForIt && hasEvidence(claim)) return false
  const pieces = files.lines(mention.file).text.split(mention.name.split(HOLE)[0] || mention.name)
  const isRead = (before: string) => /(?:var\(\s*|getPropertyValue\(\s*.)$/.test(before.slice(-24))
  return pieces.length === 1 || !pieces.slice(0, -1).every(isRead)
}
