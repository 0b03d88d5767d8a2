import type { Span } from '../../base/lines.ts'
import type { Definition, NameKind, Use } from '../facts.ts'
import { collapseHoles, isPattern } from '../pattern.ts'
import { isInTailwindTheme, maskInterpolation, type StyleContext } from './context.ts'
import { defineLoosely, readQuotedSelectors } from './loose.ts'
import type { StyleNode } from './style-node.ts'
import { readExtend } from './selectors.ts'
import { readValue } from './values.ts'

/** Records a name that an at-rule or a declaration defines. */
export function defineName(
  kind: NameKind,
  written: string,
  start: number,
  rule: Span,
  context: StyleContext,
  passive = false,
): void {
  const name = collapseHoles(written)
  const definition: Definition = {
    kind,
    name,
    start,
    end: start + written.length,
    scope: kind === 'property' ? 'global' : context.scope,
    passive: passive || isPattern(name),
    rule: { start: rule.start, end: rule.end },
    within: context.within,
  }
  if (context.inMixin) definition.inMixin = true
  context.reading.facts.definitions.push(definition)
}

export function readDeclaration(node: StyleNode, context: StyleContext): void {
  const { head, start } = node
  const masked = maskInterpolation(head)
  const colon = masked.indexOf(':')
  if (colon < 0) return
  if (/^&?\s*:extend\(/.test(head)) return readExtend(head, start, context)
  const name = masked.slice(0, colon).trim()
  const isVariable = /^(?:--|[$@])|\.\$/.test(name)
  const value = { text: head.slice(colon + 1), start: start + colon + 1 }
  const { facts } = context.reading

  if (context.heads.includes(':export') && !isVariable) return defineName('class', name, start, node, context, true)
  if (context.heads.at(-1)?.startsWith(':import(')) return readImported(node, value, context)
  if (name === 'composes' || name === 'compose-with') return readComposes(value.text, value.start, context)
  if (name.startsWith('--')) {
    // Variables in Tailwind's `@theme` are never reported as unused: Tailwind outputs only those that a page needs.
    defineName('property', name, start, node, context, isInTailwindTheme(context.heads))
  }
  if (isVariable) {
    const text = value.text.replace(/!(?:default|global|important)/g, '').trim()
    facts.variables.push({ name, value: text, start, end: start + name.length, context: context.heads })
    readQuotedSelectors(value.text, value.start, context)
    if (context.syntax === 'less' && /^\.[a-z][^(]*$/i.test(text)) defineLoosely(value.text, value.start, context)
  }
  // Less can read a value from another rule, as in `.config[width]`, which counts as a use of that rule.
  if (context.syntax === 'less') {
    for (const { 1: path = '', 2: lookup, index } of value.text.matchAll(/((?:[.#][\w-]+)+)([[(])?/g))
      if (lookup) readExtend(path, value.start + index, context)
  }
  const property = isVariable ? name : (context.propertyPrefix ?? '') + name.toLowerCase().replace(/^[*_]/, '')
  const describes = /^@(?:property|font-palette-values|function)\b/.test(context.heads.at(-1) ?? '')
  readValue({ ...value, property, paints: !isVariable && !describes }, context)
}

/** Reads a `local: exported` declaration in the `:import("./other.css")` block of a CSS Module. */
function readImported(node: StyleNode, value: { text: string; start: number }, context: StyleContext): void {
  const module = context.heads.at(-1)!.replace(/^:import\(\s*["']?|["']?\)$/g, '')
  const name = value.text.trim()
  const start = value.start + value.text.indexOf(name)
  const span = { start, end: start + name.length }
  context.reading.facts.uses.push({ kind: 'class', name, ...span, evidence: 'string', role: 'reads', module })
  const local = node.head.split(':')[0]!.trim()
  defineName('class', local, node.start, node, context, true)
  // Mark the local alias as used: this file's rules for it style the other module's elements.
  const own = { name: local, start: node.start, end: node.start + local.length, module: '' }
  context.reading.facts.uses.push({ kind: 'class', ...own, evidence: 'string', role: 'reads' })
}

function readComposes(text: string, start: number, { reading, tails }: StyleContext): void {
  for (const part of text.matchAll(/([^,]+?)(?:\sfrom\s+(?:(["'])(.*?)\2|(\S+?)))?\s*(?:,|$)/g)) {
    const [, names = '', , specifier, alias] = part
    for (const { 1: global, 2: written = '', index } of names.matchAll(/(global\()?([^\s()]+)/g)) {
      const from = start + part.index + index + (global?.length ?? 0)
      const span = { start: from, end: from + written.length }
      const use: Use = { kind: 'class', name: written, ...span, evidence: 'string', role: 'sets' }
      if (alias === undefined && !global) Object.assign(use, { module: specifier ?? '', evidence: 'exact' })
      const owners = tails.flatMap((tail) => tail.last ?? [])
      reading.facts.uses.push(owners.length === 1 ? { ...use, owner: owners[0]! } : use)
    }
  }
}
