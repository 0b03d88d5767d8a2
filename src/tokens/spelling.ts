import type { ColorLiteral } from '../extract/facts.ts'
import { isInTailwindTheme } from '../extract/style/context.ts'
import type { Place, Placed } from '../project/files.ts'
import type { Parts } from '../project/codebase.ts'
import type { Tailwind } from '../tailwind/tailwind.ts'
import { propertyOf, type Declaration } from './declarations.ts'
import { isInherited, isPartOfOwner } from './reach.ts'
import type { ColorToken, Tokens } from './tokens.ts'
import { mayHoldAnotherValue } from './assignments.ts'
import type { Loads } from '../pages/loads.ts'
import { onlyPrintsArguments } from './mixins.ts'
import { unique } from '../base/collections.ts'

type Needs = Parts<'files' | 'resolver' | 'imports'> & { loads: Loads } & { tailwind: Tailwind; tokens: Tokens }

export interface Spelling {
  text: string
  /** The text to replace, if it is more than the colour: a whole Tailwind utility, or a string with its quotes. */
  span?: { start: number; end: number }
  /** Whether the text relies on a build step that Lime cannot see, such as turning token JSON into CSS. */
  isAssumed?: true
}

/**
 * Returns the code that replaces a hardcoded value with a token, keeping its alpha, or undefined if the token is not
 * available there. `wasRead` says that this place used to read the token, so it is known to be inherited.
 */
export function spell(
  parts: Needs,
  token: Omit<ColorToken, 'color'>,
  literal: Placed<ColorLiteral>,
  alpha: number | undefined,
  wasRead = false,
): Spelling | undefined {
  const { declaration, channels } = token
  const { kind } = declaration
  const percent = alpha === undefined ? undefined : Number((alpha * 100).toFixed(1))
  if (literal.utility) return asUtility(token, literal, percent)
  if (kind === 'script') return alpha === undefined ? asMember(parts, declaration, literal) : undefined

  const isCompiled = kind === 'sass' || kind === 'less'
  const holdsProperty = !isCompiled || token.aliased.some((other) => other.startsWith('--'))
  if (holdsProperty && (literal.computed || (literal.mixin && !onlyPrintsArguments(parts.files, literal.mixin))))
    return undefined
  const reference = isCompiled
    ? asVariable(parts, declaration, literal)
    : asCssValue(parts, declaration, literal, wasRead)
  if (reference === undefined) return undefined
  let text = reference
  if (channels) {
    const hasCommas = parts.tokens.expand(declaration, declaration.theme).includes(',')
    text =
      alpha === undefined
        ? `${channels}(${reference})`
        : hasCommas
          ? `${channels}a(${reference}, ${alpha})`
          : `${channels}(${reference} / ${alpha})`
  } else if (alpha !== undefined) {
    text = holdsProperty
      ? `color-mix(in srgb, ${reference} ${percent}%, transparent)`
      : kind === 'less'
        ? `fade(${reference}, ${percent}%)`
        : `rgba(${reference}, ${alpha})`
  }
  const isAssumed = kind === 'data' && parts.files.withWordAnywhere(propertyOf(declaration)).length === 0
  return { text, ...(isAssumed && { isAssumed }) }
}

function asCssValue(
  parts: Needs,
  declaration: Declaration,
  literal: Placed<ColorLiteral>,
  isRead: boolean,
): string | undefined {
  if (declaration.kind === 'data') return `var(${propertyOf(declaration)})`
  if (declaration.kind === 'property')
    return isRead || isInherited(declaration, literal) || isPartOfOwner(parts, declaration, literal)
      ? `var(${declaration.name})`
      : undefined
  const isProcessed = parts.files.family(literal.file) === 'style' && parts.tailwind.compiles(literal.file, 3)
  return isProcessed ? `theme('colors.${declaration.name}')` : undefined
}

function asVariable(parts: Needs, declaration: Declaration, literal: Placed<ColorLiteral>): string | undefined {
  const { kind, name, keys } = declaration
  if (literal.syntax !== (kind === 'sass' ? 'scss' : 'less')) return undefined
  if (mayHoldAnotherValue(parts, declaration, literal)) return undefined
  // If both `$light-colors` and `$dark-colors` exist, a rule that read one directly would not switch with the theme.
  const twin = name.replace(/light|dark/, (scheme) => (scheme === 'dark' ? 'light' : 'dark'))
  if (keys.length > 0 && twin !== name && parts.tokens.named(twin).length > 0) return undefined
  const variable =
    declaration.file === literal.file
      ? kind === 'less' || declaration.start < literal.start
        ? name
        : undefined
      : importedName(parts, declaration, literal, new Map())
  if (variable === undefined || keys.length === 0) return variable
  const namespace = parts.files.facts(literal.file).imports.find(({ specifier }) => specifier === 'sass:map')?.namespace
  return `${namespace && namespace !== '*' ? `${namespace}.get` : 'map-get'}(${[variable, ...keys].join(', ')})`
}

