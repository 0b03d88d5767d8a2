// Reasons that `lime fix` must not delete CSS even though it is unused.
import { contains } from '../base/lines.ts'
import { isRuleId } from '../base/report.ts'
import { camelCase, code } from '../base/text.ts'
import type { Use } from '../extract/facts.ts'
import type { Project } from '../model/project.ts'
import type { Placed } from '../project/files.ts'
import { nearMiss } from './near-miss.ts'
import type { Problem } from './rule.ts'
import { filesWithTypoOf } from './near-words.ts'

const MEANT_AS_IGNORE = /\blime[-_: ]*(?:ig\w+|disable|keep|skip|off\b)/gi

export const LOWERED_BY_CONFIG = 'The config lowers its severity.'

type Dead = Pick<Problem, 'kind' | 'name' | 'file' | 'start'>

/** One sentence on why this unused CSS must stay. Returns undefined if it may be deleted. */
export function protectionOf(project: Project, dead: Dead): string | undefined {
  if (hasUnclearIgnore(project, dead)) return 'It has an ignore comment that may be meant to keep it.'
  const typo = typoOf(project, dead)
  return typo && `${code(typo.name)} in ${code(typo.file)} may be a typo of it.`
}

/** Whether an ignore comment may be meant for this CSS: one here has an id that is no rule's, or any is malformed. */
function hasUnclearIgnore({ files }: Project, { file, start }: Dead): boolean {
  const { ignores } = files.facts(file)
  if (ignores.some((ignore) => contains(ignore, start) && !ignore.rules.every(isRuleId))) return true
  return files.look(file, countIgnores) > ignores.length
}

const countIgnores = (text: string) => text.match(MEANT_AS_IGNORE)?.length ?? 0

/** An undefined name in the project that may be a typo of this unused one, in which case the CSS is still wanted. */
function typoOf(project: Project, { kind, name, file, start }: Dead): Placed<Use> | undefined {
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
        : filesWithTypoOf(project, name)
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
