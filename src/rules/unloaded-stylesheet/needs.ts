import { find, memoize, memoizeWeakly } from '../../base/collections.ts'
import type { Span } from '../../base/lines.ts'
import type { Definition, Facts, Use } from '../../extract/facts.ts'
import { isPattern } from '../../extract/pattern.ts'
import type { Step } from '../../extract/style/steps.ts'
import type { Project } from '../../model/project.ts'
import { isCertain } from '../../pages/loads.ts'
import type { Place, Placed } from '../../project/files.ts'
import { mayApply } from '../elements.ts'
import { spell, type History } from '../rule.ts'
import { declarationsOf, isSameDeclaration, stepsByRule } from '../selectors.ts'

export interface Need {
  /** The class, id, property or selector that is needed, in CSS syntax. */
  what: string
  place: Place
  /** The library whose markup has the name, when the project's own does not. */
  library?: string
}

const known = memoizeWeakly((project: Project) =>
  memoize((history: History | undefined) => memoize((sheet: string) => firstNeed(project, history, sheet))),
)

/** The first use that depends on an unloaded stylesheet. Returns undefined if nothing needs it. */
export function needOf(project: Project, sheet: string, history: History | undefined): Need | undefined {
  return known(project)(history)(sheet)
}

/** The selectors made only of tags, such as `main p`, in rules that set more than custom properties. */
function tagRulesIn({ rules }: Facts): (Span & { tags: string[] })[] {
  const isPlain = ({ id, classes, qualifiers }: Step) =>
    !id && classes.length === 0 && qualifiers.every((one) => one === '*')
  return rules
    .filter(({ declarations }) => declarations.some(({ property }) => !/^(?:--|@)/.test(property)))
    .filter(({ conditions }) => conditions.every((condition) => /^@(?:media|layer|supports)/.test(condition)))
    .flatMap((rule) =>
      stepsByRule(rule)
        .filter((steps) => steps.length > 0 && steps.every(isPlain))
        .map((steps) => ({ start: rule.start, end: rule.end, tags: steps.flatMap(({ tag }) => tag ?? []) })),
    )
}

