import { append, unique } from '../base/collections.ts'
import { nameOf } from '../base/paths.ts'
import { camelCase } from '../base/text.ts'
import { emptyFacts, type Facts, type Import } from '../extract/facts.ts'
import { HOLE, isPattern, matchesPattern } from '../extract/pattern.ts'
import type { Project } from '../project/project.ts'
import { isModuleFile } from '../project/scopes.ts'
import type { Subjects } from '../rules/rule.ts'
import type { Change } from './change.ts'
import type { ChangedFile } from './changed-files.ts'

/** What a change could have affected. A finding can be new only if the change touched a fact about its name. */
export class Focus {
  /** Names whose definitions may have gained or lost a use. */
  readonly names = new Set<string>()
  /** Names whose uses anywhere may have gained or lost a definition. */
  readonly #redefined = new Set<string>()
  /** Unchanged files, any use in which may have gained or lost a definition. */
  readonly #dependents = new Set<string>()
  readonly #change: Change
  readonly #sides: Project[]

  constructor(change: Change) {
    this.#change = change
    this.#sides = [change.base, change.head]
    for (const file of change.files) this.#addFile(file)
    if (change.head.tailwind.limitsSources())
      for (const name of this.names) if (!isPattern(name)) this.#redefined.add(name)
    for (const pattern of [...this.names].filter(isPattern)) this.#addMatches(pattern)
    // What a class composes, or a property reads, lives and dies with it.
    for (const name of this.names) {
      for (const side of this.#sides) {
        for (const file of unique(side.names.definitions(name).map((definition) => definition.file))) {
          for (const use of side.files.facts(file).uses) {
            if (use.owner?.name === name) this.names.add(use.name)
            if (use.owner?.name === name && isPattern(use.name)) this.#addMatches(use.name)
          }
        }
      }
    }
  }

