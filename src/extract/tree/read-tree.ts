import type { Node, QueryMatch } from 'web-tree-sitter'
import { contains, type Span } from '../../base/lines.ts'
import { readWords } from '../names.ts'
import type { Reading } from '../reading.ts'
import { stringsOf } from '../script/strings.ts'
import { textsOf, UNKNOWN, valueOf, type Value } from '../value.ts'
import { SINKS } from './captures.ts'
import { captured, Evaluator } from './evaluator.ts'
import type { Parsed } from './parsed.ts'
import type { MarkupElement } from '../facts.ts'

export interface TreeHooks {
  /** Runs before captures are recorded. Returns the spans that it handled itself, whose captures are then skipped. */
  prepare?(matches: QueryMatch[], evaluator: Evaluator): Span[]
  /** Whether the element at an offset is in the component's own markup, out of reach of other scoped styles. */
  stays?(offset: number): boolean
  /** The element whose attribute has `node` as its value. */
  elementOf?(node: Node, offset: number): MarkupElement | undefined
  onCapture?(offset: number): void
  /** For an expression, the node whose value is wanted. */
  result?: Node | null | undefined
}

/** Low-priority captures. If a node has several captures, any other name wins, and then the earliest in this list. */
const WEAK_SINKS = ['class.maybe', 'prose', 'string']

/** Runs a language's queries on a tree, records what they capture, and disposes of the tree. */
export function readTree(parsed: Parsed, reading: Reading, hooks: TreeHooks = {}): Value {
  try {
    const matches = reading.queries.sinks(parsed.grammar, parsed.root, parsed.code.text, () => reading.isLate)
    reading.checkTime()
    const evaluator = new Evaluator(parsed, reading)
    const settled = hooks.prepare?.(matches, evaluator) ?? []
    const captures = matches
      .flatMap((match) =>
        match.captures.filter(({ name }) => Object.hasOwn(SINKS, name)).map((capture) => ({ ...capture, match })),
      )
      .map((capture) => ({ ...capture, rank: WEAK_SINKS.indexOf(capture.name), ...parsed.spanOf(capture.node) }))
      .sort((a, b) => a.rank - b.rank || a.start - b.start || b.end - a.end)

    const result = hooks.result ? evaluator.evaluate(hooks.result) : UNKNOWN
    evaluateEntries(result)
    const claimedNodes = new Set<number>()
    const claimedTexts = new Set<number>()
    for (const { name, node, match, start, rank } of captures) {
      if (node.isExtra || claimedNodes.has(node.id) || evaluator.pieces.has(node.id)) continue
      if (settled.some((span) => contains(span, start))) continue
      reading.checkTime()
      claimedNodes.add(node.id)
      hooks.onCapture?.(start)
      const settings = match.setProperties ?? {}
      const value = valueOfCapture(node, settings, evaluator, reading)
      const texts = textsOf(value)
      if (texts.length > 0 && texts.every((text) => claimedTexts.has(text.start))) continue
      // Mark the strings as handled, unless they may be interpolated into markup, styles or other strings.
      if (/^(?:class|id|import|prose)/.test(name) || (rank < 0 && value.kind === 'text')) {
        for (const text of texts) claimedTexts.add(text.start)
      }
      const tag = captured(match, 'tag')?.text
      const stays = tag === undefined ? (hooks.stays?.(start) ?? false) : /^[a-z][a-z\d]*$/.test(tag)
      const element = name === 'class' || name === 'id' ? hooks.elementOf?.(node, start) : undefined
      SINKS[name]!({ value, reading, stays, element, settings })
    }
    if (parsed.root.hasError) readAroundErrors(parsed, reading)
    offerBlocks(parsed, reading)
    return result
  } finally {
    parsed.dispose()
  }
}

/** Evaluates a captured node. `#set! language` parses its text as code; `#set! pattern` keeps a regex's first group. */
function valueOfCapture(
  node: Node,
  settings: QueryMatch['setProperties'] = {},
  evaluator: Evaluator,
  reading: Reading,
): Value {
  if (settings.language) return reading.evaluate(settings.language, evaluator.contentOf(node))
  if (!settings.pattern) return evaluator.evaluate(node)
  const content = evaluator.contentOf(node)
  const [from, to] = new RegExp(settings.pattern, 'd').exec(content.text)?.indices?.[1] ?? [0, 0]
  return valueOf({ text: content.text.slice(from, to), start: content.start + from, slots: [] })
}

/** After a syntax error the parser may mistake strings for code, so record the words of anything that looks quoted. */
function readAroundErrors({ source, grammar }: Parsed, { facts }: Reading): void {
  facts.syntaxErrors = (facts.syntaxErrors ?? 0) + 1
  if (grammar === 'tsx' || grammar === 'typescript') {
    for (const { text, start } of stringsOf(source.text)) readWords(facts, text, source.start + start)
    return
  }
  for (const { 0: quoted, index } of source.text.matchAll(/`[^`]*`|["'].*/g))
    readWords(facts, quoted, source.start + index)
}

function offerBlocks(parsed: Parsed, reading: Reading): void {
  if (parsed.grammar === 'html') return
  for (const target of reading.ignores.targets) {
    const index = target - parsed.code.locate(0)
    if (index < 0 || index >= parsed.code.text.length) continue
    let node = parsed.root.descendantForIndex(index)
    for (; node?.parent && node.startIndex === index; node = node.parent) reading.block(parsed.spanOf(node))
  }
}

/** Forces the lazy values of object entries, which cannot be evaluated once the syntax tree is disposed of. */
function evaluateEntries(value: Value): void {
  if (value.kind === 'record') for (const entry of value.entries) evaluateEntries(entry.value())
  else if (value.kind === 'choice') value.options.forEach(evaluateEntries)
  else if (value.kind === 'sequence') value.parts.forEach(evaluateEntries)
}
