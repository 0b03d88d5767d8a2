import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { planFix } from '../src/analysis/fix.ts'
import { applyRewrite, prepareRewrite } from '../src/snapshot/rewrite.ts'
import { BASE, BREAKING } from './github/scenario.ts'
import { CLI, execute, lime, NODE_24, snapshotOf } from './support/lime.ts'
import { repositoryWith, temporaryFolder, writeFiles } from './support/repository.ts'

const PAGE = {
  'index.html': '<p class="live live-x dark"></p>',
  'a.js': 'p.className = `tone-${x}`',
  'tokens.css':
    ':root { --ink: #111; --page: #fff }\n.dark { --page: #000 }\na { color: var(--ink); background: var(--page) }',
}

test.each([
  [
    'a rule and its line',
    'a.css',
    '.live { top: 0 }\n\n.gone { top: 0 }\n\n/* Kept */\np { top: 0 }\n',
    '.live { top: 0 }\n\n/* Kept */\np { top: 0 }\n',
  ],
  ['selectors of a list', 'a.css', '.gone,\n.live,\n.gone a, .lost { top: 0 }', '.live { top: 0 }'],
  [
    'a member of :is()',
    'a.css',
    ':is(.gone, .live) a, :is(#gone, .live) b { top: 0 }',
    ':is(.live) a, :is(#gone, .live) b { top: 0 }',
  ],
  [
    'an emptied block, but no layer',
    'a.css',
    '@layer a {\n  @media print {\n    .gone { top: 0 }\n    .lost { top: 0 }\n  }\n}\n',
    '@layer a {\n}\n',
  ],
  [
    'keyframes that only a dead rule ran',
    'a.css',
    '.gone { animation: spin 1s }\n@keyframes spin { to { top: 0 } }\n',
    '',
  ],
  [
    'a Sass suffix, but no parent of a live one',
    'a.scss',
    '.live {\n  &-x { top: 0 }\n  &-y { top: 0 }\n}\n.tone { top: 0; &-a { top: 0 } }\n',
    '.live {\n  &-x { top: 0 }\n}\n.tone { top: 0; &-a { top: 0 } }\n',
  ],
  ['nothing that a pattern or a negation needs', 'a.css', '.tone-a, p:not(.gone) { top: 0 }', undefined],
  ['no selector that keeps a rule invalid', 'a.css', '.gone::-moz-range-thumb, .live { top: 0 }', undefined],
  [
    'an equal token, but none that turns with the theme',
    'a.css',
    'p { color: #111; background: #fff }',
    'p { color: var(--ink); background: #fff }',
  ],
  [
    'a rule in a component',
    'A.vue',
    '<template><p /></template>\n<style scoped>\n.gone { top: 0 }\np { top: 0 }\n</style>',
    '<template><p /></template>\n<style scoped>\np { top: 0 }\n</style>',
  ],
])('fixes %s', async (_, file, before, after) => {
  expect((await planFix(snapshotOf({ ...PAGE, [file]: before }), undefined, {})).texts.get(file)).toBe(after)
})

test('without --all, old debt stays', async () => {
  const { folder } = repositoryWith({ ...BASE, 'site.css': `${BASE['site.css']}.old { top: 0 }\n` }, BREAKING)
  expect((await lime(folder, ['fix'])).stdout).toBe('Fixed site.css\nFixed 1 file, 29 bytes smaller.\n')
  expect(readFileSync(join(folder, 'site.css'), 'utf8')).toBe(
    ':root { --ink: #111827; }\n.panel { color: var(--ink); }\n.old { top: 0 }\n',
  )
})

test('keeps encodings and line ends, its patch does the same, and a second run changes nothing', async () => {
  const saved = (text) => ({
    'é 1.css': Buffer.from(`\uFEFF${text}`),
    'b.css': Buffer.from(text, 'latin1'),
    'c.css': Buffer.from(`\uFEFF${text}`, 'utf16le'),
  })
  const [before, after] = [saved('/* é */\r\n.gone { top: 0 }\r\np { top: 0 }'), saved('/* é */\r\np { top: 0 }')]
  const contents = (folder) =>
    Object.fromEntries(Object.keys(before).map((path) => [path, readFileSync(join(folder, path))]))
  const [fixed, patched] = [repositoryWith(before, {}).folder, repositoryWith(before, {}).folder]
  await lime(fixed, ['fix', '--all'])
  expect(contents(fixed)).toEqual(after)
  expect((await lime(fixed, ['fix', '--all'])).stdout).toBe('Nothing to fix.\n')
  await execute('sh', ['-c', '"$0" "$1" fix --all --dry-run | git apply', NODE_24, CLI], { cwd: patched })
  expect(contents(patched)).toEqual(after)
})

test('a file that changed meanwhile is left alone', () => {
  const root = writeFiles(temporaryFolder(), { 'a.css': 'old' })
  const rewrite = prepareRewrite(root, 'a.css', 'old', 'new')
  writeFiles(root, { 'a.css': 'edited' })
  expect(applyRewrite(root, rewrite)).toMatch(/changed/)
  expect(readFileSync(join(root, 'a.css'), 'utf8')).toBe('edited')
})
