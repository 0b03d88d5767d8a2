import { setImmediate } from 'node:timers/promises'
import { timed } from '../base/timings.ts'
import type { Blobs } from '../snapshot/blobs.ts'

/** Imports the analyzer's code while git reads the files, to save start-up time. */
export async function warmUp<Code>(blobs: Blobs, ids: Iterable<string>, loadCode: () => Promise<Code>): Promise<Code> {
  // Git starts first, since loading code keeps this thread busy.
  const [code] = await timed('read files, load code', () =>
    Promise.all([setImmediate().then(loadCode), blobs.load(ids)]),
  )
  return code
}
