import { readStrings } from '../names.ts'
import type { Reading } from '../reading.ts'
import { mask, slice, valueOf, type Fragment, type Slot, type Value } from '../value.ts'
import type { Closer } from './closers.ts'

export type Role = Exclude<Slot['role'], 'value'>

/** What one tag does. */
export interface Tag {
  /** Its effects in order. Most tags have one; `<%= form do %>` prints and then opens. */
  does: (Role | Value)[]
  /** Its body is printed somewhere else, perhaps in a class attribute. */
  captures?: boolean
  /** No tag counts until this matches. What lies between is a comment, or text as it stands. */
  skips?: { until: RegExp; as: 'comment' | 'text' }
}

/** One kind of tag. */
export interface Delimiter {
  /** Without flags or capturing groups. */
  open: RegExp
  close: Closer
  /** Records the facts of the code between the delimiters. */
  read(code: Fragment, reading: Reading, opener: string): Tag
}

export interface Dialect {
  /** Where two open at one place, the first wins. */
  delimiters: Delimiter[]
  /** Sees the masked source and the original, and gives what the inner language reads. */
  finish?(masked: Fragment, source: Fragment, reading: Reading): Fragment
}

export const does = (...effects: Tag['does']): Tag => ({ does: effects })
export const silent = (): Tag => does('silent')

/** A body that prints more is a page's content, not a list of names. Its tags may be much longer. */
const LONGEST_CAPTURE = 500

/** Reads the tags of a template, and gives its text with the tags masked. */
export function maskTags(source: Fragment, { delimiters, finish }: Dialect, reading: Reading): Fragment {
  if (delimiters.length === 0) return source
  const { text, start: base } = source
  const opener = new RegExp(delimiters.map(({ open }) => `(${open.source})`).join('|'), 'g')
  const slots: Slot[] = []
  const capturing = new Set<number>()
  // What is not found once is not found later, and looking again would be quadratic.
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
    const start = base + glued(text, match.index, match[0], -1)
    let end = base + glued(text, closing.end, text.slice(closing.start, closing.end), 1)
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

/** The edge of a tag, moved over the spaces that it trims where that joins a name, as in `btn- {{- kind }}`. */
function glued(text: string, edge: number, delimiter: string, step: 1 | -1): number {
  if (!(step < 0 ? /^\{.*[-~]$/ : /^[-~].*\}$/).test(delimiter)) return edge
  const beyond = (at: number) => text[step < 0 ? at - 1 : at] ?? ''
  let at = edge
  while (/\s/.test(beyond(at))) at += step
  return /[-_]/.test(beyond(at)) ? at : edge
}

/** Each effect but the last takes one character of the tag. */
function slotsOf(tag: Tag, start: number, end: number): Slot[] {
  return tag.does.map((effect, index) => {
    const span = { start: start + index, end: index === tag.does.length - 1 ? end : start + index + 1 }
    return typeof effect === 'string' ? { ...span, role: effect } : { ...span, role: 'value', value: effect }
  })
}

/** In `{% block body_class %}home{% endblock %}`, bare text is a class of another template. */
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

/** Whether the name of a block or a variable leaves room for classes. */
export function mayHoldNames(code: string): boolean {
  return !/title|description|heading|label|message/i.test(code)
}
