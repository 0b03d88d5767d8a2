import { LimeError } from '../base/errors.ts'
import { join } from '../base/paths.ts'
import { code } from '../base/text.ts'
import { decode } from '../snapshot/decode.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'
import { CONFIG_FILE, DEFAULT_CONFIG, parseConfig, type Config } from './config.ts'

/** The config comes from the snapshot, so no path and no link can lead it out of the repository. */
export async function loadConfig(snapshot: Snapshot, namedPath?: string): Promise<Config> {
  const path = namedPath === undefined ? CONFIG_FILE : join(namedPath)
  if (snapshot.links.has(path)) throw new LimeError(`${path}: Lime does not follow links. Put the file itself there.`)
  if (!snapshot.files.has(path)) {
    if (namedPath === undefined) return DEFAULT_CONFIG
    throw new LimeError(
      `The config file ${code(namedPath)} is not in the repository. Give its path from the repository's root.`,
    )
  }
  await snapshot.load([path])
  const content = snapshot.content(path)
  if (Buffer.isBuffer(content)) return parseConfig(path, decode(content))
  throw new LimeError(`${path} could not be read: ${content.reason}. Save it as plain JSON.`)
}
