import { unique } from '../base/collections.ts'
import { folderOf, isInside, join, nameOf } from '../base/paths.ts'
import { librariesNamed } from '../catalog/catalog.ts'
import { outlineOf } from '../extract/style/outline.ts'
import type { StyleNode } from '../extract/style/style-node.ts'
import { plainFragment } from '../extract/value.ts'
import type { Parts } from '../project/codebase.ts'
import { packageNameOf } from '../project/resolver.ts'
import type { Recipe } from './compilers.ts'
import { readTailwindConfig } from './config.ts'

export type SetupParts = Parts<'files' | 'manifests' | 'roles' | 'imports' | 'packages' | 'resolver'>

/** One build of Tailwind in a repository. */
export interface Setup {
  /** The stylesheet, config or `package.json` that shows that Tailwind is used. */
  file: string
  recipe: Recipe
  configFile: string | undefined
  plugins: string[]
  /** The files and packages, other than plugins, that Lime could not fully read and that may add utilities. */
  unread: string[]
  sources: Sources
}

/** Version 4's `@source`. Paths are globs from the repository's root. */
export interface Sources {
  /** Whether `source(none)` is set, so that Tailwind scans only the `included` paths. */
  isExplicit: boolean
  included: string[]
  excluded: string[]
  safelist: string[]
  blocklist: string[]
}

