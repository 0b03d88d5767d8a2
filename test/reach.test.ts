// "What this changes": the values that a change edits, and who gets them.
import { describe, expect, test } from 'vitest'
import { runAction } from './github/runner.ts'
import { BREAKING, BASE, openPullRequest } from './github/scenario.ts'
import { diffFiles, lime, limeJson } from './support/lime.ts'
import { repositoryWith } from './support/repository.ts'

const page = (body, sheet = 'site.css') =>
  `<!doctype html><html><head><link rel="stylesheet" href="${sheet}"></head><body>${body}</body></html>\n`
const reachOf = async (base, head) => (await diffFiles(base, { ...base, ...head }, { reach: true })).reach
const changesOf = async (before, after, file = 'site.css') =>
  (await reachOf({ 'index.html': page('<p class="card tile">Hi</p>'), [file]: before }, { [file]: after })).map(
    ({ name, changes }) => [name, ...changes],
  )

describe('the values', () => {
  const themed = (night) =>
    `:root { --day: #111; --night: ${night};\n--text: var(--day) }\n.dark { --text: var(--night) }\n.card { color: var(--text) }`

  test('of a token are given through aliases, by theme', async () => {
    expect(await changesOf(themed('#eee'), themed('#eee').replace('var(--night)', 'var(--day)'))).toEqual([
      ['--text', { theme: 'dark', before: '#eeeeee', after: '#111111' }],
    ])
    expect(await changesOf(themed('#eee'), themed('#ddd'))).toEqual([
      ['--night', { before: '#eeeeee', after: '#dddddd' }],
    ])
  })

  test('of a rule are given by property, with null for a side that has none', async () => {
    expect(await changesOf('.card { top: 0; left: 1px }', '.card { top: 2px; margin: 0 }')).toEqual([
      [
        '.card',
        ...[
          { property: 'top', before: '0', after: '2px' },
          { property: 'left', before: '1px', after: null },
          { property: 'margin', before: null, after: '0' },
        ],
      ],
    ])
  })

  test.each([
    ['another spelling', '.card { color: #fff; margin: 0 0 }', '.card { color: white; margin: 0px }'],
    ['longhands for a shorthand', '.card { padding: 1px }', '.card { padding: 0 1px 1px; padding-top: 1px }'],
    ['a move', '.card { top: 0 }\n.tile { left: 0 }', '.tile { left: 0 }\n\n.card {\n  top: 0;\n}'],
    ['a renamed token', ':root { --a: 1px }\n.card { top: var(--a) }', ':root { --b: 1px }\n.card { top: var(--b) }'],
    ['a token for its value', ':root { --a: 1px }\n.card { top: 1px }', ':root { --a: 1px }\n.card { top: var(--a) }'],
    ['a new rule', '.card { top: 0 }', '.card { top: 0 }\n.tile { top: 0 }'],
  ])('do not change by %s', async (_, before, after) => expect(await changesOf(before, after)).toEqual([]))

  test('of a Sass variable are given too', async () => {
    const sheet = (gap) => `$gap: ${gap};\n.card { top: $gap }`
    expect(await changesOf(sheet('1px'), sheet('2px'), 'site.scss')).toEqual([
      ['$gap', { before: '1px', after: '2px' }],
    ])
  })
})

test('only the elements and pages that a rule can reach count, and those outside the change come first', async () => {
  const base = {
    'site.css': 'a.cta { top: 0 }\n',
    'other.css': '.cta { top: 0 }\n',
    'edited.html': page('<a class="cta"></a>'),
    'has.html': page('<a class="cta"></a>'),
    'other-tag.html': page('<b class="cta"></b>'),
    'other-sheet.html': page('<a class="cta"></a>', 'other.css'),
    'Card.jsx': 'export default <a className="cta" />\n',
    'track.js': "document.querySelector('.cta')\n",
  }
  const [reach] = await reachOf(base, {
    'site.css': 'a.cta { top: 1px }\n',
    'edited.html': page('<a class="cta">a</a>'),
  })
  expect(reach).toMatchObject({ name: '.cta', files: 3, pages: 2, components: 1, outside: 2 })
  expect(reach.users.map(({ file }) => file)).toEqual(['Card.jsx', 'has.html', 'edited.html'])
})

test('a descendant selector reaches only as far as its rarest name', async () => {
  const base = {
    'site.css': '.settings .item { top: 0 }',
    'settings.html': page('<ul class="settings"><li class="item"></li></ul>'),
    'shop.html': page('<li class="item"></li>'),
  }
  const [reach] = await reachOf(base, { 'site.css': '.settings .item { top: 1px }' })
  expect(reach).toMatchObject({ name: '.item', files: 1, users: [{ file: 'settings.html' }] })
})

const sharedBy = (pages) => ({
  ...BASE,
  ...Object.fromEntries(Array.from({ length: pages }, (_, at) => [`p${at}.html`, page('<p class="panel">Hi</p>')])),
})
const DARKER = { 'site.css': BASE['site.css'].replace('#111827', '#000') }

test('the files named after "outside this change" are all outside it', async () => {
  const { stdout } = await lime(repositoryWith(sharedBy(1), DARKER).folder, ['diff', '--reach'])
  expect(stdout).toContain('2 of them outside this change: index.html:1, p0.html:1\n')
})

test('lime diff --reach prints it, adds it to the JSON, and never fails for it', async () => {
  const { folder } = repositoryWith(sharedBy(1), DARKER)
  const { status, stdout } = await lime(folder, ['diff', '--reach'])
  expect(status).toBe(0)
  expect(stdout).toContain('site.css:1 --ink\n  `#111827` → `#000000`\n  Reaches 1 page, 1 component, 1 stylesheet')
  expect((await limeJson(folder, ['diff', '--reach'])).reach).toMatchObject([
    { name: '--ink', file: 'site.css', line: 1, changes: [{ before: '#111827', after: '#000000' }] },
  ])
  expect(await limeJson(folder, ['diff'])).not.toHaveProperty('reach')
})

describe('the action', () => {
  test.each([
    ['wide', 9, 1],
    ['wide', 8, 0],
    ['always', 0, 1],
    ['never', 20, 0],
  ])('with reach: %s and %i more pages, posts %i comments', async (reach, pages, comments) => {
    const github = await openPullRequest(DARKER, sharedBy(pages))
    const { status, summary } = await runAction(github, { inputs: { reach } })
    expect([status, github.comments.length]).toEqual([0, comments])
    expect(summary).toContain('`#111827` → `#000000`')
  })

  test('adds it to a comment on findings, with links', async () => {
    const github = await openPullRequest({ ...DARKER, ...BREAKING }, sharedBy(1))
    await runAction(github)
    expect(github.comments[0].body).toMatch(/#### What this changes\n[^]*\/p0\.html#L1/)
  })

  test('names the values that the input takes', async () => {
    const { status, log } = await runAction(await openPullRequest(), { inputs: { reach: 'yes' } })
    expect([status, log]).toEqual([2, expect.stringMatching(/reach.*wide.*always.*never/)])
  })
})
