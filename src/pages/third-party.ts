import { memoize, once, reachable, unique } from '../base/collections.ts'
import { nameOf } from '../base/paths.ts'
import { escapeRegExp, kebabCase, wordsOf } from '../base/text.ts'
import { extract } from '../extract/extract.ts'
import type { Definition, Facts, Import } from '../extract/facts.ts'
import { languageOf, LANGUAGES } from '../extract/languages.ts'
import { showPattern } from '../extract/pattern.ts'
import {
  declaredDependenciesIn,
  mayBeStylesheet,
  namesOfReference,
  otherManifestsOf,
  prefixesOf,
  STYLESHEET,
} from './dependencies.ts'
import type { Placed } from '../project/files.ts'
import { librariesNamed } from '../catalog/catalog.ts'
import type { Edition } from '../catalog/edition.ts'
import { rendersNoMarkup } from '../catalog/plain-packages.ts'
import type { Parts } from '../project/codebase.ts'
import { packageNameOf } from '../project/resolver.ts'
import { isModuleFile } from '../project/scopes.ts'
import type { Libraries } from './libraries.ts'
import { LibrarySettings } from './library-settings.ts'
import type { Loads } from './loads.ts'

type Needs = Parts<'files' | 'resolver' | 'roles' | 'manifests' | 'packages' | 'queries'> & {
  loads: Loads
  libraries: Libraries
}

/** Font and reset stylesheets, which define no classes that a page would use. */
const CLASSLESS =
  /fonts\.(?:googleapis|bunny|cdnfonts)\.\w+\/css(?!.*Material)|typekit\.net|rsms\.me|fontsource|typeface-|\b(?:modern-)?normalize\b|reset[.-]?css|css-reset|sanitize\.css|^tailwindcss\b/i

const IMPORT_CLAUSE = /\bimport\s([\w\s,{}*$]{1,2000}?)\bfrom\s*["']([@\w][^"']*)["']/g

const importsForEffect = (text: string) => /\bimport\s*["'][@\w][^"'.]*["']/.test(text)

/** The third-party CSS that may be on a package's pages. */
interface Outside {
  /** The libraries that the package compiles from their Sass or Less sources. */
  compiled: { edition: Edition; specifier: string }[]
  /** The URLs, specifiers or library names of stylesheets that Lime cannot read. */
  unread: string[]
  installed: Placed<Definition>[]
  /** The custom properties and keyframes that installed stylesheets use. */
  installedReads: Set<string>
  /** Maps a likely class prefix, such as `tippy`, to the dependency that it is named after. */
  prefixes: Map<string, string>
}

/** What third-party code defines and sets: read from `node_modules` if installed, otherwise taken from the catalog. */
export class ThirdParty {
  readonly #parts: Needs
  readonly #settings: LibrarySettings

  constructor(parts: Needs) {
    this.#parts = parts
    this.#settings = new LibrarySettings(parts)
  }

  around(file: string): Outside {
    return this.#outside(this.#parts.packages.homeOf(file))
  }

  /** The library that is known to put this name on the page. */
  setterOf(name: string, file: string): string | undefined {
    return this.settersOf(name, file)[0]?.library.name
  }

  settersOf(name: string, file: string): Edition[] {
    const editions = this.#parts.libraries.editionsFor(file)
    const isWrapped = ({ library: { wraps } }: Edition) =>
      wraps !== undefined && editions.some((other) => other.library.name === wraps && other.lists(name))
    return editions.filter((edition) => edition.sets(name) || isWrapped(edition) || this.#makesVariant(edition, name))
  }

  /** Whether a library's component may build the class from a prop, such as `btn-brand` from `variant="brand"`. */
  #makesVariant({ library: { variantPrefixes = [] } }: Edition, name: string): boolean {
    const { files } = this.#parts
    const isHanded = (variant: string) => {
      const handing = new RegExp(
        `(?:variant|colou?r|bg|text|border)s?\\b[^\\n;<>]{0,80}["']${escapeRegExp(variant)}["']`,
        'i',
      )
      return files.withWord(variant).some((file) => files.family(file) !== 'style' && handing.test(files.rawText(file)))
    }
    return variantPrefixes.some((prefix) => name.startsWith(prefix) && isHanded(name.slice(prefix.length)))
  }

  /** Whether a library that sets the custom property `name` is loaded on the project's own pages. */
  loadsStylesOf(name: string, file: string): boolean {
    const setters = this.settersOf(name, file).map(({ library }) => library)
    return this.#parts.libraries.signsFor(file).some(({ library, isOnPage }) => isOnPage && setters.includes(library))
  }

