import { LimeError } from '../base/errors.ts'
import { CONFIG_FILE, folderOf, isInside, join, nameOf } from '../base/paths.ts'
import { code } from '../base/text.ts'
import { decode } from '../snapshot/decode.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'
import { DEFAULT_CONFIG, parseConfig, type Config } from './config.ts'
import { pathMatcher } from './globs.ts'

export const QUERY_FOLDER = '.lime/queries'

/** Reads the config from the snapshot, not from disk, so that no path or symlink can lead outside the repository. */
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
  if (!Buffer.isBuffer(content))
    throw new LimeError(`${path} could not be read: ${content.reason}. Save it as plain JSON.`)
  const config = parseConfig(path, decode(content))
  const unmatched = config.tokenFiles.find((glob) => ![...snapshot.files.keys()].some(pathMatcher([glob])))
  if (unmatched === undefined) return config
  throw new LimeError(
    `${path}: \`tokenFiles\` names ${code(unmatched)}, which matches no file. Give a path from the repository's root.`,
  )
}

/** Loads the custom tree-sitter queries (`.scm`) from `.lime/queries` and from the config's `queries` folders. */
export async function loadQueryFiles(
  snapshot: Snapshot,
  config: Config,
): Promise<{ folder: string; path: string; text: string }[]> {
  const all = [...snapshot.files.keys()].filter((path) => path.endsWith('.scm')).sort()
  const folders = config.queries.map((folder) => join(folder))
  const empty = folders.find((folder) => !all.some((path) => isInside(path, folder)))
  if (empty !== undefined)
    throw new LimeError(
      `The config's \`queries\` names ${code(empty)}, which has no .scm file. Give a folder's path from the repository's root.`,
    )
  const paths = all.filter((path) => [QUERY_FOLDER, ...folders].some((folder) => isInside(path, folder)))
  await snapshot.load(paths)
  return paths.map((path) => ({ folder: nameOf(folderOf(path)), path, text: snapshot.text(path) ?? '' }))
}
