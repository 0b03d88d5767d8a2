import { find, memoize } from '../base/collections.ts'
import { camelCase, isPlainWord } from '../base/text.ts'
import type { Definition, Use } from '../extract/facts.ts'
import { hasFixedPart, isPattern } from '../extract/pattern.ts'
import { mayNameClass, maySetProperty, type ScriptFilter } from '../extract/prefilters.ts'
import type { Placed } from '../project/files.ts'
import type { Parts } from '../project/codebase.ts'
import type { Tailwind } from '../tailwind/tailwind.ts'
import type { ThemeReads } from '../tailwind/theme-reads.ts'
import type { ThirdParty } from '../pages/third-party.ts'
import type { InstalledPackages } from '../pages/installed-packages.ts'
import type { Pages } from '../pages/pages.ts'
import { referencePattern } from '../tokens/references.ts'

type Needs = Parts<
  'files' | 'names' | 'scopes' | 'imports' | 'roles' | 'packages' | 'bundlers' | 'getsFindings' | 'isIgnored'
> & {
  tailwind: Tailwind
  themeReads: ThemeReads
  thirdParty: ThirdParty
  pages: Pages
  installed: InstalledPackages
}

/** Whether a definition has a literal name, or an interpolated name that a loop is known to expand to `wanted`. */
export const spells = ({ name, expansions }: Pick<Definition, 'name' | 'expansions'>, wanted: string) =>
  !isPattern(name) || expansions?.includes(wanted) === true

export const isLoose = ({ evidence, role }: Use) => evidence === 'pattern' && role === 'mentions'

/** Links definitions to their uses, and uses to their definitions. */
export class Links {
  readonly #parts: Needs
  readonly #alive = new Map<string, boolean>()

  constructor(parts: Needs) {
    this.#parts = parts
  }

  /** Yields every possible use of a definition, the likeliest first. Files are parsed lazily, so stop early. */
  *usesOf(
    definition: Placed<Definition>,
    where: 'tests' | 'source',
    filter?: ScriptFilter,
    isSkipped?: (file: string) => boolean,
  ): Generator<Placed<Use>> {
    const { names, scopes, roles, files, themeReads } = this.#parts
    const { name, file } = definition
    const reach = scopes.reachOf(definition)
    const seen = new Set<string>()
    const isWanted = (user: string) =>
      (roles.of(user) === 'test') === (where === 'tests') && !isSkipped?.(user) && names.passes(user, name, filter)
    const moduleUsers = () => (files.family(file) === 'style' ? scopes.usersOfModule(file) : [file])
    const ownUsers = (own: string[]) => own.filter((part) => files.family(part) === 'markup')
    const groups = [
      () => (reach.kind === 'module' ? moduleUsers() : reach.kind === 'component' ? ownUsers(reach.files) : []),
      () => names.users(name, isWanted),
      () => names.patternUsers(name),
      // Scripts can also use a class as `styles.name` if they import its stylesheet, or a CSS Module that includes it.
      () =>
        reach.kind === 'global' && definition.kind !== 'property' && files.family(file) === 'style'
          ? scopes.takersOf(file)
          : [],
      () => names.textUsers(name),
    ]
    for (const group of groups) {
      for (const user of group()) {
        if (seen.size === seen.add(user).size || !isWanted(user)) continue
        yield* this.usesAmong(definition, [user])
      }
    }
    const isReader = (user: string) => roles.of(user) !== 'prose' && isWanted(user)
    for (const use of themeReads.of(definition, isReader)) if (this.reaches(use, definition)) yield use
  }

  usesAmong(definition: Placed<Definition>, users: string[]): Placed<Use>[] {
    const { names, scopes, roles, tailwind } = this.#parts
    const { name, kind } = definition
    const asMember = camelCase(name)
    return users
      .filter((user) => roles.of(user) !== 'prose' && scopes.mayReach(user, definition))
      .flatMap((user) => [
        ...names.usesOfIn(name, user),
        ...(asMember === name
          ? []
          : names.usesOfIn(asMember, user).filter((use) => use.module !== undefined && use.evidence !== 'pattern')),
      ])
      .filter(
        (use) =>
          !(kind === 'property' && use.role === 'sets') &&
          (use.role !== 'variant' || tailwind.setupsFor(use.file).length > 0) &&
          this.reaches(use, definition),
      )
  }

  /** Whether a use and a definition of one name are in one scope, and may be on one page. */
  reaches(use: Placed<Use>, definition: Placed<Definition>): boolean {
    const { scopes, pages } = this.#parts
    return scopes.reaches(use, definition) && (use.module !== undefined || !pages.areApart(definition.file, use.file))
  }

