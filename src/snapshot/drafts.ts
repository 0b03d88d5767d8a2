// A draft is a temporary file with a file's new text, in the same folder. Its name identifies the writing process.
import { lstatSync, readdirSync, rmSync } from 'node:fs'
import { hostname } from 'node:os'
import { join } from 'node:path'
import { attempt } from '../base/errors.ts'
import { digest } from '../base/hash.ts'

export const DRAFT = /(?:^|\/)\.lime-(?:(\w{8})-(\d+)-)?[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\.tmp$/
/** Another user's or machine's process cannot be checked, so its drafts count as abandoned after this long. */
const ABANDONED_AFTER = 60 * 60 * 1000

const self = () => digest('sha1', `${hostname()} ${process.getuid?.()}`).slice(0, 8)
export const draftIn = (folder: string) => join(folder, `.lime-${self()}-${process.pid}-${crypto.randomUUID()}.tmp`)

/** Removes the temporary files that killed runs left in a folder. */
export function clearDrafts(folder: string): void {
  for (const [name, owner, pid] of attempt(() => readdirSync(folder))?.map((entry) => DRAFT.exec(entry) ?? []) ?? []) {
    if (!name || (owner === self() && attempt(() => process.kill(Number(pid), 0)))) continue
    const file = join(folder, name)
    attempt(() => (owner === self() || Date.now() - lstatSync(file).mtimeMs > ABANDONED_AFTER) && rmSync(file))
  }
}
