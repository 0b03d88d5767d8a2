import { existsSync, lstatSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, resolve, sep } from 'node:path'
import { embedded } from '../base/assets.ts'
import { LimeError, messageOf } from '../base/errors.ts'
import type { Report } from '../base/report.ts'
import { code } from '../base/text.ts'
import { renderSarif } from '../report/sarif.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'

export function writeSarif(report: Report, head: Snapshot, workspace: string, path: string): void {
  const file = resolve(workspace, path)
  const reject = (cause: string) =>
    new LimeError(`Could not write ${code(path)}: ${cause}. Give the input \`sarif\` another path.`)
  // Reject symlinks in the path: a pull request could add one to overwrite a file outside the checkout.
  for (let part = file; part.startsWith(resolve(workspace) + sep); part = dirname(part)) {
    if (existsSync(dirname(part)) && lstatSync(part, { throwIfNoEntry: false })?.isSymbolicLink())
      throw reject('the path goes through a symlink')
  }
  try {
    mkdirSync(dirname(file), { recursive: true })
    writeFileSync(
      file,
      renderSarif(report, embedded().version, (name) => head.bytes(name)),
    )
  } catch (error) {
    throw reject(messageOf(error))
  }
}
