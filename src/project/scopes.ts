import { memoize, memoizeWeakly, once, reachable, unique } from '../base/collections.ts'
import { nameOf } from '../base/paths.ts'
import { isPlainWord } from '../base/text.ts'
import type { Definition, Use } from '../extract/facts.ts'
import { takesMembers } from '../extract/prefilters.ts'
import type { Files, Placed } from './files.ts'
import type { Imports } from './imports.ts'
import type { Packages } from './packages.ts'
import type { Resolver } from './resolver.ts'
import type { Prefilters } from './prefilters.ts'
import type { Inheritance } from './inheritance.ts'

export type Reach =
  | { kind: 'global' }
  | { kind: 'module' }
  /** Scoped to the component that consists of `files`. */
  | { kind: 'component'; files: string[] }

export function isModuleFile(path: string): boolean {
  return /\.module\.\w+$/i.test(path)
}

/** The component path for a Blazor scoped stylesheet: `Card.razor` for `Card.razor.css`. It may not exist. */
export function isolatedOwnerOf(path: string): string | undefined {
  return /^(.*\.(?:razor|cshtml))\.(?:css|s[ac]ss|less)$/i.exec(path)?.[1]
}

const squashed = (text: string) => text.replace(/[-_]/g, '').toLowerCase()
const componentStemOf = (path: string) => nameOf(path.replace(/\/index\.\w+$/, '')).replace(/\..*/, '')

/** Decides whether a use can match a definition of the same name, given CSS Modules and scoped component styles. */
export class Scopes {
  readonly #files: Files
  readonly #prefilters: Prefilters
  readonly #imports: Imports
  readonly #resolver: Resolver
  readonly #packages: Packages
  readonly #inheritance: Inheritance

  constructor(
    files: Files,
    prefilters: Prefilters,
    imports: Imports,
    resolver: Resolver,
    packages: Packages,
    inheritance: Inheritance,
  ) {
    this.#inheritance = inheritance
    this.#files = files
    this.#prefilters = prefilters
    this.#imports = imports
    this.#resolver = resolver
    this.#packages = packages
  }

