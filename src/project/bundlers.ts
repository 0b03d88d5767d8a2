// What a package's bundler does with aliases, and with the names of a CSS Module.
import { memoize } from '../base/collections.ts'
import { nameOf } from '../base/paths.ts'
import { withoutComments } from '../extract/comment-spans.ts'
import type { Files } from './files.ts'
import type { Manifests, Package } from './manifests.ts'

/** These export `.sum-row` as it is written, unless they are told otherwise. */
const AS_WRITTEN =
  /^(?:react-scripts|next|vite|astro|@sveltejs\/kit|parcel|@docusaurus\/core|@vue\/cli-service|css-loader)$/
/** These add `sumRow` unasked. */
const CAMEL_CASING = /^(?:gatsby|@rsbuild\/core|@modern-js\/app-tools|typings-for-css-modules-loader)$/
const SETTING = /[lL]ocalsConvention|namedExport|[cC]amel-?[cC]ase(?:Only|-only)?["']?\s*[:,"'&=]|modules.*&camelCase/
const ONLY = /Convention["']?\s*:\s*["'](?:camel-?case|dashes)-?only/i
/** Since version 7, css-loader then exports `sumRow` alone. Other loaders have an option of the same name. */
const COMMON_JS = /\besModule(?<!(?:file|url|html|raw|style)-loader["'][^{}]{0,80}\{[^{}]{0,300})["']?\s*[:=]\s*false/
const CONFIG = /config|webpack|postcssrc|^package\.json$/i

export const mayConfigureBundler = (path: string) =>
  CONFIG.test(path) && /\.(?:[cm]?[jt]s|json)$|rc$/.test(nameOf(path))

export const ALIAS_CONFIGS = ['vite', 'webpack', 'rspack', 'vue', 'astro', 'svelte'].flatMap((tool) =>
  ['js', 'ts', 'mjs', 'mts', 'cjs'].map((extension) => `${tool}.config.${extension}`),
)
/** `'@': resolve(__dirname, 'src')` or `{ find: '@', replacement: '/src' }`, where the path is written out. */
const ALIAS =
  /([\w@~#$/-]+)["']?\s*(?:,\s*replacement\s*)?:\s*(?:[\w.]+\(\s*|new URL\(|__dirname,\s*|import\.meta\.dirname,\s*)*((?:["'][\w./-]+["'](?:,\s*(?=["'][^:,]+[,)]))?)+)(?=\s*[,)}]|\s*$)/g

/** The aliases in a bundler's config, each with the parts of its path from the config's folder. */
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

  /** Whether `styles.sumRow` may mean `.sum-row`. With a bundler that Lime does not know, it may. */
  mayCamelCase(file: string): boolean {
    return this.#casing(this.#manifests.of(file)) !== 'as-written'
  }

  /** Whether `styles["sum-row"]` is known not to exist. */
  onlyCamelCases = (file: string) => this.#casing(this.#manifests.of(file)) === 'camel-only'

  readonly #casing = memoize(({ dependencies }: Package) => {
    const names = [...dependencies.keys()]
    const isCssLoader7 = dependencies.has('css-loader') && !/^\D{0,2}[0-6]\b/.test(dependencies.get('css-loader')!)
    // In a workspace the settings may be shared, from anywhere.
    const configs = this.#files.paths.filter((path) => mayConfigureBundler(path) && !/lint|prettier|biome/i.test(path))
    const isSet = (setting: RegExp) => configs.some((path) => setting.test(this.#files.rawText(path)))
    if (dependencies.has('gatsby') || isSet(ONLY) || (isCssLoader7 && isSet(COMMON_JS))) return 'camel-only'
    const isKnown = names.some((name) => AS_WRITTEN.test(name)) && !names.some((name) => CAMEL_CASING.test(name))
    return isKnown && !isSet(SETTING) ? 'as-written' : 'either'
  })
}
