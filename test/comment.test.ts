import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import { renderMarkdown } from '../src/report/markdown.ts'
import { runAction } from './github/runner.ts'
import { BASE, BREAKING, openPullRequest } from './github/scenario.ts'
import { diffFiles } from './support/lime.ts'
import { Random, seeds } from './support/random.ts'
import { CLEAN_ENV, readFiles } from './support/repository.ts'

// A build of GitHub's own renderer.
const { convertUnsafe: toHtml } = createRequire(import.meta.url)('cmark-gfm-js')

const times = (length, make) => Array.from({ length }, (_, index) => make(index))
const commentOn = async (base, head) => renderMarkdown(await diffFiles(base, head, { reach: true, patch: true }))
const inSight = (markdown) => markdown.replace(/<\/summary>[^]*?<\/details>/g, '')
const itemsOf = (markdown) => inSight(markdown).match(/^- .*\n.*/gm)

test('1,200 findings of three causes are three items on one screen', async () => {
  const manifest = (version) => JSON.stringify({ private: true, dependencies: { bootstrap: version } })
  const pages = times(200, (at) => [`pages/${at}.html`, '<p class="ml-2 text-left mr-1 price-tag">'])
  const rules = times(400, (at) => `.old-banner:nth-child(${at}) { top: 0 }\n`).join('')
  const base = {
    ...Object.fromEntries(pages),
    'package.json': manifest('^4.6.0'),
    'site.css': `.price-tag { top: 0 }\n${rules}`,
    'banner.html': '<p class="old-banner">',
  }
  const head = { ...base, 'package.json': manifest('^5.3.0'), 'site.css': rules, 'banner.html': '<p>' }
  const report = await diffFiles(base, head)
  const comment = renderMarkdown(report, { maxBytes: 63_500 })

  expect([report.findings.length, new Set(report.findings.map(({ group }) => group)).size]).toEqual([1200, 3])
  expect(comment).toContain('Lime found 1 error and 2 warnings (1,200 places)')
  expect(itemsOf(comment).map((item) => /<sub>(.*)</.exec(item)[1])).toEqual([
    'undefined-class/library-upgrade',
    'undefined-class/lost-its-rule',
    'dead-css/lost-last-use',
  ])
  expect(comment).toContain('from Bootstrap 4 to Bootstrap 5, at `package.json:1`. That leaves 3 names undefined.')
  expect(comment).toContain('| `ml-2` | `ms-2` |')
  expect(inSight(comment).split('\n').filter(Boolean).length).toBeLessThan(20)
})

test('a typo is one item, with the name to use', async () => {
  const comment = await commentOn(BASE, { ...BASE, 'index.html': BASE['index.html'].replace('badge', 'bagde') })
  const [item, ...others] = itemsOf(comment)
  expect(item).toMatch(/No stylesheet defines `.bagde`[^]*Use `badge` instead/)
  expect(others).toEqual([])
})

test('a deleted file is one cause, and a colour has a swatch', async () => {
  const base = { ...BASE, 'site.css': `${BASE['site.css']}:root { --sea: #0088cc }\nb { color: var(--sea) }\n` }
  const comment = await commentOn(base, {
    'site.css': `${base['site.css']}a { color: rgb(0 136 204) }\n`,
    'index.html': null,
  })
  expect(itemsOf(comment)).toEqual([
    expect.stringContaining('`rgb(0 136 204)` (`#0088cc`) is the same colour as `var(--sea)`.'),
    expect.stringContaining('This change deleted `index.html`. That leaves 2 names unused.'),
  ])
})

test('the comment has the command and a patch that applies', async () => {
  const github = await openPullRequest()
  await runAction(github)
  const { body } = github.comments[0]
  expect(body).toContain(`\`lime fix --base ${github.repository.base.slice(0, 12)}\` fixes 1 place`)
  execFileSync('git', ['apply'], {
    cwd: github.repository.folder,
    env: CLEAN_ENV,
    input: /```diff\n([^]*?)```/.exec(body)[1],
  })
  expect(`${readFiles(github.repository.folder)['site.css']}`).toBe(BASE['site.css'].replace(/\.badge.*\n/, ''))
})