/** Returns a variable's name in another file, such as `colors.$brand`, or undefined if it is not imported. */
function importedName(
  parts: Needs,
  declaration: Declaration,
  { file, start }: Place,
  /** The result for each partial visited. Without this cache, diamond-shaped imports take exponential time. */
  seen: Map<string, string | undefined>,
): string | undefined {
  const { files, resolver, imports } = parts
  const exported = (module: string, visited: Set<string>): string | undefined => {
    if (module === declaration.file) return declaration.name
    if (visited.size === visited.add(module).size) return undefined
    for (const found of files.facts(module).imports) {
      const target =
        found.kind === 'style' && found.namespace === undefined ? resolver.file(found.specifier, module) : undefined
      const isFiltered =
        found.forwardsAs !== undefined &&
        /^[^;]*\s(?:show|hide)\s/.test(files.lines(module).text.slice(found.end, found.end + 200))
      const inner = target === undefined || isFiltered ? undefined : exported(target, visited)
      if (inner) return inner.replace('$', () => `$${found.forwardsAs ?? ''}`)
    }
    return undefined
  }
  const isLess = declaration.kind === 'less'
  for (const found of files.facts(file).imports) {
    const isOwnUse = found.namespace === undefined || seen.size === 0
    const target =
      found.kind === 'style' && found.forwardsAs === undefined && isOwnUse && (isLess || found.start < start)
        ? resolver.file(found.specifier, file)
        : undefined
    const name = target === undefined ? undefined : exported(target, new Set())
    if (!name || (found.namespace !== undefined && /^\$[-_]/.test(name))) continue
    return found.namespace === undefined || found.namespace === '*' ? name : `${found.namespace}.${name}`
  }
  // A partial that is only loaded by `@import` sees the variables that all its importers have defined by that point.
  if (seen.has(file)) return seen.get(file)
  seen.set(file, undefined)
  const importers = imports.of(file, (importer) => files.family(importer) === 'style')
  const names = importers.map((importer) => {
    if (importer.namespace !== undefined || importer.forwardsAs !== undefined) return undefined
    const isOwn = importer.file === declaration.file && (isLess || declaration.start < importer.start)
    return isOwn ? declaration.name : importedName(parts, declaration, importer, seen)
  })
  return seen.set(file, unique(names).length === 1 ? names[0] : undefined).get(file)
}

function asUtility(
  { declaration, channels }: Omit<ColorToken, 'color'>,
  literal: Placed<ColorLiteral>,
  percent: number | undefined,
): Spelling | undefined {
  const { name: prefix, start, end } = literal.utility!
  const { kind, name, keys, context } = declaration
  const isThemeColor = name.startsWith('--color-') && isInTailwindTheme(context)
  const key =
    kind === 'tailwind'
      ? keys.filter((part) => part !== 'DEFAULT').join('-')
      : isThemeColor
        ? name.slice('--color-'.length)
        : undefined
  if (key !== undefined)
    return { text: `${prefix}-${key}${percent === undefined ? '' : `/${Math.round(percent)}`}`, span: { start, end } }
  if (
    kind !== 'property' ||
    channels ||
    percent !== undefined ||
    !isInherited(declaration, { ...literal, context: [] })
  )
    return undefined
  return { text: `${prefix}-[color:var(${name})]`, span: { start, end } }
}

/** Writes a token as a member expression such as `theme.colors.brand`, if the script imports the theme object. */
function asMember(
  { files, resolver }: Needs,
  { file: home, keys }: Declaration,
  { file, start, end }: Place,
): Spelling | undefined {
  const { text } = files.lines(file)
  const source = files.facts(file).imports.find(({ specifier }) => resolver.file(specifier, file) === home)
  const clause =
    source &&
    /\bimport\s+([^;'"]*?)\s*from\s*["']$/.exec(text.slice(Math.max(0, source.start - 500), source.start))?.[1]
  const [exported, ...path] = keys
  const binding =
    exported === 'default'
      ? /^[\w$]+/.exec(clause ?? '')?.[0]
      : clause
          ?.split(/[{},]/)
          .map((part) => part.trim().split(/\s+as\s+/))
          .find(([name]) => name === exported)
          ?.at(-1)
  if (!binding) return undefined
  const member =
    binding + path.map((key) => (/^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`)).join('')
  if (/["'`]/.test(text[start - 1]!) && text[end] === text[start - 1])
    return { text: member, span: { start: start - 1, end: end + 1 } }
  let isInTemplate = false
  for (let at = text.indexOf('`'); at >= 0 && at < start; at = text.indexOf('`', at + 1)) isInTemplate = !isInTemplate
  return isInTemplate ? { text: `\${${member}}` } : undefined
}
