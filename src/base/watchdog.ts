import { Script } from 'node:vm'
import { once } from './collections.ts'

const WATCHED = 'lime.watched'
const script = once(() => new Script(`globalThis[Symbol.for('${WATCHED}')]()`))

/** A regular expression cannot be asked to stop, but a script that runs one can be. It starts a thread for each call. */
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
