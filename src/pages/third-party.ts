import { memoize, once, reachable, unique } from '../base/collections.ts'
import { nameOf } from '../base/paths.ts'
import { extract } from '../extract/extract.ts'
import type { Definition, Facts, Import } from '../extract/facts.ts'
import { languageOf, LANGUAGES } from '../extract/languages.ts'
import {
  mayBeStylesheet,
  otherDependencies,
  outwardReferences,
  partsOfAddress,
  prefixesOf,
  STYLESHEET,
} from './dependencies.ts'
import type { Place, Placed } from '../project/files.ts'
import { librariesAmong, librariesNamed } from '../catalog/catalog.ts'
import type { Library } from '../catalog/libraries/library.ts'
import type { Parts } from '../project/codebase.ts'
import { packageNameOf } from '../project/resolver.ts'
import { isModuleFile } from '../project/scopes.ts'
import type { Loads } from './loads.ts'

type Needs = Parts<'files' | 'resolver' | 'roles' | 'manifests' | 'packages' | 'queries'> & { loads: Loads }

/** Stylesheets that bring fonts or reset elements, and define no class that a page would use. */
const CLASSLESS =
  /fonts\.(?:googleapis|bunny|cdnfonts)\.\w+\/css(?!.*Material)|typekit\.net|rsms\.me|fontsource|typeface-|\b(?:modern-)?normalize\b|reset[.-]?css|css-reset|sanitize\.css|^tailwindcss\b/i
