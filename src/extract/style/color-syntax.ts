import { colorsNamed } from 'culori/fn'
import type { FunctionNode, Node } from 'postcss-value-parser'

const COLOR_FUNCTION = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color)$/i
const CHANNEL =
  /^(?:[+-]?[\d.]+(?:e[+-]?\d+)?(?:%|deg|g?rad|turn)?|none|[-+*]|srgb(?:-linear)?|display-p3|a98-rgb|prophoto-rgb|rec2020|xyz(?:-d50|-d65)?)$/i
const PAINTING_PROPERTY =
  /colou?r$|shadow$|filter$|^(?:-\w+-)?(?:background|border|outline|fill$|stroke$|caret$|column-rule|text-(?:decoration|emphasis|stroke))/

export function isHexColor(text: string): boolean {
  return /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text)
}

/** Excludes `transparent`, `currentColor` and the system colours, which no design token should replace. */
export function isColorName(text: string): boolean {
  return Object.hasOwn(colorsNamed, text.toLowerCase())
}

/** Whether a word such as `red` is a colour in this property. In others, as in `grid-area: red`, it is a name. */
export function takesColorNames(property: string): boolean {
  return PAINTING_PROPERTY.test(property)
}

function isConstant(node: Node): boolean {
  if (node.type === 'function') return /^(?:calc|min|max|clamp|)$/i.test(node.value) && node.nodes.every(isConstant)
  return node.type === 'word' ? CHANNEL.test(node.value) : node.type !== 'string'
}

/** Returns `literal` if every channel of a colour function is a constant, and `relative` for `rgb(from …)`. */
export function colorFunctionKind({ value, nodes }: FunctionNode): 'literal' | 'relative' | undefined {
  if (!COLOR_FUNCTION.test(value)) return undefined
  if (nodes[0]?.value.toLowerCase() === 'from') return 'relative'
  return nodes.length >= 3 && nodes.every(isConstant) ? 'literal' : undefined
}
