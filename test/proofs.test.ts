import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { generatedPages } from '../scripts/docs.ts'
import { earnedBy, readLabels, scoreOf } from '../scripts/labels.ts'
import { SEVERITIES } from '../src/base/report.ts'
import { PROOFS } from '../src/proofs/index.ts'
import { Repository } from '../src/snapshot/repository.ts'
import { CONFIRMED } from './browser/confirmed.ts'
import { CASES } from './support/cases.ts'
import { DOUBTS, without } from './support/doubts.ts'
import { brief, checkFiles, diffFiles, lime, limeJson } from './support/lime.ts'
import { gatingFor } from './support/reasons.ts'
import { repositoryWith, ROOT } from './support/repository.ts'

const labels = readLabels()

test('the labels earn every proof its default, but for the documented exceptions', () => {
  const isEarned = ({ id, severity }) => {
    const earned = earnedBy(scoreOf(labels.filter(({ proof }) => proof === id)), id in CONFIRMED)
    return earned !== 'nothing' && SEVERITIES.indexOf(earned) <= SEVERITIES.indexOf(severity)
  }
  const unearned = PROOFS.filter((proof) => !isEarned(proof)).map(({ id }) => id)
  const [, exceptions] = readFileSync(join(ROOT, 'docs/accuracy.md'), 'utf8').split(/^## Defaults that.*|^## Recall/m)
  expect(exceptions.match(/(?<=^\| `)[^`]+/gm).sort()).toEqual(unearned.sort())
})

test('a case asserts every proof that a change can have', () => {
  const asserted = new Set(CASES.flatMap(({ expected }) => expected.map(({ proof }) => proof)))
  expect(PROOFS.map(({ id }) => id).filter((id) => !asserted.has(id))).toEqual(['unused-ignore/hides-nothing'])
})

test('there are at most 40 doubts', () => expect(DOUBTS.length).toBeLessThanOrEqual(40))

test.each(DOUBTS.map((doubt) => [doubt.id, doubt]))('a case fails without the doubt %s', async (id, doubt) => {
  const failing = []
  for (const { title, base, head, untracked, reasons } of CASES) {
    const reason = reasons.find(({ kind, detail }) => kind === 'doubt' && detail === id)
    if (!reason || failing.length > 0) continue
    const made = repositoryWith(base, head)
    made.write(untracked)
    const repository = await Repository.open(made.folder)
    const [before, after] = [await repository.snapshot(made.base), await repository.snapshot(made.head)]
    const run = async () => String(await gatingFor(reason.name, before, after, { root: made.folder }))
    if ((await without([doubt], run)) !== (await run())) failing.push(title)
  }
  expect(failing).not.toEqual([])
})

test('the generated parts of the docs are current', async () => {
  for (const [path, text] of await generatedPages()) expect(readFileSync(path, 'utf8'), 'run `npm run docs`').toBe(text)
})

const BASE = {
  'index.html': '<link rel="stylesheet" href="site.css"><p class="card badge"></p>',
  'site.css':
    ':root { --paper: #fff }\n.dark { --paper: #111 }\n.card { background: var(--paper) }\n.badge { top: 0 }\n',
}
const HEAD = {
  'index.html': '<link rel="stylesheet" href="site.css"><p class="card"></p>',
  'site.css': `${BASE['site.css']}.spare { top: 0 }\np { background: #fff }\n`,
}
const severitiesWith = async (rules, head = HEAD) => {
  const { findings } = await diffFiles(BASE, { ...head, 'lime.config.json': JSON.stringify({ rules }) })
  return Object.fromEntries(findings.map(({ name, severity }) => [name, severity]))
}

test.each([
  [{}, { badge: 'error', spare: 'warning', '#fff': 'notice' }],
  [
    { 'dead-css': 'error', 'hardcoded-color': 'error' },
    { badge: 'error', spare: 'error', '#fff': 'notice' },
  ],
  [{ 'hardcoded-color/other-literal': 'error' }, { badge: 'error', spare: 'warning', '#fff': 'error' }],
  [
    { 'dead-css': 'notice', 'dead-css/never-used': 'error' },
    { badge: 'notice', spare: 'error', '#fff': 'notice' },
  ],
  [{ 'dead-css': 'off', 'dead-css/lost-last-use': 'warning', 'hardcoded-color': 'off' }, { badge: 'warning' }],
  [{ 'dead-css/never-used': 'off' }, { badge: 'error', '#fff': 'notice' }],
])("a proof's key in the config outranks its rule's: %j", async (rules, severities) => {
  expect(await severitiesWith(rules)).toEqual(severities)
})

test('an unknown proof in the config is an error that names the nearest', async () => {
  await expect(severitiesWith({ 'dead-css/never-use': 'off' })).rejects.toThrow('Did you mean `dead-css/never-used`?')
})

test('raising a notice does not let `lime fix` delete its rule', async () => {
  const { findings } = await checkFiles({
    'package.json': '{ "dependencies": { "tippy-notes": "1" } }',
    'site.css': '.tippy-notes-box { top: 0 }\n.tippy-notes-link { top: 0 }',
    'index.html': '<a class="tippy-notes-link"></a>',
    'lime.config.json': '{ "rules": { "dead-css/no-use-found": "error" } }',
  })
  expect(findings).toMatchObject([{ severity: 'error', risk: expect.stringContaining('tippy-notes') }])
  expect(findings[0].removable).toBeUndefined()
})

test.each([
  ['dead-css/lost-last-use', []],
  ['dead-css/never-used', ['error dead-css badge site.css:5']],
  // A release without proofs read this as the rule with a reason after it.
  ['dead-css/kept-for-the-cms', []],
  ['dead-css/lost-last-us', ['warning unused-ignore dead-css/lost-last-us site.css:4']],
])('an ignore comment for %s', async (id, expected) => {
  const css = BASE['site.css'].replace('.badge', `/* lime-ignore ${id} */\n.badge`)
  const { findings } = await diffFiles(BASE, { ...HEAD, 'site.css': css })
  expect(brief(findings)).toEqual(expected)
})

test('`--rule`, SARIF, `lime explain` and the findings view have the proof', async () => {
  const { folder } = repositoryWith(BASE, HEAD)
  const { findings } = await limeJson(folder, ['diff', '--rule', 'dead-css/never-used'])
  expect(findings.map(({ name, proof }) => [name, proof])).toEqual([['spare', 'dead-css/never-used']])

  const sarif = JSON.parse((await lime(folder, ['diff', '--format', 'sarif'])).stdout)
  expect(sarif.runs[0].results[0]).toMatchObject({
    ruleId: 'dead-css',
    properties: { proof: 'dead-css/lost-last-use' },
  })

  expect((await lime(folder, ['explain', 'dead-css/never-used'])).stdout).toMatch(/^dead-css\/never-used\n[^]*warning/)
  expect(await limeJson(folder, ['query', "SELECT proof FROM findings WHERE name = 'spare'"])).toEqual([
    { proof: 'dead-css/never-used' },
  ])
  const refusal = await lime(folder, ['check', '--rule', 'dead-css/never-used', '--write-baseline', 'old.json'])
  expect(refusal).toMatchObject({ status: 2, stderr: expect.stringContaining('counts findings by rule') })
})

test('a stylesheet that is wholly dead is one mistake, with one fix', async () => {
  const base = {
    'index.html': '<link rel="stylesheet" href="promo.css"><p class="promo"><b class="promo-title"></b></p>',
    'promo.css': '.promo { top: 0 }\n.promo-title { top: 0 }\n',
  }
  const { folder } = repositoryWith(base, { 'index.html': '<link rel="stylesheet" href="promo.css">' })
  const { stdout } = await lime(folder, ['diff', '--format', 'markdown'])
  expect(stdout).toContain('Lime found 1 error (2 places)')
  expect(stdout.match(/Delete this file/g)).toHaveLength(1)
})
