// Stores each rule with its resolved selectors and declarations, so that later checks need not parse the CSS again.
import { list } from 'postcss'
import { memoizeWeakly, partitionPoint } from '../../base/collections.ts'
import { LIMITS } from '../../base/limits.ts'
import { contains } from '../../base/lines.ts'
import type { Facts, StyleDeclaration, StyleRule } from '../facts.ts'
import { collapseHoles, HOLE } from '../pattern.ts'
import { maskInterpolation, type StyleContext } from './context.ts'
import type { StyleNode } from './style-node.ts'

const tidy = (text: string) => text.trim().replace(/\s+/g, ' ')

/** Resolves a nested selector list against its parent selectors. Returns one wildcard if there would be too many. */
export function resolveSelectors(written: string, parents: string[]): string[] {
  const text = collapseHoles(maskInterpolation(tidy(written).replaceAll('#{&}', '&')))
  const own = text.includes(',') ? list.comma(text) : [text]
  if (parents.length === 0) return own.map((selector) => selector.replaceAll('&', HOLE))
  if (parents.length > 1 && own.length * parents.length > LIMITS.selectorExpansion) return [HOLE]
  return parents.flatMap((parent) =>
    own.map((selector) => (selector.includes('&') ? selector.replaceAll('&', () => parent) : `${parent} ${selector}`)),
  )
}

/** Records a block and its own declarations. The context must be the one that applies inside the block. */
export function recordRule(block: StyleNode, { reading, selectors, heads, propertyPrefix }: StyleContext): void {
  const declarations = block.children!.flatMap((node) => declarationOf(node, propertyPrefix ?? '') ?? [])
  if (declarations.length === 0 && block.kind !== 'rule') return
  const conditions = heads.filter((head) => head[0] === '@').map(tidy)
  reading.facts.rules.push({ start: block.start, end: block.end, selectors, conditions, declarations })
}

function declarationOf({ kind, head, start, children }: StyleNode, prefix: string): StyleDeclaration | undefined {
  const end = start + head.length
  if (kind === 'rule' || /^\$|^@[\w-]+\s*:/.test(head)) return undefined
  if (kind === 'at-rule') {
    // Calls also include a Less mixin call, written like a selector, and `+name` in Sass's indented syntax.
    const [call = '', keyword = 'include'] = /^@(include|extend|apply|mixin)\b|^\+|^(?=[.#])/.exec(head) ?? []
    const isCall = (call !== '' || head[0] !== '@') && !children
    return isCall ? { property: `@${keyword}`, value: tidy(head.slice(call.length)), start, end } : undefined
  }
  const colon = maskInterpolation(head).indexOf(':')
  const [name, value] = [head.slice(0, colon).trim(), tidy(head.slice(colon + 1))]
  if (colon < 0 || (value === '' && children)) return undefined
  return { property: name.startsWith('--') ? name : prefix + name.toLowerCase(), value, start, end }
}

const inOrder = memoizeWeakly((rules: StyleRule[]) =>
  rules
    .flatMap((rule) => rule.declarations.map((declaration) => ({ rule, declaration })))
    .sort((a, b) => a.declaration.start - b.declaration.start),
)

export function declarationAt(
  { rules }: Facts,
  offset: number,
): { rule: StyleRule; declaration: StyleDeclaration } | undefined {
  const all = inOrder(rules)
  const found = all[partitionPoint(all, ({ declaration }) => declaration.end <= offset)]
  return found && contains(found.declaration, offset) ? found : undefined
}

const byStart = memoizeWeakly((rules: StyleRule[]) => rules.toSorted((a, b) => a.start - b.start))

/** The rules that start within a span. For a rule's span, that is the rule and those nested in it. */
export function rulesIn({ rules }: Facts, { start, end }: { start: number; end: number }): StyleRule[] {
  const sorted = byStart(rules)
  const [from, to] = [start, end].map((offset) => partitionPoint(sorted, (rule) => rule.start < offset))
  return sorted.slice(from, to)
}