  subjects(side: 'base' | 'head'): Subjects {
    const { names, files } = this.#change[side]
    const changed = this.#change.files.flatMap((file) => file[side] ?? [])
    const dependents = [...this.#dependents].filter((file) => files.has(file))
    const uses = [
      ...changed.flatMap((file) => names.usesIn(file).all.filter((use) => this.names.has(use.name))),
      ...dependents.flatMap((file) => names.usesIn(file).all),
      ...[...this.#redefined].flatMap((name) => (isPattern(name) ? [] : names.exactUses(name))),
    ]
    return {
      files: changed,
      uses: unique(uses),
      definitions: [...this.names].flatMap((name) => (isPattern(name) ? [] : names.definitions(name))),
    }
  }

  #addFile({ base, head }: ChangedFile): void {
    const places = [
      [this.#change.base, base],
      [this.#change.head, head],
    ] as const
    const [before, after] = places.map(([side, path]) =>
      path === undefined ? emptyFacts() : side.files.facts(path),
    ) as [Facts, Facts]
    const [oldStanding, newStanding] = places.map(
      ([side, path]) => path && `${path} ${side.roles.of(path)} ${side.files.facts(path).problem}`,
    )
    const importKey = ({ kind, specifier }: Import) => `${kind} ${specifier}`
    const changedImports = symmetricDifference(before.imports.map(importKey), after.imports.map(importKey))
    const isRewired = [...changedImports].some((key) => key.startsWith('component-'))
    const isWhole = oldStanding !== newStanding || isRewired || before.ignores.length + after.ignores.length > 0

    for (const name of differing(definitionsByName(before), definitionsByName(after), isWhole)) this.#redefine(name)
    for (const name of differing(usesByName(before), usesByName(after), isWhole)) this.names.add(name)
    for (const name of isWhole
      ? [...before.words.keys(), ...after.words.keys()]
      : symmetricDifference(before.words.keys(), after.words.keys())) {
      if (!name.startsWith('.')) this.names.add(name)
    }

    for (const [side, path] of places) {
      if (path === undefined) continue
      const facts = side.files.facts(path)
      for (const found of facts.imports) {
        const target =
          isWhole || changedImports.has(importKey(found)) ? side.resolver.file(found.specifier, path) : undefined
        const isScoping = found.kind.startsWith('component-') || found.kind === 'style' || isModuleFile(target ?? '')
        if (target !== undefined && isScoping) this.#addAllOf(target, found.kind !== 'style' || isModuleFile(path))
        if (target !== undefined && found.kind === 'component-template') this.#dependents.add(target)
      }
      for (const use of side.names.usesIn(path).all) {
        const module = this.names.has(use.name) ? side.scopes.moduleOf(use) : undefined
        if (module !== undefined) this.#addAllOf(module, false)
      }
      // Which other components it names decides whose scoped styles it shares.
      if (facts.definitions.some(({ scope }) => scope === 'component'))
        for (const { name } of facts.definitions) this.names.add(name)
      if (before.computesClasses !== after.computesClasses) {
        for (const owner of [path, ...side.scopes.ownersOf(path)]) {
          for (const part of [owner, ...side.imports.from(owner, 'component-style')]) this.#addAllOf(part, false)
        }
      }
      if (side.files.family(path) !== 'style') continue
      for (const each of this.#sides) {
        if (isModuleFile(path)) for (const user of each.scopes.usersOfModule(path)) this.#dependents.add(user)
        const built: string[] = base === head ? [] : each.files.named(nameOf(path).replace(/\.\w+$/, '.css'))
        for (const file of built) if (each.roles.sourcesOf(file).includes(path)) this.#addAllOf(file, false)
      }
    }
  }

  #redefine(name: string): void {
    for (const spelling of [name, camelCase(name)]) this.#redefined.add(spelling)
    // Tailwind lets `md:card` stand on `.card`.
    if (this.#change.head.tailwind.setups().length > 0 && !isPattern(name))
      for (const side of this.#sides)
        for (const file of side.files.withWord(name))
          if (side.files.includes(file, `:${name}`) || side.files.includes(file, `!${name}`)) this.#dependents.add(file)
    this.names.add(name)
  }

  readonly #addedWhole = new Set<string>()

  /** Every name of a stylesheet and its parts, whose scope may have changed. */
  #addAllOf(file: string, isRescoped: boolean): void {
    if (this.#addedWhole.size === this.#addedWhole.add(`${isRescoped} ${file}`).size) return
    for (const side of this.#sides.filter(({ files }) => files.has(file))) {
      for (const part of side.imports.withParts(file)) {
        for (const { name } of side.files.facts(part).definitions) {
          if (isRescoped) this.#redefine(name)
          else this.names.add(name)
        }
      }
    }
  }

  #addMatches(pattern: string): void {
    if (pattern === HOLE && !this.#redefined.has(pattern)) return
    const [fixed = ''] = pattern.match(/[\w-]+/g)?.sort((a, b) => b.length - a.length) ?? []
    for (const side of this.#sides) {
      for (const { name } of side.names.allDefinitions())
        if (!isPattern(name) && matchesPattern(pattern, name)) this.names.add(name)
      if (!this.#redefined.has(pattern) || !/[a-z\d]/i.test(fixed)) continue
      for (const file of side.files.paths)
        if (side.files.family(file) !== 'text' && side.files.includes(file, fixed)) this.#dependents.add(file)
    }
  }
}

function definitionsByName({ definitions }: Facts): Map<string, string[]> {
  const byName = new Map<string, string[]>()
  for (const { name, kind, scope, passive, inMixin } of definitions)
    append(byName, name, `${kind} ${scope} ${passive} ${inMixin}`)
  return byName
}

function usesByName({ uses }: Facts): Map<string, string[]> {
  const byName = new Map<string, string[]>()
  for (const { name, kind, evidence, role, module, stays, owner, optional } of uses) {
    append(byName, name, `${kind} ${evidence} ${role} ${module} ${stays} ${owner?.name} ${optional}`)
  }
  return byName
}

function differing(before: Map<string, string[]>, after: Map<string, string[]>, all: boolean): string[] {
  return unique([...before.keys(), ...after.keys()]).filter(
    (name) => all || before.get(name)?.sort().join() !== after.get(name)?.sort().join(),
  )
}

function symmetricDifference(a: Iterable<string>, b: Iterable<string>): Set<string> {
  const [left, right] = [new Set(a), new Set(b)]
  return new Set([...[...left].filter((item) => !right.has(item)), ...[...right].filter((item) => !left.has(item))])
}
