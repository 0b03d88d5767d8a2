import { existsSync, readFileSync, realpathSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { parseBaseline, renderBaseline, type Entry } from '../analysis/baseline.ts'
import { LimeError, messageOf } from '../base/errors.ts'
import { code, printable } from '../base/text.ts'
import { decode } from '../snapshot/decode.ts'
import { replaceFile } from '../snapshot/rewrite.ts'

const CONFLICT = /^<{7} /m

function textOf(cwd: string, path: string): string | undefined {
  try {
    return existsSync(resolve(cwd, path)) ? decode(readFileSync(resolve(cwd, path))) : undefined
  } catch (error) {
    throw new LimeError(`${code(path)} could not be read: ${messageOf(error)}. Name a baseline file.`)
  }
}

function parsed(path: string, text: string, advice: string): Entry[] {
  try {
    return parseBaseline(text)
  } catch (error) {
    const cause = CONFLICT.test(text) ? 'it has a merge conflict' : printable(messageOf(error))
    throw new LimeError(`${code(path)} is not a Lime baseline: ${cause}. ${advice}`)
  }
}

export function readBaseline(cwd: string, path: string): Entry[] {
  const text = textOf(cwd, path)
  const advice = `Write it with ${code(`lime check --write-baseline ${path}`)}.`
  if (text === undefined) throw new LimeError(`The baseline ${code(path)} does not exist. ${advice}`)
  return parsed(path, text, advice)
}

/** The entries to keep from a baseline about to be rewritten. Throws rather than overwrite any other kind of file. */
export function readBeforeWriting(cwd: string, path: string, isNarrowed: boolean): Entry[] {
  const text = textOf(cwd, path) ?? ''
  if (text.trim() === '' || (!isNarrowed && text.includes('"limeBaseline"'))) return []
  return parsed(path, text, 'Name another file, or delete this one first.')
}

/** Writes a baseline file. If the path is a symlink, it writes to the target, even one that does not exist yet. */
export function writeBaseline(cwd: string, path: string, entries: Entry[]): void {
  const [file, bytes] = [resolve(cwd, path), Buffer.from(renderBaseline(entries))]
  try {
    if (!existsSync(file)) return writeFileSync(file, bytes)
    const reason = replaceFile(realpathSync.native(file), readFileSync(file), bytes)
    if (reason) throw new Error(reason)
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code ?? messageOf(error)
    throw new LimeError(`${code(path)} could not be written (${cause}). Name a file that you can write to.`)
  }
}
