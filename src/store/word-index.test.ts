import { expect, test } from 'vitest'
import { WordIndex } from './word-index.ts'

const indexOf = (text) => new WordIndex([{ path: 'a', id: 'a', bytes: Buffer.from(text) }])

test.each([
  ['`card-${size}`', 'card-wide'],
  ['"card" + size', 'cardWide'],
  ["(wide ? 'card' : 'tile') + size", 'card2'],
  ["(wide ? 'card' : 'tile') + size", 'tile2'],
  ["`${wide ? 'card' : 'tile'}${size}`", 'tile2'],
  ["{{ wide ? 'card' : 'tile' }}s", 'tiles'],
  ['card<%= size %>', 'card2'],
  ["'card' . $size", 'card2'],
  ['`${kind}-title`', 'card-title'],
  ['kind + "Title"', 'cardTitle'],
  ['<?= $kind ?>Title', 'cardTitle'],
  ['kind + "-" + "title"', 'card-title'],
  ["`${kind}__${wide ? 'title' : 'body'}`", 'card__body'],
  ['"%s-title"', 'card-title'],
  ['"$kind-title"', 'card-title'],
  ['`${kind}-part-${n}`', 'card-part-2'],
])('%s may build %s', (text, name) => {
  expect(indexOf(text).withPieceOf(name)).not.toEqual([])
})

test.each([
  ["load('card').then(show)", 'card-wide'],
  ["if (kind === 'card') {", 'card-wide'],
  ['Promise<Card<T>>', 'Cards'],
  ['{ "Title": "Title" }', 'cardTitle'],
  ["wide ? 'title' : 'body'", 'card-title'],
  ['<b>Title</b>', 'cardTitle'],
  ['var(--ink)', '--ink-dark'],
  ['`Card-${size}`', 'card-wide'],
])('%s cannot build %s', (text, name) => {
  expect(indexOf(text).withPieceOf(name)).toEqual([])
})

test.each([
  ['.card { &-title {} }', 'card-title'],
  ['.card { &s {} }', 'cards'],
  ['.card { #{$self}__title {} }', 'card__title'],
])('%s may define %s', (text, name) => {
  expect(indexOf(text).withSuffixOf(name)).toHaveLength(1)
})

test('a whole word is found in any case, at either end of a text and after an escape', () => {
  const index = indexOf('Card "a\\nwide" tile')
  expect(['card', 'wide', 'tile', 'car'].map((word) => index.withWord(word).length)).toEqual([1, 1, 1, 0])
})

test.each(['page-crad', 'page-car', 'page-cardd', 'page-cart', 'page_card', 'pageCard', 'age-card'])(
  '%s may be a typo of page-card',
  (word) => expect(indexOf(`class="${word}"`).withTypoOf('page-card')).not.toEqual([]),
)

test('a name is no typo of itself, and nor is another name', () => {
  expect(indexOf('class="page-card page-tile"').withTypoOf('page-card')).toEqual([])
})
