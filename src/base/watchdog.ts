import { Script } from 'node:vm'
import { once } from './collections.ts'

const WATCHED = 'lime.watched'
const script = once(() => new Script(`globalThis[Symbol.for('${WATCHED}')]()`))

/** Runs `work` with a timeout. Only `node:vm` can interrupt a runaway regex. Each call starts a thread. */
export function withinTime<T>(milliseconds: number, work: () => T, lateError: () => Error): T {
  Reflect.set(globalThis, Symbol.for(WATCHED), work)
  try {
    return script().runInThisContext({ timeout: Math.max(1, Math.ceil(milliseconds)) }) as T
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? lateError() : error
  } finally {
    Reflect.deleteProperty(globalThis, Symbol.for(WATCHED))
  }
}
