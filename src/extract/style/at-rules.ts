import { nameOf } from '../../base/paths.ts'
import type { Import } from '../facts.ts'
import { HOLE } from '../pattern.ts'
import { readNames } from '../names.ts'
import { takesColorNames } from './color-syntax.ts'
import { isInTailwindTheme, maskInterpolation, type StyleContext } from './context.ts'
import { defineName, readDeclaration } from './declarations.ts'
import { readQuotedSelectors, readUnparsed } from './loose.ts'
import type { StyleNode } from './style-node.ts'
import { readExtend, readSelectors } from './selectors.ts'
import { readValue } from './values.ts'
import { widthsOf } from './widths.ts'

interface AtRule {
  name: string
  params: string
  /** The file offset at which `params` starts. */
  start: number
  node: StyleNode
}

/** Reads one kind of at-rule. It returns a context only if the at-rule's block needs other than the default one. */
type Reader = (rule: AtRule, context: StyleContext) => StyleContext | void

const readImport: Reader = ({ name, params, start }, { reading }) => {
  const listed = name === 'import' ? params : params.replace(/\swith\s*\([^]*/, '')
  const addresses = [...listed.matchAll(/(["'])(.*?)\1|url\(\s*([^"'\s)]+)/g)]
  // Sass's indented syntax allows an import path without quotes.
  for (const match of addresses.length > 0 ? addresses : listed.matchAll(/()([^\s,]+)/g)) {
    const specifier = match[2] ?? match[3]!
    const from = start + listed.indexOf(specifier, match.index)
    const found: Import = { kind: 'style', specifier, start: from, end: from + specifier.length }
    const alias = /\sas\s+([\w*-]+)/.exec(listed)?.[1]
    if (name === 'use') found.namespace = alias ?? nameOf(specifier).replace(/^sass:|^_|\.\w+$/g, '')
    if (name === 'forward') found.forwardsAs = alias?.replace('*', '') ?? ''
    reading.facts.imports.push(found)
    // Stop unless a comma follows: what comes after a CSS import's path, such as `source("…")`, is not another path.
    if (/^\s*[^,\s]/.test(listed.slice(match.index + match[0].length).replace(/^\s*\)/, ''))) break
  }
}

const readArguments =
  (paints: boolean): Reader =>
  ({ params, start, node }, context) => {
    const text = params.replace(/^[\w.-]+\s*\(/, (call) => '('.padStart(call.length))
    const mixin = paints ? /([\w-]+)\s*\(/.exec(node.head)?.[1] : undefined
    // In `@include themed(border-color, #eee, #444)`, the first argument is the property that gets the colours.
    const [, named = ''] = (paints && /^\s*\(\s*([a-z-]+)\s*,/.exec(text)) || []
    readValue({ text, start, property: takesColorNames(named) ? named : '', paints, mixin }, context)
  }

const readSelectorsIn: Reader = ({ params, start, node }, context) => {
  for (const { 1: text = '', index } of params.matchAll(/\(((?:[^()]|\([^()]*\))*)\)/g)) {
    // A name in the `to (…)` limit of `@scope` is never reported as unused: the rule applies even if nothing has it.
    const passive = /to\s*$/.test(params.slice(0, index))
    readSelectors({ text, start: start + index + 1, rule: { start: node.start, end: node.end }, passive }, context)
  }
}

const readNestedSelector: Reader = ({ params, start, node }, context) =>
  /^[^(]/.test(params)
    ? readSelectors({ text: params, start, rule: { start: node.start, end: node.end }, passive: false }, context)
    : undefined

const readVariantSelectors: Reader = ({ params, start, node }, context) => {
  const from = params.search(/[\s(]/)
  const text = params.slice(from).replace(/^(\s*)\(([^]*)\)$/, '$1 $2')
  if (from > 0)
    readSelectors({ text, start: start + from, rule: { start: node.start, end: node.end }, passive: true }, context)
}

const startMixin: Reader = (rule, context) => {
  readArguments(false)(rule, context)
  readQuotedSelectors(rule.params, rule.start, context)
  return { ...context, tails: [], selectors: [], heads: [...context.heads, rule.node.head], inMixin: true }
}

/** BEM mixins such as `@include e(title)`, which by convention wrap their block in a selector that they generate. */
const BEM_MIXIN = /^(?:[\w-]+\.)?(?:bem-)?(?:[bem]|block|elem(?:ent)?|mod(?:ifier)?)\s*\(/
/** In Sass's indented syntax, `+a` means `@include a` and `=a` means `@mixin a`. */
const SHORTHANDS: Record<string, string> = { '+': 'include', '=': 'mixin' }

const READERS: Record<string, Reader> = {
  import: readImport,
  use(rule, context) {
    readImport(rule, context)
    readArguments(false)(rule, context)
  },
  forward: readImport,
  extend: ({ params, start }, context) => readExtend(params, start, context),
  include(rule, context) {
    const name = /^(?:@\w+\s+|\+)?(?:[\w-]*\.)?([\w-]*)/.exec(rule.node.head)![1]!
    context.reading.facts.mixinCalls.push({ name, context: context.heads })
    // Colours passed to a mixin outside any rule define a theme, so they are not recorded as hard-coded colours.
    readArguments(context.tails.length > 0)(rule, context)
    if (/["']\s*[.#]/.test(rule.params)) readExtend(rule.params, rule.start, context)
    readQuotedSelectors(rule.params, rule.start, context)
    return BEM_MIXIN.test(rule.params)
      ? { ...context, tails: [], selectors: [HOLE], heads: [...context.heads, rule.node.head] }
      : undefined
  },
  each(rule, context) {
    readArguments(false)(rule, context)
    readQuotedSelectors(rule.params, rule.start, context)
  },
  mixin: (rule, context) => (rule.node.children ? startMixin(rule, context) : READERS.include!(rule, context)),
  'define-mixin': startMixin,
  scope: readSelectorsIn,
  'at-root': (rule, context) =>
    readNestedSelector(rule, rule.params.includes('&') ? context : { ...context, selectors: [] }),
  nest: readNestedSelector,
  'custom-selector': readVariantSelectors,
  'custom-variant': readVariantSelectors,
  keyframes({ params, start, node }, context) {
    const [written = '', wrapper = '', name = ''] =
      /^((?::\w+\(|["']|-global-)?)([^\s"')]+)/.exec(maskInterpolation(params)) ?? []
    const inTheme = isInTailwindTheme(context.heads)
    if (written) defineName('keyframes', name, start + wrapper.length, node, context, inTheme || /[$@]/.test(name))
  },
  function(rule, context) {
    const parameters = rule.params.startsWith('--') ? (rule.params.match(/(?<=[(,]\s*)--[\w-]+/g) ?? []) : []
    const inner = { ...context, parameters, heads: [...context.heads, rule.node.head] }
    readArguments(false)(rule, inner)
    return inner
  },
  property({ params, start, node }, context) {
    defineName('property', params, start, node, context)
    const value = node.children?.find((child) => child.head.startsWith('initial-value'))?.head.replace(/^[^:]*:\s*/, '')
    const span = { start, end: start + params.length }
    if (value) context.reading.facts.variables.push({ name: params, value, ...span, context: [node.head] })
  },
  value({ params, start, node }, context) {
    const [, imported, module] = /^([^:]*?)\sfrom\s+(?:["'](.*)["']|\S+)$/.exec(params) ?? []
    const names = imported === undefined ? params.matchAll(/^[\w-]+/g) : imported.matchAll(/[\w-]+(?=\s*(?:,|\)|$))/g)
    for (const { 0: name, index } of names) defineName('class', name, start + index, node, context, true)
    if (imported === undefined || module === undefined)
      return readArguments(false)({ name: '', params, start, node }, context)
    for (const { 1: name = '', index } of imported.matchAll(/([\w-]+)(?:\s+as\s+[\w-]+)?/g)) {
      const span = { start: start + index, end: start + index + name.length }
      context.reading.facts.uses.push({ kind: 'class', name, ...span, evidence: 'string', role: 'reads', module })
    }
  },
  apply({ params, start }, { reading }) {
    const text = maskInterpolation(params.replace(/!important|#\{!important\}/, '')).replace(/(?<=^|\s)\./g, ' ')
    // `@apply --name` reads a custom property that holds a block of declarations.
    const [, bracket = '', name] = /^(\(?)(--[\w-]+)/.exec(text) ?? []
    if (!name) return readNames(reading.facts, { kind: 'text', text, start }, { kind: 'class', role: 'applies' })
    const span = { start: start + bracket.length, end: start + bracket.length + name.length }
    reading.facts.uses.push({ kind: 'property', name, ...span, evidence: 'string', role: 'reads' })
  },
  utility({ params, start, node }, context) {
    defineName('class', params.replace(/\*$/, HOLE), start, node, context, true)
  },
  media(rule, context) {
    context.reading.facts.widths.push(...widthsOf(rule.params, rule.start))
    readArguments(false)(rule, context)
  },
  'custom-media'({ params, start }, { reading }) {
    const declares = params.split(/[\s(]/)[0]!
    reading.facts.widths.push(...widthsOf(params, start).map((width) => ({ ...width, declares })))
  },
  layer() {},
  plugin() {},
  charset() {},
}

/** Records an at-rule of CSS, Sass or Less, and returns the context for reading its block. */
export function readAtRule(node: StyleNode, context: StyleContext): StyleContext {
  const inner = { ...context, heads: [...context.heads, node.head] }
  const [opening = '', written = SHORTHANDS[opening[0] ?? ''] ?? ''] = /^(?:@([\w-]*)|[+=])\s*/.exec(node.head) ?? []
  const params = node.head.slice(opening.length)
  if (opening === '') {
    // A Less mixin call, which is written like a selector.
    const call = node.head.replace(/\([^]*/, '')
    readExtend(call, node.start, context)
    // Rules passed to a Less mixin or to `each()` are not parsed into nodes, so scan their text for names.
    const block = node.head.indexOf('{', call.length)
    if (block >= 0) readUnparsed(node.head.slice(block - 2), node.start + block - 2, context)
    READERS.include!({ name: '', params: node.head.slice(call.length), start: node.start + call.length, node }, context)
  } else if (context.syntax === 'less' && params.startsWith(':') && written !== 'page') {
    readDeclaration(node, context)
  } else {
    const name = written.toLowerCase().replace(/^-\w+-/, '')
    const reader = Object.hasOwn(READERS, name) ? READERS[name]! : readArguments(false)
    return reader({ name, params, start: node.start + opening.length, node }, context) ?? inner
  }
  return inner
}
