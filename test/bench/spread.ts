import { newestCommits, splitNamed, STYLED } from './clones.ts'
import { lime, median } from './measure.ts'

const SLOWEST_SHOWN = 5

/** How CPU time and memory are spread over the newest commits of some clones. */
export function measureSpread(clones, count) {
  const runs = clones
    .flatMap((named) => {
      const [clone, head = 'HEAD'] = splitNamed(named)
      return newestCommits(clone, head, count, STYLED).map((commit) => ({
        name: `${clone}@${commit.slice(0, 10)}`,
        ...lime(clone, 'diff', '--no-cache', '--base', `${commit}^`, '--head', commit),
      }))
    })
    .sort((a, b) => a.cpu - b.cpu)
  const middle = median(runs.map(({ cpu }) => cpu))
  const cpuOf = ({ cpu }) => `${cpu.toFixed(2)} s (${(cpu / middle).toFixed(1)} times the median)`
  console.log(`CPU time of ${runs.length} diffs`)
  console.log(`  median: ${middle.toFixed(2)} s; 95th percentile: ${cpuOf(runs[Math.floor(runs.length * 0.95)])}`)
  console.log(`  most memory: ${Math.round(Math.max(...runs.map(({ megabytes }) => megabytes)))} MB`)
  for (const run of runs.slice(-SLOWEST_SHOWN).reverse())
    console.log(`  ${run.name}: ${cpuOf(run)}, ${Math.round(run.megabytes)} MB`)
}