  /** Yields the uses that keep a definition alive: those outside tests, and outside CSS that is itself dead. */
  *liveUsesOf(definition: Placed<Definition>): Generator<Placed<Use>> {
    for (const use of this.usesOf(definition, 'source'))
      if (this.#counts(use, new Set([this.#keyOf(definition)]))) yield use
  }

  isAlive(definition: Placed<Definition>): boolean {
    const key = this.#keyOf(definition)
    if (!this.#alive.has(key)) this.#alive.set(key, this.#isAlive(definition, new Set()))
    return this.#alive.get(key)!
  }

  /** Returns a definition's uses if all are computed strings that may not be class names at all, else an empty list. */
  looseUsesOf(definition: Placed<Definition>): Placed<Use>[] {
    const loose: Placed<Use>[] = []
    for (const use of this.liveUsesOf(definition)) {
      if (!isLoose(use)) return []
      loose.push(use)
    }
    return loose
  }

  /** Whether a test uses the name. A plain word like `open` may be in a string by chance, so it needs more evidence. */
  isUsedByTests(definition: Placed<Definition>): boolean {
    const { files } = this.#parts
    const isWord = isPlainWord(definition.name)
    const isSure = ({ name, evidence, file }: Placed<Use>) =>
      name === definition.name && (!isWord || evidence === 'exact' || files.facts(file).words.has(`.${name}`))
    const filter = isWord && definition.kind === 'class' ? mayNameClass : undefined
    return find(this.usesOf(definition, 'tests', filter), isSure) !== undefined
  }

  /** Returns the definitions in the repository's own files that a use may refer to. */
  definitionsOf(use: Placed<Use>): Placed<Definition>[] {
    const { names, scopes, imports, bundlers } = this.#parts
    const applies = (definition: Placed<Definition>) => this.#applies(use, definition)
    const module = scopes.moduleOf(use)
    const members =
      module === undefined ? [] : [...imports.withParts(module)].flatMap((file) => names.definitionsIn(file).all)
    const respelled = members.filter(
      (member) => member.name !== use.name && camelCase(member.name) === use.name && bundlers.mayCamelCase(use.file),
    )
    const found = [...names.definitions(use.name), ...respelled].filter(applies)
    if (found.length > 0) return found
    return [
      ...names.definitionPatterns(use.name),
      ...members.filter((member) => !hasFixedPart(member.name) && !member.isExpanded),
    ].filter(applies)
  }

  /** Whether a use has a definition with its literal name that is global, or scoped to a directly related component. */
  isPlainlyDefined(use: Placed<Use>): boolean {
    const { names, scopes } = this.#parts
    return names.hasDefinition(
      use.name,
      use.file,
      (definition) => this.#applies(use, definition) && scopes.isNear(use, definition),
    )
  }

  #applies(use: Placed<Use>, definition: Placed<Definition>): boolean {
    const { roles } = this.#parts
    const role = roles.of(definition.file)
    return (role !== 'test' || roles.of(use.file) === 'test') && role !== 'prose' && this.reaches(use, definition)
  }

  /** Finds the script or inline style that sets a custom property. A literal name wins over a computed one. */
  setterOf({ name, file }: Pick<Placed<Use>, 'name' | 'file'>): Placed<Use> | undefined {
    return this.#setters(this.#parts.packages.homeOf(file))(name)
  }

  readonly #setters = memoize((home: string) => memoize((name: string) => this.#findSetter(name, home)))

  #findSetter(name: string, home: string): Placed<Use> | undefined {
    const { names, roles, packages, files } = this.#parts
    const sets = (other: Placed<Use>) =>
      other.kind === 'property' &&
      other.role === 'sets' &&
      roles.of(other.file) !== 'test' &&
      packages.meet(home, other.file)
    let built: Placed<Use> | undefined
    for (const use of names.uses(
      name,
      maySetProperty,
      (other) => files.family(other) !== 'style' && !files.isLibrary(other),
    )) {
      if (sets(use) && use.name === name) return use
      if (sets(use)) built ??= use
    }
    return built
  }

  #isAlive(definition: Placed<Definition>, visiting: Set<string>): boolean {
    const key = this.#keyOf(definition)
    if (this.#alive.has(key)) return this.#alive.get(key)!
    if (visiting.size === visiting.add(key).size) return false
    const isUsed = find(this.usesOf(definition, 'source'), (use) => this.#counts(use, visiting)) !== undefined
    const { tailwind, themeReads } = this.#parts
    return isUsed || tailwind.safelists(definition.name, definition.file) || themeReads.isAlwaysRead(definition)
  }

  #counts(use: Placed<Use>, visiting: Set<string>): boolean {
    const { roles, names } = this.#parts
    if (!use.owner || roles.of(use.file) === 'foreign') return true
    const owners = names.definitionsIn(use.file).named(use.owner.name)
    return (
      owners.length === 0 ||
      owners.some((owner) => owner.passive || this.#isAlive(owner, visiting) || this.#isKeptFromOutside(owner))
    )
  }

  /** Finds a `.css` file that reads `--name` as `$name`, which a build plugin may turn into `var(--name)`. */
  readerByVariable({ kind, name }: Definition): string | undefined {
    const { files } = this.#parts
    const variable = `$${name.slice('--'.length)}`
    const reads = (file: string) =>
      files.language(file) === 'css' && files.rawText(file).search(referencePattern(variable)) >= 0
    return kind === 'property' ? files.withWord(variable.slice(1)).find(reads) : undefined
  }

  /** Whether code that Lime cannot see may use a definition. If so, what the definition depends on is alive too. */
  #isKeptFromOutside(definition: Placed<Definition>): boolean {
    const { scopes, thirdParty, packages } = this.#parts
    const { name, file } = definition
    if (!this.#parts.getsFindings(file) || this.#parts.isIgnored('dead-css', name, definition)) return true
    if (scopes.reachOf(definition).kind !== 'global') return false
    if (thirdParty.around(file).installedReads.has(name) || this.readerByVariable(definition)) return true
    if (this.#parts.installed.holderOf(name, file)?.has === 'name') return true
    return Boolean(
      packages.publishedAs(file) ?? thirdParty.setterOf(name, file) ?? thirdParty.dependencyByPrefix(name, file),
    )
  }

  #keyOf({ kind, name, scope, file, inMixin }: Placed<Definition>): string {
    return `${kind} ${scope} ${inMixin} ${name} ${file}`
  }
}
