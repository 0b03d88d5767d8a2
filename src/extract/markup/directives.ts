import { readTransition } from '../components/transitions.ts'
import { readQuotedWords } from '../names.ts'
import type { Reading } from '../reading.ts'
import { readInlineStyle } from '../style/inline.ts'
import { slice, textOf, UNKNOWN, valueOf, type Fragment, type Value } from '../value.ts'
import type { Attribute, Element } from './elements.ts'

/** Svelte's `style:color` and `--tone`, and Angular's `[style.color]` and `[style.width.px]`. */
const STYLE_DIRECTIVE = /^(style:|\[style\.|(?=--\w))([\w-]+)/
const TRANSITION = /^transition(?:-?group)?$/i
/** Angular's `@let` and `@for` blocks, whose strings may end up in a class binding. */
const ANGULAR_BLOCK = /@(?:let\s+\w+\s*=[^;@]*|for\s*\([^;@]*)/g

/** Reads style directives such as Svelte's `style:color`, style objects, and Vue's `<Transition>`. */
export function readDirectives(element: Element, source: Fragment, reading: Reading): void {
  for (const attribute of element.attributes) {
    const name = textOf(source, attribute.name)
    const [, prefix, property] = STYLE_DIRECTIVE.exec(name) ?? []
    if (prefix !== undefined && property) {
      const key: Value = { kind: 'text', text: property, start: attribute.name.start + prefix.length }
      readInlineStyle({ kind: 'record', entries: [{ key, value: () => printed(attribute, source, reading) }] }, reading)
    } else if (name === 'style') {
      // `style={{ … }}` and `style=${styleMap({ … })}` hold an object, not the CSS text that `readAttribute` reads.
      const value = printed(attribute, source, reading)
      if (value.kind === 'record' || value.kind === 'choice') readInlineStyle(value, reading)
    }
  }
  if (TRANSITION.test(element.name))
    readTransition(reading.facts, 'vue', nameOf(element, source, reading), element.start)
}

export function readControlFlow({ text, start }: Fragment, { facts }: Reading): void {
  for (const { 0: block, index } of text.matchAll(ANGULAR_BLOCK)) readQuotedWords(facts, block, start + index)
}

function nameOf(transition: Element, source: Fragment, reading: Reading): Value {
  const named = (wanted: RegExp) => transition.attributes.find(({ name }) => wanted.test(textOf(source, name)))
  const name = named(/^(?:(?:v-bind)?:)?name$/)
  if (name) return printed(name, source, reading)
  return named(/^v-bind$/) ? UNKNOWN : { kind: 'text', text: 'v', start: transition.start }
}

function printed({ name, value }: Attribute, source: Fragment, reading: Reading): Value {
  if (!value) return UNKNOWN
  const content = slice(source, value)
  if (/^(?:\[|:|v-bind:)/.test(textOf(source, name))) return reading.evaluate('expression', content)
  let whole = valueOf(content)
  while (whole.kind === 'sequence' && whole.parts.length === 1) whole = whole.parts[0]!
  return whole
}
