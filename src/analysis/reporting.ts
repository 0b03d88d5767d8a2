import { compareText } from '../base/collections.ts'
import { mapWhenLoaded, whenLoaded } from '../base/lazy.ts'
import { LIMITS } from '../base/limits.ts'
import type { Finding, Skipped } from '../base/report.ts'
import { TOO_LARGE_TO_PARSE } from '../extract/extract.ts'
import type { Project } from '../model/project.ts'
import type { RunContext } from '../project/codebase.ts'
import { judge } from '../rules/findings.ts'
import { withPairs } from '../rules/pairs.ts'
import type { History, Problem } from '../rules/rule.ts'
import type { Options } from './context.ts'
import { isAskedFor } from './narrowing.ts'
import { withoutEchoes } from '../rules/echoes.ts'

/** Skips files that cannot have findings, such as most scripts. Those are parsed later only if a name seems unused. */
export function mayHaveFindings(project: Project, files: string[]): string[] {
  return files.filter((file) => project.getsFindings(file) && project.prefilters.mayHaveFindings(file))
}

/** Parses the given files and every stylesheet, on worker threads if there is enough work. */
export function readSubjects(
  { files, prefilters }: Project,
  subjects: string[],
  { store, words }: RunContext,
  options: Options,
): Promise<void> {
  const sources = [...subjects, ...prefilters.styleHolders()].map((file) => files.source(file))
  return store.prepare(sources, options, () => [words('source'), words('text')])
}

/** Parses and indexes every file, so that later lookups of a name need no text search. */
export async function readAll(project: Project, { store }: RunContext, options: Options): Promise<void> {
  const sources = project.files.paths.map((path) => project.files.source(path))
  await store.prepare(sources, options)
  await whenLoaded(() => project.names.indexAll())
}

export async function judgeAll(
  project: Project,
  problems: Problem[],
  options: Options,
  history?: History,
): Promise<Finding[]> {
  // A dead rule and an undefined name may be two halves of one rename, so keep both even if a filter excludes one.
  const mayPair = ({ rule }: Problem) => /^(?:dead-css|undefined-)/.test(rule)
  const wanted = problems.filter((problem) => isAskedFor(options, problem) || (history && mayPair(problem)))
  const paired = await whenLoaded(() => withPairs(project, wanted, history))
  const judged = await mapWhenLoaded(paired, (problem) => judge(project, problem, history) ?? [])
  return withoutEchoes(judged.flat()).filter((finding) => isAskedFor(options, finding))
}

/** Lists the files that Lime could not read, and the files in `parsed` that it could not parse, with the reasons. */
export function skippedIn({ files, roles, imports }: Project, parsed: Iterable<string>): Skipped[] {
  const [reasons, transient] = [new Map<string, string>(), new Set<string>()]
  const unreadKindOf = (file: string) => {
    const content = files.snapshot.content(file)
    return Buffer.isBuffer(content) ? undefined : content.kind
  }
  for (const [file, link] of files.snapshot.links) {
    if (link === 'submodule' || (!files.isText(file) && roles.of(file) !== 'prose'))
      reasons.set(file, `it is a ${link}`)
  }
  const [unread, large]: [string[], string[]] = [[], []]
  for (const [path, id] of files.snapshot.files) {
    const content = files.snapshot.blobs.get(id)
    if (!Buffer.isBuffer(content)) unread.push(path)
    else if (content.length > LIMITS.parsedBytes && !files.isText(path)) large.push(path)
  }
  for (const file of [...unread, ...parsed]) {
    const problem = files.facts(file).problem ?? (files.family(file) === 'style' ? imports.problemOf(file) : undefined)
    const isAsset = files.isText(file) && (unreadKindOf(file) === 'binary' || unreadKindOf(file) === 'pointer')
    if (problem && !isAsset) reasons.set(file, problem)
    if (files.facts(file).timedOut || unreadKindOf(file) === 'missing') transient.add(file)
  }
  for (const file of large) reasons.set(file, TOO_LARGE_TO_PARSE)
  return [...reasons]
    .map(([file, reason]): Skipped => ({ file, reason, ...(transient.has(file) && { transient: true }) }))
    .sort((a, b) => compareText(a.file, b.file))
}
