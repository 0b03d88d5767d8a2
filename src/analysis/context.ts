import { groupBy, memoize, once } from '../base/collections.ts'
import { mapWhenLoaded } from '../base/lazy.ts'
import type { RuleId } from '../base/report.ts'
import { record, timed } from '../base/timings.ts'
import { loadConfig, loadQueryFiles } from '../config/load.ts'
import { languageOfFile } from '../extract/languages.ts'
import { helperQueries, Queries } from '../extract/tree/queries.ts'
import { checkQuery, extensionsOf } from '../extract/tree/user-queries.ts'
import { groupOf, type FileGroup } from '../project/files.ts'
import type { RunContext } from '../project/codebase.ts'
import type { ProofId } from '../proofs/proof.ts'
import { installedReader, type ReadInstalled } from '../snapshot/installed.ts'
import type { Snapshot } from '../snapshot/snapshot.ts'
import { FactStore, type PrepareOptions } from '../store/fact-store.ts'
import { IndexFile } from '../store/index-file.ts'
import { PackageWords } from '../store/package-words.ts'
import { joinedWords, WordIndex, type Entry, type Words } from '../store/word-index.ts'
import { differingPaths } from '../compare/changed-files.ts'

export interface Options extends PrepareOptions {
  /** The top of the working tree, where installed packages are looked for. */
  root?: string | undefined
  /** Overrides how installed packages are read. By default they are read from disk, below `root`. */
  readInstalled?: ReadInstalled | undefined
  /** The config file's path, relative to the repository's root. */
  config?: string | undefined
  /** Report only on these root-relative files and folders. Definitions and uses in other files still count. */
  paths?: string[]
  /** Report only on these rules, or on these kinds of finding within a rule (proofs). */
  rules?: (RuleId | ProofId)[]
  /** Parse every file and check every name. This is slower, and must give the same report as the default mode. */
  full?: boolean | undefined
  /** The path of the SQLite index that caches parsed files. If undefined, nothing is cached. */
  index?: string | undefined
}

export interface DiffOptions extends Options {
  /** Also compute how the edited rules and tokens changed, and which files they affect. */
  reach?: boolean
  /** Also compute the patch that `lime fix` would apply. */
  patch?: boolean
}

/** Returns a snapshot's text files. If `other` is given, returns only the files that differ from it. */
function entriesOf(snapshot: Snapshot, other?: Snapshot): Entry[] {
  const { files, blobs } = snapshot
  const entries: Entry[] = []
  for (const [path, id] of other
    ? differingPaths(snapshot, other).map((one) => [one, files.get(one) ?? ''] as const)
    : files) {
    const bytes = blobs.get(id)
    if (Buffer.isBuffer(bytes)) entries.push({ path, id, bytes })
  }
  return entries
}

function wordsOf(list: () => Entry[], extensions: ReadonlyMap<string, string>): (group: FileGroup) => Words {
  const groups = once(() => groupBy(list(), ({ path, bytes }) => groupOf(languageOfFile(path, bytes, extensions))))
  return memoize((group) => {
    const since = performance.now()
    const words = new WordIndex(groups().get(group) ?? [])
    record('(indexing words, within those)', since)
    return words
  })
}

/** Builds the state that a run shares. The head's config is used for both the base and the head. */
export async function contextFor(
  head: Snapshot,
  base: Snapshot | undefined,
  options: Options,
  index?: IndexFile,
): Promise<RunContext> {
  const config = await loadConfig(head, options.config)
  const own = await loadQueryFiles(head, config)
  await mapWhenLoaded(own, checkQuery)
  const queries = new Queries([...helperQueries(config.classHelpers), ...own])
  const extensions = new Map(own.flatMap(extensionsOf))
  return {
    config,
    queries,
    words: wordsOf(() => entriesOf(head).concat(base ? entriesOf(base, head) : []), extensions),
    extensions,
    store: new FactStore(head.blobs, queries, index),
    readInstalled: options.readInstalled ?? installedReader(options.root),
    packageWords: new PackageWords(options.root, index),
  }
}

/** Adapts a run's context to an edited copy of its snapshot. Only the edited files are indexed again. */
export function withWordsOf(context: RunContext, original: Snapshot, edited: Snapshot): RunContext {
  const drafts = wordsOf(() => entriesOf(edited, original), context.extensions)
  return { ...context, words: memoize((group: FileGroup) => joinedWords([context.words(group), drafts(group)])) }
}

/** Runs `work` with the SQLite index open, then saves the newly parsed files to the index. */
export async function withContext<T>(
  head: Snapshot,
  base: Snapshot | undefined,
  options: Options,
  work: (context: RunContext) => Promise<T>,
): Promise<T> {
  const index =
    options.index === undefined
      ? undefined
      : await timed('open the index', () => IndexFile.open(options.index).catch(() => undefined))
  try {
    const context = await contextFor(head, base, options, index)
    const result = await work(context)
    if (index) await timed('write the index', () => context.store.save(new Set(head.files.values())))
    return result
  } finally {
    index?.close()
  }
}
