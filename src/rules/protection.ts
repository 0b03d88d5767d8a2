// What no `lime fix` may delete, however dead it is.
import { contains } from '../base/lines.ts'
import { RULE_IDS } from '../base/report.ts'
import { camelCase, code, escapeRegExp } from '../base/text.ts'
import type { Use } from '../extract/facts.ts'
import type { Project } from '../model/project.ts'
import type { Placed } from '../project/files.ts'
import { nearMiss } from './near-miss.ts'
import type { Problem } from './rule.ts'

const MEANT_AS_IGNORE = /\blime[-_: ]*(?:ig\w+|disable|keep|skip|off\b)/gi

/** Why dead CSS must stay, in one sentence. */
export function protectionOf(project: Project, problem: Problem, isLowered: boolean): string | undefined {
  if (problem.rule !== 'dead-css') return undefined
  if (isLowered) return 'The config lowers its severity.'
  if (hasUnclearIgnore(project, problem)) return 'It has an ignore comment that Lime does not understand.'
  const typo = typoOf(project, problem)
  return typo && `${code(typo.name)} in ${code(typo.file)} may be a typo of it.`
}

/** One that names no known rule covers its own place. One that Lime cannot read at all may cover any. */
function hasUnclearIgnore({ files }: Project, { file, start }: Problem): boolean {
  const { ignores } = files.facts(file)
  const isUnknown = (rule: string) => !(RULE_IDS as readonly string[]).includes(rule)
  if (ignores.some((ignore) => contains(ignore, start) && ignore.rules.some(isUnknown))) return true
  return files.look(file, countIgnores) > ignores.length
}

const countIgnores = (text: string) => text.match(MEANT_AS_IGNORE)?.length ?? 0

/** An undefined use that is a near miss of the name, wherever it is and however old. */
function typoOf(project: Project, { kind, name, file, start }: Problem): Placed<Use> | undefined {
  const { names, scopes, links, roles } = project
  const definition = names
    .definitionsIn(file)
    .named(name)
    .find((other) => other.start === start)
  if (!definition) return undefined
  const reach = scopes.reachOf(definition)
  const users =
    reach.kind === 'module'
      ? scopes.usersOfModule(file)
      : reach.kind === 'component'
        ? reach.files
        : holdersOfSlips(project, name)
  const spellings = [[name, camelCase(name)]]
  const isTypo = (use: Placed<Use>) =>
    use.kind === kind &&
    use.evidence === 'exact' &&
    nearMiss(use.name, spellings) !== undefined &&
    links.reaches(use, definition) &&
    links.definitionsOf(use).length === 0
  for (const user of users) {
    const typo = roles.of(user) === 'source' ? names.usesIn(user).all.find(isTypo) : undefined
    if (typo) return typo
  }
  return undefined
}

/** A slip leaves the start or the end of a name as it is, so the files that may hold one are found without parsing. */
function holdersOfSlips({ files, roles }: Project, name: string): string[] {
  const kept = Math.max(1, Math.floor((name.length - 2) / 2))
  const [head, tail] = [name.slice(0, kept), name.slice(-kept)].map(escapeRegExp)
  const rest = `[\\w-]{${Math.max(0, name.length - kept - 2)},${name.length - kept + 2}}`
  const alike = new RegExp(`(?<![\\w-])(?:${head}${rest}|${rest}${tail})(?![\\w-])`, 'gi')
  const meant = [[name]]
  const holdsSlip = (file: string) => (files.rawText(file).match(alike) ?? []).some((word) => nearMiss(word, meant))
  return files.paths.filter((file) => !files.isText(file) && roles.of(file) === 'source' && holdsSlip(file))
}
