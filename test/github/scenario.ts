import { expect, onTestFinished } from 'vitest'
import { repositoryWith } from '../support/repository.ts'
import { GitHub } from './server.ts'

export const BASE = {
  'site.css': ':root { --ink: #111827; }\n.panel { color: var(--ink); }\n.badge { font-weight: 700; }\n',
  'index.html': '<div class="panel">\n<b class="badge">3</b>\n</div>\n',
}
/** Leaves `.badge` dead, in a file that the change does not touch. */
export const BREAKING = { 'index.html': '<div class="panel">\n</div>\n' }
export const HARMLESS = { 'index.html': `${BASE['index.html']}<p>Hello</p>\n` }

/** A stand-in GitHub with a pull request, which stops when the test ends. */
export async function openPullRequest(head = BREAKING, base = BASE, options) {
  const github = await GitHub.start(repositoryWith(base, head, options?.hash), options)
  onTestFinished(() => {
    github.stop()
    expect(github.violations).toEqual([])
  })
  return github
}
