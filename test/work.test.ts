// The work of a diff follows the change. These count it, since a timed test would depend on the machine.
import { expect, test } from 'vitest'
import { lime } from './support/lime.ts'
import { repositoryWith } from './support/repository.ts'

const component = (id, name, label = 'Hi') => `export const C${id} = () => <p className="${name}">${label}</p>\n`
const projectOf = (files) =>
  Object.fromEntries(
    Array.from({ length: files / 2 }, (_, id) => [
      [`src/c${id}.css`, `.part${id}-title { top: 0 }\n`],
      [`src/C${id}.jsx`, component(id, `part${id}-title`)],
    ]).flat(),
  )

async function workOf(files, head) {
  const { folder, base } = repositoryWith(projectOf(files), head)
  const { status, stderr } = await lime(folder, ['diff', '--base', base, '--head', 'HEAD', '--no-cache', '--timings'])
  const [read, parsed] = ['read', 'parsed'].map((what) => Number(new RegExp(`files ${what} +(\\d+)`).exec(stderr)[1]))
  return { status, read, parsed }
}

test.each([20, 400])('among %i files, a change that no fact shows reads only its own two versions', async (files) => {
  const head = { 'src/C0.jsx': component(0, 'part0-title', 'Hello') }
  expect(await workOf(files, head)).toEqual({ status: 0, read: 2, parsed: 2 })
})

test.each([20, 400])('among %i files, a class that goes reads each file once and parses three', async (files) => {
  expect(await workOf(files, { 'src/C0.jsx': component(0, '') })).toEqual({ status: 1, read: files + 1, parsed: 3 })
})
