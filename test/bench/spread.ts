import { CLI } from '../support/lime.ts'
import { newestCommits, splitNamed, STYLED, workingCopy } from './clones.ts'
import { limeAt, median } from './measure.ts'

const SLOWEST_SHOWN = 5

const totalOf = (runs) => runs.reduce((sum, { cpu }) => sum + cpu, 0)

/** How CPU time and memory are spread over the newest commits of some clones. Another build takes turns with this one. */
export function measureSpread(clones, count, other) {
  const builds = other ? [CLI, other] : [CLI]
  const diffs = clones.flatMap((named) => {
    const [clone, head = 'HEAD'] = splitNamed(named)
    return newestCommits(clone, head, count, STYLED).map((commit) =>
      builds.map((cli) => ({
        name: `${clone}@${commit.slice(0, 10)}`,
        ...limeAt(cli, clone, 'diff', '--no-cache', '--base', `${commit}^`, '--head', commit),
      })),
    )
  })
  const checks = clones
    .map(workingCopy)
    .map(({ folder }) => builds.map((cli) => limeAt(cli, folder, 'check', '--no-cache')))
  builds.forEach((cli, build) => {
    const runs = diffs.map((pair) => pair[build]).sort((a, b) => a.cpu - b.cpu)
    const middle = median(runs.map(({ cpu }) => cpu))
    const cpuOf = ({ cpu }) => `${cpu.toFixed(2)} s (${(cpu / middle).toFixed(1)} times the median)`
    console.log(`${cli}\n  ${clones.length} checks: ${totalOf(checks.map((pair) => pair[build])).toFixed(0)} s of CPU`)
    console.log(`  ${runs.length} diffs: ${totalOf(runs).toFixed(0)} s of CPU`)
    console.log(`  median: ${middle.toFixed(2)} s; 95th percentile: ${cpuOf(runs[Math.floor(runs.length * 0.95)])}`)
    console.log(`  most memory: ${Math.round(Math.max(...runs.map(({ megabytes }) => megabytes)))} MB`)
    for (const run of runs.slice(-SLOWEST_SHOWN).reverse())
      console.log(`  ${run.name}: ${cpuOf(run)}, ${Math.round(run.megabytes)} MB`)
  })
}
