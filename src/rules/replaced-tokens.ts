import type { StyleRule } from '../extract/facts.ts'
import { declarationAt } from '../extract/style/rules.ts'
import type { Project } from '../model/project.ts'
import type { Place } from '../project/files.ts'
import type { History } from './rule.ts'
import { stepsByRule } from './selectors.ts'
import { tokensIn } from '../tokens/references.ts'
import { reachable } from '../base/collections.ts'

const siteOf = ({ selectors, conditions }: StyleRule) => [...conditions, ...selectors].join('\0')
const subjectsOf = (rule: StyleRule) => stepsByRule(rule).flatMap((steps) => steps.at(-1)?.classes ?? [])

/** The tokens that this declaration used before the change replaced them with a hardcoded value. */
export function tokensReplacedBy({ files }: Project, literal: Place, history: History): string[] {
  const path = history.basePathOf(literal.file)
  const found = declarationAt(files.facts(literal.file), literal.start)
  if (path === undefined || !found) return []
  const [old, { rules }] = [history.base.files.facts(path).rules, files.facts(literal.file)]
  const isAtSite = (rule: StyleRule) => siteOf(rule) === siteOf(found.rule)
  // The change may have edited the selector too.
  const wasIt = (rule: StyleRule) =>
    subjectsOf(rule).some((name) => subjectsOf(found.rule).includes(name)) &&
    !rules.some((other) => siteOf(other) === siteOf(rule))
  const readsIn = (some: StyleRule[]) =>
    some.flatMap(({ declarations }) =>
      declarations.flatMap(({ property, value }) => (property === found.declaration.property ? tokensIn(value) : [])),
    )
  const [before, after] = [readsIn(old.filter(old.some(isAtSite) ? isAtSite : wasIt)), readsIn(rules.filter(isAtSite))]
  const timesIn = (reads: string[], name: string) => reads.filter((read) => read === name).length
  return before.filter((name) => timesIn(after, name) < timesIn(before, name))
}

const hasAliases = (text: string) => /(?:--|[$@])[\w-]+\s*:[^;{}]{0,200}(?:var\(|[$@]\w)/.test(text)

/** The tokens whose value the change added or edited, plus every token that refers to one of them. */
export function editedTokens({ files }: Project, history: History): Set<string> {
  const names = history
    .judged('head')
    .flatMap((file) => files.facts(file).variables.filter((variable) => history.isAdded({ ...variable, file })))
    .map(({ name }) => name)
  const aliasesOf = (name: string) =>
    files
      .withWord(name.replace(/^[$@]/, ''))
      .filter((file) => files.look(file, hasAliases))
      .flatMap((file) =>
        files.facts(file).variables.flatMap((one) => (tokensIn(one.value).includes(name) ? one.name : [])),
      )
  return reachable(names, aliasesOf)
}
