import type { Span } from '../../base/lines.ts'

/** A rule, at-rule or declaration of any dialect. */
export interface StyleNode extends Span {
  kind: 'rule' | 'at-rule' | 'declaration'
  /** Its source from `start` up to its block or semicolon, with comments blanked. */
  head: string
  children?: StyleNode[]
}

export interface Outline {
  nodes: StyleNode[]
  /** The first syntax error. The nodes are then what could be recovered. */
  error?: { reason: string; offset: number }
}

export const withDescendants = (nodes: StyleNode[]): StyleNode[] =>
  nodes.flatMap((node) => [node, ...withDescendants(node.children ?? [])])
