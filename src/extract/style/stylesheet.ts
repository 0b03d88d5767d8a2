import { Lines } from '../../base/lines.ts'
import { code } from '../../base/text.ts'
import type { Scope } from '../facts.ts'
import type { Language, Reading } from '../reading.ts'
import type { Fragment } from '../value.ts'
import { readAtRule } from './at-rules.ts'
import type { StyleContext } from './context.ts'
import { readDeclaration } from './declarations.ts'
import { expandPatterns } from './expansions.ts'
import { readUnparsed } from './loose.ts'
import { outlineOf } from './outline.ts'
import { recordRule } from './rules.ts'
import { readSelectors } from './selectors.ts'
import type { StyleNode } from './style-node.ts'
import { leadsOf } from './compounds.ts'

export interface StylesheetOptions {
  dialect: string
  scope: Scope
  /** The CSS is a string in a script and may be incomplete, so syntax errors in it are not reported. */
  isPartial?: boolean
}

const SYNTAXES: Record<string, StyleContext['syntax']> = { css: 'css', scss: 'scss', sass: 'scss', less: 'less' }

export function stylesheet(dialect: string): Language {
  return { read: (source, reading) => readStylesheet(source, reading, { dialect, scope: 'sheet' }) }
}

export function readStylesheet(
  source: Fragment,
  reading: Reading,
  { dialect, scope, isPartial }: StylesheetOptions,
): void {
  const syntax = Object.hasOwn(SYNTAXES, dialect) ? SYNTAXES[dialect] : undefined
  if (!syntax) return readUnparsed(source.text, source.start, { reading, scope })
  const { facts } = reading
  const { nodes, error } = outlineOf(source, dialect)
  const definedBefore = facts.definitions.length
  readNodes(nodes, topContext(reading, syntax, scope))
  if (/[#@]\{/.test(source.text)) expandPatterns(facts.definitions.slice(definedBefore), nodes, reading.text)
  if (!error) return void reading.outlines.push(nodes)
  readUnparsed(source.text, source.start, { reading, scope })
  if (isPartial || source.slots.length > 0)
    for (const definition of facts.definitions.slice(definedBefore)) definition.passive = true
  else
    facts.problem ??= `it does not parse: ${code(error.reason)} at line ${new Lines(reading.text).positionOf(error.offset).line}`
}

export function topContext(reading: Reading, syntax: StyleContext['syntax'], scope: Scope): StyleContext {
  return { reading, syntax, scope, tails: [], heads: [], selectors: [], within: [], inMixin: false, selves: {} }
}

function readNodes(nodes: StyleNode[], context: StyleContext): void {
  context.reading.checkTime()
  for (const node of nodes) {
    context.reading.block(node)
    const inner = READERS[node.kind](node, context)
    if (node.children) {
      recordRule(node, inner)
      readNodes(node.children, inner)
    }
    const self = node.head[0] === '$' && /^(\$[\w-]+)\s*:\s*(?:&|"?#\{&\}"?)$/.exec(node.head)?.[1]
    if (self) context = { ...context, selves: { ...context.selves, [self]: context.tails } }
  }
}

const READERS = { rule: readRule, 'at-rule': readAtRule, declaration: readProperty }

/** In Sass's `border: { color: red }` the inner property is `border-color`. */
function readProperty(node: StyleNode, context: StyleContext): StyleContext {
  readDeclaration(node, context)
  const name = node.children && /^[a-z][\w-]*/.exec(node.head)?.[0]
  return name ? { ...context, propertyPrefix: `${context.propertyPrefix ?? ''}${name}-` } : context
}

function readRule(node: StyleNode, context: StyleContext): StyleContext {
  const inner = { ...context, heads: [...context.heads, node.head] }
  const isFrame = /^@(?:-\w+-)?keyframes/i.test(context.heads.at(-1) ?? '')
  if (/^[a-z][\w-]*:$/.test(node.head)) return readProperty(node, context)
  // Keyframe steps, a custom property's `--a: {…}` block, `:export` and `:import()` look like rules but select nothing.
  if (isFrame || node.head.endsWith(':') || /^:(?:export$|import\()/.test(node.head)) return { ...inner, selectors: [] }
  const isLessMixin = context.syntax === 'less' && /^[.#][\w-]+\s*\(/.test(node.head)
  if (isLessMixin) return { ...inner, tails: [], selectors: [], inMixin: true }
  const text = context.syntax === 'less' ? node.head.replace(/\swhen\s[^]*/, '') : node.head
  const { start, end } = node
  return readSelectors(
    { text, start, rule: { start, end }, passive: isOnlyStem(node, context), leads: leadsOf(node) },
    context,
  )
}

/** Whether a rule outputs no CSS for its own selector, like `.card` in `.card { &-title {…} }` or a Less namespace. */
function isOnlyStem({ children = [] }: StyleNode, context: StyleContext): boolean {
  const printsOwnSelector = (child: StyleNode): boolean => {
    if (child.kind === 'declaration') return !child.head.startsWith('$')
    if (/^@at-root\s+[^&(]*$/.test(child.head)) return false
    if (child.kind === 'at-rule') return child.children?.some(printsOwnSelector) ?? true
    if (context.syntax === 'less' && /^[.#][\w-]+\s*\(/.test(child.head)) return false
    return !child.head.split(',').every((selector) => /^\s*(?:&|#\{(?:&|\$[\w-]+)\})[\w#@-]/.test(selector))
  }
  return children.length > 0 && !children.some(printsOwnSelector)
}
