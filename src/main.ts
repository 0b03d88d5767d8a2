import module from 'node:module'

/** One bundle serves every entry point, so that `dist/` holds each library once and loads only what a run needs. */
const ENTRIES = {
  action: () => import('./action/run.ts'),
  cli: () => import('./cli/run.ts'),
}

const flushed = (stream: NodeJS.WriteStream) => new Promise((done) => stream.write('', done))

export async function start(entry: keyof typeof ENTRIES): Promise<never> {
  // Node 22+ can cache compiled code for later runs. The Action skips that, because a CI runner is used only once.
  if (entry === 'cli') (module as { enableCompileCache?(): unknown }).enableCompileCache?.()
  const exitCode = await (await ENTRIES[entry]()).run()
  await Promise.all([flushed(process.stdout), flushed(process.stderr)])
  // Exit explicitly, or V8's background compilation or an open connection could keep the process alive.
  process.exit(exitCode)
}

/** The entry point of a worker thread that parses files. */
export async function work(): Promise<void> {
  const pool = await import('./store/pool.ts')
  pool.work()
}
