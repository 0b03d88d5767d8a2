import { setImmediate } from 'node:timers/promises'
import { timed } from '../base/timings.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'

/** Has git read the files while the analyzer's code loads. */
export async function warmUp<Code>(snapshots: [Snapshot, ...Snapshot[]], loadCode: () => Promise<Code>): Promise<Code> {
  const ids = snapshots.flatMap(({ files }) => [...files.values()])
  // Git starts first, since loading code keeps this thread busy.
  const [code] = await timed('read files, load code', () =>
    Promise.all([setImmediate().then(loadCode), snapshots[0].blobs.load(ids)]),
  )
  return code
}
