import { readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { parse } from 'yaml'
import { RULE_IDS } from '../src/base/report.ts'
import { BASE, BREAKING } from './github/scenario.ts'
import { brief, checkFiles, CLI, diffFiles, execute, lime, limeJson, NODE_24 } from './support/lime.ts'
import { repositoryWith, ROOT, temporaryFolder, writeFiles } from './support/repository.ts'

const component = (name, used, unused) => ({
  [`${name}/view.jsx`]: `import styles from './view.module.css'\nexport default () => <p className={styles.${used}} />\n`,
  [`${name}/view.module.css`]: [used, ...unused].map((each) => `.${each} { top: 0 }\n`).join(''),
})
const CLEAN = { ...component('cart', 'total', []), ...component('shop', 'price', []) }
const OLD = {
  ...component('cart', 'total', ['coupon']),
  ...component('shop', 'price', ['ribbon']),
  'site.css': '.page { margin: 0 }\n',
  'index.html': '<p class="page mystery"></p>\n',
}
const [COUPON, MYSTERY, RIBBON] = [
  'error dead-css coupon cart/view.module.css:2',
  'warning undefined-class mystery index.html:1',
  'error dead-css ribbon shop/view.module.css:2',
]
const found = async (folder, ...args) => brief((await limeJson(folder, args)).findings)

describe.each(['check', 'diff'])('lime %s', (command) => {
  test('narrows to paths, rules and errors', async () => {
    const { folder } = repositoryWith(CLEAN, OLD)
    expect(await found(folder, command)).toEqual([COUPON, MYSTERY, RIBBON])
    expect(await found(folder, command, '--rule', 'undefined-class')).toEqual([MYSTERY])
    expect(await found(folder, command, '--rule=dead-css', '--rule=undefined-class', 'shop', 'index.html')).toEqual([
      MYSTERY,
      RIBBON,
    ])
    expect(await found(join(folder, 'cart'), command, '.')).toEqual([COUPON])
    expect(await found(folder, command, '--quiet')).toEqual([COUPON, RIBBON])
  })

  test('--quiet hides warnings, but not from the exit code', async () => {
    const { status, stdout } = await lime(repositoryWith(CLEAN, OLD).folder, [
      command,
      'index.html',
      '--quiet',
      '--fail-on=warning',
    ])
    expect([status, stdout.includes('mystery')]).toEqual([1, false])
    expect(stdout).toContain('Leave out --quiet')
  })

  test("prints GitLab's Code Quality report, with a fingerprint for each copy", async () => {
    const { folder } = repositoryWith(CLEAN, { ...OLD, 'index.html': OLD['index.html'].repeat(2) })
    const issues = JSON.parse((await lime(folder, [command, '--format', 'gitlab'])).stdout)
    expect(
      issues.map(
        ({ severity, check_name, location }) => `${severity} ${check_name} ${location.path}:${location.lines.begin}`,
      ),
    ).toEqual([
      'major dead-css cart/view.module.css:2',
      'major dead-css shop/view.module.css:2',
      'minor undefined-class index.html:1',
      'minor undefined-class index.html:2',
    ])
    expect(new Set(issues.map(({ fingerprint }) => fingerprint)).size).toBe(4)
    expect(issues[0].description).toContain('coupon')
  })
})

test('lime diff takes a path that only the commits have', async () => {
  const repository = repositoryWith(BASE, component('cart', 'total', ['coupon']))
  repository.git('switch', '--quiet', 'main')
  expect(await found(repository.folder, 'diff', '--head', 'feature', 'cart')).toEqual([COUPON])
})

test('lime fix mends only the paths and rules that it is given', async () => {
  const { folder } = repositoryWith(CLEAN, OLD)
  await lime(folder, ['fix', '--all', '--rule', 'hardcoded-color'])
  await lime(folder, ['fix', 'cart'])
  expect(await found(folder, 'check')).toEqual([MYSTERY, RIBBON])
  await lime(folder, ['fix', '--all', 'shop'])
  expect(await found(folder, 'check')).toEqual([MYSTERY])
})

describe('text output', () => {
  test('shows the 50 most severe causes, says how to see the rest, and ends with a command that works', async () => {
    const names = Array.from({ length: 60 }, (_, at) => `spare${at}`)
    const folder = writeFiles(temporaryFolder(), { ...OLD, ...component("the shop's", 'price', names) })
    const { stdout } = await lime(folder, ['check', "the shop's", 'index.html'])
    expect(stdout.match(/error dead-css\/unused-in-scope \(fixable\)/g)).toHaveLength(50)
    expect(stdout).not.toContain('mystery')
    expect(stdout).toMatch(/50 most severe of 61 causes.*--limit all/)
    expect((await lime(folder, ['check', '--limit', 'all'])).stdout).toContain('mystery')
    const [, next] = /\nNext: lime (.*)\n$/.exec(stdout)
    await execute('sh', ['-c', `"$0" "$1" ${next}`, NODE_24, CLI], { cwd: folder })
    expect(await found(folder, 'check')).toEqual([COUPON, MYSTERY, RIBBON])
  })

  test('gives one block to a cause with many places', async () => {
    const { folder } = repositoryWith(
      { 'a.css': '.note { left: 0 }\n.b { top: 0 }', 'a.html': '<p class="note b"></p>\n'.repeat(9) },
      { 'a.css': '.b { top: 0 }' },
    )
    const { stdout } = await lime(folder, ['diff'])
    expect(stdout.match(/warning undefined-class/g)).toHaveLength(1)
    expect(stdout).toMatch(/also a.html:4:11\n {2}and 5 more places/)
    expect(stdout).toContain('Next: lime explain undefined-class')
  })
})

describe('a baseline', () => {
  const [WRITE, READ] = [
    ['check', '--write-baseline', 'old.json'],
    ['check', '--baseline', 'old.json'],
  ]

  test('holds old findings through moved lines and renamed files, and no new one', async () => {
    const repository = repositoryWith(OLD, {})
    const { folder } = repository
    expect((await lime(folder, WRITE)).status).toBe(0)
    repository.commit({ 'index.html': `\n\n${OLD['index.html']}` })
    renameSync(join(folder, 'shop'), join(folder, 'store'))
    expect(await limeJson(folder, READ)).toMatchObject({
      findings: [],
      baseline: { known: 3, stale: 0 },
      stats: { errors: 0 },
    })
    repository.write({ ...component('account', 'name', ['coupon']), 'index.html': OLD['index.html'].repeat(2) })
    expect(await found(folder, ...READ)).toEqual([
      'error dead-css coupon account/view.module.css:2',
      'warning undefined-class mystery index.html:2',
    ])
    expect((await lime(folder, READ)).status).toBe(1)
  })

  test('merges when two branches mend different files', async () => {
    const repository = repositoryWith(OLD, {})
    const mend = async (files) => {
      repository.write(files)
      await lime(repository.folder, WRITE)
      repository.commit()
    }
    await mend({})
    repository.git('branch', 'other')
    await mend(component('cart', 'total', []))
    repository.git('switch', '--quiet', 'other')
    await mend(component('shop', 'price', []))
    repository.git('merge', '--quiet', '--no-edit', 'feature')
    expect(JSON.parse(readFileSync(join(repository.folder, 'old.json')))).toEqual({
      limeBaseline: 1,
      files: { 'index.html': { 'undefined-class': { '.mystery': 1 } } },
    })
  })

  test('says what was mended, and keeps what a narrowed run did not look at', async () => {
    const { folder } = repositoryWith(OLD, {})
    await lime(folder, WRITE)
    writeFiles(folder, component('cart', 'total', []))
    expect((await lime(folder, READ)).stdout).toContain('Next: lime check --write-baseline old.json')
    await lime(folder, [...WRITE, 'cart'])
    expect(await limeJson(folder, READ)).toMatchObject({ findings: [], baseline: { known: 2, stale: 0 } })
  })
})

test('neither a baseline nor a saved report keeps a name alive', async () => {
  const { folder } = repositoryWith({ ...BASE, ...BREAKING }, {})
  await lime(folder, ['check', '--write-baseline', 'old.json'])
  for (const [format, name] of Object.entries({ json: 'a.json', gitlab: 'b.json', sarif: 'c.sarif', html: 'd.html' }))
    writeFileSync(join(folder, name), (await lime(folder, ['check', '--format', format])).stdout)
  expect(await found(folder, 'check')).toEqual(['warning dead-css badge site.css:3'])
})

test("a scanner's report gets no findings and keeps nothing alive, but a page of the site's does", async () => {
  const page = (head) =>
    `<!doctype html><html><head><title>Scan report</title>${head}<style>.spare { top: 0 }</style></head><body>${'<p class="badge">Found</p>\n'.repeat(700)}`
  const namesWith = async (head) =>
    (await checkFiles({ ...BASE, ...BREAKING, 'scan.html': page(head) })).findings.map(({ name }) => name)
  expect(await namesWith('')).toEqual(['badge'])
  expect(await namesWith('<link rel="stylesheet" href="site.css">')).toEqual(['spare'])
})

describe('unused-ignore', () => {
  const sheet = (comment, name = 'spare') => ({
    'a.html': '<p class="page">',
    'a.css': `.page { top: 0 }\n/* ${comment} */\n.${name} { top: 0 }\n`,
  })

  test.each([
    ['lime-ignore dead-ccs', ['warning unused-ignore dead-ccs a.css:2', 'warning dead-css spare a.css:3'], 'dead-css'],
    ['lime-ignore deadcss: from the CMS', ['warning unused-ignore deadcss a.css:2'], 'dead-css'],
    ['lime-ignore dead-css, hardcoded-colour', ['warning unused-ignore hardcoded-colour a.css:2'], 'hardcoded-color'],
    ['lime-ignore dead-css third-party widgets set it', []],
    ['lime-ignore because the CMS sets it', []],
    ['lime-ignore dead-css hardcoded-color', ['notice unused-ignore hardcoded-color a.css:2']],
  ])('%s', async (comment, expected, suggestion) => {
    const { findings } = await checkFiles(sheet(comment))
    expect([brief(findings), findings[0]?.suggestion]).toEqual([expected, suggestion])
  })

  test('a comment that hides nothing is a notice, and only in a check', async () => {
    const files = { ...sheet('lime-ignore', 'page'), 'a.js': '// lime-ignore undefined-class\nexport const a = 1\n' }
    const expected = ['notice unused-ignore lime-ignore a.css:2', 'notice unused-ignore undefined-class a.js:1']
    for (const full of [false, true]) expect(brief((await checkFiles(files, { full })).findings)).toEqual(expected)
    expect((await diffFiles(sheet('none', 'page'), files)).findings).toEqual([])
  })

  test('an old slip is not reported again', async () => {
    const before = sheet('lime-ignore dead-ccs')
    expect((await diffFiles(before, { ...before, 'a.css': `\n${before['a.css']}` })).findings).toEqual([])
  })
})

test('lime explain gives each rule its example and what to do, anywhere', async () => {
  const folder = temporaryFolder()
  const listed = (await lime(folder, ['explain'])).stdout
  for (const rule of RULE_IDS) {
    const { stdout } = await lime(folder, ['explain', rule])
    expect(listed).toContain(rule)
    expect(stdout).toMatch(new RegExp(`^${rule}\n[^]*\n  [-+] [^]*\nWhat to do\\. [^]*lime-ignore\\s+${rule}`))
    expect(stdout).not.toMatch(/\]\(|\*\*|^\|/m)
  }
})

test('lime why lists the tokens that have a colour, and where it is written in any syntax', async () => {
  const folder = writeFiles(temporaryFolder(), {
    'a.css':
      ':root { --link: #1A5FB4; --focus: var(--link) }\n.dark { --link: #99c1f1 }\na { color: rgb(26 95 180) }\n#fade { color: red }\n',
    'a.html': '<p style="color: #1a5fb4">',
  })
  expect((await lime(folder, ['why', '#1a5fb4'])).stdout).toMatchInlineSnapshot(`
    "\`#1a5fb4\` is the value of 2 tokens, and is written out in 2 other places.

    Tokens:
      a.css:1  --link
      a.css:1  --focus

    Written out at:
      a.css:3  rgb(26 95 180)
      a.html:1  #1a5fb4
    "
  `)
  expect(await limeJson(folder, ['why', '#99c1f1'])).toMatchObject([
    {
      tokens: [
        { name: '--link', themes: ['dark'] },
        { name: '--focus', themes: ['dark'] },
      ],
    },
  ])
  expect((await limeJson(folder, ['why', '#fade'])).map(({ kind }) => kind)).toEqual(['id', 'color'])
})

test('too little memory for WebAssembly gets a plain message', async () => {
  const { folder } = repositoryWith(BASE, { 'Card.jsx': 'export default <p className="panel" />' })
  const { status, stderr } = await execute(NODE_24, ['--wasm-max-mem-pages=100', CLI, 'check'], { cwd: folder })
  expect([status, stderr]).toEqual([2, expect.stringMatching(/^lime: There is too little memory for WebAssembly.*\n$/)])
})

test("the pre-commit hook's entry stops a commit that orphans a rule", async () => {
  const [{ entry }] = parse(readFileSync(join(ROOT, '.pre-commit-hooks.yaml'), 'utf8'))
  const [script, ...args] = entry.split(' ')
  const repository = repositoryWith(BASE, {})
  const run = () => execute(NODE_24, [join(ROOT, script), ...args], { cwd: repository.folder })
  repository.write(BREAKING)
  expect((await run()).status).toBe(0)
  repository.git('add', '--all')
  expect(await run()).toMatchObject({ status: 1, stdout: expect.stringContaining('Next: lime fix --base HEAD') })
})
