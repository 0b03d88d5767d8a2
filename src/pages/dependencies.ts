// Finds a repository's third-party dependencies in its manifests, imports, and `<link>` and `<script>` tags.
import { memoizeWeakly, once, unique } from '../base/collections.ts'
import { contains } from '../base/lines.ts'
import { nameOf } from '../base/paths.ts'
import { commentTest } from '../extract/comment-spans.ts'
import type { Import } from '../extract/facts.ts'
import { HOLE } from '../extract/pattern.ts'
import { embeddedStylesOf } from '../extract/prefilters.ts'
import type { Files, Placed } from '../project/files.ts'
import type { Parts } from '../project/codebase.ts'
import { packageNameOf } from '../project/resolver.ts'
import { isMarkdown, withoutSamples, type Address } from '../extract/addresses.ts'
import type { Loads } from './loads.ts'

type Needs = Parts<'files' | 'resolver' | 'roles' | 'manifests'>

const OTHER_MANIFESTS =
  /^(?:Gemfile|.*\.gemspec|requirements.*\.(?:txt|in)|pyproject\.toml|Pipfile|setup\.(?:py|cfg)|composer\.json|mix\.exs|go\.mod|Cargo\.toml|.*\.csproj|libman\.json|bower\.json|importmap\.rb|pom\.xml|build\.gradle(?:\.kts)?|mkdocs\.yml|_config\.yml|conf\.py|(?:hugo|book)\.(?:toml|ya?ml))$/
