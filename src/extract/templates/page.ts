import { readQuotedWords } from '../names.ts'
import type { Language } from '../reading.ts'
import { mask, UNKNOWN, type Slot } from '../value.ts'

const TAG = /\{#[^]{0,5000}?#\}|\{\{[^]{0,2000}?\}\}\}?|\{%[^]{0,2000}?%\}|<%[^]{0,5000}?%>|<\?[^]{0,5000}?\?>/g

/** An `.html` file, which may well be a template. Its tags print something unknown, and their strings are evidence. */
export const page: Language = {
  read(source, reading) {
    const slots = [...source.text.matchAll(TAG)].map(({ 0: tag, index }): Slot => {
      const span = { start: source.start + index, end: source.start + index + tag.length }
      if (tag.startsWith('{#')) return { ...span, role: 'silent' }
      readQuotedWords(reading.facts, tag, span.start)
      return { ...span, role: 'value', value: UNKNOWN }
    })
    reading.read('html', mask(source, slots))
  },
}
