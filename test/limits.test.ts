import { expect, test } from 'vitest'
import { runAction } from './github/runner.ts'
import { BASE, openPullRequest } from './github/scenario.ts'
import { CASES } from './support/cases.ts'
import { checkFiles } from './support/lime.ts'
import { Random, seeds } from './support/random.ts'

const PAGE = { 'page.html': '<p class="from-big">' }
const chain = Object.fromEntries(
  Array.from({ length: 300 }, (_, index) => [`_p${index}.scss`, `@use "p${index + 1}";`]),
)

// The heap is capped here, and the time by the test's own timeout.
test.each([
  [
    'file size',
    'big.css',
    /larger than 5 MiB/,
    { ...PAGE, 'big.css': `.from-big { top: 0 }\n${'a { top: 0 }\n'.repeat(500_000)}` },
  ],
  ['file size, unread', 'big.css', /larger than 32 MiB/, { ...PAGE, 'big.css': ' '.repeat(33 * 2 ** 20) }],
  [
    'nesting depth',
    'deep.scss',
    /nests/,
    { ...PAGE, 'deep.scss': `${'.from-big {\n'.repeat(20_000)}${'}\n'.repeat(20_000)}` },
  ],
  [
    'nesting depth of a script',
    'deep.js',
    /nests/,
    { 'index.html': '', 'deep.js': `a.className = ${'(\n'.repeat(20_000)}"panel badge"${')\n'.repeat(20_000)}` },
  ],
  [
    'selector expansion',
    'wide.scss',
    /expands/,
    { ...PAGE, 'wide.scss': `.from-big { ${'&-a, &-b, &-c, &-d {\n'.repeat(30)}top: 0 ${'}'.repeat(31)}` },
  ],
  [
    'import depth',
    'a.module.scss',
    /imports nest/,
    { ...chain, 'a.module.scss': '@use "p0";', 'a.js': 'import s from "./a.module.scss"; s.deep' },
  ],
  [
    'query time',
    'index.html',
    /took more than 10 seconds/,
    {
      '.lime/queries/html/slow.scm': '((attribute_value) @class (#match? @class "^[x]([b-c]+)+$"))',
      'index.html': `<p title="x${'b'.repeat(60)}!" class="panel badge">`,
    },
  ],
])('a file past the limit on %s is named, and causes no error', async (_, file, reason, head) => {
  const github = await openPullRequest(head, BASE)
  const { report, status } = await runAction(github, { checkout: 'none', nodeFlags: ['--max-old-space-size=512'] })
  expect(report.skipped).toContainEqual(expect.objectContaining({ file, reason: expect.stringMatching(reason) }))
  expect(status).toBe(0)
})

const SPLINTERS = [
  '{',
  '}',
  '"',
  "'",
  '`',
  '<',
  '>',
  '/*',
  '*/',
  '<!--',
  '{{',
  '}}',
  '{%',
  '<%',
  '<?php',
  '${',
  '#{',
  '@',
  '&',
  '\\',
  '(',
  ')',
  '[',
  '\n',
  '\r',
  '😀',
  '\uFFFC',
  ':',
  ';',
  ',',
]

function mangled(random, original) {
  let text = original
  for (let edits = 1 + random.below(5); edits > 0; edits--) {
    const [at, length] = [random.below(text.length + 1), random.below(20)]
    const middle = random.pick([
      '',
      random.pick(SPLINTERS),
      random.pick(SPLINTERS).repeat(50),
      text.slice(at, at + length).repeat(3),
    ])
    text = text.slice(0, at) + middle + (random.chance(0.1) ? '' : text.slice(at + random.pick([0, length])))
  }
  return Buffer.from(text).toString()
}

test('mangled stylesheets and templates cause no crash, and no position outside their file', async () => {
  let positions = 0
  for (const seed of seeds(1500)) {
    const random = new Random(seed)
    const { base, head } = random.pick(CASES)
    const sources = Object.entries({ ...base, ...head }).filter(
      ([path, bytes]) =>
        Buffer.isBuffer(bytes) && !bytes.includes(0) && bytes[0] !== 0xef && path !== 'lime.config.json',
    )
    const files = Object.fromEntries(sources.map(([path, bytes]) => [path, mangled(random, `${bytes}`)]))
    const { findings } = await checkFiles(files).catch((error) =>
      Promise.reject(new Error(`Seed ${seed}: ${error.stack}`)),
    )
    for (const { proof, file, line, column, endLine, endColumn } of findings) {
      const lines = files[file].split(/\r\n?|\n/)
      const isInside =
        column >= 1 &&
        column <= lines[line - 1]?.length &&
        endColumn <= lines[endLine - 1]?.length + 1 &&
        (endLine > line || endColumn > column)
      expect(isInside, `Seed ${seed}: ${proof} at ${file}:${line}:${column}`).toBe(true)
      positions++
    }
  }
  expect(positions).toBeGreaterThan(500)
})
