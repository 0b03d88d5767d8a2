import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { connect } from 'node:net'
import { delimiter, join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { lineHashesOf } from '../src/report/line-hashes.ts'
import { checkOut, pullRequestEvent, runAction } from './github/runner.ts'
import { BASE, BREAKING, openPullRequest } from './github/scenario.ts'
import { CLEAN_ENV, temporaryFolder, writeFiles } from './support/repository.ts'

const FOUND = { status: 1, outputs: { errors: '1' } }

describe('a proxy', () => {
  /** It tunnels every connection to the stand-in, whatever host is asked for. */
  async function proxyTo(github) {
    const asked = []
    const proxy = createServer().on('connect', ({ url }, client) => {
      asked.push(url)
      const server = connect(new URL(github.url).port, '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'))
      for (const socket of [client, server]) socket.on('error', () => {})
      client.pipe(server).pipe(client)
    })
    await once(proxy.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => void proxy.close())
    return { asked, url: `http://127.0.0.1:${proxy.address().port}` }
  }

  test('carries the API calls', async () => {
    const github = await openPullRequest()
    const proxy = await proxyTo(github)
    // The stand-in by another name, since the toolkit never sends `127.0.0.1` through a proxy.
    const host = `api.localhost:${new URL(github.url).port}`
    const env = {
      GITHUB_API_URL: github.apiUrl.replace(new URL(github.url).host, host),
      http_proxy: proxy.url,
      no_proxy: '127.0.0.1',
    }
    expect(await runAction(github, { env })).toMatchObject(FOUND)
    expect([github.comments.length, github.checkRuns.length, proxy.asked[0]]).toEqual([1, 1, host])
  })

  test('is passed by for a host in no_proxy', async () => {
    const github = await openPullRequest()
    const proxy = await proxyTo(github)
    await runAction(github, { env: { http_proxy: proxy.url, no_proxy: '127.0.0.1' } })
    expect([github.comments.length, proxy.asked]).toEqual([1, []])
  })
})

describe("git's defaults", () => {
  const configWith = (text) => join(writeFiles(temporaryFolder(), { config: text }), 'config')

  test.each([
    [
      'only explicit bare repositories',
      () => ({ GIT_CONFIG_GLOBAL: configWith('[safe]\nbareRepository = explicit\n') }),
    ],
    ['SHA-256', () => ({ GIT_DEFAULT_HASH: 'sha256' })],
  ])('%s', async (_, envOf) => {
    expect(await runAction(await openPullRequest(), { env: envOf() })).toMatchObject(FOUND)
  })

  test('a repository that is itself SHA-256', async () => {
    const github = await openPullRequest(BREAKING, BASE, { hash: 'sha256' })
    expect(await runAction(github, { checkout: 'none' })).toMatchObject(FOUND)
    expect(github.checkRuns[0].head_sha).toHaveLength(64)
  })
})

describe.skipIf(process.platform === 'win32')('an old git', () => {
  /** The real git behind a script that gives it an older one's ways. */
  function withGit(version, ways) {
    const real = execFileSync('sh', ['-c', 'command -v git'], { encoding: 'utf8' }).trim()
    const script = `#!/bin/sh\n[ "$1" = --version ] && exec echo git version ${version}\n${ways}\nexec "${real}" "$@"\n`
    const folder = writeFiles(temporaryFolder(), { git: script })
    chmodSync(join(folder, 'git'), 0o755)
    return { PATH: folder + delimiter + CLEAN_ENV.PATH }
  }

  test("does without a checkout of another owner's", async () => {
    const refusal = `[ "$PWD" = "$GITHUB_WORKSPACE" ] && echo 'fatal: detected dubious ownership in repository' >&2 && exit 128`
    expect(await runAction(await openPullRequest(), { env: withGit('2.34.1', refusal) })).toMatchObject(FOUND)
  })

  test('gets the token without GIT_CONFIG_COUNT, and no option that it lacks', async () => {
    const ways = 'unset GIT_CONFIG_COUNT\ncase "$*" in *--end-of-options*|*--no-write-fetch-head*) exit 129;; esac'
    expect(await runAction(await openPullRequest(), { env: withGit('2.25.1', ways) })).toMatchObject(FOUND)
  })

  test('is named when it is too old', async () => {
    const { status, log } = await runAction(await openPullRequest(), { env: withGit('2.17.1', '') })
    expect([status, log]).toEqual([2, expect.stringContaining('Install git 2.23 or newer')])
  })
})

test.each(['none', 'full'])('a run after the merge says what it said before (checkout: %s)', async (checkout) => {
  const github = await openPullRequest()
  const event = pullRequestEvent(github)
  await runAction(github, { event, checkout })
  const before = structuredClone([github.comments, github.reviewComments])
  github.repository.git('update-ref', 'refs/heads/main', event.sha)
  expect(await runAction(github, { event, checkout })).toMatchObject(FOUND)
  expect([github.comments, github.reviewComments]).toEqual(before)
  expect(github.reviewComments).toHaveLength(1)
})

