import { existsSync } from 'node:fs'
import { setImmediate } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { timed } from '../base/timings.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'
import type { Options } from './setting.ts'

/** Stylesheets and data need no grammar, and loading one is what a thread can take off this one's hands. */
const NEEDS_NO_GRAMMAR = /\.(?:p?css|s[ac]ss|less|json|md|txt|ya?ml)$/i
/** Fewer files than this are parsed before a thread would have started. */
const FILES_PER_THREAD = 200
const FILES_OF_A_LONG_RUN = 5000

/**
 * Has git read the files, a thread start and the analyzer's code load, all at once. `paths` are those that will be
 * parsed, as far as is known.
 */
export function warmUp<Code>(
  snapshots: [Snapshot, ...Snapshot[]],
  paths: string[],
  options: Options,
  loadCode: () => Promise<Code>,
): Promise<Code> {
  const alongside = async () => {
    // Git starts first, since loading code keeps this thread busy.
    await setImmediate()
    const isIndexed = options.index !== undefined && existsSync(options.index)
    const expected = paths.filter((path) => !NEEDS_NO_GRAMMAR.test(path)).length
    if (expected >= FILES_PER_THREAD && !isIndexed && options.threads === undefined) {
      const { helperThreads, spareThreads } = await import('../store/threads.ts')
      helperThreads(Math.min(1, spareThreads()))
    }
    const code = await loadCode()
    if (expected < FILES_OF_A_LONG_RUN && !options.full) tuneForShortRun()
    return code
  }
  return timed('read files, load code', async () => {
    const reading = snapshots[0].blobs.load(snapshots.flatMap(({ files }) => [...files.values()]))
    return (await Promise.all([alongside(), reading]))[0]
  })
}

/** V8's defaults are for servers. In a short run its optimisers and parallel collector cost more than they give back. */
function tuneForShortRun(): void {
  // V8 complains of a flag that it does not know, so this is only for the Node that the action runs on.
  if (!process.versions.node.startsWith('24.')) return
  setFlagsFromString(
    '--no-wasm-tier-up --no-wasm-dynamic-tiering --no-parallel-scavenge --invocation-count-for-maglev=2000 --invocation-count-for-turbofan=30000',
  )
}
