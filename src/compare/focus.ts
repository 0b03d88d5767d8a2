import { memoize, once, unique } from '../base/collections.ts'
import { bySide, SIDES, type Side } from '../base/report.ts'
import { camelCase } from '../base/text.ts'
import { emptyFacts, type Definition, type Facts, type Import, type Use } from '../extract/facts.ts'
import { isPattern } from '../extract/pattern.ts'
import type { Placed } from '../project/files.ts'
import type { Project } from '../model/project.ts'
import { isModuleFile } from '../project/scopes.ts'
import type { Subjects } from '../rules/rule.ts'
import type { Change } from './change.ts'
import type { ChangedFile } from './changed-files.ts'
import { usesChangedByConstants } from './constant-changes.ts'
import { Definers } from './definers.ts'
import { differencesOf, importKey, symmetricDifference } from './differences.ts'
import { compoundsTouched, lookupsTouched } from './element-changes.ts'
import { namesChangedOutside } from './library-changes.ts'
import { filesOnOtherPages, namesSharedWithNeighbours, stylesheetsOfAnotherRole } from './neighbour-changes.ts'
import { changesTokens, readsOfRethemed } from './theme-changes.ts'
import { usesAtStake, usesFromChange } from './unchanged.ts'

/** Collects the names and files that a change could affect, so that a diff checks only those. */
export class Focus {
  /** Names whose uses differ in some changed file. */
  readonly #reused = new Set<string>()
  /** The subset of `#reused` whose uses differ in kind, not just in number, which can affect rules in other files. */
  readonly #usedDifferently = new Set<string>()
  /** Names whose uses may differ in unchanged files too, for example because a file is now on other pages. */
  readonly #moved = new Set<string>()
  /** Names whose definitions differ, or whose scope may. */
  readonly #redefined = new Set<string>()
  /** The subset of `#redefined` whose definitions may differ in unchanged files too. */
  readonly #rescoped = new Set<string>()
  /** Names that an affected definition keeps alive: a class that it composes, or a custom property that it reads. */
  readonly #chained = new Set<string>()
  /** Files in which any definition may have gained or lost a use. */
  readonly #restyled = new Set<string>()
  /** Files in which any use may have gained or lost a definition. */
  readonly #dependents = new Set<string>()
  readonly #change: Change
  readonly #definers: Definers

