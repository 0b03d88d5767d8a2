import type { Node } from 'web-tree-sitter'
import type { MarkupElement, TreeElement } from '../facts.ts'
import { elementNamed, FILLS_ITS_ELEMENT, mayPrintMarkup } from '../markup/describe.ts'
import type { Parsed } from '../tree/parsed.ts'

const nameOf = (tag: Node) => tag.childForFieldName('name')?.text ?? ''

function describe(tag: Node): MarkupElement {
  const element = elementNamed(nameOf(tag))
  if (element.tag && tag.type === 'jsx_self_closing_element') element.content = 'nothing'
  return element
}

/** The element that a JSX attribute's value is on. */
export function jsxElementOf(value: Node): MarkupElement | undefined {
  const attribute = value.parent
  const tag = attribute?.type === 'jsx_attribute' ? attribute.parent : undefined
  return tag ? describe(tag) : undefined
}

/** Syntax that can lie between a JSX element and its parent element: conditionals and `.map()` callbacks. */
const PASSES_ON =
  /^(?:jsx_expression|(?:parenthesized|ternary|binary)_expression|arrow_function|arguments|return_statement|statement_block)$/
const passesOn = (node: Node) =>
  PASSES_ON.test(node.type) ||
  (node.type === 'call_expression' && node.childForFieldName('function')!.text.endsWith('.map'))

/** The elements of a script's JSX with their parents. */
export function jsxTreeOf(parsed: Parsed): TreeElement[] {
  const nodes = new Map<number, TreeElement | undefined>()
  const tree: TreeElement[] = []
  for (const whole of parsed.root.descendantsOfType(['jsx_element', 'jsx_self_closing_element'])) {
    const tag = whole!.childForFieldName('open_tag') ?? whole!
    let around = whole!.parent
    while (around && passesOn(around)) around = around.parent
    const parent = nodes.get(around?.id ?? -1)
    const isFragment = /^(?:|(?:React\.)?Fragment)$/.test(nameOf(tag))
    const node = isFragment ? parent : { element: describe(tag), name: nameOf(tag), ...parsed.spanOf(tag), parent }
    nodes.set(whole!.id, node)
    if (!isFragment) tree.push(node!)
    const fills = (attribute: Node | null) =>
      attribute!.type === 'jsx_expression' || FILLS_ITS_ELEMENT.test(attribute!.firstNamedChild?.text ?? '')
    // Skip conditionals and loops that contain JSX: their elements are already in the tree.
    const prints = (child: Node | null) =>
      child!.type === 'jsx_expression' && mayPrintMarkup(child!.text.replace(/[^]*(?:&&|\.map\()[^<:]*<[^]*/, ''))
    // A component may put its own children into an element that it gets as a prop, as in `render={<span />}`.
    const isProp = around?.type === 'jsx_attribute'
    if (
      node &&
      (isProp ||
        tag.childrenForFieldName('attribute').some(fills) ||
        (tag !== whole && whole!.namedChildren.some(prints)))
    )
      node.hasHole = true
    const isValue = (child: Node | null) =>
      /^\{\s*(?:props\.)?[\w$]+\s*\}$/.test(child!.type === 'jsx_expression' ? child!.text : '')
    if (node && whole!.namedChildren.some(isValue)) node.hasMore = true
  }
  return tree
}
