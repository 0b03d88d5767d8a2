import valueParser, { type FunctionNode, type Node } from 'postcss-value-parser'
import type { Use } from '../facts.ts'
import { collapseHoles, isAnchored, isPattern } from '../pattern.ts'
import { checkDepth } from '../reading.ts'
import { colorFunctionKind, isColorName, isHexColor, takesColorNames } from './color-syntax.ts'
import { maskInterpolation, type StyleContext } from './context.ts'

export interface ValueSource {
  text: string
  start: number
  /** The lowercased property, or a variable's name with its `--`, `$` or `@`. Empty for an at-rule's arguments. */
  property: string
  /** Whether colours in the value style an element, rather than define a variable or appear in a condition. */
  paints: boolean
  /** The name of the mixin, if the value is the arguments of a mixin call. */
  mixin?: string | undefined
}

/** Functions whose arguments are names or URLs, even when they look like colours. */
const OPAQUE_FUNCTIONS = /^(?:url|.*-url|format|local|attr|counters?|env|theme|map[.-].*|progid.*|alpha|expression)$/
export const BROWSER_FUNCTIONS =
  /^(?:|.*gradient|color-mix|light-dark|drop-shadow|color-stop|from|to|image|cross-fade|if)$/

const ANIMATION_KEYWORD =
  /^(?:none|auto|linear|ease(?:-in|-out|-in-out)?|step-(?:start|end)|infinite|normal|(?:alternate-)?reverse|alternate|forwards|backwards|both|running|paused|inherit|initial|unset|revert(?:-layer)?|null)$/i

const isAnimationName = (property: string, word: string) =>
  /^(?:-\w+-)?animation(?:-name)?$/.test(property) && !ANIMATION_KEYWORD.test(word)

/** Records the custom properties that a value reads, the keyframes that it may name, and its colours. */
export function readValue({ text, start, property, paints, mixin }: ValueSource, context: StyleContext): void {
  const mayNameKeyframes = /^(?:$|--|[$@])|animation/.test(property)
  const hasColorNames = takesColorNames(property)
  // Skip parsing for most values, which are only lengths and keywords.
  if (!mayNameKeyframes && !/[(#]|--/.test(text) && !(hasColorNames && text.split(/[^a-z]+/i).some(isColorName))) return
  const { facts } = context.reading
  const owner: Pick<Use, 'owner'> = property.startsWith('--') ? { owner: { kind: 'property', name: property } } : {}
  const spanOf = (node: Node) => ({ start: start + node.sourceIndex, end: start + node.sourceEndIndex })
  let { heads } = context

  const addColor = (node: Node, computed: boolean) => {
    const literal = { text: text.slice(node.sourceIndex, node.sourceEndIndex), ...spanOf(node) }
    facts.colors.push({
      ...literal,
      property,
      context: heads,
      syntax: context.syntax,
      ...(computed && { computed }),
      ...(heads !== context.heads && { isHalf: true }),
      ...(mixin && { mixin }),
      ...(/(?:gradient|color-mix)\(/.test(text.slice(0, node.sourceIndex)) && { isBlended: true }),
    })
  }
  const addUse = (written: string, use: Omit<Use, 'name' | 'role'>) => {
    const name = collapseHoles(written)
    if (context.parameters?.includes(name)) return
    // Skip vague patterns, but keep `--#{$prefix}gap`, where the variable supplies the dash before `gap`.
    if (isPattern(name) && !isAnchored(name) && !/^--\uFFFC[a-z][\w-]+$/.test(name)) return
    facts.uses.push({ ...use, ...owner, name, role: 'reads', ...(isPattern(name) && { evidence: 'pattern' }) })
  }
  const readFunction = (node: FunctionNode, mayPaint: boolean, computed: boolean, depth: number) => {
    const name = node.value.toLowerCase().replace(/^.*[#{+*]/, '')
    const first = node.nodes.find((arg) => arg.type !== 'space')
    if (name === 'var' && first?.type === 'word' && first.value.startsWith('--')) {
      const hasFallback = node.nodes.some((arg) => arg.type === 'div' && arg.value === ',')
      addUse(first.value, {
        kind: 'property',
        ...spanOf(first),
        evidence: 'exact',
        context: heads,
        ...(hasFallback && { optional: true }),
      })
      return walk(node.nodes.slice(node.nodes.indexOf(first) + 1), false, computed, depth)
    }
    const kind = colorFunctionKind(node)
    if (kind === 'literal') return mayPaint ? addColor(node, computed) : undefined
    if (name === 'url') return
    if (name === 'light-dark' && mayPaint) {
      // Each argument applies in only one colour scheme, so read it as if it were inside that media query.
      const comma = node.nodes.findIndex((arg) => arg.type === 'div' && arg.value === ',')
      const outer = heads
      for (const [scheme, args] of [
        ['light', node.nodes.slice(0, comma)],
        ['dark', node.nodes.slice(comma)],
      ] as const) {
        heads = [...outer, `@media (prefers-color-scheme: ${scheme})`]
        walk(args, true, computed, depth)
      }
      heads = outer
      return
    }
    const isComputed = computed || (kind !== 'relative' && !BROWSER_FUNCTIONS.test(name))
    walk(node.nodes, mayPaint && !OPAQUE_FUNCTIONS.test(name), isComputed, depth)
  }
  const walk = (nodes: Node[], mayPaint: boolean, computed: boolean, depth: number): void => {
    checkDepth(depth)
    nodes.forEach((node, index) => {
      if (node.type === 'function') return readFunction(node, mayPaint, computed, depth + 1)
      if (node.type !== 'word' && node.type !== 'string') return
      const isKey = nodes[index + 1]?.type === 'div' && nodes[index + 1]?.value === ':'
      // Inside a Sass or Less function, as in `shade(navy)`, a colour name may be a map key rather than a colour.
      const isColor = isHexColor(node.value) || (hasColorNames && !computed && isColorName(node.value))
      if (node.type === 'word' && isColor) return mayPaint && !isKey ? addColor(node, computed) : undefined
      if (node.type === 'string' && node.value.includes('var(')) {
        readValue({ text: node.value, start: spanOf(node).start + 1, property, paints: false }, context)
      } else if (node.value.startsWith('--')) {
        addUse(node.value, { kind: 'property', ...spanOf(node), evidence: 'string' })
      } else if (mayNameKeyframes && /^-?[a-zA-Z_\u0080-\uFFFF][\w\-\u0080-\uFFFF]*$/.test(node.value)) {
        const isName = depth === 0 && node.type === 'word' && isAnimationName(property, node.value)
        addUse(node.value, { kind: 'keyframes', ...spanOf(node), evidence: isName ? 'exact' : 'string' })
      }
    })
  }

  walk(
    valueParser(maskInterpolation(text)).nodes,
    paints && !/mask|^content$/.test(property) && !/progid:/i.test(text),
    false,
    0,
  )
  if (!text.includes('#{')) return
  for (const { 1: inner = '', index } of text.matchAll(/#\{([^{}]*(?:\{[^{}]*\}[^{}]*)*)\}/g)) {
    readValue({ text: inner, start: start + index + 2, property, paints: false }, context)
  }
}
