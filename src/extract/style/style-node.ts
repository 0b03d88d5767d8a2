import type { Span } from '../../base/lines.ts'

/** A rule, at-rule or declaration of any dialect. */
export interface StyleNode extends Span {
  kind: 'rule' | 'at-rule' | 'declaration'
  /** The node's source text from `start` up to its `{` or `;`, with comments replaced by spaces. */
  head: string
  children?: StyleNode[]
}

export interface Outline {
  nodes: StyleNode[]
  /** The first syntax error. If it is set, `nodes` has only what could be recovered. */
  error?: { reason: string; offset: number }
}

export const withDescendants = (nodes: StyleNode[]): StyleNode[] =>
  nodes.flatMap((node) => [node, ...withDescendants(node.children ?? [])])
