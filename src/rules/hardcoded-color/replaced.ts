import valueParser from 'postcss-value-parser'
import type { StyleDeclaration, StyleRule } from '../../extract/facts.ts'
import { declarationAt } from '../../extract/style/rules.ts'
import type { Project } from '../../model/project.ts'
import type { Place } from '../../project/files.ts'
import type { History } from '../rule.ts'

/** The custom properties and the Sass and Less variables that a value reads. */
export function tokensIn(value: string): string[] {
  const names: string[] = []
  valueParser(value).walk(({ type, value: word }) => {
    const name = type === 'word' && /(?:^--|[$@])[\w-]+/.exec(word)?.[0]
    if (name) names.push(name)
  })
  return names
}

const siteOf = ({ selectors, conditions }: StyleRule, { property }: StyleDeclaration) =>
  [...conditions, ...selectors, property].join('\0')

/** The tokens that the literal's declaration read at the base, and reads no more. Nothing says better what was meant. */
export function tokensReplacedBy({ files }: Project, literal: Place, history: History): string[] {
  const path = history.basePathOf(literal.file)
  const found = declarationAt(files.facts(literal.file), literal.start)
  if (path === undefined || !found) return []
  const site = siteOf(found.rule, found.declaration)
  const readsAtSite = (rules: StyleRule[]) =>
    rules.flatMap((rule) =>
      rule.declarations.flatMap((one) =>
        one.property === found.declaration.property && siteOf(rule, one) === site ? tokensIn(one.value) : [],
      ),
    )
  const [before, after] = [
    readsAtSite(history.base.files.facts(path).rules),
    readsAtSite(files.facts(literal.file).rules),
  ]
  const timesIn = (reads: string[], name: string) => reads.filter((read) => read === name).length
  return before.filter((name) => timesIn(after, name) < timesIn(before, name))
}
