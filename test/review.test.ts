import { marked } from 'marked'
import { describe, expect, test } from 'vitest'
import { runAction } from './github/runner.ts'
import { BASE, BREAKING, openPullRequest } from './github/scenario.ts'

const TYPOS = { 'new.html': '<p class="panle" style="color: #111827">\n<link rel="stylesheet" href="site.css">\n' }
const anchors = ({ reviewComments }) => reviewComments.map(({ path, side, line }) => `${path} ${side} ${line}`)

describe('review comments', () => {
  test('suggest every fix of a line at once, and point at the deleted line behind a finding elsewhere', async () => {
    const github = await openPullRequest({ ...BREAKING, ...TYPOS, 'more.css': '.unused { margin: 0 }\n' })
    await runAction(github)
    expect(github.reviews).toHaveLength(1)
    expect(anchors(github)).toEqual(['new.html RIGHT 1', 'index.html LEFT 2'])
    expect(github.reviewComments[0].body).toMatch(
      /\n```suggestion\n<p class="panel" style="color: var\(--ink\)">\n```$/,
    )
    expect(github.reviewComments[1].body).toContain('Removing this line affects [`site.css:3`]')
  })

  test('offer no colour to click unless it is sure to look the same', async () => {
    const github = await openPullRequest({ 'new.html': '<p style="color: #111827">\n' })
    expect((await runAction(github)).outputs.errors).toBe('1')
    expect(github.reviewComments).toEqual([])
  })

  test('follow a renamed file and a deleted one', async () => {
    const filler = Array.from({ length: 9 }, (_, index) => `<p>Line ${index}</p>\n`).join('')
    const base = {
      'site.css': '.a { top: 0 }\n.b { top: 0 }\n',
      'a.html': `${filler}<i class="a">\n`,
      'b.html': '<i class="b">\n',
    }
    const github = await openPullRequest({ 'a.html': null, 'b.html': null, 'moved.html': filler }, base)
    await runAction(github)
    expect(anchors(github)).toEqual(['moved.html LEFT 10', 'b.html LEFT 1'])
  })

  test('are not repeated, and stale ones go unless someone replied', async () => {
    const github = await openPullRequest({ ...BREAKING, ...TYPOS })
    await runAction(github)
    github.repository.commit({ 'new.html': `<h1>Shifted</h1>\n${TYPOS['new.html']}` })
    await runAction(github)
    expect([github.reviews.length, github.reviewComments.length]).toEqual([1, 2])

    const [, answered] = github.reviewComments
    const visitor = { login: 'visitor', type: 'User' }
    github.reviewComments.push(
      { id: 1, body: 'On purpose', in_reply_to_id: answered.id, user: visitor },
      { id: 2, body: answered.body, user: visitor },
    )
    github.repository.commit({ 'new.html': null, 'index.html': BASE['index.html'] })
    await runAction(github)
    expect(github.reviewComments.map(({ id }) => id)).toEqual([answered.id, 1, 2])
  })

  test('leave the rest of the report standing when GitHub rejects the review', async () => {
    const github = await openPullRequest()
    github.fail(/POST .*reviews/, { status: 422, message: 'Line must be part of the diff' })
    const { status, log } = await runAction(github)
    expect([status, github.comments.length, github.checkRuns[0].conclusion]).toEqual([1, 1, 'failure'])
    expect(log).toContain('GitHub refused 1 review comment')
  })

  test('can be switched off', async () => {
    const github = await openPullRequest()
    await runAction(github, { inputs: { review: 'false' } })
    expect(github.reviews).toEqual([])
  })
})

test('text from the repository stays text', async () => {
  const name = '@octocat `|` <img src=x> [a](b) <!-- lime --> ##[error]'
  const github = await openPullRequest(
    {
      [`${name}.css`]: '.\\@octocat\\`\\<b\\> { top: 0 }\n.kept { top: 1px }\n',
      '::warning::x\n::error::y.css': '.spare { top: 0 } /* ##[error]forged */\n',
      'fence.html': '<p class="panle kept">``` @octocat\n',
    },
    { ...BASE, [`${name}.css`]: '.kept { top: 0 }\n' },
  )
  const { log, summary, report } = await runAction(github)
  expect(report.findings).toHaveLength(3)
  expect(log).not.toMatch(/^\s*::|##\[/m)
  for (const markdown of [summary, github.comments[0].body, ...github.reviewComments.map(({ body }) => body)]) {
    const outsideCode = marked
      .parse(markdown.replace(/^<!-- lime.*\n/, ''))
      .replace(/<code[^]*?<\/code>|href="[^"]*"/g, '')
    expect(outsideCode).not.toMatch(/@octocat|<img|<b>|<!--/)
  }
  expect(summary).toContain('Reaches 1 component')
  expect(marked.lexer(github.reviewComments[0].body).at(-1)).toMatchObject({
    lang: 'suggestion',
    text: '<p class="panel kept">``` @octocat',
  })

  github.permissions = { contents: 'read' }
  const commands = (await runAction(github)).log.match(/^ *::.*|.*##\[.*/gm)
  expect(commands.map((line) => /^::(\w+) title=/.exec(line)?.[1])).toEqual(['error', 'warning', 'warning'])
})
