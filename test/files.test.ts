import { spawnSync } from 'node:child_process'
import * as fs from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { writeBaseline } from '../src/cli/baseline-file.ts'
import { renderPatch } from '../src/fix/patch.ts'
import { draftIn } from '../src/snapshot/drafts.ts'
import { applyRewrite, prepareRewrite } from '../src/snapshot/rewrite.ts'
import { lime, limeJson, NODE_24 } from './support/lime.ts'
import { repositoryWith, ROOT, temporaryFolder, writeFiles } from './support/repository.ts'

const read = (...parts) => fs.readFileSync(join(...parts), 'utf8')
const rewrite = (root, path, to) => {
  const prepared = prepareRewrite(root, path, 'old text', to)
  return prepared.reason ?? applyRewrite(root, prepared)
}
const project = () => writeFiles(temporaryFolder(), { 'css/a.css': 'old text' })
const SITE = {
  'index.html': '<!doctype html><link rel="stylesheet" href="css/a.css"><p class="page">',
  'css/a.css': '.page { top: 0 }\n.spare { top: 0 }\n',
}

/** Moves a folder out of the project, and leaves a symlink to it. */
function moveOut(root, folder) {
  const outside = join(temporaryFolder(), 'moved')
  fs.renameSync(join(root, folder), outside)
  fs.symlinkSync(outside, join(root, folder))
  return outside
}

describe.each(['new', undefined])('a rewrite to %s', (to) => {
  test('is done, and leaves nothing else', () => {
    const root = project()
    expect(rewrite(root, 'css/a.css', to)).toBeUndefined()
    expect(fs.readdirSync(join(root, 'css')).map((name) => read(root, 'css', name))).toEqual(to ? [to] : [])
  })

  test.each([
    ['its folder `css` is a symlink', (root) => moveOut(root, 'css')],
    ['it is read-only', (root) => fs.chmodSync(join(root, 'css/a.css'), 0o444)],
    ['it is not a regular file', (root) => moveOut(root, 'css/a.css')],
  ])('is refused if %s, also when that comes about meanwhile', (reason, change) => {
    const root = project()
    const prepared = prepareRewrite(root, 'css/a.css', 'old text', to)
    change(root)
    expect([applyRewrite(root, prepared), rewrite(root, 'css/a.css', to)]).toEqual(
      Array(2).fill(expect.stringContaining(reason)),
    )
    expect([fs.readdirSync(join(root, 'css')), read(root, 'css/a.css')]).toEqual([['a.css'], 'old text'])
  })

  test('is refused if the file changed', () => {
    const root = project()
    const prepared = prepareRewrite(root, 'css/a.css', 'old text', to)
    expect(applyRewrite(writeFiles(root, { 'css/a.css': 'edited' }), prepared)).toContain('changed')
    expect(read(root, 'css/a.css')).toBe('edited')
  })
})

test.each([false, true])('the owner and the mode stay (hard link: %s)', (isLinked) => {
  const root = project()
  const file = join(root, 'css/a.css')
  if (process.getuid() === 0) fs.chownSync(file, 1234, 5678)
  fs.chmodSync(file, 0o750)
  if (isLinked) fs.linkSync(file, join(root, 'twin.css'))
  const { uid, gid, mode, nlink } = fs.statSync(file)
  expect(rewrite(root, 'css/a.css', 'new')).toBeUndefined()
  expect(fs.statSync(file)).toMatchObject({ uid, gid, mode, nlink })
  expect([read(root, isLinked ? 'twin.css' : 'css/a.css'), fs.readdirSync(join(root, 'css'))]).toEqual([
    'new',
    ['a.css'],
  ])
})

test('the project itself may be reached through a symlink', () => {
  const link = join(temporaryFolder(), 'link')
  fs.symlinkSync(project(), link)
  expect(rewrite(link, 'css/a.css', 'new')).toBeUndefined()
})

test.each(['a {}\r\nb {}', 'a {}\n', ''])('git applies the deletion of %j', (text) => {
  const repository = repositoryWith({ 'my css/a.css': text, 'b.css': 'old\n' }, {})
  const patches = [
    prepareRewrite(repository.folder, 'my css/a.css', text),
    prepareRewrite(repository.folder, 'b.css', 'old\n', 'new\n'),
  ]
  repository.git(
    'apply',
    join(writeFiles(temporaryFolder(), { patch: Buffer.concat(patches.map(renderPatch)) }), 'patch'),
  )
  expect(repository.git('status', '--short')).toBe(' M b.css\n D "my css/a.css"')
})

