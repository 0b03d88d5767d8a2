import { beforeAll, expect, test } from 'vitest'
import { checkFiles, lime, limeJson } from './support/lime.ts'
import { repositoryWith } from './support/repository.ts'

const page = (classes) => `<!doctype html><link rel="stylesheet" href="site.css"><p class="${classes}">`
const SITE = { 'index.html': page('page'), 'site.css': '.page { top: 0 }\n.old-banner { top: 0 }\n' }
const site = () => repositoryWith({ ...SITE, 'index.html': page('page old-banner') }, SITE).folder
const isDeadBeside = async (content) =>
  (await checkFiles({ ...SITE, 'saved.txt': content })).findings.some(({ name }) => name === 'old-banner')

const sorted = (_, value) =>
  value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value
const savings = (text) => [
  text,
  `\uFEFF${text.replaceAll('\n', '\r\n')}`,
  Buffer.from(`\uFEFF${text}`, 'utf16le'),
  Buffer.from(text, 'utf16le').swap16(),
  `\n> site@1.0.0 lint\n> lime check\n\n${text}`,
  ...(/^[[{]/.test(text)
    ? [JSON.stringify(JSON.parse(text)), ...[0, 4].map((indent) => JSON.stringify(JSON.parse(text), sorted, indent))]
    : []),
]

const QUERIES = [
  'SELECT * FROM definitions',
  'SELECT * FROM findings',
  'SELECT name, file, line FROM definitions',
  'SELECT name, alive FROM definitions',
  'SELECT name, count(*) FROM definitions GROUP BY name',
  'SELECT a.name, b.name FROM definitions a, definitions b',
]
const COMMANDS = [
  ...['text', 'markdown', 'json', 'sarif', 'gitlab', 'html'].map((format) => ['check', '--format', format]),
  ...['text', 'markdown', 'json'].map((format) => ['diff', '--format', format]),
  ...['text', 'json'].map((format) => ['why', '.old-banner', '--format', format]),
  ...['text', 'json'].flatMap((format) => QUERIES.map((sql) => ['query', sql, '--format', format])),
  ['fix', '--dry-run'],
  ['fix'],
]

let folder
beforeAll(() => void (folder = site()))

test.each(COMMANDS.map((args) => [args]))('the output of lime %j keeps nothing alive', async (args) => {
  const { stdout, stderr } = await lime(args[0] === 'fix' ? site() : folder, args, { FORCE_COLOR: '1' })
  expect(stdout).toContain('old-banner')
  const plain = stdout.replace(/\p{Cc}\[\d+m/gu, '')
  for (const saved of [stdout, stderr, ...savings(plain)]) expect(await isDeadBeside(saved), `${saved}`).toBe(true)
})

test('nor does a baseline, a report that was cut short, or one at the end of a log', async () => {
  const baseline = JSON.stringify({ limeBaseline: 1, files: { 'site.css': { 'dead-css': { '.old-banner': 1 } } } })
  const { stdout } = await lime(folder, ['check'])
  for (const saved of [...savings(baseline), stdout.split('\n', 3).join('\n'), `Building…\nDone.\n${stdout}`])
    expect(await isDeadBeside(saved), `${saved}`).toBe(true)
})

test.each([
  'old-banner\npage\n',
  'name\nold-banner\n',
  'name,file,line\nold-banner,a.png,1\n',
  'name        label\nold-banner  Banner\n',
  '["old-banner"]',
  '[{ "name": "old-banner" }]',
  '[{ "name": "old-banner", "file": "banner.css" }]',
  '[{ "name": "old-banner", "kind": "class", "label": "Banner" }]',
  '[{ "kind": "promo", "name": "old-banner", "reason": "Sale" }]',
  '{ "version": 1, "base": "old-banner" }',
  '{ "files": { "home": "old-banner" } }',
  'Lime found a home in our drinks.\nclass: old-banner\n',
])("the project's own data does: %j", async (text) => expect(await isDeadBeside(text)).toBe(false))

test('`lime query` keeps columns of one name', async () => {
  const sql = `SELECT a.name, b.name, 1 AS "name:1" FROM definitions a, definitions b WHERE a.name < b.name`
  expect(await limeJson(folder, ['query', sql])).toEqual([{ name: 'old-banner', 'name:1': 'page', 'name:1:1': 1 }])
  expect((await lime(folder, ['query', sql])).stdout).toBe('name        name:1  name:1:1\nold-banner  page    1\n')
})