const BUILDS_A_PROPERTY = /(?<![\w}&!<{-])--(?:[$#@]\{|\{\{|<%|["']\s*\+)/

const importsForEffect = (text: string) => /\bimport\s*["'][@\w][^"'.]*["']/.test(text)

/** What a package brings onto its pages from outside the repository. */
interface Outside {
  libraries: Library[]
  /** Those that put their styles on the project's own pages, as far as Lime can tell. */
  styling: Library[]
  /** Stylesheets that Lime cannot read, as they are written. */
  unread: string[]
  installed: Placed<Definition>[]
  /** The custom properties and keyframes that installed stylesheets use. */
  installedReads: Set<string>
  /** Dependencies by the prefixes that their classes are likely to have. */
  prefixes: Map<string, string>
}

/** Third-party styles and scripts: read when they are installed, and known by their habits when they are not. */
export class ThirdParty {
  readonly #parts: Needs

  constructor(parts: Needs) {
    this.#parts = parts
  }

  around(file: string): Outside {
    return this.#outside(this.#parts.packages.homeOf(file))
  }

  /** The library that is known to put this name on the page. */
  setterOf(name: string, file: string): string | undefined {
    return this.around(file).libraries.find((library) =>
      (name.startsWith('--') ? library.properties : library.sets)?.test(name),
    )?.name
  }

  /** Whether the library that sets a custom property is on the project's pages. A server's may have pages of its own. */
  loadsStylesOf(name: string, file: string): boolean {
    return this.around(file).styling.some((library) => library.properties?.test(name))
  }

  /** The library that is known to give this class a meaning. */
  definerOf(name: string, file: string, neighbours = ''): string | undefined {
    const isCompanion = ({ definesBeside }: Library) =>
      definesBeside && neighbours.includes(definesBeside) && /^[a-z\d_]+$/.test(name)
    return this.around(file).libraries.find((library) => library.defines?.test(name) || isCompanion(library))?.name
  }

  /** The dependency that a name seems to be named after, as `.tippy-box` is. */
  dependencyByPrefix(name: string, file: string): string | undefined {
    const { prefixes } = this.around(file)
    const bare = name.replace(/^-+/, '')
    const ends = [...bare.matchAll(/[-_]|(?<=[a-z])[A-Z]|$/g)].map(({ index }) => index)
    return ends.map((end) => prefixes.get(bare.slice(0, end).toLowerCase().replace(/[-_]/g, ''))).find(Boolean)
  }

  /** A place that makes a custom property's whole name at run time or in a loop, as `--${key}` does. */
  propertyBuilderFor(file: string): Place | undefined {
    return this.#propertyBuilders().find((builder) => this.#parts.packages.meet(file, builder.file))
  }

  readonly #propertyBuilders = once(() => {
    const { files, roles } = this.#parts
    return files.withWord('--').flatMap((file): Place[] => {
      const start = roles.of(file) !== 'source' ? -1 : files.lines(file).text.search(BUILDS_A_PROPERTY)
      return start < 0 ? [] : [{ file, start, end: start }]
    })
  })

  readonly #outside = memoize((home: string): Outside => {
    const { packages, manifests, resolver, files } = this.#parts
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
    for (const { specifier, file, kind } of this.#references().filter((reference) => isNear(reference.file))) {
      const target = resolver.resolve(specifier, file)
      const isStyle = kind === 'link' || kind === 'style' || STYLESHEET.test(specifier)
      if (target.kind === 'installed' && isStyle) installed.push(target.path)
      if (target.kind !== 'url' && target.kind !== 'package' && target.kind !== 'unknown') continue
      const parts = target.kind === 'package' ? [target.name] : partsOfAddress(specifier)
      if (target.kind !== 'unknown' || !this.#isOwnScript(specifier)) loaded.push(...parts)
      if (
        !isStyle ||
        CLASSLESS.test(specifier) ||
        isModuleFile(specifier) ||
        parts.some((part) => manifests.byName().has(part))
      )
        continue
      const known = parts.flatMap(librariesNamed)
      const isUnknown = known.length === 0 && (target.kind !== 'unknown' || this.#mayBeOutside(specifier, kind))
      const isSource =
        kind === 'style' &&
        target.kind === 'package' &&
        /\/(?:s[ac]ss|less)\//.test(specifier) &&
        known.some((library) => library.isConfigurable)
      if (isUnknown || isSource || known.some((library) => library.isBroad)) unread.push(specifier)
    }
    unread.push(
      ...this.#bareImports()
        .filter(({ file }) => isNear(file))
        .map(({ path }) => path),
    )
    const versioned = nearPackages.flatMap((found) =>
      [...found.dependencies].map(([name, range]) => `${name}@${parseInt(range.replace(/^\D+/, ''))}`),
    )
    const names = unique([...dependencies, ...versioned, ...loaded, ...this.#otherDependencies()])
    const libraries = librariesAmong(names)
    const read = installed.map(packageNameOf).flatMap(librariesNamed)
    for (const library of libraries) {
      if (library.isBroad && !read.includes(library)) unread.push(library.name)
    }
    for (const [path, link] of files.snapshot.links) if (link === 'submodule' && isNear(path)) unread.push(path)
    return {
      libraries,
      styling: librariesAmong([...dependencies, ...versioned, ...loaded]),
      unread: unique(unread),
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

  /** The server may serve it from any path. */
  #isOwnScript(specifier: string): boolean {
    const { files, roles } = this.#parts
    const stem = nameOf(specifier).replace(/(?:\.min)?\.m?js(?:\?.*)?$/, '')
    return ['js', 'ts'].some((extension) =>
      files.named(`${stem}.${extension}`).some((file) => roles.of(file) === 'source'),
    )
  }

  /** Imports with no extension, of packages that Lime neither knows nor can read. */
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

  /** A link that leads nowhere is mostly to the built form of the project's own styles. */
  #mayBeOutside(specifier: string, kind: Import['kind']): boolean {
    if (kind === 'style') return !specifier.startsWith('.')
    const stem = nameOf(specifier).split(/[.?]/)[0]!
    const isOwnBuild =
      /^(?:app|application|main|index|site|styles?|bundle|base|all|output|theme.*|)$/.test(stem) ||
      /[\uFFFC%${]/.test(stem)
    return !isOwnBuild && !this.#parts.files.stylesheets().some((file) => nameOf(file).split('.')[0] === stem)
  }

  /** What an installed stylesheet defines, with those that it imports. */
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

  readonly #references = once(() => outwardReferences(this.#parts))
  readonly #otherDependencies = once(() => otherDependencies(this.#parts))
}
