// Whether a page loses something without a stylesheet.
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
  /** A name or a selector, as a stylesheet writes it. */
  what: string
  place: Place
  /** The library whose markup has the name, when the project's own does not. */
  library?: string
}

const known = memoizeWeakly((project: Project) =>
  memoize((history: History | undefined) => memoize((sheet: string) => new Needs(project, history, sheet).first())),
)

/** The first thing that needs a stylesheet which nothing loads. */
export function needOf(project: Project, sheet: string, history: History | undefined): Need | undefined {
  return known(project)(history)(sheet)
}

/** The selectors that need no name to apply, such as `main p`, in rules that set more than custom properties. */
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

class Needs {
  readonly #project: Project
  readonly #history: History | undefined
  /** The stylesheet, and what only it loads. */
  readonly #parts: string[]
  /** The files that loaded it at the base and are still there. */
  readonly #formerLoaders: string[]
  /** Only pages that are gone loaded it. */
  readonly #wentWithItsPages: boolean

  constructor(project: Project, history: History | undefined, sheet: string) {
    const { loads, files } = project
    this.#project = project
    this.#history = history
    const all = loads.withLoaded(sheet)
    const isOwnPart = (part: string) => [...loads.withLoaders(part)].every((loader) => all.has(loader))
    this.#parts = [...all].filter((part) => files.family(part) === 'style' && (part === sheet || isOwnPart(part)))
    const before = history?.basePathOf(sheet)
    const loaders =
      before === undefined
        ? []
        : history!.base.loads
            .of(before)
            .filter(isCertain)
            .map((load) => load.file)
    this.#formerLoaders = loaders.flatMap((loader) => history!.headPathOf(loader) ?? [])
    this.#wentWithItsPages =
      loaders.length > 0 &&
      this.#formerLoaders.length === 0 &&
      loaders.every((loader) => history!.base.documents.isWhole(loader))
  }

