import { kebabCase } from '../../base/text.ts'
import type { Scope, StyleDeclaration } from '../facts.ts'
import { readNames, readStrings } from '../names.ts'
import type { Reading } from '../reading.ts'
import { alternativesOf, fragmentOf, type Fragment, type Value } from '../value.ts'
import { readStylesheet, topContext } from './stylesheet.ts'
import { readValue } from './values.ts'

const DECLARATION = /([\w\uFFFC-]+)\s*:((?:[^;("']|\([^)]*\)?|"[^"]*"?|'[^']*'?)*)/g

/** Records the declarations of a `style` attribute or a style object. */
export function readInlineStyle(value: Value, reading: Reading): void {
  for (const option of alternativesOf(value)) {
    const fragment = option.kind === 'record' ? undefined : fragmentOf(option)
    const entries = option.kind === 'record' ? option.entries : fragment ? entriesOf(fragment) : []
    const declarations = entries.flatMap((entry) => readStyleEntry(entry.key, entry.value(), reading))
    for (const slot of fragment?.slots ?? []) if (slot.role === 'value') readStrings(reading.facts, slot.value)
    if (declarations.length === 0) continue
    const span = { start: declarations[0]!.start, end: declarations.at(-1)!.end }
    reading.facts.rules.push({ ...span, selectors: [], conditions: [], declarations })
  }
}

function entriesOf(style: Fragment): { key: Value; value: () => Value }[] {
  return [...style.text.matchAll(DECLARATION)].map(({ 0: whole, 1: name = '', 2: text = '', index }) => {
    const start = style.start + index
    return {
      key: { kind: 'text', text: name, start },
      value: () => ({ kind: 'text', text, start: start + whole.length - text.length }),
    }
  })
}

/** Reads one property of an inline style, and returns a declaration for each value that it may have. */
function readStyleEntry(key: Value, value: Value, reading: Reading): StyleDeclaration[] {
  const name = fragmentOf(key)?.text ?? ''
  const isCustom = name.startsWith('--')
  if (isCustom) readNames(reading.facts, key, { kind: 'property', role: 'sets' })
  return alternativesOf(value).flatMap((option) => {
    const fragment = fragmentOf(option)
    if (option.kind === 'record') readInlineStyle(option, reading)
    if (!fragment) return []
    const { text, start } = fragment
    const property = isCustom ? '' : kebabCase(name)
    readValue({ text, start, property, paints: property !== '' }, topContext(reading, 'css', 'sheet'))
    return { property: property || name, value: text.trim(), start, end: start + text.length }
  })
}

/** Reads a stylesheet in a script's string, such as a `css` or `styled` tagged template. */
export function readStyleString(value: Value, reading: Reading, scope: Scope): void {
  for (const fragment of alternativesOf(value).flatMap((option) => fragmentOf(option) ?? [])) {
    readStylesheet(fragment, reading, { dialect: 'css', scope, isPartial: true })
  }
}
