import { execFileSync } from 'node:child_process'
import { chmodSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { checkOut, pullRequestEvent, runAction } from './github/runner.ts'
import { BASE, BREAKING, openPullRequest } from './github/scenario.ts'
import { TOKEN } from './github/server.ts'
import { brief, limeJson, lime } from './support/lime.ts'
import { readFiles, temporaryFolder, writeFiles } from './support/repository.ts'
import { sarifFaults } from './support/sarif.ts'

const DEAD_BADGE = ['error dead-css badge site.css:3']
const NO_COMMIT = '0'.repeat(40)

describe('events', () => {
  const push = (before, after, more) => ({
    name: 'push',
    sha: after,
    payload: { ref: 'refs/heads/feature', before, after, ...more },
  })
  const EVENTS = {
    merge_group: ({ base, head }) => ({
      name: 'merge_group',
      sha: head,
      payload: { merge_group: { base_sha: base, head_sha: head, base_ref: 'refs/heads/main' } },
    }),
    push: ({ base, head }) => push(base, head),
    'a new branch': ({ head }) => push(NO_COMMIT, head, { created: true }),
    'a force push': ({ head }) => push('1'.repeat(40), head, { forced: true }),
    'a force push to the default branch': ({ head }) =>
      push('1'.repeat(40), head, { forced: true, ref: 'refs/heads/main' }),
  }

  test.each(Object.keys(EVENTS))('%s gets a check run and no comment', async (name) => {
    const github = await openPullRequest()
    const { status, report } = await runAction(github, { event: EVENTS[name](github.repository) })
    expect(brief(report.findings)).toEqual(DEAD_BADGE)
    expect([status, github.comments, github.checkRuns[0].head_sha]).toEqual([1, [], github.repository.head])
  })

  test('a deleted branch passes', async () => {
    const github = await openPullRequest()
    const event = { ...push(github.repository.head, NO_COMMIT, { deleted: true }), sha: github.repository.base }
    expect(await runAction(github, { event })).toMatchObject({ status: 0, outputs: { errors: '0' } })
  })

  test("pull_request_target checks the pull request's head, from a checkout of the base", async () => {
    const github = await openPullRequest()
    const { report } = await runAction(github, { event: pullRequestEvent(github, { name: 'pull_request_target' }) })
    expect([brief(report.findings), github.comments.length]).toEqual([DEAD_BADGE, 1])
  })

  test('any other event needs base and head, and takes no option for a ref', async () => {
    const github = await openPullRequest()
    const event = { name: 'workflow_dispatch', sha: github.repository.base, payload: {} }
    expect(await runAction(github, { event })).toMatchObject({
      status: 2,
      log: expect.stringContaining('Set the inputs `base` and `head`'),
    })
    expect(
      brief((await runAction(github, { event, inputs: { base: 'main', head: 'feature' } })).report.findings),
    ).toEqual(DEAD_BADGE)
    const dashed = await runAction(github, { event, checkout: 'full', inputs: { base: '--depth=1', head: 'feature' } })
    expect(dashed).toMatchObject({ status: 2, log: expect.stringContaining('Unknown ref `--depth=1`') })
  })

  test('a run for an older commit leaves the newer comment alone', async () => {
    const github = await openPullRequest()
    const older = pullRequestEvent(github)
    github.repository.commit({ 'more.css': '.unused { top: 0 }' })
    await runAction(github)
    const { body } = github.comments[0]
    expect((await runAction(github, { event: older, checkout: 'none' })).status).toBe(1)
    expect(github.comments.map((comment) => comment.body)).toEqual([body])
  })
})

describe('hosts and checkouts', () => {
  test('GitHub Enterprise Server', async () => {
    const github = await openPullRequest(BREAKING, BASE, { enterprise: true })
    await runAction(github, { checkout: 'none' })
    await runAction(github, { checkout: 'none' })
    expect(github.comments).toHaveLength(1)
    expect(github.requests).toContain('POST /graphql')
  })

  test("a container's checkout, which another user owns", async () => {
    const github = await openPullRequest()
    const { report } = await runAction(github, { checkout: 'full', env: { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' } })
    expect(brief(report.findings)).toEqual(DEAD_BADGE)
  })

  test('the token is in no log, argument or file', async () => {
    const github = await openPullRequest()
    const git = execFileSync('which', ['git'], { encoding: 'utf8' }).trim()
    const shims = writeFiles(temporaryFolder(), {
      git: `#!/bin/sh\necho "$@" >> "$HOME/seen"\ncat config >> "$HOME/seen" 2>/dev/null\nexec ${git} "$@"\n`,
    })
    chmodSync(join(shims, 'git'), 0o755)
    const { log, home, status } = await runAction(github, {
      checkout: 'none',
      env: { PATH: `${shims}:${process.env.PATH}` },
    })
    const everything = log + Object.values(readFiles(home)).join()
    expect([status, everything.includes('fetch --quiet')]).toEqual([1, true])
    for (const secret of [TOKEN, btoa(`x-access-token:${TOKEN}`)]) expect(everything).not.toContain(secret)
  })
})

test('each job of a matrix reports on its part, sees uses from the rest, and keeps its own comment and check', async () => {
  const github = await openPullRequest({
    'a/a.css': '.in-b { top: 0 }\n.spare-a { top: 0 }',
    'b/b.css': '.spare-b { top: 0 }',
    'b/b.html': '<p class="in-b">',
  })
  for (const part of ['a', 'b', 'a']) {
    const { report } = await runAction(github, { inputs: { path: part, name: part } })
    expect(report.findings.map(({ name }) => name)).toEqual([`spare-${part}`])
  }
  expect(github.comments.map(({ body }) => body.split('\n')[0])).toEqual(['<!-- lime:a -->', '<!-- lime:b -->'])
  expect(github.checkRuns.map(({ name }) => name)).toEqual(['Lime (a)', 'Lime (b)', 'Lime (a)'])
})

test('the action and the command line write the same valid SARIF', async () => {
  const github = await openPullRequest({ ...BREAKING, 'a b.html': '<p class="panle">', 'broken.css': 'a {' })
  const { workspace } = await runAction(github, { inputs: { sarif: 'out/lime.sarif' } })
  const sarif = JSON.parse(readFileSync(join(workspace, 'out/lime.sarif'), 'utf8'))
  expect(sarifFaults(sarif)).toEqual([])
  expect(sarifFaults({ ...sarif, version: '1' })).not.toEqual([])
  expect(
    sarif.runs[0].results.map(
      ({ ruleId, locations }) => `${ruleId} ${locations[0].physicalLocation.artifactLocation.uri}`,
    ),
  ).toEqual(['undefined-class a%20b.html', 'dead-css site.css'])
  expect(JSON.parse((await lime(github.repository.folder, ['diff', '--format', 'sarif'])).stdout)).toEqual(sarif)
})

test('imports, links and the config reach nothing outside the repository', async () => {
  const outside = writeFiles(temporaryFolder(), {
    'kit.css': '.secret-name { top: 0 }',
    'package.json': '{}',
    'c.json': '{}',
  })
  const github = await openPullRequest({
    'a.css': `@import "../../../../..${outside}/kit.css";\n@import "kit/kit.css";`,
    'a.html': '<p class="secret-nmae">',
  })
  const { repository } = github
  symlinkSync(join(outside, 'kit.css'), join(repository.folder, 'link.css'))
  symlinkSync(outside, join(repository.folder, 'out'))
  repository.commit()
  const event = pullRequestEvent(github)
  const workspace = writeFiles(await checkOut(github, event.sha, 'shallow'), { 'node_modules/.keep': '' })
  symlinkSync(outside, join(workspace, 'node_modules/kit'))
  expect((await runAction(github, { event, workspace })).log).not.toContain('secret-name')
  expect(JSON.stringify(await limeJson(workspace, ['check']))).not.toContain('secret-name')
  for (const inputs of [{ config: join(outside, 'c.json') }, { config: 'out/c.json' }, { sarif: 'out/kit.css' }]) {
    expect((await runAction(github, { event, workspace, inputs })).status).toBe(2)
  }
  expect(readFileSync(join(outside, 'kit.css'), 'utf8')).toContain('secret-name')
})
