import { readFileSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { BASE, BREAKING } from './github/scenario.ts'
import { brief, CLI, execute, lime, limeJson } from './support/lime.ts'
import { git, readFiles, repositoryWith, ROOT, temporaryFolder, writeFiles } from './support/repository.ts'

const DEAD_BADGE = ['error dead-css badge site.css:3']

describe('lime diff', () => {
  test('prints a code frame, the cause and the verdict', async () => {
    const { status, stdout } = await lime(repositoryWith(BASE, BREAKING).folder, ['diff'])
    expect(status).toBe(1)
    expect(stdout.replace(/\(\w{7}\)/, '(COMMIT)')).toMatchInlineSnapshot(`
      "Comparing the working tree against its merge base with \`main\` (COMMIT).

      site.css:3:2 error dead-css/lost-last-use (fixable)
        No element has \`.badge\` any more, so this CSS does nothing.
        3 | .badge { font-weight: 700; }
          |  ^^^^^
        This change removed its last use, at \`index.html:2\`.
        Fix: Delete the unused CSS, or restore the use if it was removed by mistake.

      Lime found 1 error in this change.

      Next: lime fix  # fixes 1 finding without changing how pages look
      "
    `)
  })

  test('colours its text on request, but never with NO_COLOR', async () => {
    const { folder } = repositoryWith(BASE, BREAKING)
    expect((await lime(folder, ['diff'], { FORCE_COLOR: '1' })).stdout).toContain('\u001B[31m')
    expect((await lime(folder, ['diff'], { FORCE_COLOR: '1', NO_COLOR: '1' })).stdout).not.toContain('\u001B')
  })

  test('gives the whole JSON contract', async () => {
    const { folder, base, head } = repositoryWith(
      { ...BASE, 'old.css': '.old { margin: 0 }' },
      { ...BREAKING, 'old.css': null },
    )
    const report = await limeJson(folder, ['diff', '--head', 'HEAD'])
    expect(report).toMatchObject({ version: 1, base, head, skipped: [], stats: { errors: 1, warnings: 0, fixed: 1 } })
    expect(brief(report.fixed)).toEqual(['warning dead-css old old.css:1'])
    expect(report.findings).toMatchInlineSnapshot(`
      [
        {
          "advice": "Delete the unused CSS, or restore the use if it was removed by mistake.",
          "cause": "This change removed its last use, at \`index.html:2\`.",
          "column": 2,
          "doubts": [],
          "endColumn": 7,
          "endLine": 3,
          "file": "site.css",
          "fingerprint": "9300a0b57e112987",
          "group": "9300a0b57e112987",
          "kind": "class",
          "line": 3,
          "message": "No element has \`.badge\` any more, so this CSS does nothing.",
          "name": "badge",
          "proof": "dead-css/lost-last-use",
          "related": [
            {
              "file": "index.html",
              "line": 2,
              "message": "\`.badge\` was used here.",
              "side": "base",
            },
          ],
          "removable": true,
          "rule": "dead-css",
          "severity": "error",
        },
      ]
    `)
  })

  test('prints Markdown', async () => {
    const { stdout } = await lime(repositoryWith(BASE, BREAKING).folder, [
      'diff',
      '--format=markdown',
      '--fail-on',
      'never',
    ])
    expect(stdout).toContain('**Fix** at `site.css:3`')
  })

  test('sees uncommitted and untracked files, and changes nothing', async () => {
    const repository = repositoryWith({ ...BASE, '.gitignore': 'out\n' }, {})
    repository.write({ ...BREAKING, 'new.html': '<p class="panle">', 'out/page.html': '<b class="badge">' })
    const before = readFiles(repository.folder)
    expect(brief((await limeJson(repository.folder, ['diff', '--no-cache'])).findings)).toEqual([
      'error undefined-class panle new.html:1',
      ...DEAD_BADGE,
    ])
    expect(readFiles(repository.folder)).toEqual(before)
  })

  test('works in a bare repository, on the Node that started npm', async () => {
    const bare = temporaryFolder()
    git(bare, 'clone', '--quiet', '--bare', repositoryWith(BASE, BREAKING).folder, '.')
    const { stdout } = await execute(process.env.npm_node_execpath ?? process.execPath, [
      CLI,
      'diff',
      '--cwd',
      bare,
      '--head',
      'feature',
      '--format',
      'json',
    ])
    expect(brief(JSON.parse(stdout).findings)).toEqual(DEAD_BADGE)
  })

  test('names what it cannot read, and still reports the rest', async () => {
    const repository = repositoryWith(BASE, {
      ...BREAKING,
      'big.css': 'version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n',
      'clip.ts': Buffer.from([71, 0, 0, 16, 0]),
      'gone.css': '.gone { margin: 0 }',
      'broken.css': '.open { margin: 0;\n',
    })
    symlinkSync('site.css', join(repository.folder, 'link.css'))
    repository.git('add', 'link.css')
    repository.git('update-index', '--add', '--cacheinfo', `160000,${repository.base},library`)
    repository.git('commit', '--quiet', '--message', 'Links')
    const id = repository.git('rev-parse', 'HEAD:gone.css')
    rmSync(join(repository.folder, '.git/objects', id.slice(0, 2), id.slice(2)))
    const report = await limeJson(repository.folder, ['diff', '--head', 'HEAD'])
    expect(brief(report.findings.filter(({ severity }) => severity === 'error'))).toEqual(DEAD_BADGE)
    expect(report.skipped).toMatchInlineSnapshot(`
      [
        {
          "file": "big.css",
          "reason": "it is a Git LFS pointer",
        },
        {
          "file": "broken.css",
          "reason": "it does not parse: \`Unclosed block\` at line 1",
        },
        {
          "file": "clip.ts",
          "reason": "it is a binary file",
        },
        {
          "file": "gone.css",
          "reason": "its content is missing from this clone",
          "transient": true,
        },
        {
          "file": "library",
          "reason": "it is a submodule",
        },
        {
          "file": "link.css",
          "reason": "it is a symlink",
        },
      ]
    `)
  })

  test('a page that is missing from the clone makes dead CSS a warning', async () => {
    const repository = repositoryWith({ ...BASE, 'other.html': '<b class="badge">' }, BREAKING)
    const id = repository.git('rev-parse', 'HEAD:other.html')
    rmSync(join(repository.folder, '.git/objects', id.slice(0, 2), id.slice(2)))
    const { findings } = await limeJson(repository.folder, ['diff', '--head', 'HEAD'])
    expect(findings).toMatchObject([
      { severity: 'warning', message: expect.stringContaining('could not read all of `other.html`') },
    ])
  })

  test('gives the same report with Lightning CSS as WebAssembly', async () => {
    const colors = [
      'rgb(17 24 calc(13 * 3))',
      'hsl(221 39% 11%)',
      'oklch(0.6 0.2 20)',
      'color(srgb 0.0667 0.0941 0.153)',
    ]
    const { folder } = repositoryWith(BASE, { 'more.css': colors.map((color) => `a { color: ${color} }\n`).join('') })
    const native = await limeJson(folder, ['diff'])
    expect(native.findings.map(({ severity }) => severity)).toEqual(['error', 'error', 'warning', 'error'])
    expect(await limeJson(folder, ['diff'], { LIME_LIGHTNINGCSS: 'wasm' })).toEqual(native)
  })
})

test('gives the same report when queries are compiled, as they are if the check of their layout fails', async () => {
  const { folder } = repositoryWith(BASE, { ...BREAKING, 'a.jsx': 'export default <p className={clsx("panle")} />' })
  const args = ['diff', '--no-cache']
  const report = await limeJson(folder, args)
  expect(brief(report.findings)).toEqual(['error undefined-class panle a.jsx:1', ...DEAD_BADGE])
  expect(await limeJson(folder, args, { LIME_QUERIES: 'compile' })).toEqual(report)
})

describe('lime check', () => {
  const files = {
    ...BASE,
    ...BREAKING,
    'pages/a.html': '<p class="mystery">',
    'out/b.html': '<b class="badge">',
    '.gitignore': 'out/\n',
  }

  test('works outside git, and honours .gitignore', async () => {
    const { findings } = await limeJson(writeFiles(temporaryFolder(), files), ['check'])
    expect(brief(findings)).toEqual([
      'warning undefined-class mystery pages/a.html:1',
      'warning dead-css badge site.css:3',
    ])
  })

  test('takes paths from the current folder, and reports them from the root', async () => {
    const { folder } = repositoryWith(files, {})
    expect(brief((await limeJson(join(folder, 'pages'), ['check', '.'])).findings)).toEqual([
      'warning undefined-class mystery pages/a.html:1',
    ])
    expect((await lime(folder, ['check', '--fail-on', 'warning'])).status).toBe(1)
  })
})

test.each([
  [['diff', '--base', 'nope'], /Unknown ref `nope`.*git fetch/],
  [['diff', '--base=--output=x'], /Unknown ref `--output=x`/],
  [['diff', '--base', 'unrelated'], /histories are unrelated/],
  [['diff', '--cwd', '/'], /is not a git repository/],
  [['diff', '--cwd', 'none'], /`none` is not a folder/],
  [['diff', '--format', 'xml'], /cannot be `xml`. Use one of: text, json/],
  [['diff', '--bsae', 'main'], /Did you mean `--base`/],
  [['diff', '--base'], /needs a value/],
  [['check', 'none'], /`none` does not exist/],
  [['check', '--config', 'bad.json'], /bad.json:1:12: not valid JSON/],
  [['chek'], /Did you mean `lime check`/],
  [['init'], /Unknown command `init`. Use one of: lime diff, lime check/],
  [['check', '--watch'], /Unknown option `--watch`. See/],
  [['check', '--rule', 'dead-ccs'], /Did you mean `dead-css`/],
  [['check', '--limit', 'many'], /Give a number, or `all`/],
  [['diff', 'HEAD~1'], /not a file or folder in the base or the head. To name a commit, use --base/],
  [['explain', 'theme-gaps'], /Did you mean `theme-gap`/],
  [['check', '--baseline', 'none.json'], /does not exist. Write it with `lime check --write-baseline none.json`/],
  [['check', '--baseline', 'bad.json'], /`bad.json` is not a Lime baseline/],
  [['check', '--write-baseline', 'site.css'], /`site.css` is not a Lime baseline.*Name another file/],
  [['check', '--write-baseline', 'none/b.json'], /could not be written \(ENOENT\)/],
])('lime %j exits 2 with the cause', async (args, message) => {
  const repository = repositoryWith({ ...BASE, 'bad.json': '{ "rules": }' }, BREAKING)
  repository.git('branch', 'unrelated', repository.git('commit-tree', 'HEAD^{tree}', '-m', 'Root'))
  const { status, stdout, stderr } = await lime(repository.folder, args)
  expect(stderr).toMatch(message)
  expect([status, stdout]).toEqual([2, ''])
})

test('has a version, and help with examples for every command', async () => {
  expect((await lime(ROOT, ['--version'])).stdout.trim()).toBe(
    JSON.parse(readFileSync(join(ROOT, 'package.json'))).version,
  )
  const { stdout } = await lime(ROOT, ['--help'])
  const commands = stdout
    .split('Commands:')[1]
    .split('Examples:')[0]
    .match(/(?<=^ {2})\w+/gm)
  expect(commands).toContain('diff')
  for (const command of commands)
    expect((await lime(ROOT, [command, '--help'])).stdout).toMatch(new RegExp(`Examples:\n  lime ${command}`))
})

test('works when installed from a packed archive', async () => {
  const home = temporaryFolder()
  const env = { HOME: home }
  const { stdout } = await execute('npm', ['pack', '--silent', '--pack-destination', home], { cwd: ROOT, env })
  await execute('npm', ['install', '--offline', '--prefix', home, join(home, stdout.trim())], { cwd: home, env })
  const installed = await execute(join(home, 'node_modules/.bin/lime'), ['diff', '--format', 'json'], {
    cwd: repositoryWith(BASE, BREAKING).folder,
  })
  expect(brief(JSON.parse(installed.stdout).findings)).toEqual(DEAD_BADGE)
})
