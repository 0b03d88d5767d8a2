import { checkDepth } from '../reading.ts'
import type { Fragment } from '../value.ts'
import { blankComments } from './comments.ts'
import type { Outline, StyleNode } from './style-node.ts'

/** Matches the brackets and line breaks that decide where a statement ends, and the strings and comments to skip. */
const PIECE =
  /\\\r?[^]|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|url\([^()"'\n]*\)|\/\*[^]*?(?:\*\/|$)|(?<!:)\/\/.*|[()[\]{}\n]/gi
const DECLARATION = /^(?:[$*\w\uFFFC-]|#\{[^{}]*\}|\.\$)+\s*:/

/** Parses Sass's indented syntax into a tree of rules, at-rules and declarations. */
export function indentedOutlineOf({ text, start: base }: Fragment): Outline {
  const nodes: StyleNode[] = []
  const open: { node: StyleNode; indent: number }[] = []
  const nextLine = /^([ \t]*)\S/gm
  let commentIndent = Infinity
  let error: Outline['error']
  for (let line; (line = nextLine.exec(text));) {
    const indent = line[1]!.length
    const start = line.index + indent
    // A comment includes all the lines that are indented under it.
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

/** Finds a statement's end. It spans line breaks inside brackets, after a selector's comma, and after `$name:`. */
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