test("one 502 while fetching the files' contents is tried again", async () => {
  const github = await openPullRequest()
  const blob = github.repository.git('rev-parse', 'feature:index.html')
  let failures = 0
  github.failsGit = (body) => body.includes(`want ${blob}`) && failures++ === 0
  expect(await runAction(github, { checkout: 'none' })).toMatchObject(FOUND)
  expect(failures).toBe(2)
})

test("the SARIF recipe files the head's lines under the head, with the fingerprints that the upload computes", async () => {
  const recipe = readFileSync(join(import.meta.dirname, '../docs/recipes.md'), 'utf8').split('## Code scanning')[1]
  expect(recipe).toContain('ref: ${{ github.event.pull_request.head.sha }}')
  expect(recipe).toContain('sha: ${{ github.event.pull_request.head.sha }}')
  const github = await openPullRequest()
  const workspace = await checkOut(github, github.repository.head, 'shallow')
  await runAction(github, { workspace, inputs: { sarif: 'lime.sarif' } })
  const [{ partialFingerprints }] = JSON.parse(readFileSync(join(workspace, 'lime.sarif'), 'utf8')).runs[0].results
  expect(partialFingerprints.primaryLocationLineHash).toBe(lineHashesOf(BASE['site.css'], 3)[2])
})

test.each(['largest', 'smallest'])('a refused anchor in the %s file loses no other comment', async (size) => {
  const pages = ['a', 'bb', 'ccc', 'dddd', 'eeeee'].map((name) => [`${name}.html`, `<p class="pnael">${name}</p>\n`])
  const github = await openPullRequest(Object.fromEntries(pages))
  const [refused] = pages.at(size === 'largest' ? -1 : 0)
  github.hugeFiles = [refused]
  const { log } = await runAction(github)
  expect(github.reviewComments.map(({ path }) => path).sort()).toEqual(
    pages.flatMap(([path]) => (path === refused ? [] : path)),
  )
  expect(log).toContain('GitHub refused 1 review comment.')
  expect(github.requests.length).toBeLessThan(60)
})

test.each([
  ['reading the files', (request, body) => body.includes('want') && !body.includes('deepen')],
  ['annotating', (request) => request.method === 'PATCH'],
])('a job that is cancelled while %s leaves no check run in progress', async (_, isTheMoment) => {
  const github = await openPullRequest()
  const job = new AbortController()
  github.onRequest = (request, body) => isTheMoment(request, body) && job.abort()
  await runAction(github, { checkout: 'none', cancel: job.signal })
  expect(job.signal.aborted).toBe(true)
  expect(github.checkRuns.filter(({ status }) => status !== 'completed')).toEqual([])
})

const LONG_NAME = `${'a'.repeat(200)}.css`
const ENDLESS = `${'*a'.repeat(12)}*b`

test.each([
  [
    'a glob of the config',
    { 'lime.config.json': JSON.stringify({ ignorePaths: [ENDLESS] }) },
    /config: the glob .* wildcards/,
  ],
  ['a shorter one', { 'lime.config.json': '{ "ignorePaths": ["*a*a*a*a*a*a*a*b"] }' }, /takes too long/],
  [
    'a repeated group',
    { 'lime.config.json': '{ "tokenFiles": ["+(a|aa|*a)+(a|*a)+(*a)*(*a)b"] }' },
    /takes too long|matches no file/,
  ],
  [
    'a glob of .gitattributes',
    // Without the long name, since `git add` before 2.41 would not end either.
    { '.gitattributes': `${ENDLESS} linguist-vendored\n`, [LONG_NAME]: null },
    /gitattributes.*wildcards/,
  ],
  [
    "a glob of Tailwind's",
    { 'app.css': `@import "tailwindcss";\n@source "${ENDLESS}";\n`, 'b.html': '<p class="flex">' },
    /Tailwind.*wildcards/,
  ],
  [
    "a query's expression",
    { '.lime/queries/html/slow.scm': '\n((attribute_value) @class (#match? @class "^(a+)+$"))' },
    /slow\.scm:2: .*never end/,
  ],
])('%s that would never end is refused', async (_, files, cause) => {
  const github = await openPullRequest({ [LONG_NAME]: '.spare { top: 0 }\n', ...files })
  const { status, log } = await runAction(github, { checkout: 'none' })
  expect([status, log]).toEqual([2, expect.stringMatching(cause)])
})

test('the first push of an orphan branch has nothing to compare', async () => {
  const github = await openPullRequest()
  const after = github.repository.git('commit-tree', 'feature^{tree}', '-m', 'Pages')
  github.repository.git('update-ref', 'refs/heads/pages', after)
  const event = { name: 'push', sha: after, payload: { ref: 'refs/heads/pages', before: '0'.repeat(40), after } }
  for (const checkout of ['none', 'full']) {
    const { status, log, outputs } = await runAction(github, { event, checkout })
    expect([status, outputs.errors, log]).toEqual([0, '0', expect.stringContaining('shares no history')])
  }
})
