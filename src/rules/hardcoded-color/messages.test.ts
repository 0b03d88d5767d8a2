import { expect, test } from 'vitest'
import { checkFiles } from '../../../test/support/lime.ts'

const TOKENS = ':root { --text: #222; --ink: #222; --accent: #2563eb }\n.dark { --text: #eee }'

async function findingFor(css) {
  const { findings } = await checkFiles({ 'tokens.css': TOKENS, 'a.css': `@import 'tokens.css';\n${css}` })
  return findings.find(({ rule }) => rule === 'hardcoded-color')
}

test('a token that changes with the theme is only a notice, and no safe fix', async () => {
  const { severity, message, fix } = await findingFor('a { color: #222 } b { color: var(--text) }')
  expect([severity, fix.safe]).toEqual(['notice', false])
  expect(message).toMatchInlineSnapshot(
    `"\`#222\` is hardcoded, and the nearest token is \`var(--text)\`. The token changes in the \`dark\` theme, and \`#222\` will not."`,
  )
})

test("within one theme's own rule the same token is a safe fix", async () => {
  expect(await findingFor('.dark a { color: #eee }')).toMatchObject({ suggestion: 'var(--text)', fix: { safe: true } })
})

test('a near colour shows its distance', async () => {
  expect(await findingFor('a { color: #2766ee }')).toMatchObject({
    message: expect.stringMatching(/almost the same colour as `var\(--accent\)` \(ΔE \d\.\d\)/),
    fix: { safe: false },
  })
})