  /** The library whose generated class list, for the version that the project uses, contains `name`. */
  listerOf(name: string, file: string): Edition | undefined {
    return this.#parts.libraries.editionsFor(file).find((edition) => edition.lists(name))
  }

  /** The library known to style or look up the class `name`. `neighbours` is the element's other classes. */
  definerOf(name: string, file: string, neighbours = ''): string | undefined {
    const isCompanion = ({ library: { definesBeside } }: Edition) =>
      definesBeside && neighbours.includes(definesBeside) && /^[a-z\d_]+$/.test(name)
    return this.#parts.libraries.editionsFor(file).find((edition) => edition.defines(name) || isCompanion(edition))
      ?.library.name
  }

  /** The library that may generate the class `name` from the project's Sass variables. */
  configurerOf(name: string, file: string): Edition | undefined {
    return this.around(file).compiled.find(({ edition }) => this.#settings.mayMake(edition, name))?.edition
  }

  /** The dependency that a class seems to be named after, such as `tippy.js` for `.tippy-box`. */
  dependencyByPrefix(name: string, file: string): string | undefined {
    const { prefixes } = this.around(file)
    const bare = name.replace(/^-+/, '')
    const ends = [...bare.matchAll(/[-_]|(?<=[a-z])[A-Z]|$/g)].map(({ index }) => index)
    const named = ends.map((end) => prefixes.get(bare.slice(0, end).toLowerCase().replace(/[-_]/g, ''))).find(Boolean)
    // A component often uses its own name as its root class, as `<Autolinker>` does with `.Autolinker`.
    const [component] = /^[A-Z][a-zA-Z\d]+/.exec(name) ?? []
    const importers = component && !named ? this.#parts.files.withWord(component) : []
    return named ?? importers.map((importer) => this.#importsIn(importer).get(component!)).find(Boolean)
  }

  /** The packages whose components a file renders, except icons and libraries that the catalog already covers. */
  componentsIn(file: string): string[] {
    const text = this.#parts.files.rawText(file)
    const isRendered = (binding: string) => new RegExp(`<(?:${binding}|${kebabCase(binding)})[\\s/>]`).test(text)
    return [...this.#importsIn(file)].flatMap(([binding, source]) =>
      isRendered(binding) && !binding.includes('Icon') && librariesNamed(source).length === 0 ? source : [],
    )
  }

  /** The package that each capitalised import of a file comes from, if that package may render markup. */
  readonly #importsIn = memoize((file: string): Map<string, string> => {
    const { files, resolver } = this.#parts
    const pairs = [...files.rawText(file).matchAll(IMPORT_CLAUSE)].flatMap(([, clause = '', specifier = '']) => {
      const source = packageNameOf(specifier)
      const isOutside =
        /^(?:package|installed)$/.test(resolver.resolve(specifier, file).kind) && !rendersNoMarkup(source)
      return isOutside ? (clause.match(/\b[A-Z]\w*/g) ?? []).map((binding) => [binding, source] as const) : []
    })
    return new Map(pairs)
  })

