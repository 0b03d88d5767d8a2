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
  /** Runs before the sinks. It gives the spans that it has dealt with, where captures are then passed over. */
  prepare?(matches: QueryMatch[], evaluator: Evaluator): Span[]
  /** Whether the element at an offset is the component's own. */
  stays?(offset: number): boolean
  /** The element whose attribute a node is the value of. */
  elementOf?(node: Node, offset: number): MarkupElement | undefined
  onCapture?(offset: number): void
  /** For an expression, the node whose value is wanted. */
  result?: Node | null | undefined
}

/** When two patterns capture one node, the earlier name here wins; all other sinks come first. */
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
      // A string in a hole of markup, a style or another string still needs reading on its own.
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

/** `language` makes the captured text an expression in that language. `pattern` narrows it to a regex's group. */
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

/** Past a syntax error the grammar may take strings for code, so whatever may be a string counts as one. */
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
    for (
      let node = parsed.root.descendantForIndex(index);
      node?.parent && node.startIndex === index;
      node = node.parent
    ) {
      reading.block(parsed.spanOf(node))
    }
  }
}

/** A record's entries are worked out on first use, which has to come before the tree is disposed of. */
function evaluateEntries(value: Value): void {
  if (value.kind === 'record') for (const entry of value.entries) evaluateEntries(entry.value())
  else if (value.kind === 'choice') value.options.forEach(evaluateEntries)
  else if (value.kind === 'sequence') value.parts.forEach(evaluateEntries)
}
