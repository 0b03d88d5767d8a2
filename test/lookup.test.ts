import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { BASE, BREAKING } from './github/scenario.ts'
import { brief, lime, limeJson } from './support/lime.ts'
import { repositoryWith, ROOT } from './support/repository.ts'

const PROJECT = {
  'site.css':
    ':root { --ink: #111827; --text: #111827; }\n.tone-calm { color: var(--ink); }\n#nav, [data-open], .spare { top: 0; }\n',
  'more.css': '.tone-calm { color: #111827; }\n',
  'index.html': '<p id="nav" data-open class="ghost">',
  'a.js': 'p.className = `tone-${mood}`',
}

test('lime why lists definitions and uses with their evidence', async () => {
  const { folder } = repositoryWith(PROJECT, {})
  expect((await lime(folder, ['why', '.tone-calm'])).stdout).toBe(
    '`.tone-calm` is alive: it has 1 use in 1 file, though only as a pattern, a string or a word.\n\nDefined at:\n  more.css:1  global  .tone-calm { color }\n  site.css:2  global  .tone-calm { color }\n\nUsed at:\n  a.js:1  pattern tone-*, sets\n',
  )
  const standing = async (asked) =>
    (await limeJson(folder, ['why', asked])).map(({ name, status }) => `${name} ${status}`)
  expect(await standing('site.css:3')).toEqual(['nav alive', 'data-open alive', 'spare dead'])
  expect((await Promise.all(['--ink', '[data-open]', '#nav', '.ghost'].map(standing))).flat()).toEqual([
    '--ink alive',
    'data-open alive',
    'nav alive',
    'ghost undefined',
  ])
})

const SITE = {
  'index.html': '<html><head>\n<link rel="stylesheet" href="css/site.css"></head><body class="toast"></body></html>',
  'scss/site.scss': "@use 'toast';\n@import 'https://fonts.example/a.css';\n",
  'scss/_toast.scss': '.toast { top: 0; }\n.old-toast { top: 0; }\n',
  'a.test.js': 'find(".old-toast")',
}

test('lime why shows what loads a stylesheet, and the doubts about a name', async () => {
  const { folder } = repositoryWith(SITE, {})
  expect((await lime(folder, ['why', 'scss/_toast.scss'])).stdout).toBe(
    '`scss/_toast.scss` is loaded by 1 page.\nIt is closed: it styles no markup from outside this repository.\n\nscss/_toast.scss is loaded or named at:\n  scss/site.scss:1  import toast\n\nscss/site.scss is loaded or named at:\n  index.html:2  built css/site.css\n',
  )
  expect((await lime(folder, ['why', '.old-toast'])).stdout).toContain(
    'Doubts:\n  used-by-tests  Only tests or their fixtures still use it.\n',
  )
  expect((await lime(folder, ['why', 'none.css'])).status).toBe(2)
})

test('the view of loads has each with its stylesheet', async () => {
  expect(await limeJson(repositoryWith(SITE, {}).folder, ['query', 'SELECT * FROM loads'])).toEqual([
    { name: 'css/site.css', file: 'index.html', line: 2, stylesheet: 'scss/site.scss', how: 'built' },
    { name: 'toast', file: 'scss/site.scss', line: 1, stylesheet: 'scss/_toast.scss', how: 'import' },
    { name: 'https://fonts.example/a.css', file: 'scss/site.scss', line: 2, stylesheet: null, how: 'import' },
  ])
})

test('each query in the docs gives rows, and none can write', async () => {
  const { folder } = repositoryWith(PROJECT, {})
  const queries = readFileSync(join(ROOT, 'docs/command-line.md'), 'utf8')
    .split('```sql')[1]
    .split('```')[0]
    .match(/SELECT[^;]*/g)
  expect(queries).toHaveLength(5)
  for (const sql of queries) expect(await limeJson(folder, ['query', sql]), sql).not.toEqual([])
  for (const sql of [
    'DROP VIEW uses',
    'WITH a AS (SELECT 1) DELETE FROM stored_uses',
    'SELECT 1; DROP VIEW uses',
    'SELECT * FROM nothing',
  ]) {
    expect((await lime(folder, ['query', sql])).status, sql).toBe(2)
  }
})

test('lime check ends with totals, dead bytes and the files with the most debt', async () => {
  const { stdout } = await lime(repositoryWith(BASE, BREAKING).folder, ['check'])
  expect(stdout).toMatch(
    /Totals:\n +1 {2}dead-css\n +29 {2}bytes of dead CSS\nMost findings:\n +1 {2}site.css\n\nLime found 1 warning/,
  )
})

test('lime diff --staged sees what is staged, and nothing else', async () => {
  const repository = repositoryWith(BASE, { 'old.css': '.old { top: 0 }' })
  repository.write(BREAKING)
  repository.git('add', 'index.html')
  repository.write({ 'index.html': BASE['index.html'], 'new.html': '<p class="panle">' })
  expect(brief((await limeJson(repository.folder, ['diff', '--staged'])).findings)).toEqual([
    'error dead-css badge site.css:3',
  ])
})

test('lime why explains a Sass variable, with or without its namespace', async () => {
  const { folder } = repositoryWith(
    {
      '_size.scss': '$gap: 4px;\n$spare: 1px;\n',
      'site.scss': '@use "size";\np { top: size.$gap; left: size.$lost }\n',
    },
    {},
  )
  const answers = await Promise.all(['size.$gap', '$spare', '$lost'].map((name) => limeJson(folder, ['why', name])))
  expect(answers.flat().map(({ name, status, uses }) => `${name} ${status} ${uses.length}`)).toEqual([
    '$gap alive 1',
    '$spare dead 0',
    '$lost undefined 1',
  ])
})
