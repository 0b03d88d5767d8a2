import { isRecord } from '../base/collections.ts'
import { defaultOf, UNREAD } from '../extract/data/static-value.ts'
import { readDataFile, type DataParts } from '../project/data-files.ts'
import type { Json } from '../project/manifests.ts'

import { tailwindData } from './compilers.ts'

export interface TailwindConfig {
  data: Json
  /** The package names of the plugins. An inline plugin is listed as the config's own path. */
  plugins: string[]
  /** Whether part of the config is computed at run time, so that there may be more utilities than `data` gives. */
  isPartial: boolean
}

/** A placeholder for a theme value that Lime cannot evaluate, so that its key still generates a utility. */
export const UNREAD_VALUE = 'var(--unread)'
/** The config keys passed to Tailwind. The others, such as `content`, do not change which utilities exist. */
const PASSED_KEYS = ['theme', 'prefix', 'separator', 'darkMode', 'corePlugins', 'blocklist']
const MOST_PRESETS = 20

export function readTailwindConfig(parts: DataParts, path: string): TailwindConfig {
  const imported: string[] = []
  const root = defaultOf(
    readDataFile(parts, path, (specifier) => {
      if (specifier.startsWith('tailwindcss/')) return tailwindData()[specifier.replace(/\.js$/, '')] ?? UNREAD
      if (!/^(?:tailwindcss|node:.*|path|fs|url)$/.test(specifier)) imported.push(specifier)
      return UNREAD
    }),
  )
  let isPartial = false
  let pluginCount = 0
  let presetsLeft = MOST_PRESETS

  /** Replaces what Lime cannot evaluate. `theme` is at depth 0, a section like `colors` at 1, and its keys at 2. */
  const plain = (value: unknown, depth: number): unknown => {
    if (Array.isArray(value)) return value.map((item) => plain(item, depth + 1))
    if (!isRecord(value)) return value === UNREAD ? UNREAD_VALUE : value
    const entries = Object.entries(value).filter(([key, inner]) => key !== UNREAD && (inner !== UNREAD || depth > 0))
    // A section's entry that Lime cannot evaluate may be a whole palette, with shades that Lime does not know.
    isPartial ||= entries.length < Object.keys(value).length || (depth === 1 && Object.values(value).includes(UNREAD))
    return Object.fromEntries(entries.map(([key, inner]) => [key, plain(inner, key === 'extend' ? depth : depth + 1)]))
  }
  const dataOf = (config: unknown): Json => {
    isPartial ||=
      !isRecord(config) || UNREAD in config || [...PASSED_KEYS, 'presets'].some((key) => config[key] === UNREAD)
    if (!isRecord(config) || presetsLeft-- <= 0) return {}
    pluginCount += [config.plugins ?? []].flat().length
    const passed = PASSED_KEYS.filter((key) => config[key] !== undefined && config[key] !== UNREAD)
    const presets = Array.isArray(config.presets) ? { presets: config.presets.map(dataOf) } : {}
    return { ...Object.fromEntries(passed.map((key) => [key, plain(config[key], 0)])), ...presets }
  }
  const data = dataOf(root)
  return {
    data,
    isPartial,
    plugins: pluginCount > imported.length ? [...imported, path] : pluginCount > 0 ? imported : [],
  }
}
