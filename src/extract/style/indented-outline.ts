import { checkDepth } from '../reading.ts'
import type { Fragment } from '../value.ts'
import { blankComments } from './comments.ts'
import type { Outline, StyleNode } from './style-node.ts'

/** What decides where a statement ends: brackets and line ends, outside strings and comments. */
const PIECE =
  /\\\r?[^]|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|url\([^()"'\n]*\)|\/\*[^]*?(?:\*\/|$)|(?<!:)\/\/.*|[()[\]{}\n]/gi
const DECLARATION = /^(?:[$*\w\uFFFC-]|#\{[^{}]*\}|\.\$)+\s*:/

/** The outline of Sass's indented syntax. */
export function indentedOutlineOf({ text, start: base }: Fragment): Outline {
  const nodes: StyleNode[] = []
  const open: { node: StyleNode; indent: number }[] = []
  const nextLine = /^([ \t]*)\S/gm
  let commentIndent = Infinity
  let error: Outline['error']
  for (let line; (line = nextLine.exec(text));) {
    const indent = line[1]!.length
    const start = line.index + indent
    // A comment takes in all the lines that are indented under it.
    if (indent > commentIndent) continue
    commentIndent = /^\/[/*]/.test(text.slice(start, start + 2)) ? indent : Infinity
    if (commentIndent === indent) continue

    const { end, isClosed } = endOfStatement(text, start)
    if (!isClosed) error ??= { reason: 'Unclosed bracket', offset: base + start }
    nextLine.lastIndex = end
    const head = blankComments(text.slice(start, end)).trimEnd().replace(/;$/, '')
    const node: StyleNode = { kind: kindOf(head, false), start: base + start, end: base + start + head.length, head }
    while (open.length > 0 && open.at(-1)!.indent >= indent) open.pop()
    const parent = open.at(-1)?.node
    if (parent && !parent.children) parent.kind = kindOf(parent.head, true)
    ;(parent ? (parent.children ??= []) : nodes).push(node)
    for (const outer of open) outer.node.end = node.end
    checkDepth(open.push({ node, indent }))
  }
  return { nodes, ...(error && { error }) }
}

function kindOf(head: string, hasBlock: boolean): StyleNode['kind'] {
  if (/^(?:[@=]|\+[\w-])/.test(head)) return 'at-rule'
  const name = DECLARATION.exec(head)?.[0]
  // With a block, `a:hover` is a selector and `font: bold` starts nested properties.
  return name && !(hasBlock && /\S/.test(head[name.length] ?? '')) ? 'declaration' : 'rule'
}

/** A statement runs on inside brackets, after the comma of a selector list, and after the colon of a variable. */
function endOfStatement(text: string, start: number): { end: number; isClosed: boolean } {
  let depth = 0
  let lastCharacter = ''
  let readUpTo = (PIECE.lastIndex = start)
  const takesList = !/^(?:@|[$\w-]+:\s)/.test(text.slice(start, start + 80))
  for (let piece; (piece = PIECE.exec(text));) {
    const { 0: written, index } = piece
    lastCharacter = text.slice(readUpTo, index).trimEnd().at(-1) ?? lastCharacter
    readUpTo = PIECE.lastIndex
    if (written === '\n') {
      const runsOn = lastCharacter === ',' ? takesList : lastCharacter === ':' && text[start] === '$'
      if (depth <= 0 && !runsOn) return { end: index, isClosed: true }
    } else if (written[0] !== '/') {
      lastCharacter = written.at(-1)!
      depth += Number('([{'.includes(written)) - Number(')]}'.includes(written))
    }
  }
  return { end: text.length, isClosed: depth <= 0 }
}
