import valueParser, { type Node } from 'postcss-value-parser'
import { isRecord } from '../base/collections.ts'
import { LIMITS } from '../base/limits.ts'
import { kebabCase } from '../base/text.ts'
import { pathMatcher } from '../config/globs.ts'
import type { Variable } from '../extract/facts.ts'
import { readDataFile } from '../project/data-files.ts'
import type { Place } from '../project/files.ts'
import type { Parts } from '../project/codebase.ts'
import type { Tailwind } from '../tailwind/tailwind.ts'
import { themeOf } from './themes.ts'

export type DeclarationParts = Parts<'files' | 'resolver' | 'roles' | 'prefilters' | 'config'> & { tailwind: Tailwind }

/** One place that gives a token a value. */
export interface Declaration extends Place {
  /** `data` is design-token JSON, and `script` a theme object. */
  kind: 'property' | 'sass' | 'less' | 'tailwind' | 'data' | 'script'
  /** The name with its `--`, `$` or `@`. For a token from an object or JSON, its keys joined by dots. */
  name: string
  /** The keys that lead to the value, in a Sass map or an object. */
  keys: string[]
  value: string
  context: string[]
  theme: string
  /** Whether its selector, such as `.sepia`, was inferred to be a theme, and so applies to the whole page. */
  isPageWide?: true
}

const DECLARES_VARIABLE = /(?:--|[$@])[\w-]+\s*:|@property/
const KIND_BY_SIGIL: Record<string, Declaration['kind']> = { '-': 'property', $: 'sass', '@': 'less' }

/** Finds every variable and design token of a project, whatever the type of its value. */
export function findDeclarations(parts: DeclarationParts): Declaration[] {
  const { files, roles, prefilters, config, tailwind } = parts
  const named = files.paths.filter(pathMatcher(config.tokenFiles))
  const isOwn = (file: string) => roles.of(file) === 'source' || named.includes(file)
  const styled = prefilters.styleHolders().filter((file) => DECLARES_VARIABLE.test(files.rawText(file)) && isOwn(file))
  const isData = (file: string) => /\.(?:jsonc?|tokens)$/i.test(file)
  const data = files.paths.filter(
    (file) => isData(file) && (named.includes(file) || (files.includes(file, '"$value"') && isOwn(file))),
  )
  const scripts = named.filter((file) => /\.[cm]?[jt]sx?$/.test(file))
  return [
    ...styled.flatMap((file) => files.facts(file).variables.flatMap((variable) => fromVariable(variable, file))),
    ...data.flatMap((file) => fromObject(parts, 'data', file, readDataFile(parts, file))),
    ...scripts.flatMap((file) => fromObject(parts, 'script', file, readDataFile(parts, file))),
    ...tailwind.setups().flatMap(({ configFile, recipe }) => {
      const theme = isRecord(recipe.config.theme) ? recipe.config.theme : {}
      const sections = [theme.colors, isRecord(theme.extend) && theme.extend.colors]
      return configFile === undefined
        ? []
        : sections.flatMap((colors) => fromObject(parts, 'tailwind', configFile, colors))
    }),
  ]
}

function fromVariable({ name, value, context, start, end }: Variable, file: string): Declaration[] {
  const kind = KIND_BY_SIGIL[name[0]!]
  // A Sass or Less variable inside a rule or a mixin is a local, not a token.
  if (!kind || (kind !== 'property' && context.length > 0)) return []
  const theme = kind === 'property' ? themeOf(context, file) : ''
  const declaration = { kind, name, file, start, end, context, theme }
  const entries = kind === 'sass' && value.startsWith('(') ? entriesOfMap(valueParser(value).nodes, []) : []
  return entries.length > 0
    ? entries.map((entry) => ({ ...declaration, ...entry }))
    : [{ ...declaration, keys: [], value }]
}

function entriesOfMap([map]: Node[], keys: string[]): { keys: string[]; value: string }[] {
  if (map?.type !== 'function' || map.value !== '' || keys.length > LIMITS.nestingDepth) return []
  const pairs: Node[][] = [[]]
  for (const node of map.nodes) {
    if (node.type === 'div' && node.value === ',') pairs.push([])
    else if (node.type !== 'space' || pairs.at(-1)!.length > 0) pairs.at(-1)!.push(node)
  }
  return pairs.flatMap(([key, colon, ...value]) => {
    if (!key || colon?.value !== ':') return []
    const path = [...keys, valueParser.stringify(key)]
    const nested = entriesOfMap(value, path)
    return nested.length > 0 ? nested : [{ keys: path, value: valueParser.stringify(value).trim() }]
  })
}

export function fromObject(
  parts: DeclarationParts,
  kind: Declaration['kind'],
  file: string,
  root: unknown,
): Declaration[] {
  const { text } = parts.files.lines(file)
  const visit = (node: unknown, keys: string[], from: number): Declaration[] => {
    // Parsed data has no offsets, so locate each key by searching the text from its parent key onwards.
    const key = keys.at(-1) ?? ''
    const start = Math.max(from, text.indexOf(key, from))
    const leaf = isRecord(node)
      ? (node.$value ?? (kind === 'data' && typeof node.value === 'string' ? node.value : undefined))
      : node
    const value = typeof leaf === 'string' ? leaf : isRecord(leaf) ? textOfObjectValue(leaf) : undefined
    const place = { file, start, end: start + key.length }
    if (value !== undefined)
      return [{ kind, name: keys.join('.'), keys, value, ...place, context: [], theme: themeOf([], file) }]
    if (!isRecord(node) || keys.length > LIMITS.nestingDepth) return []
    return Object.entries(node).flatMap(([inner, child]) =>
      inner.startsWith('$') ? [] : visit(child, [...keys, inner], start),
    )
  }
  return visit(root, [], 0)
}

/** Converts a colour or dimension object of the Design Tokens format to CSS text. */
function textOfObjectValue(object: Record<string, unknown>): string | undefined {
  const { colorSpace, components, alpha = 1, hex, value, unit } = object
  if (typeof value === 'number') return `${value}${unit}`
  if (!Array.isArray(components) || (typeof hex === 'string' && alpha === 1))
    return typeof hex === 'string' ? hex : undefined
  const opening = /^(?:hsl|hwb|(?:ok)?l(?:ab|ch))$/.test(String(colorSpace)) ? `${colorSpace}(` : `color(${colorSpace} `
  return `${opening}${components.join(' ')} / ${alpha})`
}

/** The custom property that token build tools usually generate: `color.brandPrimary` gives `--color-brand-primary`. */
export function propertyOf({ keys }: Declaration): string {
  return `--${keys.map((key) => kebabCase(key).replace(/[^\w-]+/g, '-')).join('-')}`
}

/** A token's name as messages show it. For an entry of a Sass map, the keys follow the name. */
export function labelOf({ kind, name, keys }: Declaration, separator = ' '): string {
  return [name, ...(kind === 'sass' ? keys : [])].join(separator)
}
