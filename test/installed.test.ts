import { join } from 'node:path'
import { existsSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { lime, limeJson } from './support/lime.ts'
import { repositoryWith } from './support/repository.ts'

const APP = {
  '.gitignore': 'node_modules\n',
  'package.json': '{ "private": true, "dependencies": { "timeline": "^1.0.0" } }',
  'index.html': '<!doctype html><html><head><link rel="stylesheet" href="site.css"></head><main class="sheet"></main>',
  'site.css': '.sheet { margin: auto }\n.drag-grip { cursor: grab }\n.old-ribbon { float: right }\n',
}
const packageAt = (folder, name, dependencies, code) => ({
  [`${folder}/${name}/package.json`]: JSON.stringify({ name, version: '1.0.0', dependencies }),
  [`${folder}/${name}/index.js`]: code,
})
const timelineAt = (folder) => packageAt(folder, 'timeline', { dragger: '1' }, 'export * from "dragger"')
const draggerAt = (folder) => packageAt(folder, 'dragger', {}, 'grip.className = "drag-grip"')

const LAYOUTS = {
  'hoisted, as npm and Yarn install': { ...timelineAt('node_modules'), ...draggerAt('node_modules') },
  nested: { ...timelineAt('node_modules'), ...draggerAt('node_modules/timeline/node_modules') },
  pnpm: {
    ...timelineAt('node_modules/.pnpm/timeline@1.0.0/node_modules'),
    ...draggerAt('node_modules/.pnpm/dragger@1.0.0/node_modules'),
    'node_modules/timeline': { symlink: '.pnpm/timeline@1.0.0/node_modules/timeline' },
    'node_modules/.pnpm/timeline@1.0.0/node_modules/dragger': { symlink: '../../dragger@1.0.0/node_modules/dragger' },
  },
}

test.each(Object.entries(LAYOUTS))("a dependency's own dependency keeps a class alive: %s", async (_, installed) => {
  const repository = repositoryWith(APP, {})
  repository.write(installed)
  const { findings } = await limeJson(repository.folder, ['check'])
  expect(findings.map(({ name, removable }) => [name, removable])).toEqual([['old-ribbon', true]])
  expect((await lime(repository.folder, ['why', '.drag-grip'])).stdout).toMatch(/`dragger`.*dragger\/index\.js/)
})

test('without an install, Lime deletes neither name and says once what an install would decide', async () => {
  const { folder } = repositoryWith(APP, {})
  const { stdout } = await lime(folder, ['fix', '--all'])
  expect(stdout).toContain('Nothing to fix.')
  expect(stdout.match(/packages installed.* 2 names/g)).toHaveLength(1)
})

test('one run deletes an emptied stylesheet together with its import', async () => {
  const { folder } = repositoryWith(
    {
      'index.html': '<!doctype html><html><head><link rel="stylesheet" href="site.css"></head><p class="promo"></p>',
      'site.css': "@import './promo.css';\np { margin: 0 }\n",
      'promo.css': '.promo { animation: glow 1s }\n@keyframes glow { to { opacity: 0 } }\n',
    },
    { 'index.html': '<!doctype html><html><head><link rel="stylesheet" href="site.css"></head><p></p>' },
  )
  expect((await lime(folder, ['fix'])).stdout).toContain('Deleted promo.css')
  expect([existsSync(join(folder, 'promo.css')), readFileSync(join(folder, 'site.css'), 'utf8')]).toEqual([
    false,
    'p { margin: 0 }\n',
  ])
  expect((await limeJson(folder, ['diff'])).findings).toEqual([])
})
