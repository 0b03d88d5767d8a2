import module from 'node:module'

/** One bundle serves every entry point, so that `dist/` holds each library once and loads only what a run needs. */
const ENTRIES = {
  action: () => import('./action/run.ts'),
  cli: () => import('./cli/run.ts'),
}

const flushed = (stream: NodeJS.WriteStream) => new Promise((done) => stream.write('', done))

export async function start(entry: keyof typeof ENTRIES): Promise<never> {
  // From Node 22 on, a later run takes the compiled code from the temporary folder. A runner has no later run.
  if (entry === 'cli') (module as { enableCompileCache?(): unknown }).enableCompileCache?.()
  const exitCode = await (await ENTRIES[entry]()).run()
  await Promise.all([flushed(process.stdout), flushed(process.stderr)])
  // V8 may still be optimising a grammar, and an open connection may linger. Neither should hold the process.
  process.exit(exitCode)
}

/** The entry of a parsing thread. */
export async function work(): Promise<void> {
  const pool = await import('./store/pool.ts')
  pool.work()
}
