import { partitionPoint } from '../base/collections.ts'
import type { Span } from '../base/lines.ts'
import type { ImportedConstant } from './facts.ts'
import { HOLE } from './pattern.ts'

/** The text that an expression or a piece of template may evaluate to, in any language. */
export type Value =
  | Text
  /** For a constant, `holds` is its value. That is written elsewhere, so it is used only to build names. */
  | { kind: 'unknown'; holds?: Value; imported?: ImportedConstant }
  | { kind: 'sequence'; parts: Value[] }
  /** Branches of a condition, or items of a list. */
  | { kind: 'choice'; options: Value[] }
  | { kind: 'record'; entries: { key: Value; value: () => Value }[] }

export interface Text {
  kind: 'text'
  text: string
  start: number
}

export const UNKNOWN: Value = { kind: 'unknown' }
export const NOTHING: Value = { kind: 'sequence', parts: [] }

/**
 * The span of a template tag or interpolation. A `value` tag outputs text and a `silent` one does not. The other roles
 * form a conditional or a loop: `open`, any number of `branch`, at most one `else`, then `close`.
 */
export type Slot = Span & ({ role: 'value'; value: Value } | { role: 'silent' | 'open' | 'branch' | 'else' | 'close' })

/** Source text with its template tags (`slots`) masked at equal length, so an index plus `start` is a file offset. */
export interface Fragment {
  text: string
  start: number
  /** Sorted by offset. */
  slots: readonly Slot[]
}

export function plainFragment(text: string, start = 0): Fragment {
  return { text, start, slots: [] }
}

export function endOf(fragment: Fragment): number {
  return fragment.start + fragment.text.length
}

export function textOf(fragment: Fragment, { start, end }: Span): string {
  return fragment.text.slice(start - fragment.start, end - fragment.start)
}

export function slice(fragment: Fragment, span: Span): Fragment {
  const first = partitionPoint(fragment.slots, (slot) => slot.start < span.start)
  const last = partitionPoint(fragment.slots, (slot) => slot.end <= span.end)
  return { text: textOf(fragment, span), start: span.start, slots: fragment.slots.slice(first, last) }
}

/** Overwrites the spans of `slots` (sorted) with filler of equal length. Older slots that they overlap are dropped. */
export function mask(fragment: Fragment, slots: readonly Slot[]): Fragment {
  if (slots.length === 0) return fragment
  let text = ''
  for (const slot of slots) {
    text += textOf(fragment, { start: fragment.start + text.length, end: slot.start })
    text += (slot.role === 'value' ? HOLE : ' ').repeat(slot.end - slot.start)
  }
  const isCovered = (old: Slot) =>
    (slots[partitionPoint(slots, (slot) => slot.end <= old.start)]?.start ?? Infinity) < old.end
  return {
    text: text + fragment.text.slice(text.length),
    start: fragment.start,
    slots: [...fragment.slots.filter((old) => !isCovered(old)), ...slots].sort((a, b) => a.start - b.start),
  }
}

/** The text that a template fragment may output, with a `choice` for each conditional in it. */
export function valueOf(fragment: Fragment): Value {
  if (fragment.slots.length === 0) return { kind: 'text', text: fragment.text, start: fragment.start }
  const top: Value[] = []
  const open: { options: Value[]; outer: Value[] }[] = []
  let parts = top
  let at = fragment.start
  const addTextUpTo = (end: number) => {
    if (end > at) parts.push({ kind: 'text', text: textOf(fragment, { start: at, end }), start: at })
  }
  for (const slot of fragment.slots) {
    addTextUpTo(slot.start)
    at = slot.end
    if (slot.role === 'value') parts.push(slot.value)
    else if (slot.role === 'close') parts = open.pop()?.outer ?? parts
    else if (slot.role !== 'silent') {
      if (slot.role === 'open' || open.length === 0) {
        // A conditional may output nothing, unless an `else` turns up later.
        const options = [NOTHING]
        parts.push({ kind: 'choice', options })
        open.push({ options, outer: parts })
      }
      const { options } = open.at(-1)!
      if (slot.role === 'else' && options[0] === NOTHING) options.shift()
      options.push({ kind: 'sequence', parts: (parts = []) })
    }
  }
  addTextUpTo(endOf(fragment))
  return { kind: 'sequence', parts: top }
}

function flatten(value: Value): Value[] {
  return value.kind === 'sequence' ? value.parts.flatMap(flatten) : [value]
}

/** Turns a value back into text at its source offsets, masking whatever lies between its string literals. */
export function fragmentOf(value: Value): Fragment | undefined {
  let start: number | undefined
  let text = ''
  let between: Value[] = []
  const slots: Slot[] = []
  for (const part of flatten(value)) {
    if (part.kind !== 'text') {
      between.push(part)
      continue
    }
    // If the value starts with a dynamic part, start one character early to make room for its wildcard.
    start ??= Math.max(0, part.start - Math.sign(between.length))
    const gap = { start: start + text.length, end: part.start }
    if (gap.end < gap.start) continue
    if (gap.end > gap.start) {
      const prints = between.length > 0
      slots.push(
        prints ? { ...gap, role: 'value', value: { kind: 'sequence', parts: between } } : { ...gap, role: 'silent' },
      )
      text += (prints ? HOLE : ' ').repeat(gap.end - gap.start)
    }
    text += part.text
    between = []
  }
  if (start === undefined) return undefined
  if (between.length > 0) {
    const end = start + text.length
    slots.push({ start: end, end: end + 1, role: 'value', value: { kind: 'sequence', parts: between } })
    text += HOLE
  }
  return { text, start, slots }
}

/** Flattens nested choices into a list of the possible values. */
export function alternativesOf(value: Value): Value[] {
  return value.kind === 'choice' ? value.options.flatMap(alternativesOf) : [value]
}

/** Every piece of literal text in a value. For an object, its keys are included but not its values. */
export function textsOf(value: Value): Text[] {
  if (value.kind === 'text') return [value]
  if (value.kind === 'unknown') return []
  if (value.kind === 'record') return value.entries.flatMap((entry) => textsOf(entry.key))
  return (value.kind === 'sequence' ? value.parts : value.options).flatMap(textsOf)
}
