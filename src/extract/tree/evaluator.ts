import type { Node, QueryMatch } from 'web-tree-sitter'
import type { Span } from '../../base/lines.ts'
import { HOLE } from '../pattern.ts'
import type { Reading } from '../reading.ts'
import { blank } from '../style/comments.ts'
import { mask, NOTHING, slice, textOf, UNKNOWN, valueOf, type Fragment, type Slot, type Value } from '../value.ts'
import { withPlaceholders } from './format.ts'
import { GRAMMARS } from './grammars.ts'
import type { Parsed } from './parsed.ts'

const OPENING_QUOTE = /^[A-Za-z@$]{0,2}("""|'''|["'`])/
const PLAIN_STRING = /^(?:"[^"$#{\\]*"|'[^'$#{\\]*')$/

export function captured(match: QueryMatch, name: string): Node | undefined {
  return match.captures.find((capture) => capture.name === name)?.node
}

/** Evaluates a syntax node to the text that it may produce, using the `@value.…` captures in `values.scm`. */
export class Evaluator {
  /** The ids of nodes that were evaluated as part of a longer string, and so must not be recorded on their own. */
  readonly pieces = new Set<number>()
  readonly #parsed: Parsed
  readonly #reading: Reading
  readonly #known = new Map<number, Value>()
  /** Resolves an identifier to its constant value. Set only for JavaScript and TypeScript. */
  follow: ((node: Node) => Value | undefined) | undefined

  constructor(parsed: Parsed, reading: Reading) {
    this.#parsed = parsed
    this.#reading = reading
  }

  /** Overrides a node's value where a query cannot determine it, as for `styles.card` of a CSS Module. */
  assume(node: Node, value: Value): void {
    this.#known.set(node.id, value)
  }

  evaluate(node: Node): Value {
    let value = this.#known.get(node.id)
    if (!value) this.#known.set(node.id, (value = this.#evaluate(node)))
    return value
  }

  /** The source of a string between its quotes. */
  contentOf(node: Node): Fragment {
    const span = this.#parsed.spanOf(node)
    return slice(this.#parsed.source, withoutQuotes(span, textOf(this.#parsed.source, span)))
  }

  #evaluate(node: Node): Value {
    const { source } = this.#parsed
    const span = this.#parsed.spanOf(node)
    if (PLAIN_STRING.test(textOf(source, span))) return valueOf(this.contentOf(node))
    const followed = this.follow?.(node)
    if (followed) return followed
    const matches = this.#reading.queries.values(this.#parsed.grammar, node)
    const all = (name: string) =>
      matches
        .flatMap((match) => match.captures.filter((capture) => capture.name === name && !capture.node.isExtra))
        .map((capture) => capture.node)
        .sort((a, b) => a.startIndex - b.startIndex)

    // `all` cannot be used here: it skips tree-sitter's "extra" nodes, which include heredoc bodies.
    const text = matches.map((match) => captured(match, 'value.text')).find(Boolean)
    if (text) return this.#literal(text, matches, all('value.delimiter'))
    const [symbol] = all('value.symbol')
    if (symbol) return valueOf(slice(source, { ...span, start: span.start + 1 }))
    const [format] = all('value.format')
    if (format) {
      this.pieces.add(format.id)
      return withPlaceholders(this.evaluate(format))
    }
    const parts = all('value.part')
    if (parts.length > 0) {
      for (const part of parts) this.pieces.add(part.id)
      return { kind: 'sequence', parts: parts.map((part) => this.evaluate(part)) }
    }
    const options = all('value.option').map((option) => this.evaluate(option))
    const entries = matches.flatMap((match) => {
      const [key, entry] = [captured(match, 'value.key'), captured(match, 'value.entry')]
      return key ? [{ key: this.evaluate(key), value: () => (entry ? this.evaluate(entry) : UNKNOWN) }] : []
    })
    if (entries.length > 0) options.push({ kind: 'record', entries })
    if (all('value.nothing').length > 0) options.push(NOTHING)
    return options.length > 1 ? { kind: 'choice', options } : (options[0] ?? UNKNOWN)
  }

  #literal(node: Node, matches: QueryMatch[], delimiters: Node[]): Value {
    const holes = new Map<number, Slot>()
    for (const match of matches) {
      const [hole, inner] = [captured(match, 'value.hole'), captured(match, 'value.inner')]
      if (!hole || inner?.isExtra) continue
      holes.set(hole.id, { ...this.#parsed.spanOf(hole), role: 'value', value: inner ? this.evaluate(inner) : UNKNOWN })
    }
    const content = mask(
      delimiters.length > 0 ? this.#between(node, delimiters) : this.contentOf(node),
      [...holes.values()].sort((a, b) => a.start - b.start),
    )
    return valueOf(GRAMMARS[this.#parsed.grammar].escapes ? { ...content, text: unescape(content.text) } : content)
  }

  /** The content of a literal that is not delimited by quotes, such as `%q(…)` or a heredoc. */
  #between(node: Node, delimiters: Node[]): Fragment {
    const span = this.#parsed.spanOf(node)
    for (const delimiter of delimiters) {
      const { start, end } = this.#parsed.spanOf(delimiter)
      if (start === span.start) span.start = end
      else span.end = Math.min(span.end, start)
    }
    return slice(this.#parsed.source, span)
  }
}

function withoutQuotes(span: Span, text: string): Span {
  const [opening, quote] = OPENING_QUOTE.exec(text) ?? []
  if (!opening || !quote) return span
  const isClosed = text.length >= opening.length + quote.length && text.endsWith(quote)
  return { start: span.start + opening.length, end: span.end - (isClosed ? quote.length : 0) }
}

/** Replaces escape sequences with text of equal length, so that offsets stay the same. */
function unescape(text: string): string {
  // A word that starts with an escape, such as the terminal code `\x1bc`, is not a name, so blank all of it.
  return text
    .replace(/(?<![\w-])\\(?:u\{\w+\}|u\w{4}|x\w\w)[\w-]*/g, blank)
    .replace(/\\(?:u\{\w+\}|u\w{4}|x\w\w|[^])/g, (escape) => {
      if (escape.length > 2) return HOLE.repeat(escape.length)
      if (/["'`]/.test(escape)) return ` ${escape[1]}`
      return /[nrt\s]/.test(escape) ? '  ' : escape
    })
}
