import { CssSyntaxError, parse as parseCss, type ChildNode, type Root } from 'postcss'
import { lazy } from '../../base/lazy.ts'
import { checkDepth } from '../reading.ts'
import type { Fragment } from '../value.ts'
import { blank, blankComments } from './comments.ts'
import { indentedOutlineOf } from './indented-outline.ts'
import { lessOutlineOf } from './less-outline.ts'
import type { Outline, StyleNode } from './style-node.ts'

type Parser = (text: string, options: { map: false }) => unknown

const scssParser = lazy(async () => (await import('postcss-scss')).default.parse as Parser)
const safeParser = lazy(async () => (await import('postcss-safe-parser')).default as Parser)

/** The parsers to try, in order. CSS with `//` comments, which some build step must remove, is tried as SCSS first. */
function parsersFor(dialect: string, text: string): (() => Parser)[] {
  if (dialect === 'scss') return [scssParser]
  return /(?:^|[\s;{}])\/\//.test(text) ? [scssParser, () => parseCss] : [() => parseCss, scssParser]
}

export function outlineOf(source: Fragment, dialect: string): Outline {
  if (dialect === 'sass') return indentedOutlineOf(source)
  // Blank any interpolation that stands in place of a whole declaration, since no parser would accept it.
  const text = source.text
    .replace(/(?<=^|[{};\n])[ \t]*\uFFFC+(?=[ \t]*(?:[;}\r\n]|$))/g, blank)
    .replace(/<!--|-->/g, blank)
  if (dialect === 'less') return lessOutlineOf({ ...source, text })
  let error: Outline['error']
  for (const load of parsersFor(dialect, text)) {
    const parser = load()
    try {
      // `map: false` stops PostCSS from reading the file that a source map comment names.
      return { nodes: nodesOf((parser(text, { map: false }) as Root).nodes, text, source.start, 0) }
    } catch (thrown) {
      if (!(thrown instanceof CssSyntaxError || thrown instanceof TypeError)) throw thrown
      const { reason = 'Invalid syntax', input } = thrown as CssSyntaxError
      error ??= { reason, offset: source.start + (input?.offset ?? 0) }
    }
  }
  const recovered = safeParser()(blankComments(text), { map: false }) as Root
  return { nodes: nodesOf(recovered.nodes, text, source.start, 0), ...(error && { error }) }
}

const KINDS = { rule: 'rule', atrule: 'at-rule', decl: 'declaration' } as const

function nodesOf(children: ChildNode[], text: string, base: number, depth: number): StyleNode[] {
  checkDepth(depth)
  const nodes: StyleNode[] = []
  for (const child of children) {
    const start = child.source?.start?.offset
    if (child.type === 'comment' || start === undefined) continue
    const inner = 'nodes' in child ? child.nodes : undefined
    const end = child.source?.end?.offset ?? child.next()?.source?.start?.offset ?? text.length
    const written = blankComments(text.slice(start, inner?.[0]?.source?.start?.offset ?? end))
    const head = (inner ? written.replace(/\{[\s;}]*$/, '') : written.replace(/;$/, '')).trimEnd()
    const node: StyleNode = { kind: KINDS[child.type], start: base + start, end: base + end, head }
    if (inner) node.children = nodesOf(inner, text, base, depth + 1)
    nodes.push(node)
  }
  return nodes
}
