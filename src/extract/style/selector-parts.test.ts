import selectorParser from 'postcss-selector-parser'
import { expect, test } from 'vitest'
import { Random, seeds } from '../../../test/support/random.ts'
import { selectorsOf } from './selector-parts.ts'

const PIECES = [
  '.a',
  '.b-2',
  '._c',
  '#d',
  'li',
  'my-tag',
  '&',
  '&-e',
  '&__f',
  ':hover',
  '::ng-deep',
  ':root',
  '*',
  '[data-g]',
  '[class^="h i-"]',
  '[j=k]',
]
const JOINTS = ['', '', '', ' ', '\n\t', ' > ', '+', ' ~', ',', ', ', ' ,\r\n']

const essentials = (selectors) =>
  selectors.map(({ nodes }) =>
    nodes.map(({ type, value, attribute, operator, sourceIndex }) =>
      type === 'combinator'
        ? value.trim()
        : [type, /nesting|universal/.test(type) || value, attribute, operator, sourceIndex],
    ),
  )

test('a plain selector is split as the parser splits it', () => {
  for (const seed of seeds(2000)) {
    const random = new Random(seed)
    const parts = Array.from({ length: 1 + (seed % 5) }, () => random.pick(JOINTS) + random.pick(PIECES))
    const text = random.pick(PIECES) + parts.join('')
    expect([text, essentials(selectorsOf(text))]).toEqual([text, essentials(selectorParser().astSync(text).nodes)])
  }
})