const ENTRY = /@tailwind\s|@import\s+(?:url\()?["']tailwindcss(?:["']|\/(?:theme|utilities|index))/
const VERSION_3_ENTRY = /@tailwind\s+(?:base|components)|["']tailwindcss\/(?:base|components)/
const DIRECTIVE = /@(?:theme|utility|custom-variant|plugin|config|source|variant)\b/
/** A package's stylesheet may bring a theme, and may itself import Tailwind. */
const PACKAGE_IMPORT = /@import\s+["'][@\w][^"':]*["']/
const HAS_NO_THEME = /font|normalize|reset|sanitize/i
const CONFIG = /^tailwind\.config\.[cm]?[jt]s$/
const WRAPPERS =
  /^(?:tailwindcss|@tailwindcss\/(?:vite|postcss|cli|browser)|@(?:astrojs|nuxtjs)\/tailwind(?:css)?|nativewind)$/
const FROM_CDN = /cdn\.tailwindcss\.com|@tailwindcss\/browser/

export function findSetups(parts: SetupParts): Setup[] {
  const { files, manifests, roles, imports } = parts
  const mentioning = unique(['tailwind', 'tailwindcss'].flatMap((word) => files.withWord(word)))
    .filter((file) => roles.of(file) === 'source')
    .sort()
  const textOf = (file: string) => files.lines(file).text
  const configs = files.paths.filter((file) => CONFIG.test(nameOf(file)) && roles.of(file) === 'source')
  const entries = mentioning.filter((file) => files.family(file) === 'style' && ENTRY.test(textOf(file)))
  const dependents = [...manifests.byFolder().values()].filter((owner) =>
    [...owner.dependencies.keys()].some((name) => WRAPPERS.test(name)),
  )
  const implicit = [
    ...configs,
    ...dependents.map((owner) => join(owner.folder, 'package.json')),
    ...mentioning.filter((file) => files.family(file) === 'markup' && FROM_CDN.test(textOf(file))).slice(0, 1),
  ]
  const shown = [...entries]
  for (const file of implicit) if (!shown.some((other) => parts.packages.meet(other, file))) shown.push(file)
  if (shown.length === 0) return []

  const imported = new Set(entries.flatMap((entry) => [...imports.withParts(entry)]))
  const mayConfigure = (file: string) =>
    DIRECTIVE.test(textOf(file)) ||
    (entries.length === 0 && files.language(file) === 'css' && PACKAGE_IMPORT.test(textOf(file)))
  const loose = files
    .stylesheets()
    .filter((file) => !imported.has(file) && roles.of(file) === 'source' && mayConfigure(file))
  return shown.map((file) => {
    const sheets = [
      ...(entries.includes(file) ? imports.withParts(file) : []),
      ...loose.filter((other) => parts.packages.meet(other, file)),
    ]
    const nearConfigs = configs.filter((config) => parts.packages.meet(config, file))
    const nearest = nearConfigs.findLast((config) => isInside(file, folderOf(config))) ?? nearConfigs[0]
    return readSetup(parts, file, sheets, nearest)
  })
}

function versionOf({ manifests, files }: SetupParts, file: string, hasConfig: boolean): number {
  const text = files.lines(file).text
  if (/@import\s+(?:url\()?["']tailwindcss["']|@tailwindcss\/browser/.test(text)) return 4
  const range = manifests
    .around(file)
    .find((owner) => owner.dependencies.has('tailwindcss'))
    ?.dependencies.get('tailwindcss')
  return Number(
    /^\D{0,2}(\d+)/.exec(range ?? '')?.[1] ?? (hasConfig || VERSION_3_ENTRY.test(text) || FROM_CDN.test(text) ? 3 : 4),
  )
}

function readSetup(parts: SetupParts, file: string, sheets: string[], nearConfig: string | undefined): Setup {
  const major = versionOf(parts, file, nearConfig !== undefined)
  const version = major >= 4 ? 4 : 3
  const sources: Sources = { isExplicit: false, included: [], excluded: [], safelist: [], blocklist: [] }
  const [imports, rules, plugins, unread]: [string[], string[], string[], string[]] = [[], [], [], []]
  let configFile = version === 3 ? nearConfig : undefined
  const installed = new Set<string>()

  const readSheet = (part: string, text: string): void => {
    for (const node of outlineOf(plainFragment(text), 'css').nodes) readDirective(node, part, text)
  }
  /** Follows an `@import` of a package. Imports of the repository's own files are already in `sheets`. */
  const readImport = (specifier: string, part: string): void => {
    const target = parts.resolver.resolve(specifier, part)
    if (target.kind === 'installed' && target.path.endsWith('.css')) {
      if (installed.size < installed.add(target.path).size)
        readSheet(target.path, parts.resolver.readInstalled(target.path)!)
    } else if (
      /^(?:package|installed)$/.test(target.kind) ||
      (target.kind === 'unknown' && !specifier.startsWith('.'))
    ) {
      const isListed = librariesNamed(packageNameOf(specifier)).some(({ list, defines }) => list ?? defines)
      if (!isListed && !HAS_NO_THEME.test(specifier)) unread.push(specifier)
    }
  }
  const readDirective = (node: StyleNode, part: string, text: string): void => {
    const [, name = '', params = ''] = /^@([\w-]+)\s*([^]*)/.exec(node.head) ?? []
    const quoted = /["'](.*?)["']/.exec(params)?.[1] ?? ''
    const source = () => text.slice(node.start, node.end)
    if (name === 'layer') for (const child of node.children ?? []) readDirective(child, part, text)
    else if (name === 'plugin') plugins.push(quoted)
    else if (name === 'config') configFile = parts.resolver.file(quoted, part) ?? void unread.push(quoted)
    else if (name === 'import' && /^tailwindcss(?:\/|$)/.test(quoted)) {
      imports.push(`${node.head.replace(/\s(?:source|layer)\([^)]*\)/g, '')};`)
      sources.isExplicit ||= /source\(\s*none/.test(params)
    } else if (name === 'import' && version === 4 && quoted) readImport(quoted, part)
    else if (name === 'source') {
      const [isInline, isNegated] = [params.includes('inline('), params.startsWith('not')]
      if (isInline) sources[isNegated ? 'blocklist' : 'safelist'].push(...quoted.split(/\s+/).filter(Boolean))
      else sources[isNegated ? 'excluded' : 'included'].push(`/${join(folderOf(part), quoted) || '**'}`)
    } else if (name === 'theme' || name === 'custom-variant' || name === 'variant')
      rules.push(`${source()};`.replace(/[;}];$/, (end) => end[0]!))
    // Stub out `@apply`: only whether the utility exists matters here, and not what it applies.
    else if (name === 'utility') rules.push(source().replace(/@apply[^;}]*/g, 'color: red'))
  }
  for (const part of sheets) {
    if (parts.files.facts(part).problem) unread.push(part)
    else readSheet(part, parts.files.lines(part).text)
  }

  const config = configFile === undefined ? undefined : readTailwindConfig(parts, configFile)
  if (config?.isPartial) unread.push(configFile!)
  if (major < 3 || major > 4) unread.push(`tailwindcss ${major}`)
  // Tailwind may be configured inline, as on a page that uses the CDN, and Lime does not read such a config.
  if (sheets[0] !== file && !configFile && /tailwind\.config|text\/tailwindcss/.test(parts.files.lines(file).text))
    unread.push(file)
  const css = version === 3 ? '' : [...(imports.length > 0 ? imports : ['@import "tailwindcss";']), ...rules].join('\n')
  return {
    file,
    recipe: { version, css, config: config?.data ?? {} },
    configFile,
    plugins: [...plugins, ...(config?.plugins ?? [])],
    unread,
    sources,
  }
}
