// Works out a package's bundler settings: its import aliases, and whether it camel-cases CSS Module class names.
import { memoize } from '../base/collections.ts'
import { nameOf } from '../base/paths.ts'
import { withoutComments } from '../extract/comment-spans.ts'
import type { Files } from './files.ts'
import type { Manifests, Package } from './manifests.ts'

/** Bundlers that by default export the CSS Module class `.sum-row` unchanged, as `styles["sum-row"]`. */
const AS_WRITTEN =
  /^(?:react-scripts|next|vite|astro|@sveltejs\/kit|parcel|@docusaurus\/core|@vue\/cli-service|css-loader)$/
/** Bundlers that by default also export the CSS Module class `.sum-row` as `styles.sumRow`. */
const CAMEL_CASING = /^(?:gatsby|@rsbuild\/core|@modern-js\/app-tools|typings-for-css-modules-loader)$/
const SETTING = /[lL]ocalsConvention|namedExport|[cC]amel-?[cC]ase(?:Only|-only)?["']?\s*[:,"'&=]|modules.*&camelCase/
const ONLY = /Convention["']?\s*:\s*["'](?:camel-?case|dashes)-?only/i
/** With `esModule: false`, css-loader 7+ exports only camel-cased names. Ignore that option on other loaders. */
const COMMON_JS = /\besModule(?<!(?:file|url|html|raw|style)-loader["'][^{}]{0,80}\{[^{}]{0,300})["']?\s*[:=]\s*false/
const CONFIG = /config|webpack|postcssrc|^package\.json$/i

export const mayConfigureBundler = (path: string) =>
  CONFIG.test(path) && /\.(?:[cm]?[jt]s|json)$|rc$/.test(nameOf(path))

export const ALIAS_CONFIGS = ['vite', 'webpack', 'rspack', 'vue', 'astro', 'svelte'].flatMap((tool) =>
  ['js', 'ts', 'mjs', 'mts', 'cjs'].map((extension) => `${tool}.config.${extension}`),
)
/** Matches an alias with a literal path: `'@': resolve(__dirname, 'src')` or `{ find: '@', replacement: '/src' }`. */
const ALIAS =
  /([\w@~#$/-]+)["']?\s*(?:,\s*replacement\s*)?:\s*(?:[\w.]+\(\s*|new URL\(|__dirname,\s*|import\.meta\.dirname,\s*)*((?:["'][\w./-]+["'](?:,\s*(?=["'][^:,]+[,)]))?)+)(?=\s*[,)}]|\s*$)/g

/** The aliases in a bundler's config, each with its target's path segments, relative to the config's folder. */
export const aliasesIn = (config: string) =>
  [...withoutComments(config).matchAll(/\balias\s*:\s*(\{[^}]*|\[[^\]]*)/g)]
    .flatMap(([, list]) => [...list!.matchAll(ALIAS)])
    .map(([, alias, target]) => [alias!.replace(/\/$/, ''), target!.match(/[\w./-]+/g)!] as const)

export class Bundlers {
  readonly #files: Files
  readonly #manifests: Manifests

  constructor(files: Files, manifests: Manifests) {
    this.#files = files
    this.#manifests = manifests
  }

  /** Whether `styles.sumRow` may refer to the CSS Module class `.sum-row`. True if the bundler is unknown. */
  mayCamelCase(file: string): boolean {
    return this.#casing(this.#manifests.of(file)) !== 'as-written'
  }

  /** Whether the bundler exports only camel-cased class names, so that `styles["sum-row"]` is undefined. */
  onlyCamelCases = (file: string) => this.#casing(this.#manifests.of(file)) === 'camel-only'

  readonly #casing = memoize(({ dependencies }: Package) => {
    const names = [...dependencies.keys()]
    const isCssLoader7 = dependencies.has('css-loader') && !/^\D{0,2}[0-6]\b/.test(dependencies.get('css-loader')!)
    // Search the configs of the whole repository, because packages in a monorepo may share one.
    const configs = this.#files.paths.filter((path) => mayConfigureBundler(path) && !/lint|prettier|biome/i.test(path))
    const isSet = (setting: RegExp) => configs.some((path) => setting.test(this.#files.rawText(path)))
    if (dependencies.has('gatsby') || isSet(ONLY) || (isCssLoader7 && isSet(COMMON_JS))) return 'camel-only'
    const isKnown = names.some((name) => AS_WRITTEN.test(name)) && !names.some((name) => CAMEL_CASING.test(name))
    return isKnown && !isSet(SETTING) ? 'as-written' : 'either'
  })
}
