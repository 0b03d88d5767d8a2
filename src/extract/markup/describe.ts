import { partitionPoint } from '../../base/collections.ts'
import type { MarkupElement, TreeElement } from '../facts.ts'
import { textOf, type Fragment } from '../value.ts'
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

const NAMES_MARKUP =
  /safe|raw|html|render|include|partial|yield|content|body|child|slot|macro|form|block|template|icon|svg|section|^\{\{[{>]|^\{!!|^<%-/i
const CALL = /[\w$]\(|^<%=\s*[a-z_]+ [^%|]/i
const TRANSLATION = /^\W*(?:[\w$]+\.)*\$?(?:t|_+|tr|trans\w*|n?gettext|localize|formatMessage)\b/

/** Whether an expression may print elements. A variable or a translation prints text, unless its name says otherwise. */
export const mayPrintMarkup = (code: string) => !TRANSLATION.test(code) && (NAMES_MARKUP.test(code) || CALL.test(code))

/** With one of these attributes, a framework or a script fills the element. */
export const FILLS_ITS_ELEMENT = /html|^(?:ref|bind:this|use:.*|#.*|hx-.*|x-ref|data-controller|data-.*target)$/i
/** These render no element of their own. */
const WRAPPER = /^(?:template|ng-container|svelte:fragment|Fragment)$/
/** As "parent child": pairs that a browser does not nest as they are written. */
const REPARSED =
  /^(?:p (?!(?:a|b|i|em|strong|span|small|code|img|br|svg|button|input|label|time|abbr|kbd)$)|(?:table (?!(?:thead|tbody|tfoot|caption)$))|(?:thead|tbody|tfoot) (?!tr$)|tr (?!t[dh]$)|h\d h\d$|(a|button|form|li) \1$|select )/

/** The same, where elements may stand between the two. */
const CLOSED_FROM_AFAR =
  /^(?:p (?:div|section|article|nav|header|footer|aside|[uod]l|li|p|h\d|table|form|pre|figure)|(a|button|form) \1)$/
const MOST_BETWEEN = 50

/** The outermost element that a browser ends early at this one's start tag. */
function closedBy({ name, parent }: TreeElement): TreeElement | undefined {
  let closed = parent && REPARSED.test(`${parent.name} ${name}`) ? parent : undefined
  let isInList = false
  for (let [outer, depth] = [parent, 0]; outer && depth < MOST_BETWEEN; outer = outer.parent, depth++) {
    isInList ||= /^(?:[uo]l|menu)$/.test(outer.name)
    if (CLOSED_FROM_AFAR.test(`${outer.name} ${name}`) || (name === 'li' && outer.name === 'li' && !isInList))
      closed = outer
  }
  return closed
}

/** The elements of HTML with their parents. `written` is the file's text, in which template tags are not masked. */
export function treeOf(
  elements: Element[],
  source: Fragment,
  written: string,
  described: (element: Element) => MarkupElement,
): TreeElement[] {
  const nodes = new Map<Element | undefined, TreeElement | undefined>()
  const tree: TreeElement[] = []
  /** A browser moves what these hold, so the file does not tell where it ends up. */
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
    // Without an end tag of its own, Lime cannot tell what it holds.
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
