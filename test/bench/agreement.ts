import { spawnSync } from 'node:child_process'
import { CLI, NODE_24 } from '../support/lime.ts'
import { newestCommits, STYLED, workingCopy } from './clones.ts'

const REFERENCE = ['--full', '--threads', '2']
const OTHERS = [['--no-cache', '--threads', '1'], []]

function reportOf(folder, args) {
  const { stdout, stderr } = spawnSync(NODE_24, [CLI, ...args, '--format', 'json'], { cwd: folder, maxBuffer: 2 ** 28 })
  if (stdout.length === 0) throw new Error(`lime ${args.join(' ')} failed: ${stderr}`)
  return `${stdout}`
}

/** Whether lazy and full, cached and uncached, threaded and not give the same bytes, on a check and on real commits. */
export function checkAgreement(named, count) {
  const { folder, head } = workingCopy(named)
  const diffs = newestCommits(folder, head, count, STYLED).map((id) => ['diff', '--base', `${id}^`, '--head', id])
  // The check comes first, since it starts the index.
  const differing = [['check'], ...diffs].filter((args) => {
    const reference = reportOf(folder, [...args, ...REFERENCE])
    return OTHERS.some((flags) => reportOf(folder, [...args, ...flags]) !== reference)
  })
  console.log(`${named}\n  the modes differ on ${differing.length} of a check and ${diffs.length} diffs`)
  for (const args of differing) console.log(`    lime ${args.join(' ')}`)
  if (differing.length > 0) process.exitCode = 1
}
