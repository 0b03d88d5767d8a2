import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { NODE_24 } from '../support/lime.ts'
import { git, ROOT, temporaryFolder, writeFiles } from '../support/repository.ts'
import { floor, lime, measure, medians, ratio, repeated, show } from './measure.ts'

const PEERS = process.env.LIME_PEERS ?? join(ROOT, 'node_modules/.cache/peers')
const peer = (cwd, name, ...args) => measure(cwd, NODE_24, join(PEERS, 'node_modules/.bin', name), ...args)

/** A working copy of `CLONE` or `CLONE@COMMIT`, so that the clone itself is not touched. */
export function workingCopy(named) {
  const [clone, commit = 'HEAD'] = named.split(/@(?=\w+$)/)
  const folder = temporaryFolder()
  git(folder, 'clone', '--quiet', '--shared', '--no-checkout', resolve(clone), '.')
  const head = git(clone, 'rev-parse', commit)
  // A clone may lack its largest blobs, which git reports and skips.
  const checkOut = (target) =>
    measure(
      folder,
      'sh',
      '-c',
      'git checkout --quiet --force --detach "$0" || git update-ref --no-deref HEAD "$0"',
      target,
    )
  checkOut(head)
  return { folder, head, checkOut }
}

export function compareWithPeers(named, runs) {
  if (!existsSync(join(PEERS, 'node_modules/fallow')))
    execFileSync('npm', ['install', '--silent', '--prefix', PEERS, 'fallow@latest', 'purgecss'])
  const { folder, head, checkOut } = workingCopy(named)
  const commits = git(
    folder,
    'log',
    '--first-parent',
    '--min-parents=1',
    '--format=%H',
    '-n',
    '7',
    head,
    '--',
    '*.css',
    '*.scss',
    '*.less',
  ).split('\n')
  const pairs = commits.map((commit) => {
    checkOut(commit)
    return [
      lime(folder, 'diff', '--no-cache', '--base', 'HEAD^', '--head', 'HEAD'),
      peer(folder, 'fallow', 'audit', '--no-cache', '--base', 'HEAD^'),
    ]
  })
  const [diff, fallow] = [0, 1].map((side) => medians(pairs.map((pair) => pair[side])))
  console.log(
    `${named}\n  diff: ${show(diff)} (peak ${Math.round(Math.max(...pairs.map(([{ megabytes }]) => megabytes)))} MB); fallow audit: ${show(fallow)}; ratio ${ratio(diff, fallow)}`,
  )

  checkOut(head)
  const files = git(folder, 'ls-files').split('\n')
  const config = {
    css: files.filter((file) => /\.s?css$/.test(file)),
    content: files.filter((file) => /\.(?:html|vue|[cm]?[jt]sx?)$/.test(file)),
  }
  // PurgeCSS stops at Sass that is not also CSS, so such a file is left out of its work.
  const script = `const { PurgeCSS } = require(${JSON.stringify(join(PEERS, 'node_modules/purgecss'))}), postcss = require(${JSON.stringify(join(PEERS, 'node_modules/postcss'))})
    const { css, content } = ${JSON.stringify(config)}, read = (file) => require('fs').readFileSync(file, 'utf8')
    const parses = (raw) => { try { return postcss.parse(raw).walkRules((rule) => { if (/\\/\\/|#\\{/.test(rule.selector)) throw 0 }) !== false } catch { return false } }
    new PurgeCSS().purge({ content, css: css.map(read).filter(parses).map((raw) => ({ raw })) }).catch((error) => { console.error(error); process.exit(2) })`
  const purge = repeated(runs, () =>
    measure(folder, NODE_24, join(writeFiles(temporaryFolder(), { 'purge.cjs': script }), 'purge.cjs')),
  )
  const cold = repeated(runs, () => lime(folder, 'check', '--no-cache'))
  lime(folder, 'check')
  const warm = repeated(runs, () => lime(folder, 'check'))
  console.log(
    `  check: cold ${show(cold)}, warm ${show(warm)}; PurgeCSS: ${show(purge)}; ratios ${ratio(cold, purge)} and ${ratio(warm, purge)}`,
  )

  writeFiles(folder, { 'picture.png': 'No source' })
  git(folder, 'add', 'picture.png')
  git(
    folder,
    'update-ref',
    '--no-deref',
    'HEAD',
    git(folder, 'commit-tree', git(folder, 'write-tree', '--missing-ok'), '-p', 'HEAD', '-m', 'Picture'),
  )
  const [idle, least] = [
    repeated(5, () => lime(folder, 'diff', '--base', 'HEAD^', '--head', 'HEAD')),
    repeated(5, () => floor(folder)),
  ]
  console.log(`  nothing to read: ${show(idle)}; floor: ${show(least)}; ratio ${ratio(idle, least)}`)
}
