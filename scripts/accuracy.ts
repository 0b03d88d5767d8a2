// Scores a build by proof: npm run accuracy -- --clones FOLDER [--cli FILE] [--labels FILE] [--only REPO] [--update]
import { execFile } from 'node:child_process'
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { availableParallelism, tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { groupBy } from '../src/base/collections.ts'
import { mostSevereFirst, type Finding, type Report } from '../src/base/report.ts'
import { PROOFS } from '../src/proofs/index.ts'
import { CONFIRMED } from '../test/browser/confirmed.ts'
import { earnedBy, LABELS, readLabels, scoreOf, writeLabels, type Label } from './labels.ts'

const { values: options } = parseArgs({
  options: {
    clones: { type: 'string' },
    cli: { type: 'string', default: 'dist/cli/index.js' },
    labels: { type: 'string', default: LABELS },
    only: { type: 'string', default: '' },
    update: { type: 'boolean', default: false },
  },
})

function stop(message: string): never {
  console.error(message)
  process.exit(2)
}

/** Lime exits with 1 for a finding, and git for a blob that the clone lacks, so the output decides. */
const run = (command: string, ...args: string[]) =>
  new Promise<{ stdout: string; stderr: string }>((done) =>
    execFile(command, args, { maxBuffer: 2 ** 30 }, (_, stdout, stderr) => done({ stdout, stderr })),
  )

function cloneOf(repo: string): string {
  const folder = resolve(options.clones ?? stop('Give --clones FOLDER.'), repo.replace('/', '+'))
  return [join(folder, 'repo'), folder].find(existsSync) ?? stop(`There is no clone of ${repo} at ${folder}.`)
}

async function findingsOf({ repo, command, base, commit }: Label): Promise<Finding[]> {
  const checkout = mkdtempSync(join(tmpdir(), 'lime-accuracy-'))
  if (command === 'check') {
    await run('git', 'clone', '--quiet', '--shared', '--no-checkout', cloneOf(repo), checkout)
    await run('git', '-C', checkout, 'checkout', '--quiet', '--force', commit)
  }
  const args = command === 'check' ? [checkout, '--no-cache'] : [cloneOf(repo), '--base', base, '--head', commit]
  const { stdout, stderr } = await run(process.execPath, options.cli, command, '--format', 'json', '--cwd', ...args)
  rmSync(checkout, { recursive: true })
  if (!stdout.startsWith('{')) stop(`Lime gave no report for ${repo} at ${commit}: ${stderr}`)
  return mostSevereFirst((JSON.parse(stdout) as Report).findings)
}

const all = readLabels(options.labels)
const labels = all.filter(({ repo }) => repo.includes(options.only))
const runs = [...groupBy(labels, ({ repo, command, base, commit }) => [repo, command, base, commit].join()).values()]
const work = async () => {
  for (let together; (together = runs.shift());) {
    const findings = await findingsOf(together[0]!)
    for (const label of together) {
      const isSame = ({ rule, name, file }: Finding) =>
        rule === label.rule && name === label.name && (!label.file || file === label.file)
      label.proof = findings.find(isSame)?.proof ?? ''
    }
  }
}
await Promise.all(Array.from({ length: availableParallelism() }, work))

const byProof = groupBy(labels, ({ proof }) => proof)
const rows = PROOFS.map(({ id, severity }) => {
  const score = scoreOf(byProof.get(id) ?? [])
  return [id, { ...score, default: severity, earned: earnedBy(score, id in CONFIRMED) }] as const
})
console.table(Object.fromEntries([...rows, ['not reported', scoreOf(byProof.get('') ?? [])]]))
if (options.update) writeLabels(all, options.labels)
