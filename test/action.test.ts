import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { checkOut, pullRequestEvent, runAction } from './github/runner.ts'
import { BASE, BREAKING, HARMLESS, openPullRequest } from './github/scenario.ts'
import { brief } from './support/lime.ts'
import { readFiles, ROOT, temporaryFolder } from './support/repository.ts'

test('reports a finding through every channel, and fails the job', async () => {
  const github = await openPullRequest()
  const { base, head } = github.repository
  const { status, outputs, summary, report } = await runAction(github)

  expect(status).toBe(1)
  expect(outputs).toMatchObject({ errors: '1', warnings: '0', fixed: '0' })
  expect(report).toMatchObject({ version: 1, base, head })
  expect(github.comments).toHaveLength(1)
  const { body } = github.comments[0]
  expect(body).toContain('Lime found 1 error in this change')
  expect(body).toContain(`[\`site.css:3\`](${github.url}/acme/shop/blob/${head}/site.css#L3)`)
  expect(body).toContain(`its last use, at [\`index.html:2\`](${github.url}/acme/shop/blob/${base}/index.html#L2)`)
  expect(body).toContain(summary)
  expect(github.checkRuns).toMatchObject([{ name: 'Lime', head_sha: head, status: 'completed', conclusion: 'failure' }])
  expect(github.checkRuns[0].annotations).toMatchObject([
    { path: 'site.css', start_line: 3, start_column: 2, end_column: 6, annotation_level: 'failure' },
  ])
})

test('updates its one comment when a later push fixes the finding', async () => {
  const github = await openPullRequest()
  await runAction(github)
  github.repository.commit({ 'site.css': BASE['site.css'].replace(/\.badge.*\n/, '') })
  expect((await runAction(github)).status).toBe(0)
  expect(github.comments.map(({ body }) => body.split('\n')[1])).toEqual([
    '### ✅ Lime found no new problems in this change',
  ])
})

test('a pull request that never had a finding gets no comment', async () => {
  const github = await openPullRequest(HARMLESS)
  expect((await runAction(github)).status).toBe(0)
  expect(github.comments).toEqual([])
  expect(github.checkRuns).toMatchObject([{ conclusion: 'success', annotations: [] }])
})

test('finds its comment on a later page, and leaves a pasted marker alone', async () => {
  const github = await openPullRequest()
  const forged = github.addComment('<!-- lime -->\nMine now', { login: 'visitor', type: 'User' })
  for (let index = 0; index < 130; index++) github.addComment('Looks good', { login: 'visitor', type: 'User' })
  const own = github.addComment('<!-- lime -->\nOld')
  await runAction(github)
  expect(github.comments).toHaveLength(132)
  expect(forged.body).toContain('Mine now')
  expect(own.body).toContain('1 error')
})

test.each(['none', 'shallow', 'full', 'partial', 'sparse'])(
  'compares with the merge base, with the checkout: %s',
  async (checkout) => {
    const github = await openPullRequest()
    const { repository } = github
    for (let index = 0; index < 3; index++) repository.commit({ [`note${index}.txt`]: 'More' })
    // The base branch moves on. Its new rule and shifted lines are not the pull request's doing.
    repository.git('switch', '--quiet', 'main')
    repository.commit({ 'site.css': `.later { margin: 0; }\n${BASE['site.css']}` })
    const { report, status } = await runAction(github, { checkout })
    expect(brief(report.findings)).toEqual(['error dead-css badge site.css:3'])
    expect([status, report.base, report.fixed]).toEqual([1, repository.base, []])
  },
)

test.each(['shallow', 'full'])('leaves a %s checkout byte for byte as it was', async (mode) => {
  const github = await openPullRequest()
  const event = pullRequestEvent(github)
  const workspace = await checkOut(github, event.sha, mode)
  const before = readFiles(workspace)
  expect((await runAction(github, { event, workspace })).status).toBe(1)
  expect(readFiles(workspace)).toEqual(before)
})

test('sends every annotation, 50 at a time', async () => {
  const names = Array.from({ length: 120 }, (_, index) => `.unused-${index} { margin: 0; }\n`)
  const github = await openPullRequest({ 'more.css': names.join('') })
  await runAction(github)
  expect(new Set(github.checkRuns[0].annotations.map((annotation) => annotation.start_line)).size).toBe(120)
})

test.each([
  ['error', 0, 'success'],
  ['warning', 1, 'failure'],
  ['never', 0, 'success'],
])('with fail-on: %s a warning exits %i', async (level, status, conclusion) => {
  const github = await openPullRequest({ 'more.css': '.unused { margin: 0; }\n' })
  expect((await runAction(github, { inputs: { 'fail-on': level } })).status).toBe(status)
  expect(github.checkRuns[0].conclusion).toBe(conclusion)
})

test('comment: false posts none', async () => {
  const github = await openPullRequest()
  expect((await runAction(github, { inputs: { comment: 'false' } })).status).toBe(1)
  expect(github.comments).toEqual([])
})

test.each([
  [{ 'fail-on': 'always' }, /`fail-on` cannot be `always`. Use one of: error, warning, never/],
  [{ path: 'apps/none' }, /`apps\/none`, which is not in the repository/],
  [{ config: 'none.json' }, /`none.json` is not in the repository/],
  [{ base: 'no-such-branch' }, /Unknown ref `no-such-branch`/],
])('the bad input %o exits 2', async (inputs, message) => {
  const { status, log } = await runAction(await openPullRequest(), { inputs })
  expect(log).toMatch(message)
  expect(status).toBe(2)
})

test('a bad config fails the job and closes the check run', async () => {
  const github = await openPullRequest({ ...BREAKING, 'lime.config.json': '{ "rule": {} }' })
  const { status, log } = await runAction(github)
  expect(log).toContain('Did you mean `rules`?')
  expect(status).toBe(2)
  expect(github.checkRuns).toMatchObject([{ status: 'completed', conclusion: 'failure' }])
})

test('runs from action.yml, package.json and dist alone', async () => {
  const action = temporaryFolder()
  for (const path of ['action.yml', 'package.json', 'dist'])
    cpSync(join(ROOT, path), join(action, path), { recursive: true })
  const github = await openPullRequest({
    'App.tsx': 'export const App = () => <p className="panle" />\n',
    'a.scss': 'a { color: rgb(17 24 39) }',
  })
  const { report } = await runAction(github, { action })
  expect(brief(report.findings)).toEqual([
    'error undefined-class panle App.tsx:1',
    'error hardcoded-color rgb(17 24 39) a.scss:1',
  ])
})
