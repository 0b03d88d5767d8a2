// Lime in other tools' hands: GitLab, git's hooks and VS Code.
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { BASE, BREAKING, HARMLESS } from './github/scenario.ts'
import { brief, checkFiles, CLI, execute, lime, limeJson, NODE_24 } from './support/lime.ts'
import { repositoryWith, ROOT, temporaryFolder, writeFiles } from './support/repository.ts'

/** Two branches that grew from one commit, with `ours` checked out. */
function forked(theirs, ours, base = BASE) {
  const repository = repositoryWith(base, theirs)
  const [fork, other] = [repository.base, repository.git('rev-parse', 'HEAD')]
  repository.git('checkout', '--quiet', '-b', 'ours', fork)
  writeFiles(repository.folder, ours)
  repository.git('add', '--all')
  repository.git('commit', '--quiet', '-m', 'Ours')
  return { repository, fork, other }
}

test("the GitLab recipe does not blame the target branch's commits in a merged-results pipeline", async () => {
  const { repository, fork, other } = forked(BREAKING, { 'notes.html': '<p>Notes</p>' })
  const request = repository.git('rev-parse', 'HEAD')
  repository.git('checkout', '--quiet', '--detach', other)
  repository.git('merge', '--quiet', '--no-edit', request)
  const [, gate] = /index\.js (diff .*)/.exec(readFileSync(join(ROOT, 'docs/recipes.md'), 'utf8'))
  const statusWith = async (env) =>
    (await execute('sh', ['-c', `"$0" "$1" ${gate}`, NODE_24, CLI], { cwd: repository.folder, env })).status
  const env = { CI_MERGE_REQUEST_DIFF_BASE_SHA: fork }
  expect(await statusWith({ ...env, CI_MERGE_REQUEST_TARGET_BRANCH_SHA: other })).toBe(0)
  expect(await statusWith({ ...env, CI_MERGE_REQUEST_TARGET_BRANCH_SHA: '' })).toBe(1)
})

test('during a merge, --staged reports only what neither branch had', async () => {
  const findingsOf = async (...sides) => {
    const { repository, other } = forked(...sides)
    repository.git('merge', '--quiet', '--no-commit', '--no-ff', other)
    return brief((await limeJson(repository.folder, ['diff', '--staged'])).findings)
  }
  expect(await findingsOf(BREAKING, { 'notes.html': '<p>Notes</p>' })).toEqual([])
  // Each branch removes one of two uses.
  const twice = { ...BASE, 'more.html': '<b class="badge"></b>' }
  expect(await findingsOf(BREAKING, { 'more.html': '<b></b>' }, twice)).toEqual(['error dead-css badge site.css:3'])
})

test('a config that git ignores applies to the working tree, and Lime says so', async () => {
  const { folder } = repositoryWith({ ...BASE, '.gitignore': 'lime.config.json' }, BREAKING)
  writeFiles(folder, { 'lime.config.json': '{ "rules": { "dead-css": "off" } }' })
  const [inTree, inCommit] = [await lime(folder, ['diff']), await lime(folder, ['diff', '--head', 'HEAD'])]
  expect([inTree.status, inCommit.status]).toEqual([0, 1])
  for (const { stderr } of [inTree, inCommit]) expect(stderr).toContain('git ignores lime.config.json')
  expect((await lime(repositoryWith(BASE, HARMLESS).folder, ['diff'])).stderr).toBe('')
})

test('a flat list of 2,500 selectors is read', async () => {
  const names = Array.from({ length: 2500 }, (_, at) => `icon${at}x`)
  const { skipped, findings } = await checkFiles({
    'site.css': `${names.map((name) => `.${name}`).join(',\n')} { top: 0; &:hover { top: 1px } }`,
    'index.html': `<link rel="stylesheet" href="site.css"><p class="${names.slice(1).join(' ')}"></p>`,
  })
  expect([skipped, findings.map(({ name }) => name)]).toEqual([[], ['icon0x']])
})

test("the VS Code client starts the script behind npm's lime.cmd, or behind its link, with Node", async () => {
  const { serverOf } = createRequire(import.meta.url)('../editors/vscode/server.js')
  const [windows, unix] = [writeFiles(temporaryFolder(), { 'lime.cmd': '@echo off' }), temporaryFolder()]
  mkdirSync(join(windows, 'node_modules/@lime'), { recursive: true })
  symlinkSync(ROOT, join(windows, 'node_modules/@lime/action'), 'junction')
  symlinkSync(CLI, join(unix, 'lime'))
  for (const folder of [windows, unix]) {
    const { command, args } = serverOf('lime', { PATH: folder })
    expect([command, args.slice(1)]).toEqual([process.execPath, ['lsp', '--stdio']])
    expect((await execute(command, [args[0], '--version'])).stdout).toMatch(/^\d+\.\d+/)
  }
  expect(serverOf('elsewhere', { PATH: unix })).toEqual({ command: 'elsewhere', args: ['lsp', '--stdio'] })
})
