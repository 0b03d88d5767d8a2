import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { parseBaseline, renderBaseline, type Entry } from '../analysis/baseline.ts'
import { LimeError, messageOf } from '../base/errors.ts'
import { code, printable } from '../base/text.ts'
import { decode } from '../snapshot/decode.ts'

const CONFLICT = /^<{7} /m

function textOf(cwd: string, path: string): string | undefined {
  try {
    return existsSync(resolve(cwd, path)) ? decode(readFileSync(resolve(cwd, path))) : undefined
  } catch (error) {
    throw new LimeError(`${code(path)} could not be read: ${messageOf(error)}. Name a baseline file.`)
  }
}

function parsed(path: string, text: string, wayOut: string): Entry[] {
  try {
    return parseBaseline(text)
  } catch (error) {
    const cause = CONFLICT.test(text) ? 'it has a merge conflict' : printable(messageOf(error))
    throw new LimeError(`${code(path)} is no baseline of Lime's: ${cause}. ${wayOut}`)
  }
}

export function readBaseline(cwd: string, path: string): Entry[] {
  const text = textOf(cwd, path)
  const wayOut = `Write it with ${code(`lime check --write-baseline ${path}`)}.`
  if (text === undefined) throw new LimeError(`The baseline ${code(path)} does not exist. ${wayOut}`)
  return parsed(path, text, wayOut)
}

/** What a file holds before it is written. Only a baseline may be replaced, and a damaged one only as a whole. */
export function readBeforeWriting(cwd: string, path: string, isNarrowed: boolean): Entry[] {
  const text = textOf(cwd, path) ?? ''
  if (text.trim() === '' || (!isNarrowed && text.includes('"limeBaseline"'))) return []
  return parsed(path, text, 'Name another file, or delete this one first.')
}

export function writeBaseline(cwd: string, path: string, entries: Entry[]): void {
  const file = resolve(cwd, path)
  const draft = `${file}.${crypto.randomUUID()}.tmp`
  try {
    writeFileSync(draft, renderBaseline(entries))
    renameSync(draft, file)
  } catch (error) {
    rmSync(draft, { force: true })
    const cause = (error as NodeJS.ErrnoException).code
    throw new LimeError(`${code(path)} could not be written (${cause}). Name a file in a folder that you can write to.`)
  }
}
