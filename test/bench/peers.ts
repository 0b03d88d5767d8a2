import { execFileSync } from 'node:child_process'
import { appendFileSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { NODE_24 } from '../support/lime.ts'
import { git, ROOT, temporaryFolder, writeFiles } from '../support/repository.ts'
import { newestCommits, workingCopy } from './clones.ts'
import { alternating, floor, lime, measure, medians, ratio, show } from './measure.ts'

const PEERS = process.env.LIME_PEERS ?? join(ROOT, 'node_modules/.cache/peers')
const peer = (cwd, name, ...args) => measure(cwd, NODE_24, join(PEERS, 'node_modules/.bin', name), ...args)

export function compareWithPeers(named, runs) {
  if (!existsSync(join(PEERS, 'node_modules/fallow')))
    execFileSync('npm', ['install', '--silent', '--prefix', PEERS, 'fallow@latest', 'purgecss'])
  const copy = workingCopy(named)
  console.log(named)
  compareDiffs(copy, runs)
  copy.checkOut(copy.head)
  compareChecks(copy.folder, runs)
  compareWithFloor(copy.folder, runs)
}

function compareDiffs({ folder, head, checkOut }, runs) {
  const pairs = newestCommits(folder, head, 7, ['css', 'scss', 'less']).map((commit) => {
    checkOut(commit)
    return alternating(runs, [
      () => lime(folder, 'diff', '--no-cache', '--base', 'HEAD^', '--head', 'HEAD'),
      () => peer(folder, 'fallow', 'audit', '--no-cache', '--base', 'HEAD^'),
    ])
  })
  const [diff, fallow] = [0, 1].map((side) => medians(pairs.map((pair) => pair[side])))
  console.log(
    `  diff: ${show(diff)} (peak ${Math.round(Math.max(...pairs.map(([{ megabytes }]) => megabytes)))} MB); fallow audit: ${show(fallow)}; ratio ${ratio(diff, fallow)}`,
  )
}

function compareChecks(folder, runs) {
  const files = git(folder, 'ls-files').split('\n')
  const config = {
    css: files.filter((file) => /\.s?css$/.test(file)),
    content: files.filter((file) => /\.(?:html|vue|[cm]?[jt]sx?)$/.test(file)),
  }
  if (config.css.length === 0) return console.log('  PurgeCSS has no stylesheet to read')
  // PurgeCSS stops at Sass that is not also CSS, so such a file is left out of its work.
  const script = `const { PurgeCSS } = require(${JSON.stringify(join(PEERS, 'node_modules/purgecss'))}), postcss = require(${JSON.stringify(join(PEERS, 'node_modules/postcss'))})
    const { css, content } = ${JSON.stringify(config)}, read = (file) => require('fs').readFileSync(file, 'utf8')
    const parses = (raw) => { try { return postcss.parse(raw).walkRules((rule) => { if (/\\/\\/|#\\{/.test(rule.selector)) throw 0 }) !== false } catch { return false } }
    new PurgeCSS().purge({ content, css: css.map(read).filter(parses).map((raw) => ({ raw })) }).catch((error) => { console.error(error); process.exit(2) })`
  const purgeScript = join(writeFiles(temporaryFolder(), { 'purge.cjs': script }), 'purge.cjs')
  const edited = join(folder, config.css[0])
  lime(folder, 'check')
  const [purge, cold, warm, afterEdit] = alternating(runs, [
    () => measure(folder, NODE_24, purgeScript),
    () => lime(folder, 'check', '--no-cache'),
    () => lime(folder, 'check'),
    () => (appendFileSync(edited, '\n'), lime(folder, 'check')),
  ])
  console.log(`  PurgeCSS: ${show(purge)}`)
  for (const [name, run] of Object.entries({ cold, warm, 'warm, after an edit': afterEdit }))
    console.log(`  check, ${name}: ${show(run)}; ratio ${ratio(run, purge)}`)
}

function compareWithFloor(folder, runs) {
  writeFiles(folder, { 'picture.png': 'No source' })
  git(folder, 'add', 'picture.png')
  git(
    folder,
    'update-ref',
    '--no-deref',
    'HEAD',
    git(folder, 'commit-tree', git(folder, 'write-tree', '--missing-ok'), '-p', 'HEAD', '-m', 'Picture'),
  )
  const [idle, least] = alternating(3 * runs, [
    () => lime(folder, 'diff', '--base', 'HEAD^', '--head', 'HEAD'),
    () => floor(folder),
  ])
  console.log(`  nothing to read: ${show(idle)}; floor: ${show(least)}; ratio ${ratio(idle, least)}`)
}
