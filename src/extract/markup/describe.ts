import type { MarkupElement } from '../facts.ts'
import type { Element } from './elements.ts'

/** Whether a tag is an element of HTML or SVG as it stands, and no component or slot. */
export const isPlainTag = (name: string) => /^(?!(?:component|slot|outlet)$)[a-z][a-z\d]*$/.test(name)

/** An element with no class yet. */
export function elementNamed(tag: string, content?: MarkupElement['content']): MarkupElement {
  return { ...(isPlainTag(tag) ? { tag } : { isOpen: true }), classes: [], ...(content && { content }) }
}

/** What each element holds. One that is missing holds nothing. */
export function contentsOf(elements: Element[]): Map<Element, MarkupElement['content']> {
  const contents = new Map<Element, MarkupElement['content']>()
  // Children come after their parent.
  for (const element of elements.toReversed()) {
    if (!isPlainTag(element.name)) contents.set(element, 'components')
    if (element.parent && contents.get(element.parent) !== 'components')
      contents.set(element.parent, contents.get(element) ?? 'elements')
  }
  return contents
}
