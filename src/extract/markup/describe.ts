import { partitionPoint } from '../../base/collections.ts'
import type { MarkupElement, TreeElement } from '../facts.ts'
import { textOf, type Fragment } from '../value.ts'
import type { Element } from './elements.ts'

/** Whether a tag name is a standard HTML or SVG element, rather than a component or a slot. */
export const isPlainTag = (name: string) => /^(?!(?:component|slot|outlet)$)[a-z][a-z\d]*$/.test(name)

/** Creates an element with no classes yet. A component is marked `isOpen`, since it may add classes of its own. */
export function elementNamed(tag: string, content?: MarkupElement['content']): MarkupElement {
  return { ...(isPlainTag(tag) ? { tag } : { isOpen: true }), classes: [], ...(content && { content }) }
}

/** Whether each element contains components or only HTML elements. An empty HTML element gets no entry. */
export function contentsOf(elements: Element[]): Map<Element, MarkupElement['content']> {
  const contents = new Map<Element, MarkupElement['content']>()
  // Children come after their parent, so the reverse order visits them first.
  for (const element of elements.toReversed()) {
    if (!isPlainTag(element.name)) contents.set(element, 'components')
    if (element.parent && contents.get(element.parent) !== 'components')
      contents.set(element.parent, contents.get(element) ?? 'elements')
  }
  return contents
}

const NAMES_MARKUP =
  /safe|raw|html|render|include|partial|yield|content|body|child|slot|macro|form|block|template|icon|svg|section|^\{\{[{>]|^\{!!|^<%-/i
const CALL = /[\w$]\(|^<%=\s*[a-z_]+ [^%|]/i
const TRANSLATION = /^\W*(?:[\w$]+\.)*\$?(?:t|_+|tr|trans\w*|n?gettext|localize|formatMessage)\b/

/** Whether a template expression may output HTML. Translations and variables do not, unless named like `body_html`. */
export const mayPrintMarkup = (code: string) => !TRANSLATION.test(code) && (NAMES_MARKUP.test(code) || CALL.test(code))

/** Attributes that suggest that a framework or a script inserts the element's content, such as `v-html` or `ref`. */
export const FILLS_ITS_ELEMENT = /html|^(?:ref|bind:this|use:.*|#.*|hx-.*|x-ref|data-controller|data-.*target)$/i
/** Tags that render no element of their own. */
const WRAPPER = /^(?:template|ng-container|svelte:fragment|Fragment)$/
/** Matches "parent child" tag pairs that are invalid HTML, which the browser restructures, such as "p div". */
const REPARSED =
  /^(?:p (?!(?:a|b|i|em|strong|span|small|code|img|br|svg|button|input|label|time|abbr|kbd)$)|(?:table (?!(?:thead|tbody|tfoot|caption)$))|(?:thead|tbody|tfoot) (?!tr$)|tr (?!t[dh]$)|h\d h\d$|(a|button|form|li) \1$|select )/

/** Matches "ancestor descendant" tag pairs where the descendant implicitly closes the ancestor, at any depth. */
const CLOSES_ANCESTOR =
  /^(?:p (?:div|section|article|nav|header|footer|aside|[uod]l|li|p|h\d|table|form|pre|figure)|(a|button|form) \1)$/
const MOST_BETWEEN = 50

/** The outermost ancestor that the browser implicitly closes at this element's start tag, as `<div>` closes `<p>`. */
function closedBy({ name, parent }: TreeElement): TreeElement | undefined {
  let closed = parent && REPARSED.test(`${parent.name} ${name}`) ? parent : undefined
  let isInList = false
  for (let [outer, depth] = [parent, 0]; outer && depth < MOST_BETWEEN; outer = outer.parent, depth++) {
    isInList ||= /^(?:[uo]l|menu)$/.test(outer.name)
    if (CLOSES_ANCESTOR.test(`${outer.name} ${name}`) || (name === 'li' && outer.name === 'li' && !isInList))
      closed = outer
  }
  return closed
}

/** Builds the element tree of an HTML fragment. `written` is the file's original text, with template tags unmasked. */
export function treeOf(
  elements: Element[],
  source: Fragment,
  written: string,
  described: (element: Element) => MarkupElement,
): TreeElement[] {
  const nodes = new Map<Element | undefined, TreeElement | undefined>()
  const tree: TreeElement[] = []
  /** Elements with invalid nesting. The browser moves their children, so the real parents of those are unknown. */
  const repaired = new Set<TreeElement>()
  for (const element of elements) {
    const { name, start, content, attributes, end } = element
    const parent = nodes.get(element.parent)
    if (WRAPPER.test(name) && parent && attributes.every((one) => !/^#|slot|^id$/.test(textOf(source, one.name)))) {
      nodes.set(element, parent)
      continue
    }
    const node: TreeElement = {
      element: described(element),
      name: WRAPPER.test(name) ? '' : name,
      start,
      end: content.start,
      parent,
    }
    // If the element has no end tag of its own, its children are uncertain.
    const isUnclosed = content.end > content.start && end <= content.end
    if (isUnclosed || attributes.some((one) => FILLS_ITS_ELEMENT.test(textOf(source, one.name)))) node.hasHole = true
    for (let closed = closedBy(node); closed; closed = closedBy({ ...node, parent: closed.parent }))
      repaired.add(closed)
    nodes.set(element, node)
    tree.push(node)
  }
  for (const node of repaired) for (const holder of [node, node.parent ?? node]) holder.hasHole = true
  const moved = new Set<TreeElement | undefined>(repaired)
  for (const node of tree)
    if (moved.has(node.parent)) moved.add(Object.assign(node, { parent: undefined, hasHole: true }))
  for (const slot of source.slots) {
    const code = written.slice(slot.start, slot.end + (slot.end - slot.start > 1 ? 0 : 80))
    if (
      slot.role === 'value'
        ? !mayPrintMarkup(code)
        : !/^\W*(?:include|block|render|call|section|partial|template|yield|component|macro|embed)/i.test(code)
    )
      continue
    let around: Element | undefined = elements[partitionPoint(elements, ({ start }) => start <= slot.start) - 1]
    if (around && slot.start < around.content.start) continue
    while (around && slot.start >= around.content.end) around = around.parent
    const node = nodes.get(around)
    if (node) node.hasHole = true
  }
  return tree
}
