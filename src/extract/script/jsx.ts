import type { Node } from 'web-tree-sitter'
import type { MarkupElement } from '../facts.ts'
import { elementNamed } from '../markup/describe.ts'

/** The element that a JSX attribute's value is on. */
export function jsxElementOf(value: Node): MarkupElement | undefined {
  const attribute = value.parent
  const tag = attribute?.type === 'jsx_attribute' ? attribute.parent : undefined
  if (!tag) return undefined
  const element = elementNamed(tag.childForFieldName('name')?.text ?? '')
  if (element.tag && tag.type === 'jsx_self_closing_element') element.content = 'nothing'
  return element
}
