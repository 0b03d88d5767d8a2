import { find } from '../base/collections.ts'
import { camelCase } from '../base/text.ts'
import type { Definition, Use } from '../extract/facts.ts'
import { hasFixedPart } from '../extract/pattern.ts'
import type { Placed } from './files.ts'
import type { Project } from './project.ts'

export type Support = 'used' | 'tests' | 'none'

/** Links definitions to their uses, and uses to their definitions. */
export class Links {
  readonly #project: Project
  readonly #support = new Map<string, Support>()

  constructor(project: Project) {
    this.#project = project
  }

  /** Every use that could be of this definition, in tests too. Stop early to spare parsing. */
  *usesOf(definition: Placed<Definition>): Generator<Placed<Use>> {
    const { scopes, roles, tailwind } = this.#project
    for (const use of this.#candidates(definition)) {
      if (roles.of(use.file) === 'prose' || (use.role === 'variant' && tailwind.setupsFor(use.file).length === 0))
        continue
      if (definition.kind === 'property' && use.role === 'sets') continue
      if (scopes.reaches(use, definition)) yield use
    }
  }

  /** The uses that keep a definition alive: not in a test, and not from something that is dead itself. */
  liveUsesOf(definition: Placed<Definition>): Placed<Use>[] {
    return [...this.usesOf(definition)].filter((use) => this.#counts(use, new Set([this.#keyOf(definition)])))
  }

  supportOf(definition: Placed<Definition>): Support {
    const key = this.#keyOf(definition)
    let support = this.#support.get(key)
    if (!support) {
      const isInTest = (use: Placed<Use>) =>
        use.role !== 'mentions' || definition.name.length > 8 ? this.#project.roles.of(use.file) === 'test' : false
      support = this.#isAlive(definition, new Set())
        ? 'used'
        : find(this.usesOf(definition), isInTest)
          ? 'tests'
          : 'none'
      this.#support.set(key, support)
    }
    return support
  }

  /** The definitions that a use could be of, in the repository's own files. */
  definitionsOf(use: Placed<Use>): Placed<Definition>[] {
    const { names, scopes, roles, imports } = this.#project
    const applies = (definition: Placed<Definition>) =>
      (roles.of(definition.file) !== 'test' || roles.of(use.file) === 'test') &&
      roles.of(definition.file) !== 'prose' &&
      scopes.reaches(use, definition)
    const module = scopes.moduleOf(use)
    const members =
      module === undefined ? [] : [...imports.withParts(module)].flatMap((file) => names.definitionsIn(file).all)
    const respelled = members.filter((member) => member.name !== use.name && camelCase(member.name) === use.name)
    const found = [...names.definitions(use.name), ...respelled].filter(applies)
    if (found.length > 0) return found
    return [...names.definitionPatterns(use.name), ...members.filter((member) => !hasFixedPart(member.name))].filter(
      applies,
    )
  }

  *#candidates(definition: Placed<Definition>): Generator<Placed<Use>> {
    const { names, scopes, files } = this.#project
    const { name, file } = definition
    const reach = scopes.reachOf(definition)
    const seen = new Set<Placed<Use> | string>()
    const from = function* (uses: Iterable<Placed<Use>>) {
      for (const use of uses)
        if (seen.size < seen.add(`${use.file} ${use.start} ${use.role} ${use.name} ${use.module}`).size) yield use
    }
    const inModuleUsers = function* () {
      const spellings = new Set([name, camelCase(name)])
      for (const user of files.family(file) === 'style' ? scopes.usersOfModule(file) : [file]) {
        for (const spelling of spellings)
          yield* names.usesOfIn(spelling, user).filter((use) => spelling === name || use.module !== undefined)
      }
    }
    // The likeliest files come first.
    if (reach.kind === 'module') yield* from(inModuleUsers())
    if (reach.kind === 'component') for (const part of reach.files) yield* from(names.usesOfIn(name, part))
    yield* from(names.uses(name))
    if (reach.kind === 'global') yield* from(inModuleUsers())
  }

  #isAlive(definition: Placed<Definition>, visiting: Set<string>): boolean {
    const key = this.#keyOf(definition)
    if (this.#support.has(key)) return this.#support.get(key) === 'used'
    if (visiting.size === visiting.add(key).size) return false
    return (
      find(this.usesOf(definition), (use) => this.#counts(use, visiting)) !== undefined ||
      this.#project.tailwind.safelists(definition.name, definition.file)
    )
  }

  #counts(use: Placed<Use>, visiting: Set<string>): boolean {
    const { roles, names } = this.#project
    if (roles.of(use.file) === 'test') return false
    if (!use.owner || roles.of(use.file) === 'foreign') return true
    const owners = names.definitionsIn(use.file).named(use.owner.name)
    return (
      owners.length === 0 ||
      owners.some((owner) => owner.passive || this.#project.isKeptFromOutside(owner) || this.#isAlive(owner, visiting))
    )
  }

  #keyOf({ kind, name, scope, file, inMixin }: Placed<Definition>): string {
    return `${kind} ${scope} ${inMixin} ${name} ${file}`
  }
}
