import { QuoteType, Tokenizer } from 'htmlparser2'
import { partitionPoint } from '../../base/collections.ts'
import type { Span } from '../../base/lines.ts'
import type { Code } from '../tree/parsed.ts'
import { endOf, textOf, type Fragment } from '../value.ts'

export interface Attribute {
  name: Span
  /** The span of the value, without its quotes. */
  value?: Span
  quoted: boolean
}

export interface Element extends Span {
  /** The tag name, in the case that the source uses. */
  name: string
  attributes: Attribute[]
  content: Span
  parent: Element | undefined
}

const VOID = new Set('area base br col embed hr img input link meta param source track wbr'.split(' '))
/** How many open ancestors an end tag searches for its start tag. Keeps unclosed tags from taking quadratic time. */
const MOST_UNCLOSED = 200
/** A dynamic tag name, as in `<{{ tag }} class="a">`. It could be any element, so it is treated as a component. */
const COMPUTED_TAG = /(?<=<\/?)\uFFFC+(?=>|\s+(?:[\w:@-]+\s*=|\uFFFC))/g

/** Splits HTML into elements, tolerating broken markup as a browser does. A start tag with no `>` is left out. */
export function elementsOf(source: Fragment): Element[] {
  const elements: Element[] = []
  const open: Element[] = []
  const base = source.start
  const text = source.text.replace(COMPUTED_TAG, (holes) => 'X'.padEnd(holes.length))
  let element: Element
  let attribute: Attribute
  const endStartTag = (index: number, isEmpty: boolean) => {
    const end = base + index + 1
    element.content = { start: end, end: isEmpty ? end : endOf(source) }
    element.end = end
    elements.push(element)
    if (!isEmpty) open.push(element)
  }
  const ignored = () => {}
  const tokenizer = new Tokenizer(
    { decodeEntities: false, recognizeSelfClosing: true },
    {
      onopentagname(from, to) {
        const start = base + from - 1
        const content = { start, end: start }
        element = { name: text.slice(from, to), start, end: start, attributes: [], content, parent: open.at(-1) }
      },
      onattribname(from, to) {
        element.attributes.push((attribute = { name: { start: base + from, end: base + to }, quoted: false }))
      },
      onattribdata(from, to) {
        attribute.value = { start: attribute.value?.start ?? base + from, end: base + to }
      },
      onattribend: (quote) => void (attribute.quoted = quote === QuoteType.Single || quote === QuoteType.Double),
      onopentagend: (index) => endStartTag(index, VOID.has(element.name.toLowerCase())),
      onselfclosingtag: (index) => endStartTag(index, true),
      onclosetag(from, to) {
        const name = text.slice(from, to).toLowerCase()
        const closed = open.slice(-MOST_UNCLOSED).findLast((candidate) => candidate.name.toLowerCase() === name)
        if (!closed) return
        for (const inner of open.splice(open.lastIndexOf(closed))) inner.end = inner.content.end = base + from - 2
        closed.end = base + to + 1
      },
      onattribentity: ignored,
      oncdata: ignored,
      oncomment: ignored,
      ondeclaration: ignored,
      onend: ignored,
      onprocessinginstruction: ignored,
      ontext: ignored,
      ontextentity: ignored,
    },
  )
  tokenizer.write(text)
  tokenizer.end()
  return elements
}

/** The value of an attribute: empty when it has none, undefined when the element lacks it. */
export function attributeOf(
  source: Fragment,
  element: Element,
  name: string,
): { text: string; start: number } | undefined {
  const attribute = element.attributes.find((candidate) => textOf(source, candidate.name).toLowerCase() === name)
  if (!attribute) return undefined
  const { value = { start: attribute.name.end, end: attribute.name.end } } = attribute
  return { text: textOf(source, value), start: value.start }
}

/**
 * Tree-sitter's HTML grammar misparses stray end tags, a `<` in text and odd attributes, all common in templates.
 * So this builds its input from the start tags alone, each self-closed, with `_` for any character it would reject.
 */
export function startTagsOf(source: Fragment, elements: Element[]): Code {
  let text = ''
  const anchors: { index: number; offset: number }[] = []
  const copy = (offset: number, piece: string) => {
    anchors.push({ index: text.length, offset })
    text += piece
  }
  for (const { name, start, attributes } of elements) {
    if (attributes.length === 0 || /^(?:script|style)$/i.test(name)) continue
    copy(start, `<${name.replace(/[^a-z\d:-]/gi, '-')}`)
    for (const { name: nameSpan, value, quoted } of attributes) {
      // Skip SVG path data, which is large and contains no names.
      if (/^(?:d|points)$/.test(textOf(source, nameSpan))) continue
      text += ' '
      copy(nameSpan.start, textOf(source, nameSpan).replace(/[<>"'/=\s\0]/g, '_'))
      if (!value || value.start === value.end) continue
      text += '='
      const written = textOf(source, quoted ? { start: value.start - 1, end: value.end + 1 } : value)
      copy(value.start - Number(quoted), written.replace(quoted ? /\0/g : /[<>"'=\s\0]/g, '_'))
    }
    text += ' />'
  }
  return {
    text,
    locate(index) {
      const anchor = anchors[partitionPoint(anchors, (candidate) => candidate.index <= index) - 1]
      return anchor ? anchor.offset + index - anchor.index : source.start
    },
  }
}
