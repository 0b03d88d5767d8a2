// Works out the names that `.gap-#{$step}` stands for, from the loops, mixins and variables of its own file.
import valueParser from 'postcss-value-parser'
import { groupBy, memoize, partitionPoint, unique } from '../../base/collections.ts'
import type { Definition } from '../facts.ts'
import { HOLE, isPattern, matchesPattern } from '../pattern.ts'
import { maskInterpolation } from './context.ts'
import { withDescendants, type StyleNode } from './style-node.ts'
import {
  isDivider,
  itemsOf,
  merged,
  MOST_VALUES,
  normalized,
  OPEN,
  rangeOf,
  split,
  Variables,
  type Bindings,
  type Options,
} from './variables.ts'

const EACH = /^@each\s+([$\w\s,-]+?)\s+in\s+([^]+)/
const FOR = /^@for\s+(\$[\w-]+)\s+from\s+(\S+)\s+(through|to)\s+(\S+)$/
const LESS_EACH = /^each\(\s*([^{]+?)\s*[,;]\s*\{/
const MIXIN = /^(?:@mixin\s+|=|\.)([\w-]+)\s*\(([^]*?)\)\s*(?:when\b[^]*)?$/
const CALL = /^(?:@include\s+|\+|\.)([\w-]+)\s*\(([^]*)\)/
const MOST_CALL_DEPTH = 5

/** Splits a mixin's arguments or parameters. `name` is set for those written as `$name: value`. */
function listOf(text: string): { name: string | undefined; value: string }[] {
  const parts = text.includes(';')
    ? text.split(';')
    : split(valueParser(text).nodes, isDivider(',')).map((part) => valueParser.stringify(part))
  return parts.map((part) => {
    const [, name, value = ''] = /^\s*(?:([$@][\w-]+)\s*:)?([^]*)/.exec(part)!
    return { name: name && normalized(name), value: value.trim() }
  })
}

class Scopes {
  readonly variables: Variables
  readonly #nodes: StyleNode[]
  readonly #calls: Map<string | undefined, StyleNode[]>

  constructor(nodes: StyleNode[]) {
    const all = withDescendants(nodes)
    this.#nodes = nodes
    this.variables = new Variables(all)
    this.#calls = groupBy(
      all.filter(({ kind }) => kind === 'at-rule'),
      ({ head }) => CALL.exec(head)?.[1],
    )
  }

  /** The variables defined by the loops and mixins that enclose an offset, with their possible values. */
  at(offset: number, depth = 0): Bindings {
    let bindings: Bindings = new Map()
    for (let nodes = this.#nodes; ;) {
      const node = nodes[partitionPoint(nodes, ({ start }) => start < offset) - 1]
      if (!node || node.end <= offset) return bindings
      bindings = this.#inside(node)(depth)(bindings)
      nodes = node.children ?? []
    }
  }

  readonly #inside = memoize((node: StyleNode) =>
    memoize((depth: number) => {
      let known: Bindings | undefined
      return (outer: Bindings) => (known ??= new Map([...outer, ...this.#boundBy(node, outer, depth)]))
    }),
  )

  #boundBy({ head, children }: StyleNode, outer: Bindings, depth: number): [string, Options][] {
    const evaluate = (text: string) => this.variables.evaluate(text, outer)
    const each = EACH.exec(head)
    if (each)
      return loopOver(
        evaluate(each[2]!),
        each[1]!.split(',').map((name) => normalized(name.trim())),
      )
    const [, counter, from = '', end, to = ''] = FOR.exec(head) ?? []
    if (counter) {
      const range = rangeOf(evaluate(from), evaluate(to))
      const isRising = Number(evaluate(from).values[0]) <= Number(evaluate(to).values[0])
      const steps = range.values.map((list) => (end === 'to' && isRising ? itemsOf(list).slice(0, -1) : list))
      return loopOver({ ...range, values: steps }, [normalized(counter)])
    }
    const list = LESS_EACH.exec(head)?.[1]
    if (list) return [...loopOver(evaluate(list), ['@value']), ['@key', OPEN], ['@index', OPEN]]
    const [, mixin, parameters = ''] = (children && MIXIN.exec(head)) || []
    return mixin ? this.#parametersOf(mixin, parameters, depth) : []
  }

  /** The values that this file passes to each mixin parameter, marked incomplete since other files may pass more. */
  #parametersOf(mixin: string, parameters: string, depth: number): [string, Options][] {
    const calls = depth < MOST_CALL_DEPTH ? (this.#calls.get(mixin) ?? []) : []
    return listOf(parameters).map(({ name: named, value: fallback }, position) => {
      const name = named ?? normalized(fallback)
      const given = calls.map((call) => {
        const list = listOf(CALL.exec(call.head)![2]!)
        const argument = list.find((one) => one.name === name) ?? (list[position]?.name ? undefined : list[position])
        const text = argument?.value ?? (named && fallback)
        return text ? this.variables.evaluate(text, this.at(call.start, depth + 1)) : OPEN
      })
      return [name, merged([...given, OPEN])]
    })
  }
}

function loopOver({ values, isOpen }: Options, names: string[]): [string, Options][] {
  const items = values.flatMap(itemsOf)
  return names.map((name, index) => [
    name,
    { values: names.length > 1 ? items.map((item) => itemsOf(item)[index] ?? '') : items, isOpen },
  ])
}

/** Sets `expansions` on each interpolated definition to the names that it generates. `text` is the whole file. */
export function expandPatterns(definitions: Definition[], nodes: StyleNode[], text: string): void {
  const patterns = definitions.filter(({ name, isFamily }) => isPattern(name) && !isFamily)
  if (patterns.length === 0) return
  const scopes = new Scopes(nodes)
  for (const [index, definition] of patterns.entries()) {
    const written = text.slice(definition.start, definition.end)
    const isNested = written.startsWith('&')
    const own = scopes.variables.interpolate(isNested ? written.slice(1) : written, scopes.at(definition.start))
    const parent = isNested
      ? parentOf(definition, written.slice(1), patterns.slice(0, index))
      : { expansions: [''], isExpanded: true }
    const starts = parent?.expansions ?? []
    if (starts.length * own.texts.length > MOST_VALUES) continue
    const made = starts.flatMap((start) => own.texts.map((end) => (start + end).replace(/^\./, '')))
    const names = unique(made.filter((name) => /^[\w-]+$/.test(name) && matchesPattern(definition.name, name)))
    if (names.length === 0) continue
    definition.expansions = names
    if (parent!.isExpanded && !own.isOpen && made.every((name) => names.includes(name))) definition.isExpanded = true
  }
}

/** The names that the `&` of a nested selector such as `&-#{$size}` expands to. */
function parentOf(
  { name, start }: Definition,
  suffix: string,
  earlier: Definition[],
): { expansions?: string[]; isExpanded?: boolean } | undefined {
  const tail = maskInterpolation(suffix).replace(/\uFFFC+/g, HOLE)
  const stem = name.slice(0, name.length - tail.length)
  if (!isPattern(stem) && !tail.startsWith(HOLE)) return { expansions: [stem], isExpanded: true }
  return earlier.findLast((other) => other.name === stem && other.rule.start < start && start < other.rule.end)
}
