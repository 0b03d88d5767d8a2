import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { runAction } from './github/runner.ts'
import { BASE, BREAKING, HARMLESS, openPullRequest } from './github/scenario.ts'
import { ROOT, temporaryFolder } from './support/repository.ts'

describe('less permission', () => {
  test('a fork or Dependabot gets annotations in the log, the summary and the same verdict', async () => {
    const github = await openPullRequest()
    github.permissions = { contents: 'read', checks: 'read', 'pull-requests': 'read' }
    const { status, log, summary } = await runAction(github)
    expect(status).toBe(1)
    expect(log).toMatch(
      /^::error title=dead-css%3A badge,file=site.css,line=3,endLine=3,col=2,endColumn=6::No element/m,
    )
    expect(log.match(/(?<=the token lacks )`.*?`/g)).toEqual(['`checks: write`', '`pull-requests: write`'])
    expect(summary).toContain('1 error')
  })

  test('without contents: read and without a checkout, Lime cannot do its job', async () => {
    const github = await openPullRequest()
    github.permissions = {}
    expect(await runAction(github, { checkout: 'none' })).toMatchObject({
      status: 2,
      log: expect.stringContaining('`contents: read`'),
    })
  })
})

describe('faults', () => {
  test('a short rate limit is waited out', async () => {
    const github = await openPullRequest()
    github.fail(/POST .*comments/, { status: 403, message: 'secondary rate limit', headers: { 'retry-after': '1' } })
    github.fail(/POST .*check-runs/, {
      status: 429,
      headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': `${Math.floor(Date.now() / 1000)}` },
    })
    await runAction(github)
    expect([github.comments.length, github.checkRuns.length]).toEqual([1, 1])
  })

  test('a long one is not, and is not taken for a missing permission', async () => {
    const github = await openPullRequest()
    github.fail(/./, { times: Infinity, status: 403, message: 'rate limit', headers: { 'retry-after': '3600' } })
    const { status, log } = await runAction(github)
    expect([status, /Waiting|lacks/.test(log), /^::error .*badge/m.test(log)]).toEqual([1, false, true])
  })

  test.each([
    ['a 502 after it landed', { status: 502, lands: true }],
    ['a dropped connection after it landed', { lands: true }],
    ['a 500 before it landed', { status: 500 }],
  ])('each write is made once, despite %s', async (_, fault) => {
    const github = await openPullRequest()
    for (const route of [/POST .*comments/, /POST .*check-runs/, /PATCH .*check-runs/, /POST .*reviews/])
      github.fail(route, fault)
    await runAction(github)
    expect(
      [github.comments, github.checkRuns, github.checkRuns[0].annotations, github.reviews].map(({ length }) => length),
    ).toEqual([1, 1, 1, 1])
    expect(github.checkRuns[0].status).toBe('completed')
  })

  test.each([
    [BREAKING, 1],
    [HARMLESS, 0],
  ])('an outage of the API leaves the verdict to git (%#)', async (head, status) => {
    const github = await openPullRequest(head)
    github.fail(/./, { times: Infinity, status: 503 })
    expect((await runAction(github)).status).toBe(status)
  })

  test('a crash fails the job and closes the check run', async () => {
    const action = temporaryFolder()
    for (const path of ['action.yml', 'dist']) cpSync(join(ROOT, path), join(action, path), { recursive: true })
    writeFileSync(join(action, 'dist/assets/tsx.wasm'), 'damaged')
    const github = await openPullRequest({ 'Card.jsx': 'export default <p className="panel" />' })
    expect(await runAction(github, { action })).toMatchObject({
      status: 2,
      log: expect.stringContaining('failed unexpectedly'),
    })
    expect(github.checkRuns).toMatchObject([{ status: 'completed', conclusion: 'failure' }])
  })
})

test('5,000 findings stay inside every limit, on the push that makes them and on the next', async () => {
  const rules = (selector) =>
    Array.from({ length: 5000 }, (_, index) => `${selector}:nth-child(${index}) { color: #111827 }\n`).join('') +
    'a { color: var(--ink) }'
  const github = await openPullRequest({ 'many.css': rules('é') }, BASE)
  for (const selector of ['p', 'b']) {
    github.requests = []
    const { outputs, summary } = await runAction(github)
    expect(outputs.errors).toBe('5000')
    expect(github.requests.length).toBeLessThan(60)
    expect(Buffer.byteLength(summary)).toBeLessThan(2 ** 20)
    expect(github.checkRuns.at(-1).output.summary).toContain('3,000 findings beyond the first 2000')
    github.repository.commit({ 'many.css': rules(selector) })
  }
  expect(github.reviews).toHaveLength(2)

  github.repository.commit({
    'many.css': Array.from({ length: 5000 }, (_, index) => `.é${index} { top: 0 }\n`).join('') + 'p { top: 0 }',
  })
  await runAction(github)
  expect(github.comments[0].body).toMatch(/more findings did not fit here.*job summary.*`report` output/)
})
