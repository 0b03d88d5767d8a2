// A draft is a file's new text, written beside it. Its name tells whose process wrote it.
import { lstatSync, readdirSync, rmSync } from 'node:fs'
import { hostname } from 'node:os'
import { join } from 'node:path'
import { attempt } from '../base/errors.ts'
import { digest } from '../base/hash.ts'

export const DRAFT = /(?:^|\/)\.lime-(?:(\w{8})-(\d+)-)?[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\.tmp$/
/** The process of another user or machine cannot be asked, but no write takes this long. */
const ABANDONED_AFTER = 60 * 60 * 1000

const self = () => digest('sha1', `${hostname()} ${process.getuid?.()}`).slice(0, 8)
export const draftIn = (folder: string) => join(folder, `.lime-${self()}-${process.pid}-${crypto.randomUUID()}.tmp`)

/** Removes the drafts that killed runs left. */
export function clearDrafts(folder: string): void {
  for (const [name, owner, pid] of attempt(() => readdirSync(folder))?.map((entry) => DRAFT.exec(entry) ?? []) ?? []) {
    if (!name || (owner === self() && attempt(() => process.kill(Number(pid), 0)))) continue
    const file = join(folder, name)
    attempt(() => (owner === self() || Date.now() - lstatSync(file).mtimeMs > ABANDONED_AFTER) && rmSync(file))
  }
}
