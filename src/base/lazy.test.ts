import { expect, test } from 'vitest'
import { lazy, whenLoaded } from './lazy.ts'

test('a load that failed is tried again, and one that worked is not', async () => {
  let attempts = 0
  const resource = lazy(async () => {
    if (++attempts === 1) throw new Error('The disk was busy')
    return 'grammar'
  })
  await expect(whenLoaded(resource)).rejects.toThrow('The disk was busy')
  expect([await whenLoaded(resource), await whenLoaded(resource), attempts]).toEqual(['grammar', 'grammar', 2])
})