  readonly reachOf = memoizeWeakly((definition: Placed<Definition>) => this.#reachOf(definition))

  #reachOf({ kind, scope, file, inMixin }: Placed<Definition>): Reach {
    if (scope === 'global' || scope === 'pierce' || inMixin || (kind !== 'class' && kind !== 'id'))
      return { kind: 'global' }
    if (scope === 'module' || (scope === 'sheet' && isModuleFile(file))) return { kind: 'module' }
    const owners = scope === 'component' ? [file] : this.#files.family(file) === 'style' ? this.ownersOf(file) : []
    if (owners.length === 0) return { kind: 'global' }
    return {
      kind: 'component',
      files: unique([file, ...owners.flatMap((owner) => [owner, ...this.#imports.from(owner, 'component-template')])]),
    }
  }

  /** The components that declare a file as their own stylesheet or template, as Angular's `styleUrls` does. */
  readonly ownersOf = memoize((file: string): string[] => {
    const isolated = isolatedOwnerOf(file)
    if (isolated !== undefined && this.#files.has(isolated)) return [isolated]
    const claimants = this.#claimants()
    if (claimants.size === 0) return []
    const imports = this.#imports.of(file, (importer) => claimants.has(importer))
    return imports.every(({ kind }) => kind.startsWith('component-')) ? imports.map((found) => found.file) : []
  })

  /** The stylesheets scoped to a component, through `styleUrls`, `<style scoped src>` or Blazor's file naming. */
  stylesOf(owner: string): string[] {
    const isolated = ['css', 'scss', 'sass', 'less'].map((extension) => `${owner}.${extension}`)
    return [
      ...this.#imports.from(owner, 'component-style'),
      ...isolated.filter((path) => isolatedOwnerOf(path) !== undefined && this.#files.has(path)),
    ]
  }

  readonly #claimants = once(
    () =>
      new Set([
        ...['styleUrl', 'styleUrls', 'templateUrl'].flatMap((word) => this.#files.withWord(word)),
        ...this.#files
          .withWord('scoped')
          .filter((file) => /<(?:style|template)\b[^>]*\ssrc\b/.test(this.#files.rawText(file))),
      ]),
  )

  /** The files that import a CSS Module, directly or through other stylesheets, and the module itself. */
  readonly usersOfModule = memoize((module: string) => this.#importersOf(module, () => true))

  /** Importers that may use a stylesheet as a CSS Module, which a bundler can allow without `.module` in its name. */
  readonly takersOf = memoize((file: string) =>
    this.#importersOf(
      file,
      (importer) => this.#files.family(importer) === 'style' || this.#files.look(importer, takesMembers),
    ),
  )

  #importersOf(stylesheet: string, mayImport: (importer: string) => boolean): string[] {
    const importsOf = (file: string) =>
      file === stylesheet || this.#files.family(file) === 'style' ? this.#imports.of(file, mayImport) : []
    return [...reachable([stylesheet], (file) => importsOf(file).map((found) => found.file))]
  }

  /** The CSS Module that a use such as `styles.card` refers to. Returns undefined for other uses. */
  moduleOf(use: Placed<Use>): string | undefined {
    if (use.module === undefined) return undefined
    return use.module === '' ? use.file : this.#resolver.file(use.module, use.file)
  }

  /** Prefilter for `reaches`: false if nothing in the file `user` can match the definition, so it needs no parsing. */
  mayReach(user: string, definition: Placed<Definition>): boolean {
    const reach = this.reachOf(definition)
    const family = this.#files.family(user)
    if (this.#files.isLibrary(user) && !this.#packages.meet(definition.file, user)) return false
    if (reach.kind === 'global' || family === 'style' || user === definition.file) return true
    if (reach.kind === 'module') {
      const users = this.usersOfModule(definition.file)
      return users.length === 1 || users.includes(user) || this.#files.includes(user, nameOf(definition.file))
    }
    if (reach.files.includes(user)) return true
    if (!this.#packages.meet(definition.file, user)) return false
    if (this.#mayBeAnywhere(definition, reach.files) || this.#computesClasses(reach.files)) return true
    return family === 'code'
      ? this.#prefilters.mayHandleClasses(user)
      : family === 'markup' && !this.#marksOnlyOwnElements(reach.files)
  }

  /** Whether a scoped class may match an element outside its component, as `.dark` does in Vue's `.dark .a`. */
  isForAncestor(definition: Placed<Definition>): boolean {
    const reach = this.reachOf(definition)
    return reach.kind === 'component' && this.#mayBeAnywhere(definition, reach.files)
  }

  /** Whether a definition is a scoped class in a component that also has a dynamic class, such as `:class="x"`. */
  isBesideComputedClass(definition: Placed<Definition>): boolean {
    const reach = this.reachOf(definition)
    return definition.kind === 'class' && reach.kind === 'component' && this.#computesClasses(reach.files)
  }

  #computesClasses(component: string[]): boolean {
    return component.some((file) => {
      const family = this.#files.family(file)
      return (family !== 'code' || this.#prefilters.mayHandleClasses(file)) && this.#files.facts(file).computesClasses
    })
  }

  /** Whether a component is Angular or Blazor, whose scoped styles never match another template's elements. */
  #marksOnlyOwnElements([styles, owner = styles!]: string[]): boolean {
    return this.#files.family(owner) === 'code' || this.#files.language(owner) === 'razor'
  }

  /** Vue and Blazor scope only the last part of a selector, so the `.a` of `.a .b` may be in any ancestor component. */
  #mayBeAnywhere({ leads }: Definition, [styles, owner = styles!]: string[]): boolean {
    return leads !== undefined && /^(?:vue|razor)$/.test(this.#files.language(owner))
  }

  /** Whether a use could put its name on an ancestor or sibling of another component's elements. */
  #mayBeAround({ name, role, stays, element, file }: Placed<Use>): boolean {
    // A string with a plain word like `dark` often matches by chance, so it counts only beside a computed class.
    if (role === 'mentions')
      return isPlainWord(name) ? this.#computesClasses([file]) : this.#files.family(file) === 'code'
    const holdsNone =
      this.#files.language(file) === 'vue' && stays && /^(?:nothing|elements)$/.test(element?.content ?? '')
    return role === 'sets' && !holdsNone
  }

  reaches(use: Placed<Use>, definition: Placed<Definition>): boolean {
    if (use.module !== undefined) return this.#isMember(use, definition)
    if (use.kind !== undefined && use.kind !== definition.kind) return false
    const reach = this.reachOf(definition)
    if (reach.kind === 'component' && reach.files.includes(use.file)) return true
    if ((use.role === 'reads' || use.role === 'applies') && this.#imports.withParts(use.file).has(definition.file))
      return true
    if (!this.#packages.meet(definition.file, use.file)) return false
    // A file too large or slow to parse yields only words, and any of them could be a use of this definition.
    if (use.evidence === 'word' && this.#files.family(use.file) !== 'text') return true
    if (reach.kind === 'global') return true
    // A CSS Module that nothing imports may be wired up by a convention, such as Ember's `local-class`.
    if (reach.kind === 'module')
      return (
        use.evidence !== 'exact' && definition.scope === 'sheet' && this.usersOfModule(definition.file).length === 1
      )
    if (this.#mayBeAnywhere(definition, reach.files) && this.#mayBeAround(use)) return true
    if (use.role === 'mentions') return this.#computesClasses(reach.files)
    // A prop such as `buttonClass` passes a class to a component, which sets it on one of its own elements.
    const isHanded = use.role === 'sets' && !use.stays && !use.element
    if (isHanded && this.#marksOnlyOwnElements(reach.files) && this.#computesClasses(reach.files)) return true
    if (use.role === 'sets' && this.#sharesShadowRoot(use.file, definition.file)) return true
    if (use.role !== 'sets' || use.stays || this.#isForOwnStyles(use, definition.file)) return false
    return !this.#marksOnlyOwnElements(reach.files) || this.#files.family(use.file) === 'code'
  }

  #sharesShadowRoot(user: string, styled: string): boolean {
    return (
      [user, styled].every((file) => this.#files.family(file) === 'code') && this.#inheritance.areRelated(styled, user)
    )
  }

  /** Whether a use is meant for its own component's scoped rule, and not for the unrelated component `styled`. */
  #isForOwnStyles({ name, file }: Placed<Use>, styled: string): boolean {
    const hasOwnRule = this.#files.facts(file).definitions.some((own) => own.name === name && own.scope === 'component')
    return hasOwnRule && !this.areNeighbours(styled, file)
  }

  /** Whether either component's source mentions the other's name, as it would to render or extend it. */
  areNeighbours(a: string, b: string): boolean {
    const names = (holder: string, other: string) =>
      this.#files.look(holder, squashed).includes(squashed(componentStemOf(other)))
    return names(a, b) || names(b, a)
  }

  /** Whether a definition is likely to apply to a use: it is unscoped, or scoped to the same or a related component. */
  isNear(use: Placed<Use>, definition: Placed<Definition>): boolean {
    const reach = this.reachOf(definition)
    return (
      reach.kind !== 'component' || reach.files.some((file) => file === use.file || this.areNeighbours(file, use.file))
    )
  }

  #isMember(use: Placed<Use>, definition: Placed<Definition>): boolean {
    if (definition.scope === 'pierce' || definition.scope === 'component') return false
    const module = this.moduleOf(use)
    if (module !== undefined && (definition.inMixin || this.#imports.withParts(module).has(definition.file)))
      return true
    const isSure = use.module === '' || this.#resolver.resolve(use.module!, use.file).kind === 'file'
    return !isSure && nameOf(use.module!) === nameOf(definition.file)
  }
}
