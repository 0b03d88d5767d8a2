// Evaluates Sass and Less variables within one file. Order is ignored: a variable may have any value assigned to it.
import valueParser, { type Node } from 'postcss-value-parser'
import { append } from '../../base/collections.ts'
import type { StyleNode } from './style-node.ts'

/** A word, or a list. A map is a list of pairs. */
export type Literal = string | Literal[]

export interface Options {
  values: Literal[]
  /** `values` may be incomplete, because a value is computed or another file can set the variable. */
  isOpen: boolean
}

/** The variables defined by the enclosing loops and mixins, with their possible values. */
export type Bindings = ReadonlyMap<string, Options>

export const OPEN: Options = { values: [], isOpen: true }
/** Caps the values of one expression, since nested loops multiply them. No real spacing or colour scale has more. */
export const MOST_VALUES = 2000
const VARIABLE = /^[$@][\w-]+$/

export const merged = (all: Options[]): Options => ({
  values: all.flatMap(({ values }) => values),
  isOpen: all.some(({ isOpen }) => isOpen),
})
const known = (value: Literal): Options => ({ values: [value], isOpen: false })
/** Sass treats `-` and `_` in a name as the same character. */
export const normalized = (name: string) => name.replaceAll('_', '-')

export function split(nodes: Node[], isDivider: (node: Node) => boolean): Node[][] {
  const parts: Node[][] = [[]]
  for (const node of nodes)
    if (isDivider(node)) parts.push([])
    else parts.at(-1)!.push(node)
  return parts.filter((part) => part.some(({ type }) => type !== 'space'))
}
export const isDivider = (sign: string) => (node: Node) => node.type === 'div' && node.value === sign

export class Variables {
  readonly #assignments = new Map<string, string[]>()
  readonly #resolving = new Set<string>()
  #stepsLeft = 100_000

  constructor(nodes: StyleNode[]) {
    for (const { head } of nodes) {
      const [, name, value] = /^([$@][\w-]+)\s*:([^]*)/.exec(head) ?? []
      if (name) append(this.#assignments, normalized(name), value!)
    }
  }

  /** The strings that a text with `#{…}` or `@{…}` interpolations may evaluate to. */
  interpolate(text: string, bindings: Bindings): { texts: string[]; isOpen: boolean } {
    let [texts, isOpen] = [[''], false]
    text.split(/(#\{[^{}]*\}|@\{[\w-]+\})/).forEach((piece, index) => {
      const inner = piece.slice(2, -1)
      const { values, isOpen: isPieceOpen } =
        index % 2 ? this.evaluate(piece[0] === '@' ? `@${inner}` : inner, bindings) : known(piece)
      const words = [...new Set(values.filter((value) => typeof value === 'string' && value !== UNKNOWN_WORD))]
      const isTooMany = texts.length * words.length > MOST_VALUES
      isOpen ||= isPieceOpen || isTooMany || values.some((value) => !words.includes(value))
      texts = isTooMany ? [] : texts.flatMap((start) => words.map((word) => start + word))
    })
    return { texts, isOpen }
  }

  evaluate(expression: string, bindings: Bindings): Options {
    const text = expression.replace(/!(?:default|global)|~(?=["'])/g, '').trim()
    return this.#evaluate(valueParser(text).nodes, bindings)
  }

  #evaluate(nodes: Node[], bindings: Bindings): Options {
    if (this.#stepsLeft-- < 0) return OPEN
    for (const isSign of [isDivider(','), isDivider(':'), (node: Node) => node.type === 'space']) {
      if (!nodes.some(isSign)) continue
      const parts = split(nodes, isSign)
      if (parts.length === 1 && !nodes.some(isDivider(','))) return this.#evaluate(parts[0]!, bindings)
      const isComputed = parts.some(
        ([first]) => first!.type === 'word' && /^(?:[-+*%]|==|!=|and|or)$/.test(first!.value),
      )
      return isComputed ? OPEN : known(parts.map((part) => this.#item(part, bindings)))
    }
    const [node, other] = nodes
    if (!node || other) return node ? OPEN : known([])
    if (node.type === 'function') return this.#call(node.value, node.nodes, bindings)
    if (node.type === 'word' && VARIABLE.test(node.value)) return this.#variable(normalized(node.value), bindings)
    if (node.type === 'word' && /^[\w-]+\.\$|[$@](?!\{)/.test(node.value.replace(/#\{.*?\}/g, ''))) return OPEN
    const { texts, isOpen } = this.interpolate(node.value === 'null' ? '' : node.value, bindings)
    return { values: texts, isOpen }
  }

  /** Evaluates one list item. An unknown item becomes a placeholder, so that the rest of the list stays usable. */
  #item(nodes: Node[], bindings: Bindings): Literal {
    const { values, isOpen } = this.#evaluate(nodes, bindings)
    return values.length === 1 && !isOpen ? values[0]! : UNKNOWN_WORD
  }

  #call(name: string, nodes: Node[], bindings: Bindings): Options {
    if (name === '') {
      const inner = this.#evaluate(nodes, bindings)
      const isOnePair = nodes.some(isDivider(':')) && !nodes.some(isDivider(','))
      return isOnePair ? { ...inner, values: inner.values.map((pair) => [pair]) } : inner
    }
    const [first = OPEN, second] = split(nodes, isDivider(',')).map((part) => this.#evaluate(part, bindings))
    if (/^(?:string\.)?(?:un)?quote$|^e$/.test(name)) return first
    if (name === 'range') return second ? rangeOf(first, second) : rangeOf(known('1'), first)
    if (!/^map[.-]keys$/.test(name)) return OPEN
    return { ...first, values: first.values.map((map) => itemsOf(map).map((pair) => itemsOf(pair)[0]!)) }
  }

  #variable(name: string, bindings: Bindings): Options {
    const [bound, assigned] = [bindings.get(name), this.#assignments.get(name)]
    if (bound) return bound
    if (!assigned || this.#resolving.has(name)) return OPEN
    this.#resolving.add(name)
    const all = merged(assigned.map((value) => this.evaluate(value, bindings)))
    this.#resolving.delete(name)
    return {
      values: all.values.slice(0, MOST_VALUES),
      isOpen: all.isOpen || all.values.length > MOST_VALUES || assigned.some((value) => value.includes('!default')),
    }
  }
}

/** The placeholder for a list item whose value is unknown. */
const UNKNOWN_WORD = '\0'

export const itemsOf = (value: Literal): Literal[] => (typeof value === 'string' ? [value] : value)

/** The list of integers between two bounds, inclusive. */
export function rangeOf(from: Options, to: Options): Options {
  const bounds = [...from.values, ...to.values].map((bound) => (typeof bound === 'string' ? Number(bound) : NaN))
  const [low, high] = [Math.min(...bounds), Math.max(...bounds)]
  if (from.values.length === 0 || to.values.length === 0 || !bounds.every(Number.isInteger) || high - low > MOST_VALUES)
    return OPEN
  return {
    values: [Array.from({ length: high - low + 1 }, (_, index) => `${low + index}`)],
    isOpen: from.isOpen || to.isOpen,
  }
}
