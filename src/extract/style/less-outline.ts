import { checkDepth } from '../reading.ts'
import type { Fragment } from '../value.ts'
import { blankComments } from './comments.ts'
import type { Outline, StyleNode } from './style-node.ts'

/** Matches brackets and semicolons, and the strings, URLs and interpolations inside which they must be ignored. */
const PIECE = /\\[^]|"(?:[^"\\\n]|\\[^])*"?|'(?:[^'\\\n]|\\[^])*'?|`[^`]*`?|url\([^()"']*\)|[@$#]\{[\w@$-]*\}|[(){};]/gi

/** Parses Less into a rule tree. `postcss-less` is not used: its offsets go wrong after a `//` comment with a quote. */
export function lessOutlineOf({ text: written, start: base }: Fragment): Outline {
  const text = blankComments(written)
  const nodes: StyleNode[] = []
  const open: StyleNode[] = []
  let error: Outline['error']
  let from = 0
  let parentheses = 0
  const endStatement = (to: number, hasBlock: boolean) => {
    const statement = text.slice(from, to)
    const head = statement.trim()
    const start = base + to - statement.trimStart().length
    from = to + 1
    if (head === '' && !hasBlock) return
    const end = text[to] === ';' ? base + from : start + head.length
    const node: StyleNode = { kind: kindOf(head, hasBlock), start, end, head, ...(hasBlock && { children: [] }) }
    ;(open.at(-1)?.children ?? nodes).push(node)
    if (hasBlock) checkDepth(open.push(node))
  }
  for (const { 0: piece, index } of text.matchAll(PIECE)) {
    if (piece === '(') parentheses++
    else if (piece === ')') parentheses = Math.max(0, parentheses - 1)
    else if (parentheses === 0 && '{};'.includes(piece)) {
      endStatement(index, piece === '{')
      if (piece !== '}') continue
      const closed = open.pop()
      if (closed) closed.end = base + from
      else error ??= { reason: 'Unexpected }', offset: base + index }
    }
  }
  if (parentheses > 0) error ??= { reason: 'Unclosed bracket', offset: base + from }
  endStatement(text.length, false)
  for (const unclosed of open) {
    error ??= { reason: 'Unclosed block', offset: unclosed.start }
    unclosed.end = base + text.length
  }
  return { nodes, ...(error && { error }) }
}

/** A mixin call counts as an at-rule, as `@include` is in Sass. */
function kindOf(head: string, hasBlock: boolean): StyleNode['kind'] {
  if (/^@[\w-]/.test(head)) return 'at-rule'
  if (hasBlock) return 'rule'
  return /^(?:[.#]|[\w-]+\()/.test(head) ? 'at-rule' : 'declaration'
}
