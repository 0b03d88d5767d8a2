// Shopify's blocks: https://shopify.dev/docs/api/liquid/tags/stylesheet, and /style, /javascript and /schema.
import { readNames, readWords } from '../../names.ts'
import type { Reading } from '../../reading.ts'
import { mask, slice, type Fragment, type Slot } from '../../value.ts'
import type { Dialect } from '../masker.ts'
import { jinja } from './jinja.ts'

const BLOCK = /\{%-?\s*(style|stylesheet|javascript|schema)\b([^%]*)%\}([^]*?)\{%-?\s*end\1\s*-?%\}/dg

/** Reads a Shopify `{% schema %}`: its `class` goes on the section's wrapper, and any setting may hold a class. */
function readSchema({ text, start }: Fragment, { facts }: Reading): void {
  for (const match of text.matchAll(/"(class|value|default)"\s*:\s*"([^"\\]*)"/dg)) {
    const value = { kind: 'text', text: match[2]!, start: start + match.indices![2]![0] } as const
    if (match[1] === 'class') readNames(facts, value, { kind: 'class', role: 'sets', unsure: true })
    else readWords(facts, value.text, value.start)
  }
}

export const liquid: Dialect = {
  ...jinja,
  finish(masked, source, reading) {
    const blocks = [...source.text.matchAll(BLOCK)].flatMap((match): Slot[] => {
      const [start, end] = match.indices![3]!.map((index) => source.start + index) as [number, number]
      // Skip empty blocks, and blocks inside a comment, whose opening tag has no slot of its own.
      if (!masked.slots.some((slot) => slot.start === source.start + match.index) || start === end) return []
      const body = slice(masked, { start, end })
      if (match[1] === 'schema') readSchema(body, reading)
      else reading.read(match[1] === 'javascript' ? 'javascript' : match[2]!.includes('scss') ? 'scss' : 'css', body)
      return [{ role: 'silent', start, end }]
    })
    return mask(masked, blocks)
  },
}
