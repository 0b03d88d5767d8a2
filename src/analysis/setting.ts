import { once } from '../base/collections.ts'
import { mapWhenLoaded } from '../base/lazy.ts'
import { record, timed } from '../base/timings.ts'
import { loadConfig, loadQueryFiles } from '../config/load.ts'
import { languageOf } from '../extract/languages.ts'
import { helperQueries, Queries } from '../extract/tree/queries.ts'
import { checkQuery, extensionsOf } from '../extract/tree/user-queries.ts'
import type { Setting } from '../project/project.ts'
import { installedReader } from '../snapshot/installed.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'
import { FactStore, type PrepareOptions } from '../store/fact-store.ts'
import { IndexFile } from '../store/index-file.ts'
import { WordIndex } from '../store/word-index.ts'

export interface Options extends PrepareOptions {
  /** The top of the working tree, where installed packages are looked for. */
  root?: string | undefined
  /** From the repository's root. */
  config?: string | undefined
  /** Report only on these files and folders, from the repository's root. The rest still define and use names. */
  paths?: string[]
  /** Parse every file and look at every name. This is the reference, and gives the same report. */
  full?: boolean | undefined
  /** Where the SQLite index is kept. Without it none is used. */
  index?: string | undefined
}

export function textsOf(...snapshots: Snapshot[]): Map<string, Buffer> {
  const texts = new Map<string, Buffer>()
  for (const { files, blobs } of snapshots) {
    for (const id of files.values()) {
      const content = blobs.get(id)
      if (Buffer.isBuffer(content)) texts.set(id, content)
    }
  }
  return texts
}

/** Reads the config of the head, which both sides are judged with. */
export async function settingFor(
  head: Snapshot,
  base: Snapshot | undefined,
  options: Options,
  index?: IndexFile,
): Promise<Setting> {
  const config = await loadConfig(head, options.config)
  const own = await loadQueryFiles(head, config)
  await mapWhenLoaded(own, checkQuery)
  const queries = new Queries([...helperQueries(config.classHelpers), ...own])
  const words = once(() => {
    const since = performance.now()
    const built = new WordIndex(base ? textsOf(head, base) : textsOf(head))
    record('(indexing words, within those)', since)
    return built
  })
  return {
    config,
    queries,
    words,
    extensions: new Map(own.flatMap(extensionsOf)),
    store: new FactStore(head.blobs, queries, index),
    readInstalled: installedReader(options.root),
  }
}

/** Runs work with the index open, and keeps in it what the work parsed. */
export async function withSetting<T>(
  head: Snapshot,
  base: Snapshot | undefined,
  options: Options,
  work: (setting: Setting) => Promise<T>,
): Promise<T> {
  const index =
    options.index === undefined
      ? undefined
      : await timed('open the index', () => IndexFile.open(options.index).catch(() => undefined))
  try {
    const setting = await settingFor(head, base, options, index)
    const result = await work(setting)
    if (index)
      await timed('write the index', () =>
        setting.store.save(
          [...head.files].map(([path, id]) => ({ id, language: languageOf(path, setting.extensions) })),
        ),
      )
    return result
  } finally {
    index?.close()
  }
}
