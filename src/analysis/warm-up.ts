import { existsSync } from 'node:fs'
import { setImmediate } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { timed } from '../base/timings.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'
import type { Options } from './context.ts'

/** These are quick to read. */
const NEEDS_NO_GRAMMAR = /\.(?:p?css|s[ac]ss|less|json|md|txt|ya?ml)$/i
/** From this many of the other files, a run lasts long enough to repay a thread. */
const FILES_FOR_A_THREAD = 200
/** A run is short while the files to parse, and all the files, stay below these. */
const SHORT_RUN = { bytes: 1_500_000, files: 20_000 }

// V8's defaults are for servers. In a short run, fresh pages of memory and the optimisers cost more than they give back.
const SMALL_HEAP = '--semi-space-growth-factor=1 --no-parallel-scavenge'
const LATE_OPTIMISING =
  '--no-wasm-tier-up --no-wasm-dynamic-tiering --invocation-count-for-maglev=2000 --invocation-count-for-turbofan=30000'

/**
 * Has git read the files, a thread start and the analyzer's code load, all at once. `paths` are those that will be
 * parsed, as far as is known.
 */
export async function warmUp<Code>(
  snapshots: [Snapshot, ...Snapshot[]],
  paths: string[],
  options: Options,
  loadCode: () => Promise<Code>,
): Promise<Code> {
  const [head] = snapshots
  const slow = paths.filter((path) => !NEEDS_NO_GRAMMAR.test(path))
  const isIndexed = options.index !== undefined && existsSync(options.index)
  const wantsThread = slow.length >= FILES_FOR_A_THREAD && !isIndexed && options.threads === undefined
  const mayBeShort = head.files.size < SHORT_RUN.files && !options.full
  const alongside = async () => {
    // Git starts first, since loading code keeps this thread busy.
    await setImmediate()
    if (wantsThread) (await import('../store/threads.ts')).startThreadEarly()
    if (mayBeShort && slow.length < FILES_FOR_A_THREAD) tune(SMALL_HEAP)
    return loadCode()
  }
  const [code] = await timed('read files, load code', () =>
    Promise.all([alongside(), head.blobs.load(snapshots.flatMap(({ files }) => [...files.values()]))]),
  )
  const bytes = slow.reduce((total, path) => total + (head.bytes(path)?.length ?? 0), 0)
  if (mayBeShort && bytes < SHORT_RUN.bytes) tune(LATE_OPTIMISING)
  return code
}

function tune(flags: string): void {
  // V8 complains of a flag that it does not know, so this is only for the Node that the action runs on.
  if (process.versions.node.startsWith('24.')) setFlagsFromString(flags)
}
