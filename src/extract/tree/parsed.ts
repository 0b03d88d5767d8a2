import type { Node, Tree } from 'web-tree-sitter'
import type { Span } from '../../base/lines.ts'
import type { Reading } from '../reading.ts'
import type { Fragment } from '../value.ts'
import { grammar, type GrammarName } from './grammars.ts'

/** The text given to the parser. It differs from the source if that had to be cleaned up or wrapped to parse. */
export interface Code {
  text: string
  /** Converts an index in `text` to an offset in the file. */
  locate(index: number): number
}

/** A syntax tree, tied to the source that it came from. */
export class Parsed {
  readonly grammar: GrammarName
  readonly source: Fragment
  readonly code: Code
  readonly root: Node
  readonly #tree: Tree

  /** Call `dispose` when done: the tree lives in WebAssembly memory. */
  constructor(name: GrammarName, source: Fragment, reading: Reading, code = wrapped(source, '', '')) {
    const { parser } = grammar(name)
    parser.reset()
    const tree = parser.parse(code.text, null, { progressCallback: () => reading.isLate })
    if (!tree) reading.checkTime()
    this.grammar = name
    this.source = source
    this.code = code
    this.#tree = tree!
    this.root = tree!.rootNode
  }

  spanOf(node: Node): Span {
    const start = this.code.locate(node.startIndex)
    return { start, end: start + node.endIndex - node.startIndex }
  }

  dispose(): void {
    this.#tree.delete()
  }
}

/** Puts text around the source so that it parses as a whole program, such as parentheses around an expression. */
export function wrapped(source: Fragment, before: string, after: string): Code {
  return { text: before + source.text + after, locate: (index) => source.start + index - before.length }
}