  first(): Need | undefined {
    if (this.#wentWithItsPages) return undefined
    const definitions = this.#parts
      .flatMap((part) => this.#project.names.definitionsIn(part).all)
      .filter(({ passive, inMixin, kind }) => !passive && !inMixin && kind !== 'attribute')
    for (const definition of definitions) {
      const use = find(this.#usesOf(definition), (found) => this.#needs(found, definition))
      if (use) return { what: spell(definition.kind, definition.name), place: use }
    }
    return this.#formerLoaders.length > 0 ? (this.#tagNeed() ?? this.#libraryNeed(definitions)) : undefined
  }

  *#usesOf(definition: Placed<Definition>): Generator<Placed<Use>> {
    // These make the clearest message.
    yield* this.#project.links.usesAmong(definition, this.#formerLoaders)
    yield* this.#project.links.usesOf(definition, 'source')
  }

  #needs(use: Placed<Use>, definition: Placed<Definition>): boolean {
    const { roles, documents } = this.#project
    const isRead = definition.kind === 'property' || definition.kind === 'keyframes'
    const isSure = isRead ? use.role === 'reads' && !use.optional : use.role === 'sets' && use.evidence === 'exact'
    if (!isSure || use.module !== undefined || roles.of(use.file) !== 'source') return false
    if (isRead ? this.#parts.includes(use.file) || !this.#isOnAPage(use.file) : !this.#styles(use, definition))
      return false
    if (documents.standaloneKindOf(use.file) && !this.#formerLoaders.includes(use.file)) return false
    return this.#hadIt(use, definition) && !this.#isReplaced(use, definition)
  }

  #isOnAPage(file: string): boolean {
    const { files, loads } = this.#project
    return files.family(file) !== 'style' || loads.isLoaded(file) || this.#formerLoaders.includes(file)
  }

  /** The rule is for this element, and the classes that it needs around it are in use. */
  #styles({ element }: Placed<Use>, definition: Placed<Definition>): boolean {
    const { names, roles } = this.#project
    const isSet = (outer: string) =>
      isPattern(outer) ||
      names.hasUse(
        outer,
        (use) => use.role === 'sets',
        (file) => roles.of(file) === 'source',
      )
    return definition.leads !== 'only' && mayApply(definition, element) && definition.within.every(isSet)
  }

  /** At the base the stylesheet reached this markup, and was not scoped to another's. */
  #hadIt(use: Placed<Use>, { name, kind, file }: Placed<Definition>): boolean {
    const before = this.#history?.basePathOf(file)
    if (before === undefined) return true
    const { base } = this.#history!
    const atBase = { ...use, file: this.#history!.basePathOf(use.file) ?? use.file }
    const earlier = base.names
      .definitionsIn(before)
      .named(name)
      .filter((old) => old.kind === kind)
    return earlier.length === 0 || earlier.some((old) => base.links.reaches(atBase, old))
  }

  /** Another stylesheet has the name. Where the load's own file is still there, that must be to take this one's place. */
  #isReplaced(use: Placed<Use>, definition: Placed<Definition>): boolean {
    const { links, thirdParty, tailwind, roles } = this.#project
    const { name, file } = use
    const others = links
      .definitionsOf(use)
      .filter(
        (other) =>
          !this.#parts.includes(other.file) && other.name === name && !other.passive && !roles.isBuilt(other.file),
      )
    if (this.#formerLoaders.length > 0 && roles.of(definition.file) === 'source')
      return others.some((other) => this.#isNewlyThere(other) || this.#saysTheSame(other, definition))
    if (others.length > 0 || tailwind.knows(name, file) || (use.kind === 'property' && links.setterOf(use))) return true
    // A vendored copy is the library that Lime knows the name from.
    return (
      roles.of(definition.file) === 'source' &&
      Boolean(thirdParty.definerOf(name, file) ?? thirdParty.setterOf(name, file))
    )
  }

  #isNewlyThere(place: Place): boolean {
    const { loads } = this.#project
    const history = this.#history!
    const isNewlyLoaded = history
      .loads()
      .only.head.some(({ sheets }) => sheets.some((sheet) => loads.withLoaded(sheet).has(place.file)))
    return history.isAdded(place) || isNewlyLoaded
  }

  #saysTheSame(...definitions: Placed<Definition>[]): boolean {
    const [a, b] = definitions.map((definition) => declarationsOf(this.#project, definition))
    return a!.every((one) => b!.some((other) => isSameDeclaration(one, other))) && a!.length === b!.length
  }

  /** A rule such as `body` or `table td`, unless the change put one for the same tags elsewhere. */
  #tagNeed(): Need | undefined {
    const { files, packages, roles, loads } = this.#project
    const history = this.#history!
    const arrivals = [
      ...history.judged('head'),
      ...history.loads().only.head.flatMap(({ sheets }) => sheets.flatMap((sheet) => [...loads.withLoaded(sheet)])),
    ]
    const replaced = new Set(
      arrivals
        .filter((file) => !this.#parts.includes(file))
        .flatMap((file) =>
          tagRulesIn(files.facts(file))
            .filter((rule) => this.#isNewlyThere({ ...rule, file }))
            .map(({ tags }) => tags.join(' ')),
        ),
    )
    for (const part of this.#parts) {
      const before = history.basePathOf(part) ?? part
      const hasTag = (tag: string) => (file: string) =>
        files.family(file) !== 'style' &&
        roles.of(file) === 'source' &&
        packages.meet(part, file) &&
        !history.base.pages.areApart(before, history.basePathOf(file) ?? file) &&
        new RegExp(`<${tag}[\\s>/]`).test(files.rawText(file))
      const isThere = (tag: string) => /^(?:html|body)$/.test(tag) || files.withWord(tag).some(hasTag(tag))
      const rule = tagRulesIn(files.facts(part)).find(
        ({ tags }) => !replaced.has(tags.join(' ')) && tags.every(isThere),
      )
      if (rule)
        return {
          what: rule.tags.join(' ') || '*',
          place: { file: this.#formerLoaders[0]!, start: 0, end: 0 },
        }
    }
    return undefined
  }

  #libraryNeed(definitions: Placed<Definition>[]): Need | undefined {
    const { thirdParty, names } = this.#project
    for (const { kind, name, file } of definitions) {
      const isUnique = () => names.definitions(name).every((other) => this.#parts.includes(other.file))
      const library = kind === 'class' && /[-_]/.test(name) ? thirdParty.setterOf(name, file) : undefined
      if (library && isUnique())
        return { what: `.${name}`, place: { file: this.#formerLoaders[0]!, start: 0, end: 0 }, library }
    }
    return undefined
  }
}