/** Python projects often split `requirements.txt` into a folder. */
const manifestNameOf = (path: string) => nameOf(path.replace(/(?<=(?:^|\/)requirements)\/(?=[^/]+$)/, '-'))
export const STYLESHEET = /\.(?:css|s[ac]ss|less)(?:\?|$)|\/(?:css|styles?)(?:\/[\w-]+)?$/i
const MAY_QUOTE_STYLESHEET = /\.(?:css|s[ac]ss|less)[?"']|\/(?:css|styles?)[/?"']/
/** Words too common in package names to be the prefix of a package's classes. */
const GENERIC =
  /^(?:js|ui|css|core|web|app|dom|lib|plugin|react|vue|svelte|ng|ngx|angular|jquery|bootstrap|ember|types?|utils?|style|styles|icons?|core|kit|cli|loader|next|node)$/

const RESOURCE_TAG = /<(link|script)\b((?:<[?%].*?[?%]>|[^<>]){1,2000})>/gi
const ADDRESS_ATTRIBUTE = /\s(?:href|src)\s*=\s*(["']?)((?:\{[{%].*?[%}]\}|<[?%].*?[?%]>|(?!\1[\s/]|\1$)[^<>])+)/di
const IMPORT_OF_A_URL = /\b(?:from|import)\s*\(?["']((?:https?:)?\/\/[^"'\s]+)/dg

/** Finds the `<script src>` and stylesheet `<link>` tags in a text, and its imports from URLs. */
function resourcesIn(text: string): Import[] {
  const tags = [...text.matchAll(RESOURCE_TAG)].flatMap(({ 1: tag = '', 2: attributes = '', index }): Import[] => {
    const address = ADDRESS_ATTRIBUTE.exec(attributes)
    const kind = tag.toLowerCase() === 'script' ? 'script' : 'link'
    if (!address || (kind === 'link' && !/rel\s*=\s*["']?[\w ]*stylesheet|\sas=["']?style/i.test(attributes))) return []
    const [start, end] = address.indices![2]!.map((offset) => index + 1 + tag.length + offset) as [number, number]
    // The path inside a template tag, as in `{% static "site.css" %}`, is the best guess at the URL.
    const specifier =
      /["']([^"']+\.\w+)["']/.exec(address[2]!)?.[1] ??
      address[2]!.replace(/\{[{%].*?[%}]\}|<[?%].*?[?%]>|\$?\{.*?\}|@.*\)/g, HOLE)
    return [{ kind, specifier, start, end }]
  })
  const urls = [...text.matchAll(IMPORT_OF_A_URL)].map(({ 1: specifier = '', indices }): Import => ({
    kind: 'script',
    specifier,
    start: indices![1]![0],
    end: indices![1]![1],
  }))
  const isComment = once(() => commentTest(text))
  return [...tags, ...urls].filter(({ start }) => !isComment()(start))
}

const resourcesInMarkdown = (text: string) => resourcesIn(withoutSamples(text))
const mayReferOutward = (text: string) =>
  MAY_QUOTE_STYLESHEET.test(text) ||
  /<link\b|<script[^>]*\ssrc|@(?:import|use|forward)\b|["']https?:[^"'\s]*\.m?js/i.test(text)

/** Imports and links that may point outside the repository. Uses text search, as parsing every file is too slow. */
export function outwardReferences(parts: Needs & { loads: Loads }): Placed<Import>[] {
  const { files, resolver, roles, manifests, loads } = parts
  const words = ['import', 'use', 'forward', 'stylesheet', 'script', 'require', 'styles']
  const workspaces = ['angular.json', 'project.json'].flatMap((name) => files.named(name))
  return unique([...words.flatMap((word) => files.withWord(word)), ...workspaces])
    .sort()
    .flatMap((file): Placed<Import>[] => {
      const isStyle = files.family(file) === 'style'
      if (files.isLibrary(file) || !files.look(file, mayReferOutward)) return []
      // Of vendored files, only stylesheets count: a library's demo page is not one of the project's pages.
      if (roles.of(file) !== 'source' && !(roles.of(file) === 'foreign' && isStyle)) return []
      const resources = isStyle
        ? []
        : files.lookAtText(file, isMarkdown(files.language(file)) ? resourcesInMarkdown : resourcesIn)
      // A build config, such as `angular.json`, lists stylesheets without importing them.
      const isListed = (path: string) =>
        /^https?:|node_modules\//.test(path) ||
        (/config\.\w+$/.test(file) &&
          manifests.around(file).some((owner) => owner.dependencies.has(packageNameOf(path))))
      const addressed = loads.addressesIn(file).flatMap(({ how, path, start, end }): Import[] => {
        const specifier = path.replaceAll('*', HOLE)
        const isAtRule =
          isStyle ||
          /@(?:import|use|forward)[^;]*$/.test(files.textOf({ file, start: Math.max(0, start - 40), end: start }))
        // In a script with no embedded CSS, `@import` is just text, as in a tool that processes CSS.
        if (isAtRule && !isStyle && files.look(file, embeddedStylesOf) === '') return []
        if (how === 'import' || (how === 'side-effect' && !isStyle && STYLESHEET.test(path)))
          return [{ kind: isAtRule ? 'style' : 'script', specifier, start, end }]
        const isTag = resources.some((resource) => contains(resource, start))
        return !isStyle && !isTag && how !== 'side-effect' && isListed(path) && !resolver.file(path, file)
          ? [{ kind: 'link', specifier, start, end }]
          : []
      })
      return [...resources, ...addressed].sort((a, b) => a.start - b.start).map((found) => ({ ...found, file }))
    })
}

const ABOUT_STYLES = /css|styl|theme|design|token|font|icon|skin|reset|utilit|\b(?:ui|kit|base|core)\b/i
/** Side-effect imports that are usually JavaScript rather than CSS, such as polyfills and locales. */
const SCRIPT_EFFECT =
  /polyfill|shim|locale|lang|core-js|zone\.js|register|auto|config|global|plugin|addon|mode|extension|test|jest|vitest|electron|firebase|rxjs|server-only|\/(?:dist|lib|src|es|esm|js|components?)\//i

/** Whether an import with no extension, like `import "kit/base"`, may be CSS mapped by the package's `exports`. */
export function mayBeStylesheet({ path, how }: Address): boolean {
  return (
    how === 'side-effect' &&
    path !== packageNameOf(path) &&
    !/\.\w+$/.test(path) &&
    ABOUT_STYLES.test(path) &&
    !SCRIPT_EFFECT.test(path)
  )
}

export const isManifest = (path: string) =>
  nameOf(path) === 'package.json' || OTHER_MANIFESTS.test(manifestNameOf(path))

/** The paths of non-npm manifests, such as `Gemfile` and `composer.json`. */
export const otherManifestsOf = memoizeWeakly((files: Files) =>
  files.paths.filter((path) => OTHER_MANIFESTS.test(manifestNameOf(path))),
)

/** A manifest's file name, plus every word in it that may be a dependency: both `twbs/bootstrap` and `bootstrap`. */
export function wordsOfManifest(files: Files, manifest: string): string[] {
  const text = files.lines(manifest).text.replace(/^\s*#.*/gm, '')
  return unique([
    nameOf(manifest),
    ...(text.match(/[A-Za-z][\w-]*/g) ?? []),
    ...(text.match(/@?[\w-]+\/[\w.-]+/g) ?? []),
  ])
}

/** The possible library names in an import or link. Empty if it points to a file in the repository. */
export function namesOfReference({ files, roles, resolver }: Needs, { specifier, file }: Placed<Import>): string[] {
  const target = resolver.resolve(specifier, file)
  if (target.kind === 'package')
    return [target.name, ...(/shims|compat/.test(specifier) ? partsOfAddress(nameOf(specifier)) : [])]
  if (target.kind !== 'url' && target.kind !== 'unknown') return []
  // An unresolved script URL that has the same name as a source file is probably that file, not a library.
  const stem = nameOf(specifier).replace(/(?:\.min)?\.m?js(?:\?.*)?$/, '')
  const isOwn = (extension: string) => files.named(`${stem}.${extension}`).some((own) => roles.of(own) === 'source')
  return target.kind === 'unknown' && ['js', 'ts'].some(isOwn) ? [] : partsOfAddress(specifier)
}

/** For each kind of manifest, a regex that captures its dependency names. */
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

/** The dependencies that a non-npm manifest declares. Empty for any other file. */
export function declaredDependenciesIn(files: Files, file: string): string[] {
  const patterns = DECLARATIONS.filter(([manifest]) => manifest.test(manifestNameOf(file)))
  return patterns.flatMap(([, dependency]) => [...files.rawText(file).matchAll(dependency)].map(([, name]) => name!))
}

/** The possible package names in a URL: `bootstrap` for both `npm/bootstrap@5/…` and `bootstrap.min.css`. */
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
      // The package `react-select` accounts for the class `react-select__menu`, but not for every `select-…`.
      if (own.length >= 4) prefixes.set(words.join('').replace(/js$/, ''), dependency)
      if (own.length >= 8) prefixes.set(own, dependency)
      // A plugin such as `jquery.fancybox` names its classes after the part behind the dot.
      if (/\.[a-z]{8,}$/.test(part)) prefixes.set(words.at(-1)!, dependency)
    }
  }
  return prefixes
}
