import { expect, test } from 'vitest'
import { asSearchable, decode } from './decode.ts'

const text = '.café { margin: 0 }'

test.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
  ['UTF-16 LE', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16 BE', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ['UTF-16 without a mark', Buffer.from(`/* wide */ ${text}`, 'utf16le')],
  ['Latin-1', Buffer.from(text, 'latin1')],
])('reads %s', (_, bytes) => {
  expect(decode(asSearchable(bytes)).replace('/* wide */ ', '')).toBe(text)
})