  constructor(change: Change) {
    this.#change = change
    this.#definers = new Definers(change, this.#usedDifferently)
    // Tailwind scans tests too, so a changed test matters when `@source` limits which files are scanned.
    const limitsSources = change.head.tailwind.limitsSources()
    for (const file of limitsSources ? change.files : change.nonTests()) this.#addFile(file)
    for (const { name, file } of usesChangedByConstants(change)) {
      this.#moved.add(name)
      this.#dependents.add(file)
    }
    this.#addPages()
    for (const variable of [...this.#usedDifferently].flatMap((name) => change.head.themeReads.variablesOf(name))) {
      this.#changeUse(variable)
      this.#moved.add(variable)
    }
    for (const sheet of stylesheetsOfAnotherRole(change)) this.#restyled.add(sheet)
    for (const name of namesChangedOutside(change)) this.#redefine(name)
    for (const [pattern, matches] of this.#definers.matching([...this.#usedDifferently].filter(isPattern)))
      for (const name of matches) {
        this.#changeUse(name)
        if (this.#moved.has(pattern)) this.#moved.add(name)
      }
    this.#addUsersOf([...this.#redefined].filter(isPattern))
    if (limitsSources) for (const name of this.#reused) this.#redefine(name)
  }

  /** Maps each name whose uses changed to the unchanged files that may define it, unless they surely use it too. */
  readonly definers = memoize((side: Side) => {
    const { prefilters } = this.#change[side]
    const changed = new Set(this.#change.judged(side))
    const definersOf = (name: string) =>
      this.#definers
        .of(side, name)
        .filter((file) => !changed.has(file) && (this.#moved.has(name) || !prefilters.plainlySets(file, name)))
    return new Map(
      [...this.#usedDifferently].filter((name) => !isPattern(name)).map((name) => [name, definersOf(name)]),
    )
  })

  #definitionsElsewhere(side: Side): Placed<Definition>[] {
    const { names } = this.#change[side]
    return [...this.definers(side)].flatMap(([name, files]) =>
      files.flatMap((file) => names.definitionsIn(file).named(name)),
    )
  }

  readonly #definitions = once(() => {
    const touched = bySide((side) => this.#touchedDefinitions(side))
    for (const side of SIDES) for (const definition of touched[side]) this.#addOwnedBy(definition, side)
    for (const name of this.#chained) {
      for (const side of SIDES) {
        for (const definition of isPattern(name) ? [] : this.#change[side].names.definitions(name)) {
          touched[side].push(definition)
          this.#addOwnedBy(definition, side)
        }
      }
    }
    return touched
  })

  /** The files at head that define what the change touched. */
  stylesheets(): string[] {
    return unique([...this.#definitions().head, ...this.#definitionsElsewhere('head')].map(({ file }) => file))
  }

  subjects(side: Side): Subjects {
    const project = this.#change[side]
    const { names, files } = project
    const changed = this.#change.judged(side)
    const uses = [
      ...changed.flatMap((file) => names.usesIn(file).all.filter(this.#isTouched)),
      ...[...this.#dependents]
        .filter((file) => files.has(file) && project.getsFindings(file))
        .flatMap((file) => names.usesIn(file).all),
      ...[...this.#redefined].flatMap((name) =>
        isPattern(name) ? [] : usesAtStake(this.#change, side, name, this.#rescoped.has(name)),
      ),
    ]
    const loads = this.#change.loads()
    return {
      files: changed,
      uses: unique([...uses, ...(this.#changesTokens() ? this.#rethemed()[side] : [])]),
      lookups: this.#lookups()[side],
      compounds: unique([...this.#compounds()[side], ...this.#definitions()[side].filter(({ compound }) => compound)]),
      themes: this.#changesTokens() ? 'all' : undefined,
      definitions: unique(this.#definitions()[side]),
      loadFiles: loads.files[side],
      isOfChange: true,
      history: side === 'head' ? this.#change : undefined,
      removedLoads: side === 'head' ? loads.only.base : [],
    }
  }

  readonly #lookups = once(() => lookupsTouched(this.#change))
  readonly #compounds = once(() => compoundsTouched(this.#change, this.#usedDifferently, this.#definers))
  readonly #changesTokens = once(() => changesTokens(this.#change))
  readonly #rethemed = once(() => readsOfRethemed(this.#change))

  readonly #isTouched = ({ name }: { name: string }) => this.#reused.has(name) || this.#redefined.has(name)

  #touchedDefinitions(side: Side): Placed<Definition>[] {
    const { names, files } = this.#change[side]
    const changed = new Set(this.#change.judged(side))
    const elsewhere = this.#definitionsElsewhere(side)
    return [
      ...[...changed].flatMap((file) => names.definitionsIn(file).all.filter(this.#isTouched)),
      ...[...this.#restyled].filter((file) => files.has(file)).flatMap((file) => names.definitionsIn(file).all),
      ...elsewhere.filter(
        (definition) =>
          this.#moved.has(definition.name) ||
          usesFromChange(this.#change, definition, 'base') !== usesFromChange(this.#change, definition, 'head'),
      ),
    ]
  }

  /** Rechecks every name in the files that the change put on different pages. */
  #addPages(): void {
    const change = this.#change
    for (const file of filesOnOtherPages(change)) {
      this.#restyled.add(file)
      this.#dependents.add(file)
      for (const { files } of SIDES.map((side) => change[side]).filter(({ files }) => files.has(file))) {
        const { definitions, uses, words } = files.facts(file)
        for (const { name } of definitions) this.#redefine(name)
        for (const name of [...uses.map((use) => use.name), ...words.keys()]) this.#moved.add(name)
      }
    }
    for (const name of this.#moved) this.#changeUse(name)
  }

  #addOwnedBy({ name, file }: Placed<Definition>, side: Side): void {
    for (const use of this.#change[side].names.ownedIn(file).get(name) ?? []) {
      for (const owned of isPattern(use.name) ? this.#definers.matching([use.name]).get(use.name)! : [use.name])
        this.#chained.add(owned)
    }
  }

  #addFile(file: ChangedFile): void {
    const change = this.#change
    const [before, after] = SIDES.map((side) =>
      file[side] === undefined ? emptyFacts() : change[side].files.facts(file[side]),
    ) as [Facts, Facts]
    const [oldIdentity, newIdentity] = SIDES.map(
      (side) =>
        file[side] &&
        `${file[side]} ${change[side].roles.of(file[side])} ${change[side].files.facts(file[side]).problem}`,
    )
    const changedImports = symmetricDifference(before.imports.map(importKey), after.imports.map(importKey))
    const isRewired = [...changedImports].some((key) => /^(?:component-|base-class)/.test(key))
    const isWhole = oldIdentity !== newIdentity || isRewired || before.ignores.length + after.ignores.length > 0

    const { defined, used, recounted } = differencesOf(before, after, isWhole)
    for (const name of defined) this.#redefine(name, { isInChange: true })
    // A component's own rule for a class hides its elements from other components' rules, so recheck those uses.
    const redefined = new Set(defined)
    const isExposed = (use: Use) => use.role === 'sets' && !use.stays && redefined.has(use.name)
    for (const { name } of [...before.uses, ...after.uses].filter(isExposed)) this.#changeUse(name)
    for (const name of used) this.#changeUse(name)
    for (const name of recounted) this.#reused.add(name)
    // A script or an inline style that sets a custom property also defines it.
    for (const { kind, role, name } of [...before.uses, ...after.uses])
      if (kind === 'property' && role === 'sets' && this.#reused.has(name)) this.#redefine(name)

    for (const side of SIDES) {
      const path = file[side]
      if (path === undefined) continue
      const isNew = (found: Import) => isWhole || changedImports.has(importKey(found))
      const isRecomputed = before.computesClasses !== after.computesClasses
      this.#addScopes(change[side], path, isNew, isRecomputed, file.base !== file.head)
      if (change[side].files.family(path) !== 'style') continue
      for (const { scopes, files } of SIDES.map((each) => change[each])) {
        const takers = () => scopes.takersOf(path).filter((taker) => files.family(taker) !== 'style')
        for (const user of isModuleFile(path) ? scopes.usersOfModule(path) : takers()) this.#dependents.add(user)
      }
    }
  }

  /** Marks for rechecking the CSS Modules and scoped stylesheets whose scope or uses a changed file may alter. */
  #addScopes(
    project: Project,
    path: string,
    isNew: (found: Import) => boolean,
    isRecomputed: boolean,
    isMoved: boolean,
  ): void {
    const { files, names, scopes, resolver } = project
    for (const found of files.facts(path).imports.filter(isNew)) {
      const target = resolver.file(found.specifier, path)
      if (target === undefined) continue
      if (found.kind === 'component-template') this.#dependents.add(target)
      const isScoping =
        found.kind.startsWith('component-') ||
        isModuleFile(target) ||
        (files.family(target) === 'style' && scopes.ownersOf(target).length > 0)
      if (isScoping || found.kind === 'style') this.#restyle(target, isScoping || isModuleFile(path))
    }
    // Blazor scopes `X.razor.css` whenever `X.razor` exists, so adding or moving a component changes that scope.
    for (const sheet of isMoved ? scopes.stylesOf(path) : []) this.#restyle(sheet, true)
    for (const use of names.usesIn(path).all) {
      const module = this.#reused.has(use.name) ? scopes.moduleOf(use) : undefined
      if (module !== undefined) this.#restyle(module, false)
    }
    for (const name of namesSharedWithNeighbours(this.#change, project, path)) this.#changeUse(name)
    for (const owner of isRecomputed ? [path, ...(files.family(path) === 'markup' ? scopes.ownersOf(path) : [])] : []) {
      for (const part of [owner, ...scopes.stylesOf(owner)]) this.#restyle(part, false)
    }
  }

  #changeUse(name: string): void {
    this.#reused.add(name)
    this.#usedDifferently.add(name)
  }

  #redefine(name: string, { isInChange = false } = {}): void {
    if (!isInChange) this.#rescoped.add(name).add(camelCase(name))
    const { base, head } = this.#change
    this.#redefined.add(name).add(camelCase(name))
    // With Tailwind, `md:card` and `!card` depend on `.card`, so recheck the files that have such variants.
    if (isPattern(name) || head.tailwind.setups().length === 0) return
    for (const { files } of [base, head]) {
      for (const file of files.withWord(name))
        if (files.includes(file, `:${name}`) || files.includes(file, `!${name}`)) this.#dependents.add(file)
    }
  }

  #restyle(file: string, mayBeRescoped: boolean): void {
    // The scope cannot change for a CSS Module, whose file name decides it, or for an added or deleted file.
    const isRescoped = mayBeRescoped && !isModuleFile(file) && SIDES.every((side) => this.#change[side].files.has(file))
    for (const { files, imports } of SIDES.map((side) => this.#change[side])) {
      for (const part of files.has(file) ? imports.withParts(file) : []) {
        const isOwn = part === file || isModuleFile(file)
        if (isOwn || files.facts(part).definitions.some(({ kind }) => kind === 'class')) this.#restyled.add(part)
        if (isRescoped && isOwn) for (const { name } of files.facts(part).definitions) this.#redefine(name)
      }
    }
  }

  #addUsersOf(patterns: string[]): void {
    const longestPartOf = (pattern: string) =>
      pattern.match(/[\w-]*[a-z\d][\w-]*/gi)?.sort((a, b) => b.length - a.length)[0]
    const parts = unique(patterns.flatMap((pattern) => longestPartOf(pattern) ?? []))
    for (const project of parts.length > 0 ? SIDES.map((side) => this.#change[side]) : []) {
      const { files } = project
      const isUser = (file: string) => parts.some((part) => files.includes(file, part))
      for (const file of files.paths)
        if (!this.#dependents.has(file) && !files.isText(file) && project.getsFindings(file) && isUser(file))
          this.#dependents.add(file)
    }
  }
}
