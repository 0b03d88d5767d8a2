import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { planFix } from '../src/analysis/fix.ts'
import { applyRewrite, prepareRewrite } from '../src/snapshot/rewrite.ts'
import { BASE, BREAKING } from './github/scenario.ts'
import { CLI, execute, lime, NODE_24, snapshotOf } from './support/lime.ts'
import { repositoryWith, temporaryFolder, writeFiles } from './support/repository.ts'

const PAGE = {
  'index.html':
    '<html><link rel="stylesheet" href="tokens.css"><link rel="stylesheet" href="a.css"><p class="live live-x dark"></p>',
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
  [
    'the comments of a rule',
    'a.css',
    '/* The sash of a sale. */\n.gone { top: 0 } /* Old */\n\np { top: 0 }\n',
    'p { top: 0 }\n',
  ],
  [
    'no heading of a section',
    'a.css',
    '/* Layout */\n.gone { top: 0 }\n\np { top: 0 }\n',
    '/* Layout */\n\np { top: 0 }\n',
  ],
  [
    'no licence',
    'a.css',
    '/* Copyright the authors */\n.gone { top: 0 }\np { top: 0 }',
    '/* Copyright the authors */\np { top: 0 }',
  ],
  ['no rule that another extends a part of', 'a.scss', '.gone .base { top: 0 }\n.live { @extend .base; }\n', undefined],
  [
    'no rule under a comment that is meant as an ignore',
    'a.css',
    '/* lime-disable-next-line */\n.gone { top: 0 }\n',
    undefined,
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
    '.gone { animation: spin 1s }\n@keyframes spin { to { top: 0 } }\np { top: 0 }',
    'p { top: 0 }',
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
  expect((await lime(folder, ['fix'])).stdout).toBe(
    'Fixed site.css\n  removed .badge\nFixed 1 file, 29 bytes smaller.\n',
  )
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
  const page = {
    'index.html': Object.keys(before)
      .map((path) => `<link rel="stylesheet" href="${encodeURI(path)}">`)
      .join(''),
  }
  const [fixed, patched] = [repositoryWith(before, page).folder, repositoryWith(before, page).folder]
  await lime(fixed, ['fix', '--all'])
  expect(contents(fixed)).toEqual(after)
  expect((await lime(fixed, ['fix', '--all'])).stdout).toBe('Nothing to fix.\n')
  await execute('sh', ['-c', '"$0" "$1" fix --all --dry-run | git apply', NODE_24, CLI], { cwd: patched })
  expect(contents(patched)).toEqual(after)
})

const OPEN_SITE = {
  'index.html':
    '<link rel="stylesheet" href="site.css"><main class="sotry lead side"></main><script>main.innerHTML = body</script>\n',
  'site.css': '.story { top: 0 }\n.lead, .side { top: 0 }\n/* lime-ignore dead-cs */\n.kept { top: 0 }\n',
  'wide.css': '/* For wide figures of all kinds. */\n.wide { top: 0 }\n',
}

test('says what it left and why, and --unsafe takes the rest but for what is protected', async () => {
  const { folder } = repositoryWith(OPEN_SITE, {})
  expect((await lime(folder, ['fix', '--all'])).stdout).toMatchInlineSnapshot(`
    "Nothing to fix.
    4 findings left for you to decide; see \`lime check\`.
         2  Markup that Lime cannot see may have it: \`index.html\` outputs raw HTML.
         1  Lime leaves \`undefined-class\` findings to you, since fixing one may change a page.
         1  Lime leaves \`unused-ignore\` findings to you, since fixing one may change a page.
    \`--unsafe\` also deletes the dead CSS that Lime cannot prove to be unused.
    "
  `)
  expect((await lime(folder, ['fix', '--all', '--unsafe'])).stdout).toMatchInlineSnapshot(`
    "Fixed wide.css
      removed .wide
      It has no rules left. Delete the file and its loads.
    Fixed 1 file, 54 bytes smaller.
    Check the pages that use these files. Lime could not prove 1 removal safe:
         1  Markup that Lime cannot see may have it: \`index.html\` outputs raw HTML.
    3 findings left for you to decide; see \`lime check\`.
         1  Lime leaves \`undefined-class\` findings to you, since fixing one may change a page.
         1  Lime leaves \`unused-ignore\` findings to you, since fixing one may change a page.
         1  It has an ignore comment that may be meant to keep it.
    "
  `)
  expect(readFileSync(join(folder, 'site.css'), 'utf8')).toBe(OPEN_SITE['site.css'])
})

test('a file that changed meanwhile is left alone', () => {
  const root = writeFiles(temporaryFolder(), { 'a.css': 'old' })
  const rewrite = prepareRewrite(root, 'a.css', 'old', 'new')
  writeFiles(root, { 'a.css': 'edited' })
  expect(applyRewrite(root, rewrite)).toMatch(/changed/)
  expect(readFileSync(join(root, 'a.css'), 'utf8')).toBe('edited')
})
