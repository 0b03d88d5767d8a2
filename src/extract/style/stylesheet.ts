import { Lines } from '../../base/lines.ts'
import { code } from '../../base/text.ts'
import type { Scope } from '../facts.ts'
import { readWords } from '../names.ts'
import type { Language, Reading } from '../reading.ts'
import type { Fragment } from '../value.ts'
import { readAtRule } from './at-rules.ts'
import type { StyleContext } from './context.ts'
import { readDeclaration } from './declarations.ts'
import { blankComments, outlineOf, type StyleNode } from './outline.ts'
import { readSelectors } from './selectors.ts'

export interface StylesheetOptions {
  dialect: string
  scope: Scope
  /** It is a piece of a script, which need not be valid on its own. */
  isPartial?: boolean
}

const SYNTAXES: Record<string, StyleContext['syntax']> = { css: 'css', scss: 'scss', less: 'less' }

export function stylesheet(dialect: string): Language {
  return { read: (source, reading) => readStylesheet(source, reading, { dialect, scope: 'sheet' }) }
}

export function readStylesheet(
  source: Fragment,
  reading: Reading,
  { dialect, scope, isPartial }: StylesheetOptions,
): void {
  const syntax = SYNTAXES[dialect]
  if (!syntax) return readUnparsed(source, reading, scope)
  const { facts } = reading
  const { nodes, error } = outlineOf(source, dialect)
  const definedBefore = facts.definitions.length
  readNodes(nodes, topContext(reading, syntax, scope))
  if (!error) return
  readUnparsed(source, reading, scope)
  if (isPartial || source.slots.length > 0)
    for (const definition of facts.definitions.slice(definedBefore)) definition.passive = true
  else
    facts.problem ??= `it does not parse: ${code(error.reason)} at line ${new Lines(reading.text).positionOf(error.offset).line}`
}

export function topContext(reading: Reading, syntax: StyleContext['syntax'], scope: Scope): StyleContext {
  return { reading, syntax, scope, tails: [], heads: [], within: [], inMixin: false }
}

function readNodes(nodes: StyleNode[], context: StyleContext): void {
  context.reading.checkTime()
  for (const node of nodes) {
    context.reading.block(node)
    let inner = context
    if (node.kind === 'declaration') readDeclaration(node, context)
    else inner = node.kind === 'at-rule' ? readAtRule(node, context) : readRule(node, context)
    if (node.children) readNodes(node.children, inner)
  }
}

function readRule(node: StyleNode, context: StyleContext): StyleContext {
  const inner = { ...context, heads: [...context.heads, node.head] }
  const isFrame = /^@(?:-\w+-)?keyframes/i.test(context.heads.at(-1) ?? '')
  // Sass's `font: { size: 1em }`, and a custom property that holds a block.
  if (isFrame || node.head.endsWith(':') || node.head === ':export') return inner
  const isLessMixin = context.syntax === 'less' && /^[.#][\w-]+\s*\(/.test(node.head)
  if (isLessMixin) return { ...inner, tails: [], inMixin: true }
  const text = context.syntax === 'less' ? node.head.replace(/\swhen\s[^]*/, '') : node.head
  return readSelectors(
    { text, start: node.start, rule: { start: node.start, end: node.end }, passive: isOnlyStem(node, context) },
    context,
  )
}

/** In `.card { &-title {…} }` no rule selects `.card`; a Less namespace selects nothing either. */
function isOnlyStem({ children = [] }: StyleNode, context: StyleContext): boolean {
  const printsOwnSelector = (child: StyleNode): boolean => {
    if (child.kind === 'declaration') return !child.head.startsWith('$')
    if (child.kind === 'at-rule') return child.children?.some(printsOwnSelector) ?? true
    if (context.syntax === 'less' && /^[.#][\w-]+\s*\(/.test(child.head)) return false
    return !child.head.split(',').every((selector) => /^\s*(?:&|#\{(?:&|\$[\w-]+)\})[\w#@-]/.test(selector))
  }
  return children.length > 0 && !children.some(printsOwnSelector)
}

/** Where the structure is unknown, whatever looks like a name may be defined there, and may be used there. */
function readUnparsed(source: Fragment, { facts }: Reading, scope: Scope): void {
  const text = blankComments(source.text)
  const known = new Set(facts.definitions.map((definition) => definition.name))
  for (const { 0: written, 1: className, index } of text.matchAll(
    /\.(-?[a-zA-Z_\u0080-\uFFFF][\w\-\u0080-\uFFFF]*)|--[\w-]+(?=\s*:)/g,
  )) {
    const name = className ?? written
    const end = source.start + index + written.length
    const span = { start: end - name.length, end }
    if (known.size === known.add(name).size) continue
    facts.definitions.push({
      kind: className ? 'class' : 'property',
      name,
      ...span,
      scope,
      passive: true,
      rule: span,
      within: [],
    })
  }
  for (const { 0: read, index } of text.matchAll(/(?:var\(|animation[\w-]*:|@extend\s)[^;{}\n]*/g))
    readWords(facts, read, source.start + index)
}
