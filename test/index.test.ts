import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { filesOf, randomlyEdited, randomProject } from './support/generated-project.ts'
import { checkFiles, CLI, diffFiles, execute, lime, limeJson, NODE_24 } from './support/lime.ts'
import { Random, seeds } from './support/random.ts'
import { CLEAN_ENV, repositoryWith, temporaryFolder } from './support/repository.ts'

function changeOf(seed) {
  const random = new Random(seed)
  const project = randomProject(random)
  return [filesOf(project), filesOf(randomlyEdited(random, project))]
}

test('cached and uncached, lazy and full give the same report over random edits', async () => {
  const index = join(temporaryFolder(), 'index.sqlite')
  for (const seed of seeds(40)) {
    const [base, head] = changeOf(seed)
    const [compared, checked] = [await diffFiles(base, head), await checkFiles(head, { full: true })]
    for (const run of ['cold', 'warm']) {
      expect(await diffFiles(base, head, { index }), `${seed} ${run}`).toEqual(compared)
      expect(await checkFiles(head, { index }), `${seed} ${run}`).toEqual(checked)
    }
  }
})

test.each(seeds(3))('threads give the same report (seed %i)', async (seed) => {
  const { folder } = repositoryWith(...changeOf(seed))
  for (const command of ['check', 'diff']) {
    const [one, three] = await Promise.all(
      ['1', '3'].map((threads) => limeJson(folder, [command, '--no-cache', '--full', '--threads', threads])),
    )
    expect(three).toEqual(one)
  }
})

test('a second run parses only what changed, and the index stays out of the working tree', async () => {
  const repository = repositoryWith(changeOf(1)[0], {})
  await lime(repository.folder, ['check'])
  repository.write({ 'new.css': 'a { top: 0 }' })
  expect((await lime(repository.folder, ['check', '--timings'])).stderr).toMatch(/files parsed +1\n/)
  expect(repository.git('status', '--porcelain', '--ignored')).toBe('?? new.css')
})

test('no harm to the index changes a result or blocks a run', async () => {
  const { folder } = repositoryWith(changeOf(2)[0], {})
  const index = join(folder, '.git/lime/index.sqlite')
  const expected = await limeJson(folder, ['check'])
  const whole = readFileSync(index)
  const harms = {
    garbage: () => writeFileSync(index, 'not a database'),
    truncated: () => writeFileSync(index, whole.subarray(0, whole.length / 2)),
    'flipped bytes': () =>
      writeFileSync(
        index,
        whole.map((byte, at) => (at > 8192 && at % 97 === 0 ? byte ^ 1 : byte)),
      ),
    'another format': () =>
      writeFileSync(
        index,
        whole.map((byte, at) => (at === 63 ? 0 : byte)),
      ),
    locked: () => mkdirSync(`${index}.lock`),
    async killed() {
      rmSync(index, { force: true })
      const run = spawn(NODE_24, [CLI, 'check'], { cwd: folder, env: CLEAN_ENV })
      await Promise.all([once(run, 'exit'), sleep(500).then(() => run.kill('SIGKILL'))])
    },
    // Permissions do not bind root, but a file in the folder's place does.
    unwritable() {
      rmSync(dirname(index), { recursive: true })
      writeFileSync(dirname(index), '')
    },
  }
  for (const [name, harm] of Object.entries(harms)) {
    await harm()
    expect(await Promise.all([limeJson(folder, ['check']), limeJson(folder, ['check'])]), name).toEqual([
      expected,
      expected,
    ])
  }
})

test('a check reuses its last report only while nothing that it read has changed', async () => {
  const page = '<link rel="stylesheet" href="node_modules/kit/kit.css"><p class="own kit-card">'
  const repository = repositoryWith({ '.gitignore': 'node_modules', 'a.css': '.own { top: 0 }', 'a.html': page }, {})
  const install = (css) => repository.write({ 'node_modules/kit/kit.css': css })
  const check = async (...args) => {
    const { stdout, stderr } = await lime(repository.folder, ['check', '--timings', ...args])
    return { isReused: stderr.includes('reports reused'), text: stdout }
  }
  install('.kit-menu { top: 0 }')
  const first = await check()
  expect(first).toEqual({ isReused: false, text: expect.stringContaining('class="own kit-card"') })
  expect(await check()).toEqual({ ...first, isReused: true })

  writeFileSync(join(repository.folder, '.git/lime/last-report'), 'damaged')
  expect(await check()).toEqual(first)
  expect(await check('a.css')).toEqual({ isReused: false, text: expect.not.stringContaining('kit-card') })
  expect(await check()).toEqual(first)
  install('.kit-card { top: 0 }')
  expect(await check()).toEqual({ isReused: false, text: expect.not.stringContaining('kit-card') })
  repository.write({ 'a.css': '.other { top: 0 }' })
  expect(await check()).toEqual({ isReused: false, text: expect.stringContaining('.other') })
})

test('a check finds the colours of a script that only has style objects', async () => {
  const files = {
    'a.css': ':root { --ink: #123456 }',
    'A.jsx': 'export const A = () => <Box sx={{ color: "#123456" }} />',
  }
  const { findings } = await checkFiles(files)
  expect(findings.filter(({ rule }) => rule === 'hardcoded-color')).toMatchObject([{ file: 'A.jsx' }])
})

test('a fault on another thread fails the run', async () => {
  const copy = temporaryFolder()
  cpSync(dirname(dirname(CLI)), copy, { recursive: true })
  writeFileSync(join(copy, 'assets/tsx.wasm'), 'damaged')
  const { folder } = repositoryWith({ 'a.jsx': '<p className="a" />', 'b.jsx': '<p className="b" />' }, {})
  const { status, stderr } = await execute(NODE_24, [join(copy, 'cli/index.js'), 'check', '--threads', '3'], {
    cwd: folder,
  })
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining('failed unexpectedly') })
})

test('files are read without a temporary folder', async () => {
  const { folder } = repositoryWith({ 'a.css': 'a { top: 0 }' }, { 'a.css': '.a { top: 0 }' })
  const args = ['diff', '--no-cache', '--base', 'HEAD^', '--head', 'HEAD']
  const report = await limeJson(folder, args)
  expect(report.findings).toHaveLength(1)
  expect(await limeJson(folder, args, { TMPDIR: join(folder, 'absent') })).toEqual(report)
})