function firstNeed(project: Project, history: History | undefined, sheet: string): Need | undefined {
  const { documents, files, links, loads, names, packages, roles, tailwind, thirdParty } = project
  const all = loads.withLoaded(sheet)
  const isOwnPart = (part: string) => part === sheet || [...loads.withLoaders(part)].every((loader) => all.has(loader))
  const parts = [...all].filter((part) => files.family(part) === 'style' && isOwnPart(part))
  const sheetAtBase = history?.basePathOf(sheet)
  const oldLoads = sheetAtBase === undefined ? [] : history!.base.loads.of(sheetAtBase).filter(isCertain)
  const formerLoaders = oldLoads.flatMap(({ file }) => history!.headPathOf(file) ?? [])
  const isDeletedPage = ({ file }: Place) => !history!.headPathOf(file) && history!.base.documents.isWhole(file)
  if (oldLoads.length > 0 && oldLoads.every(isDeletedPage)) return undefined
  const definitions = parts
    .flatMap((part) => names.definitionsIn(part).all)
    .filter(({ passive, inMixin, kind }) => !passive && !inMixin && kind !== 'attribute')
  for (const definition of definitions) {
    const isNeed = (use: Placed<Use>) => needs(use, definition)
    // A use in a file that loaded the stylesheet makes the clearest message.
    const use =
      links.usesAmong(definition, formerLoaders).find(isNeed) ?? find(links.usesOf(definition, 'source'), isNeed)
    if (use) return { what: spell(definition.kind, definition.name), place: use }
  }
  return formerLoaders.length > 0 ? (tagNeed() ?? libraryNeed()) : undefined

  function needs(use: Placed<Use>, definition: Placed<Definition>): boolean {
    const isRead = definition.kind === 'property' || definition.kind === 'keyframes'
    const isSure = isRead ? use.role === 'reads' && !use.optional : use.role === 'sets' && use.evidence === 'exact'
    if (!isSure || use.module !== undefined || roles.of(use.file) !== 'source') return false
    if (isRead ? parts.includes(use.file) || !isOnAPage(use.file) : !styles(use, definition)) return false
    if (documents.standaloneKindOf(use.file) && !formerLoaders.includes(use.file)) return false
    return hadIt(use, definition) && !isReplaced(use, definition)
  }

  function isOnAPage(file: string): boolean {
    return files.family(file) !== 'style' || loads.isLoaded(file) || formerLoaders.includes(file)
  }

  /** Whether the rule can style this element, and the ancestor classes in its selector are in use. */
  function styles({ element }: Placed<Use>, definition: Placed<Definition>): boolean {
    const isSet = (outer: string) =>
      isPattern(outer) ||
      names.hasUse(
        outer,
        (use) => use.role === 'sets',
        (file) => roles.of(file) === 'source',
      )
    return definition.leads !== 'only' && mayApply(definition, element) && definition.within.every(isSet)
  }

  /** Whether the definition applied to this markup before the change, and was not scoped to another component. */
  function hadIt(use: Placed<Use>, { name, kind, file }: Placed<Definition>): boolean {
    const before = history?.basePathOf(file)
    if (before === undefined) return true
    const atBase = { ...use, file: history!.basePathOf(use.file) ?? use.file }
    const earlier = history!.base.names
      .definitionsIn(before)
      .named(name)
      .filter((old) => old.kind === kind)
    return earlier.length === 0 || earlier.some((old) => history!.base.links.reaches(atBase, old))
  }

  /** Whether another stylesheet provides the name. If an import was removed, that rule must be new or identical. */
  function isReplaced(use: Placed<Use>, definition: Placed<Definition>): boolean {
    const { name, file } = use
    const others = links
      .definitionsOf(use)
      .filter(
        (other) => !parts.includes(other.file) && other.name === name && !other.passive && !roles.isBuilt(other.file),
      )
    if (formerLoaders.length > 0 && roles.of(definition.file) === 'source')
      return others.some((other) => isNewlyThere(other) || hasSameDeclarations(other, definition))
    if (others.length > 0 || tailwind.knows(name, file) || (use.kind === 'property' && links.setterOf(use))) return true
    // For a vendored stylesheet, "a known library defines it" is no replacement: this file is that library.
    return (
      roles.of(definition.file) === 'source' &&
      Boolean(thirdParty.definerOf(name, file) ?? thirdParty.setterOf(name, file))
    )
  }

  function isNewlyThere(place: Place): boolean {
    const isNewlyLoaded = history!
      .loads()
      .only.head.some(({ sheets }) => sheets.some((sheet) => loads.withLoaded(sheet).has(place.file)))
    return history!.isAdded(place) || isNewlyLoaded
  }

  function hasSameDeclarations(...pair: Placed<Definition>[]): boolean {
    const [a, b] = pair.map((definition) => declarationsOf(project, definition))
    return a!.every((one) => b!.some((other) => isSameDeclaration(one, other))) && a!.length === b!.length
  }

  /** A tag rule such as `body` or `table td` that pages lose, unless the change added the same selector elsewhere. */
  function tagNeed(): Need | undefined {
    const arrivals = [
      ...history!.judged('head'),
      ...history!.loads().only.head.flatMap(({ sheets }) => sheets.flatMap((sheet) => [...loads.withLoaded(sheet)])),
    ]
    const replaced = new Set(
      arrivals
        .filter((file) => !parts.includes(file))
        .flatMap((file) =>
          tagRulesIn(files.facts(file))
            .filter((rule) => isNewlyThere({ ...rule, file }))
            .map(({ tags }) => tags.join(' ')),
        ),
    )
    for (const part of parts) {
      const before = history!.basePathOf(part) ?? part
      const hasTag = (tag: string) => (file: string) =>
        files.family(file) !== 'style' &&
        roles.of(file) === 'source' &&
        packages.meet(part, file) &&
        !history!.base.pages.areApart(before, history!.basePathOf(file) ?? file) &&
        new RegExp(`<${tag}[\\s>/]`).test(files.rawText(file))
      const isThere = (tag: string) => /^(?:html|body)$/.test(tag) || files.withWord(tag).some(hasTag(tag))
      const rule = tagRulesIn(files.facts(part)).find(
        ({ tags }) => !replaced.has(tags.join(' ')) && tags.every(isThere),
      )
      if (rule) return { what: rule.tags.join(' ') || '*', place: { file: formerLoaders[0]!, start: 0, end: 0 } }
    }
    return undefined
  }

  function libraryNeed(): Need | undefined {
    for (const { kind, name, file } of definitions) {
      const isUnique = () => names.definitions(name).every((other) => parts.includes(other.file))
      const library = kind === 'class' && /[-_]/.test(name) ? thirdParty.setterOf(name, file) : undefined
      if (library && isUnique())
        return { what: `.${name}`, place: { file: formerLoaders[0]!, start: 0, end: 0 }, library }
    }
    return undefined
  }
}