test('notices are a line for each proof, and no annotation', async () => {
  const classes = times(2, (at) => `<p class="${'bc'[at].repeat(3)}-part">\n`).join('')
  const link = '<link rel="stylesheet" href="https://cdn.example.com/kit.css">\n'
  const base = { ...BASE, 'more.html': link }
  const github = await openPullRequest({ ...BREAKING, 'more.html': link + classes }, base)
  const { report } = await runAction(github)
  expect(report.stats.notices).toBeGreaterThan(1)
  expect(github.checkRuns[0].annotations.map(({ annotation_level: level }) => level)).toEqual(['failure'])
  expect(github.comments[0].body.match(/and \d+ more like it: Lime found no definition.*kit\.css/g)).toHaveLength(1)
  expect(github.comments[0].body).not.toContain('unread-stylesheet')
})

test.each([
  ['the config (`lime.config.json`)', { 'lime.config.json': '{ "ignorePaths": ["**"] }' }],
  ['an ignore comment (`site.css`)', { 'site.css': BASE['site.css'].replace('.badge', '/* lime-ignore */\n.badge') }],
  [
    'a query (`.lime/queries/html/title.scm`)',
    {
      '.lime/queries/html/title.scm': '(attribute (attribute_name) @_n (_) @class (#eq? @_n "title"))',
      'index.html': '<div class="panel" title="badge"></div>',
    },
  ],
])('a change that edits %s says what that hides', async (what, files) => {
  const github = await openPullRequest({ ...BREAKING, ...files })
  expect((await runAction(github)).status).toBe(0)
  expect(github.comments[0].body).toContain(`This change edits ${what}. That hides 1 finding.`)
})

const PIECES = [
  '`',
  '``',
  '`'.repeat(80),
  '`'.repeat(81),
  '`'.repeat(260),
  '\\',
  '|',
  ' ',
  '\n',
  '@octocat',
  '*b*',
  '<!--',
  '</details>',
]
const LIVE = [
  '![x](https://evil.example/x.png)',
  '[x](https://evil.example)',
  '<img src=evil>',
  'https://evil.example',
  '. Evil',
]

test.each(seeds(40))("repository text stays text in GitHub's renderer (seed %i)", async (seed) => {
  const random = new Random(seed)
  const hostile = () => times(6, () => random.pick(random.chance(0.6) ? PIECES : LIVE)).join('')
  const escaped = (name) => name.replace(/[^a-z]/gi, (char) => `\\${char.charCodeAt(0).toString(16)} `)
  const [page, sheet] = [`${hostile()}.html`, `${hostile()}.css`].map((path) => path.replaceAll('/', '_'))
  const rules = times(
    4,
    () => `.x${escaped(hostile())} { color: #111827; content: ${JSON.stringify(hostile())} }\n`,
  ).join('')
  // Enough short lines that the long ones do not make the file look minified.
  const short = `.gone { top: 0 }\n.lost { top: 0 }\n${'p { top: 0 }\n'.repeat(400)}`
  const base = { ...BASE, [page]: '<p class="gone lost">', [sheet]: short }
  const head = { ...base, [page]: null, [sheet]: `${base[sheet]}${rules}a { /* ${hostile()} */ top: 1px }` }
  const report = await diffFiles(base, head, { reach: true, patch: true })
  const html = toHtml(renderMarkdown(report, { name: hostile(), urlOf: () => 'https://github.example/line' }))
  expect(report.findings.length).toBeGreaterThan(3)
  expect(html.replace(/<code[^>]*>[^<]*<\/code>/g, '')).not.toMatch(/evil|octocat|<img|<em>|<!--/i)
  expect(html.match(/<details>/g).length).toBe(html.match(/<\/details>/g).length)
})
