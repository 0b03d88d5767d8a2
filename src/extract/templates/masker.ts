import { readStrings } from '../names.ts'
import type { Reading } from '../reading.ts'
import { mask, slice, valueOf, type Fragment, type Slot, type Value } from '../value.ts'
import type { Closer } from './closers.ts'

export type Role = Exclude<Slot['role'], 'value'>

/** The effect of one template tag on the output. */
export interface Tag {
  /** The tag's effects in order. Most have one; `<%= form do %>` outputs a value and then opens a block. */
  does: (Role | Value)[]
  /** The block's body is saved and output elsewhere, perhaps in a class attribute, as with `{% capture %}`. */
  captures?: boolean
  /** For tags such as `{% raw %}`: ignore template tags up to `until`, and treat that span as a comment or as text. */
  skips?: { until: RegExp; as: 'comment' | 'text' }
}

/** One kind of template tag, such as `{{ … }}` or `{% … %}`. */
export interface Delimiter {
  /** Matches the opening delimiter. It must have no flags or capturing groups. */
  open: RegExp
  close: Closer
  /** Records the facts of the code between the delimiters. */
  read(code: Fragment, reading: Reading, opener: string): Tag
}

export interface Dialect {
  /** If two delimiters match at the same position, the first in this list wins. */
  delimiters: Delimiter[]
  /** Runs after all tags are masked, and returns the text to parse as the output language, usually HTML. */
  finish?(masked: Fragment, source: Fragment, reading: Reading): Fragment
}

export const does = (...effects: Tag['does']): Tag => ({ does: effects })
export const silent = (): Tag => does('silent')

/** A captured block with more text than this, not counting template tags, is page content and not a class list. */
const LONGEST_CAPTURE = 500

/** Records the names in a template's tags, and returns its text with the tags masked at equal length. */
export function maskTags(source: Fragment, { delimiters, finish }: Dialect, reading: Reading): Fragment {
  if (delimiters.length === 0) return source
  const { text, start: base } = source
  const opener = new RegExp(delimiters.map(({ open }) => `(${open.source})`).join('|'), 'g')
  const slots: Slot[] = []
  const capturing = new Set<number>()
  // Closing delimiters that were not found. They cannot occur later, and searching again would take quadratic time.
  const missing = new Set<Delimiter | string>()
  for (let match; (match = opener.exec(text));) {
    reading.checkTime()
    const delimiter = delimiters[match.indexOf(match[0], 1) - 1]!
    const from = opener.lastIndex
    const closing = missing.has(delimiter) ? undefined : delimiter.close(text, from)
    if (!closing) {
      missing.add(delimiter)
      continue
    }
    const tag = delimiter.read(slice(source, { start: base + from, end: base + closing.start }), reading, match[0])
    const start = base + trimmedEdge(text, match.index, match[0], -1)
    let end = base + trimmedEdge(text, closing.end, text.slice(closing.start, closing.end), 1)
    opener.lastIndex = end - base
    let terminator: Slot | undefined
    if (tag.skips && !missing.has(tag.skips.until.source)) {
      const until = new RegExp(tag.skips.until, 'g')
      until.lastIndex = closing.end
      const found = until.exec(text)
      if (!found) missing.add(tag.skips.until.source)
      else if (tag.skips.as === 'comment') end = base + until.lastIndex
      else if (found[0]) terminator = { role: 'silent', start: base + found.index, end: base + until.lastIndex }
      if (found) opener.lastIndex = until.lastIndex
    }
    slots.push(...slotsOf(tag, Math.max(start, slots.at(-1)?.end ?? base), end))
    if (tag.captures) capturing.add(end)
    if (terminator) slots.push(terminator)
  }
  const masked = mask(source, slots)
  if (capturing.size > 0) readCaptures(masked, capturing, reading)
  return finish?.(masked, source, reading) ?? masked
}

/** Extends a tag's edge over the whitespace that it trims, if that joins it to a name, as in `btn- {{- kind }}`. */
function trimmedEdge(text: string, edge: number, delimiter: string, step: 1 | -1): number {
  if (!(step < 0 ? /^\{.*[-~]$/ : /^[-~].*\}$/).test(delimiter)) return edge
  const beyond = (at: number) => text[step < 0 ? at - 1 : at] ?? ''
  let at = edge
  while (/\s/.test(beyond(at))) at += step
  return /[-_]/.test(beyond(at)) ? at : edge
}

/** Makes one slot for each of a tag's effects. Each covers one character, except the last, which covers the rest. */
function slotsOf(tag: Tag, start: number, end: number): Slot[] {
  return tag.does.map((effect, index) => {
    const span = { start: start + index, end: index === tag.does.length - 1 ? end : start + index + 1 }
    return typeof effect === 'string' ? { ...span, role: effect } : { ...span, role: 'value', value: effect }
  })
}

/** Records the text in blocks like `{% block body_class %}home{% endblock %}`, which a layout may use as a class. */
function readCaptures(masked: Fragment, starts: Set<number>, reading: Reading): void {
  const open: (number | undefined)[] = []
  for (const slot of masked.slots) {
    if (slot.role === 'open') open.push(undefined)
    if (starts.has(slot.end) && open.length > 0) open[open.length - 1] = slot.end
    const start = slot.role === 'close' ? open.pop() : undefined
    if (start === undefined || slot.start - start > LONGEST_CAPTURE * 20) continue
    const body = slice(masked, { start, end: slot.start })
    const printed = body.text.replace(/[\s\uFFFC]+/g, ' ')
    if (printed.length <= LONGEST_CAPTURE && !printed.includes('<')) readStrings(reading.facts, valueOf(body))
  }
}

/** Whether a block or a variable may contain class names. One named like `title` or `message` contains prose. */
export function mayHoldNames(code: string): boolean {
  return !/title|description|heading|label|message/i.test(code)
}