test.each([false, true])(
  'a tracked folder that became a symlink is not read or written (edited: %s)',
  async (isEdited) => {
    const { folder } = repositoryWith(SITE, {})
    const text = SITE['css/a.css'] + (isEdited ? '.more { top: 0 }\n' : '')
    const outside = writeFiles(moveOut(folder, 'css'), { 'a.css': text })
    const { findings, skipped } = await limeJson(folder, ['check'])
    expect(findings.filter(({ file }) => file === 'css/a.css')).toEqual([])
    expect(skipped).toMatchObject([{ file: 'css/a.css', reason: expect.stringContaining('symlink') }])
    expect(await lime(folder, ['fix', '--all', '--unsafe'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(
        'left css/a.css alone: its folder `css` is a symlink. Put the folder itself there',
      ),
    })
    expect(read(outside, 'a.css')).toBe(text)
  },
)

test('what only the templates in such a folder use is not deleted', async () => {
  const { folder } = repositoryWith({ ...SITE, 'parts/a.html': '<p class="spare">' }, {})
  moveOut(folder, 'parts')
  await lime(folder, ['fix', '--all'])
  expect(read(folder, 'css/a.css')).toBe(SITE['css/a.css'])
})

test("`lime fix` clears a killed run's drafts, which are no evidence, and nothing else", async () => {
  const { folder } = repositoryWith(SITE, {})
  const script = `import { draftIn } from './src/snapshot/drafts.ts'; console.log(draftIn(process.argv[1]))`
  const ended = spawnSync(NODE_24, ['--input-type=module', '-e', script, folder], { cwd: ROOT })
    .stdout.toString()
    .trim()
  const [old, recent] = [1, 2].map(() => join(folder, `css/.lime-${crypto.randomUUID()}.tmp`))
  const [running, foreign] = [draftIn(join(folder, 'css')), join(folder, '.lime-notes.tmp')]
  const all = [ended, old, recent, running, foreign]
  for (const file of all) fs.writeFileSync(file, file === foreign ? '' : '.spare { top: 0 }')
  for (const file of [old, running, foreign]) fs.utimesSync(file, 0, 0)
  await lime(folder, ['fix', '--all', '--dry-run'])
  expect(all.filter(fs.existsSync)).toEqual(all)
  await lime(folder, ['fix', '--all'])
  expect(all.filter(fs.existsSync)).toEqual([recent, running, foreign])
  expect(read(folder, 'css/a.css')).toBe('.page { top: 0 }\n')
})

describe('a baseline', () => {
  test.each([false, true])('is written through symlinks (dangling: %s)', (isDangling) => {
    const root = writeFiles(temporaryFolder(), { 'shared/real.json': isDangling ? null : '' })
    fs.symlinkSync('real.json', join(root, 'shared/next.json'))
    fs.symlinkSync('shared/next.json', join(root, 'old.json'))
    writeBaseline(root, 'old.json', [])
    expect(fs.readlinkSync(join(root, 'old.json'))).toBe('shared/next.json')
    expect(read(root, 'shared/real.json')).toContain('limeBaseline')
  })

  test('keeps its mode and its hard links', () => {
    const root = writeFiles(temporaryFolder(), { 'old.json': '' })
    fs.chmodSync(join(root, 'old.json'), 0o640)
    fs.linkSync(join(root, 'old.json'), join(root, 'twin.json'))
    writeBaseline(root, 'old.json', [])
    expect([read(root, 'twin.json'), fs.statSync(join(root, 'old.json')).mode & 0o777]).toEqual([
      expect.stringContaining('limeBaseline'),
      0o640,
    ])
  })

  test('is not written when it is read-only, or a symlink to itself', () => {
    const root = writeFiles(temporaryFolder(), { 'old.json': '' })
    fs.chmodSync(join(root, 'old.json'), 0o444)
    fs.symlinkSync('loop.json', join(root, 'loop.json'))
    expect(() => writeBaseline(root, 'old.json', [])).toThrow(/`old.json`.*read-only/)
    expect(() => writeBaseline(root, 'loop.json', [])).toThrow('ELOOP')
    expect(read(root, 'old.json')).toBe('')
  })
})
