import { setImmediate } from 'node:timers/promises'
import { timed } from '../base/timings.ts'
import type { Blobs } from '../snapshot/blobs.ts'

/** Has git read the files while the analyzer's code loads. */
export async function warmUp<Code>(blobs: Blobs, ids: Iterable<string>, loadCode: () => Promise<Code>): Promise<Code> {
  // Git starts first, since loading code keeps this thread busy.
  const [code] = await timed('read files, load code', () =>
    Promise.all([setImmediate().then(loadCode), blobs.load(ids)]),
  )
  return code
}
