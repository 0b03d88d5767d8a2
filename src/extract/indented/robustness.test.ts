import { expect, test } from 'vitest'
import { whenLoaded } from '../../base/lazy.ts'
import { extract } from '../extract.ts'
import { Queries } from '../tree/queries.ts'

const LANGUAGES = ['sass', 'less', 'stylus', 'haml', 'slim', 'pug', 'markdown', 'mdx', 'svg']
const PIECES = [
  ...'(){}[]"\'`\\/*#.:=,|-+&<>@% ',
  ...['\n', '\n  ', '\r\n', '#{', '#[', '{{', '{%', '{: .a}', '<p class="a', '<!--', 'a', '.b', '%p', 'p(class='],
  ...['import ', 'script.', ':css', '---\n', '<style>', 'lime-ignore', '$a: &', 'transition'],
]
const queries = new Queries()
const factsOf = (language: string, text: string) => whenLoaded(() => extract(language, text, queries))

test.each(LANGUAGES)('broken %s gives spans within the file', async (language) => {
  let seed = 1
  const nextPiece = () => PIECES[(seed = (seed * 48_271) % 2_147_483_647) % PIECES.length]
  for (let round = 0; round < 300; round++) {
    const text = Array.from({ length: 1 + (round % 30) }, nextPiece).join('')
    const { uses, definitions } = await factsOf(language, text)
    const outside = [...uses, ...definitions].filter(({ start, end }) => start < 0 || end > text.length)
    expect({ text, outside }).toEqual({ text, outside: [] })
  }
})
