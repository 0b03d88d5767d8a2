import { expect, test } from 'vitest'
import { nearMiss } from './near-miss.ts'

test.each([
  ['button-primray', 'button-primary'],
  ['heder', 'header'],
  ['padded-top,', 'padded-top'],
  ['.card', 'card'],
  ['cardTitle', 'card-title'],
  ['listItemBodyTxet', 'listItemBodyText'],
])('%s is a typo of %s', (name, meant) => {
  expect(nearMiss(name, [[meant, 'other']])).toMatchObject({ name: meant, isTypo: true })
})

test.each([
  ['col-5', 'col-6'],
  ['btn-sm', 'btn-xs'],
  ['items', 'item'],
  ['is-closed', 'is-close'],
  ['text-light', 'text-right'],
  ['card', 'cart'],
  ['icon-up', 'icon-on'],
])('%s may well be meant, beside %s', (name, other) => {
  expect(nearMiss(name, [[other]])?.isTypo ?? false).toBe(false)
})
