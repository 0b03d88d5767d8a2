import { once } from '../base/collections.ts'
import { mapWhenLoaded } from '../base/lazy.ts'
import { loadConfig, loadQueryFiles } from '../config/load.ts'
import { helperQueries, Queries } from '../extract/tree/queries.ts'
import { checkQuery, extensionsOf } from '../extract/tree/user-queries.ts'
import type { Setting } from '../project/project.ts'
import { installedReader } from '../snapshot/installed.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'
import { FactStore, type Progress } from '../store/fact-store.ts'
import { WordIndex } from '../store/word-index.ts'

export interface Options {
  /** The top of the working tree, where installed packages are looked for. */
  root?: string | undefined
  /** From the repository's root. */
  config?: string | undefined
  /** Report only on these files and folders, from the repository's root. The rest still define and use names. */
  paths?: string[]
  progress?: Progress | undefined
}

/** Reads the config of the head, which both sides are judged with. */
export async function settingFor(head: Snapshot, base: Snapshot | undefined, options: Options): Promise<Setting> {
  const config = await loadConfig(head, options.config)
  const own = await loadQueryFiles(head, config)
  await mapWhenLoaded(own, checkQuery)
  const queries = new Queries([...helperQueries(config.classHelpers), ...own])
  const extensions = new Map(own.flatMap(extensionsOf))
  const words = once(() => {
    const texts = new Map<string, Buffer>()
    for (const id of [...head.files.values(), ...(base?.files.values() ?? [])]) {
      const content = head.blobs.get(id)
      if (Buffer.isBuffer(content)) texts.set(id, content)
    }
    return new WordIndex(texts)
  })
  return {
    config,
    queries,
    words,
    extensions,
    store: new FactStore(head.blobs, queries),
    readInstalled: installedReader(options.root),
  }
}
