// The signs that a repository gives of what it takes from outside.
import { unique } from '../base/collections.ts'
import { nameOf } from '../base/paths.ts'
import type { Import } from '../extract/facts.ts'
import type { Files, Placed } from '../project/files.ts'
import type { Parts } from '../project/codebase.ts'
import { packageNameOf } from '../project/resolver.ts'
import type { Address } from '../extract/addresses.ts'

type Needs = Parts<'files' | 'resolver' | 'roles' | 'manifests'>

const OTHER_MANIFESTS =
  /^(?:Gemfile|.*\.gemspec|requirements.*\.(?:txt|in)|pyproject\.toml|Pipfile|setup\.(?:py|cfg)|composer\.json|mix\.exs|go\.mod|Cargo\.toml|.*\.csproj|libman\.json|bower\.json|importmap\.rb|pom\.xml|build\.gradle(?:\.kts)?|mkdocs\.yml|_config\.yml|conf\.py|(?:hugo|book)\.(?:toml|ya?ml))$/
export const STYLESHEET = /\.(?:css|s[ac]ss|less)(?:\?|$)|\/(?:css|styles?)(?:\/[\w-]+)?$/i
/** The end of such a path, which is far quicker to look for. */
const MAY_QUOTE_STYLESHEET = /\.(?:css|s[ac]ss|less)[?"']|\/(?:css|styles?)[/?"']/
const QUOTED_STYLESHEET =
  /(?<=["'])(?:[^"'\s]{1,200}\.(?:css|s[ac]ss|less)|[@\w][^"'\s]{0,200}\/(?:css|styles?)(?:\/[\w-]+)?)(?=[?"'])/g
/** Words of package names that say nothing of the classes in them. */
const GENERIC =
  /^(?:js|ui|css|core|web|app|dom|lib|plugin|react|vue|svelte|ng|ngx|angular|jquery|ember|types?|utils?|style|styles|icons?|core|kit|cli|loader|next|node)$/

/** Imports and links that may lead outside. A script is parsed only if it quotes a stylesheet that is not here. */
export function outwardReferences({ files, resolver, roles, manifests }: Needs): Placed<Import>[] {
  const words = ['import', 'use', 'forward', 'stylesheet', 'script', 'require', 'styles']
  const workspaces = ['angular.json', 'project.json'].flatMap((name) => files.named(name))
  return unique([...words.flatMap((word) => files.withWord(word)), ...workspaces])
    .sort()
    .flatMap((file): Placed<Import>[] => {
      const family = files.family(file)
      const text = files.rawText(file)
      const outside =
        family === 'style' || !MAY_QUOTE_STYLESHEET.test(text)
          ? []
          : (text.match(QUOTED_STYLESHEET) ?? []).filter((path) => !resolver.file(path, file))
      if (
        family === 'style'
          ? !/@(?:import|use|forward)/.test(text)
          : outside.length === 0 && !/<link\b|<script[^>]*\ssrc|@import\b|@use\b/i.test(text)
      )
        return []
      // A vendored library's demo page is none of the project's pages.
      if (roles.of(file) !== 'source' && !(roles.of(file) === 'foreign' && family === 'style')) return []
      // A build's config lists stylesheets without importing them.
      const listed = outside.filter(
        (path) =>
          /^https?:|node_modules\//.test(path) ||
          (/config\.\w+$/.test(file) &&
            manifests.around(file).some((owner) => owner.dependencies.has(packageNameOf(path)))),
      )
      const imports = files
        .facts(file)
        .imports.filter(
          ({ kind, specifier }) =>
            kind !== 'base-class' &&
            (kind !== 'script' || family === 'markup' || STYLESHEET.test(specifier) || specifier.includes('//')),
        )
      return [...imports, ...listed.map((specifier) => ({ specifier, kind: 'link' as const, start: 0, end: 0 }))].map(
        (found) => ({ ...found, file }),
      )
    })
}

const ABOUT_STYLES = /css|styl|theme|design|token|font|icon|skin|reset|utilit|\b(?:ui|kit|base|core)\b/i
/** What scripts import for their effect on other scripts. */
const SCRIPT_EFFECT =
  /polyfill|shim|locale|lang|core-js|zone\.js|register|auto|config|global|plugin|addon|mode|extension|test|jest|vitest|electron|firebase|rxjs|server-only|\/(?:dist|lib|src|es|esm|js|components?)\//i

/** `import "kit/base"` may be of a stylesheet, which the package's `exports` give that name. */
export function mayBeStylesheet({ path, how }: Address): boolean {
  return (
    how === 'side-effect' &&
    path !== packageNameOf(path) &&
    !/\.\w+$/.test(path) &&
    ABOUT_STYLES.test(path) &&
    !SCRIPT_EFFECT.test(path)
  )
}

export const isManifest = (path: string) => nameOf(path) === 'package.json' || OTHER_MANIFESTS.test(nameOf(path))

/** The manifests of other ecosystems than npm. */
export const otherManifestsOf = (files: Files) => files.paths.filter((path) => OTHER_MANIFESTS.test(nameOf(path)))

/** Its own name and all that may be a dependency's, with and without a vendor, as `twbs/bootstrap` has. */
export function wordsOfManifest(files: Files, manifest: string): string[] {
  const text = files.lines(manifest).text.replace(/^\s*#.*/gm, '')
  return unique([
    nameOf(manifest),
    ...(text.match(/[A-Za-z][\w-]*/g) ?? []),
    ...(text.match(/@?[\w-]+\/[\w.-]+/g) ?? []),
  ])
}

/** The names of what an import or a link takes from outside. None, if it is a file of the repository. */
export function namesOfReference({ files, roles, resolver }: Needs, { specifier, file }: Placed<Import>): string[] {
  const target = resolver.resolve(specifier, file)
  if (target.kind === 'package')
    return [target.name, ...(/shims|compat/.test(specifier) ? partsOfAddress(nameOf(specifier)) : [])]
  if (target.kind !== 'url' && target.kind !== 'unknown') return []
  // The server may serve the project's own script from any path.
  const stem = nameOf(specifier).replace(/(?:\.min)?\.m?js(?:\?.*)?$/, '')
  const isOwn = (extension: string) => files.named(`${stem}.${extension}`).some((own) => roles.of(own) === 'source')
  return target.kind === 'unknown' && ['js', 'ts'].some(isOwn) ? [] : partsOfAddress(specifier)
}

/** How each ecosystem's manifest names a dependency. */
const DECLARATIONS: [manifest: RegExp, dependency: RegExp][] = [
  [/^Gemfile$/, /^\s*gem\s+["']([\w.-]+)/gm],
  [/^requirements.*\.(?:txt|in)$/, /^([A-Za-z][\w.-]*)/gm],
  [/^(?:pyproject\.toml|setup\.py)$/, /[[,]\s*["']([A-Za-z][\w.-]*)\s*[<>=~![;"']/g],
  [
    /^(?:Cargo\.toml|Pipfile|pyproject\.toml)$/,
    /(?<=(?:dependencies|packages)\]\r?\n(?:[^[\n].*\r?\n|\r?\n){0,200})([\w-]+)\s*[=.]/g,
  ],
  [/^go\.mod$/, /^(?:require)?\s+([\w.-]+\/\S+) v/gm],
  [/^composer\.json$/, /"([\w.-]+\/[\w.-]+)"\s*:/g],
  [/^mix\.exs$/, /\{:(\w+),/g],
  [/\.[cf]sproj$/, /PackageReference\s+Include="([^"]+)/g],
  [/^pom\.xml$/, /<dependency>[^]*?<artifactId>([^<]+)/g],
  [/^build\.gradle/, /["'][\w.-]+:([\w.-]+)[:"']/g],
]

/** The dependencies that a file declares, if it is a manifest of another ecosystem than npm. */
export function declaredDependenciesIn(files: Files, file: string): string[] {
  const patterns = DECLARATIONS.filter(([manifest]) => manifest.test(nameOf(file)))
  return patterns.flatMap(([, dependency]) => [...files.rawText(file).matchAll(dependency)].map(([, name]) => name!))
}

/** The names in an address: `bootstrap` for both `npm/bootstrap@5/…` and `bootstrap.min.css`. */
export function partsOfAddress(address: string): string[] {
  const segments = address.replace(/^~/, '').split(/[/?=&]/)
  const scoped = address.match(/@[\w-]+\/[\w-]+/g) ?? []
  return unique([
    ...scoped,
    ...segments.flatMap((segment) => [segment, segment.replace(/(?:[@-]v?\d.*|(?:\.(?:min|bundle|umd))*\.\w+)$/, '')]),
  ])
}

export function prefixesOf(dependencies: string[]): Map<string, string> {
  const prefixes = new Map<string, string>()
  for (const dependency of dependencies) {
    if (/^@types\/|eslint|stylelint|babel|webpack|postcss|prettier|loader$|[\uFFFC:]|\.css$/.test(dependency)) continue
    for (const part of dependency.toLowerCase().replace(/^@/, '').split('/')) {
      const words = part.split(/[-._]/)
      const own = words.filter((word) => !GENERIC.test(word)).join('')
      // `react-select` gives its prefix to `react-select__menu`, but not to every `select-…`.
      if (own.length >= 4) prefixes.set(words.join('').replace(/js$/, ''), dependency)
      if (own.length >= 8) prefixes.set(own, dependency)
      // A plugin is named `host.plugin`, and its classes after the second.
      if (/\.[a-z]{8,}$/.test(part)) prefixes.set(words.at(-1)!, dependency)
    }
  }
  return prefixes
}
