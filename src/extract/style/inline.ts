import { kebabCase } from '../../base/text.ts'
import type { Scope } from '../facts.ts'
import { readNames, readStrings } from '../names.ts'
import type { Reading } from '../reading.ts'
import { alternativesOf, fragmentOf, type Value } from '../value.ts'
import { readStylesheet, topContext } from './stylesheet.ts'
import { readValue } from './values.ts'

const DECLARATION = /([\w\uFFFC-]+)\s*:((?:[^;("']|\([^)]*\)?|"[^"]*"?|'[^']*'?)*)/g

/** A `style` attribute, or a style object. */
export function readInlineStyle(value: Value, reading: Reading): void {
  for (const option of alternativesOf(value)) {
    if (option.kind === 'record') {
      for (const entry of option.entries) readStyleEntry(entry.key, entry.value(), reading)
      continue
    }
    const fragment = fragmentOf(option)
    for (const { 0: whole, 1: name = '', 2: text = '', index } of fragment?.text.matchAll(DECLARATION) ?? []) {
      const start = fragment!.start + index
      readStyleEntry(
        { kind: 'text', text: name, start },
        { kind: 'text', text, start: start + whole.length - text.length },
        reading,
      )
    }
    for (const slot of fragment?.slots ?? []) if (slot.role === 'value') readStrings(reading.facts, slot.value)
  }
}

function readStyleEntry(key: Value, value: Value, reading: Reading): void {
  const name = fragmentOf(key)?.text ?? ''
  const isCustom = name.startsWith('--')
  if (isCustom) readNames(reading.facts, key, { kind: 'property', role: 'sets' })
  for (const option of alternativesOf(value)) {
    const fragment = fragmentOf(option)
    if (option.kind === 'record') readInlineStyle(option, reading)
    if (!fragment) continue
    const property = isCustom ? '' : kebabCase(name)
    readValue(
      { text: fragment.text, start: fragment.start, property, paints: !isCustom && name !== '' },
      topContext(reading, 'css', 'sheet'),
    )
  }
}

/** A stylesheet in a string, such as a `css` or `styled` template. */
export function readStyleString(value: Value, reading: Reading, scope: Scope): void {
  for (const fragment of alternativesOf(value).flatMap((option) => fragmentOf(option) ?? [])) {
    readStylesheet(fragment, reading, { dialect: 'css', scope, isPartial: true })
  }
}
