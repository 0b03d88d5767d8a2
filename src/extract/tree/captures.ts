import { kebabCase } from '../../base/text.ts'
import type { Import, MarkupElement, NameKind } from '../facts.ts'
import { readNames, readSelectorString, readStrings, type NameOptions } from '../names.ts'
import { isPattern } from '../pattern.ts'
import type { Reading } from '../reading.ts'
import { readInlineStyle, readStyleString } from '../style/inline.ts'
import { alternativesOf, fragmentOf, textsOf, type Value } from '../value.ts'

export interface Capture {
  value: Value
  reading: Reading
  /** Whether the element is in the component's own markup, so that no other component's scoped styles apply to it. */
  stays: boolean
  /** The element that the captured attribute is on. */
  element?: MarkupElement | undefined
  /** The options that the query pattern set with `#set!`. */
  settings: Record<string, string | null | undefined>
}

type Sink = (capture: Capture) => void

const names =
  (options: NameOptions): Sink =>
  ({ value, reading, stays }) =>
    readNames(reading.facts, value, stays ? { ...options, stays } : options)

const onElement =
  (kind: NameKind): Sink =>
  (capture) =>
    names({ kind, role: 'sets', ...(capture.element && { element: capture.element }) })(capture)

const imports =
  (kind: Import['kind']): Sink =>
  ({ value, reading }) => {
    for (const option of alternativesOf(value)) {
      if (option.kind !== 'text' || isPattern(option.text)) continue
      const { text: specifier, start } = option
      reading.facts.imports.push({ kind, specifier, start, end: start + specifier.length })
    }
  }

const LOOKS_LIKE_MARKUP = /<[A-Za-z][^<>]*\s(?:class|id|style|data-[\w-]+)\s*=|<(?:style|link)\b/i

function readMarkupString({ value, reading }: Capture, isCertain: boolean): void {
  if (!isCertain && value.kind === 'text' && !value.text.includes('<')) return
  for (const option of alternativesOf(value)) {
    const fragment = fragmentOf(option)
    if (fragment && (isCertain || LOOKS_LIKE_MARKUP.test(fragment.text))) reading.read('page', fragment)
  }
}

/** The handler ("sink") for each tree-sitter capture name, such as `@class`, in all languages and custom queries. */
export const SINKS: Readonly<Record<string, Sink>> = {
  class: onElement('class'),
  'class.maybe': names({ kind: 'class', role: 'sets', unsure: true }),
  'class.select': names({ kind: 'class', role: 'selects' }),
  'class.lookup': names({ kind: 'class', role: 'selects', lookup: 'alone' }),
  id: onElement('id'),
  'id.select': names({ kind: 'id', role: 'selects', lookup: 'alone' }),
  attribute({ value, reading, settings }) {
    for (const { text, start } of textsOf(value)) {
      const name = settings.prefix ? settings.prefix + kebabCase(text).replaceAll('_', '-') : text.toLowerCase()
      const end = start + text.length
      reading.facts.uses.push({ kind: 'attribute', name, start, end, evidence: 'exact', role: 'sets' })
    }
  },
  'property.set': names({ kind: 'property', role: 'sets' }),
  'property.read': names({ kind: 'property', role: 'reads', unsure: true }),
  selector: ({ value, reading }) => readSelectorString(reading.facts, value),
  style: ({ value, reading }) => readInlineStyle(value, reading),
  stylesheet: ({ value, reading, settings }) =>
    readStyleString(value, reading, settings.scope === 'component' ? 'component' : 'sheet'),
  markup: (capture) => readMarkupString(capture, true),
  import: imports('script'),
  'import.style': imports('component-style'),
  'import.template': imports('component-template'),
  string(capture) {
    readStrings(capture.reading.facts, capture.value)
    readMarkupString(capture, false)
  },
  // Does nothing on purpose: capturing a string as `@prose` keeps it from counting as a possible use of a name.
  prose() {},
}