  readonly #outside = memoize((home: string): Outside => {
    const { packages, manifests, resolver, files, libraries } = this.#parts
    const editions = libraries.editionsFor(home)
    const isNear = (file: string) => packages.meet(file, home) || packages.meet(home, file)
    const nearPackages = [...manifests.byFolder().values()].filter(({ folder }) =>
      isNear(`${folder}/_`.replace(/^\//, '')),
    )
    const dependencies = unique(nearPackages.flatMap((found) => [...found.dependencies.keys()])).filter(
      (name) => !manifests.byName().has(name),
    )
    const unread: string[] = []
    const installed: string[] = []
    const loaded: string[] = []
    const compiled: Outside['compiled'] = []
    for (const reference of libraries.references().filter(({ file }) => isNear(file))) {
      const { specifier, file, kind } = reference
      const target = resolver.resolve(specifier, file)
      const isStyle = kind === 'link' || kind === 'style' || STYLESHEET.test(specifier)
      if (target.kind === 'installed' && isStyle) installed.push(target.path)
      if (target.kind !== 'url' && target.kind !== 'package' && target.kind !== 'unknown') continue
      const parts = namesOfReference(this.#parts, reference)
      // A word in a local URL only suggests a library if the path looks vendored.
      if (target.kind !== 'unknown' || /\/(?:vendor|libs?|plugins|node_modules)\/|\.min\./.test(specifier))
        loaded.push(...parts)
      // A Ruby or Python package serves its stylesheets under its own name.
      const [giver = ''] = wordsOf(nameOf(specifier))
      if (target.kind === 'unknown' && isStyle && this.#otherDependencies().has(giver)) loaded.push(giver)
      if (
        !isStyle ||
        CLASSLESS.test(specifier) ||
        isModuleFile(specifier) ||
        parts.some((part) => manifests.byName().has(part))
      )
        continue
      const known = parts.flatMap(librariesNamed)
      const isUnknown = known.length === 0 && (target.kind !== 'unknown' || this.#mayBeOutside(specifier, kind))
      const isSource = kind === 'style' && files.language(file) !== 'css' && !/\.css\b|\bcss\//.test(specifier)
      const built = editions.filter(({ library }) => isSource && library.isConfigurable && known.includes(library))
      compiled.push(...built.map((edition) => ({ edition, specifier })))
      if (isUnknown || (built.length > 0 && this.#settings.exist()) || known.some((library) => library.isBroad))
        unread.push(specifier)
    }
    for (const { file, path } of this.#bareImports()) if (isNear(file)) unread.push(path)
    const read = installed.map(packageNameOf).flatMap(librariesNamed)
    for (const edition of editions) {
      const { library, title } = edition
      const isUnlisted = library.list && !library.list.writesMarkup && !library.defines && !edition.isListed()
      if ((library.isBroad || isUnlisted) && !read.includes(library)) unread.push(title)
    }
    for (const [path, link] of files.snapshot.links) if (link === 'submodule' && isNear(path)) unread.push(path)
    return {
      compiled,
      unread: unique(unread).map(showPattern),
      installed: this.definitionsIn(installed),
      installedReads: new Set(
        [...this.#withImported(installed)].flatMap((file) =>
          this.#installedFacts(file)
            .uses.filter(({ kind }) => kind !== 'class')
            .map(({ name }) => name),
        ),
      ),
      prefixes: prefixesOf([...dependencies, ...loaded]),
    }
  })

  readonly #otherDependencies = once(() => {
    const { files } = this.#parts
    return new Set(otherManifestsOf(files).flatMap((manifest) => declaredDependenciesIn(files, manifest)))
  })

  /** Extensionless imports that may be CSS, from packages that are neither installed nor in the catalog. */
  readonly #bareImports = once(() => {
    const { files, roles, resolver, loads } = this.#parts
    const importers = files
      .withWord('import')
      .filter((file) => files.look(file, importsForEffect) && roles.of(file) === 'source')
    return importers.flatMap((file) =>
      loads
        .addressesIn(file)
        .filter(mayBeStylesheet)
        .filter(
          ({ path }) =>
            resolver.resolve(path, file).kind === 'package' && resolver.isDependency(packageNameOf(path), file),
        )
        .filter(({ path }) => librariesNamed(packageNameOf(path)).length === 0)
        .map(({ path }) => ({ path, file })),
    )
  })

  /** Whether an unresolved path may be third-party CSS. Usually it is just the project's own build output. */
  #mayBeOutside(specifier: string, kind: Import['kind']): boolean {
    if (kind === 'style') return !specifier.startsWith('.')
    const stem = nameOf(specifier).split(/[.?]/)[0]!
    const isOwnBuild =
      /^(?:app|application|main|index|site|styles?|bundle|base|all|output|theme.*|)$/.test(stem) ||
      /[\uFFFC%${"']/.test(stem)
    return !isOwnBuild && !this.#parts.files.stylesheets().some((file) => nameOf(file).split('.')[0] === stem)
  }

  /** The definitions in installed stylesheets and in the stylesheets that they import. */
  definitionsIn(installed: string[]): Placed<Definition>[] {
    return [...this.#withImported(installed)].flatMap((file) =>
      this.#installedFacts(file).definitions.map((definition) => ({ ...definition, file })),
    )
  }

  #withImported(installed: string[]): Set<string> {
    return reachable(installed, (path) =>
      this.#installedFacts(path).imports.flatMap(({ specifier }) => {
        const target = this.#parts.resolver.resolve(specifier, path)
        return target.kind === 'installed' ? [target.path] : []
      }),
    )
  }

  readonly #installedFacts = memoize((path: string): Facts => {
    const language = languageOf(path)
    const text = LANGUAGES[language]!.family === 'style' ? this.#parts.resolver.readInstalled(path) : ''
    return extract(language, text ?? '', this.#parts.queries)
  })
}
