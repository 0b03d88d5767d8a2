import type { QueryMatch } from 'web-tree-sitter'
import type { Facts } from '../facts.ts'
import { readNames } from '../names.ts'
import { captured } from '../tree/evaluator.ts'
import type { Fragment } from '../value.ts'

const NAMED_STRING = /\b(\w+)\s*[=:]\s*["'`]([\w -]+)(?=["'`])/g

/**
 * Records `is-open` as a class in `open = "is-open"; classList.add(this.open)`, which `constants.ts` cannot resolve.
 * As a mere string it would not count as a use of another component's scoped styles, though it may be one.
 */
export function readNamedStrings(source: Fragment, matches: QueryMatch[], facts: Facts): void {
  const names = new Set<string | undefined>()
  for (const match of matches) {
    const node = captured(match, 'class')
    if (node?.type === 'identifier') names.add(node.text)
    else if (node?.type === 'member_expression') names.add(node.childForFieldName('property')?.text)
  }
  if (names.size === 0) return
  for (const { 0: whole, 1: name, 2: text = '', index } of source.text.matchAll(NAMED_STRING)) {
    if (!names.has(name)) continue
    const start = source.start + index + whole.length - text.length
    readNames(facts, { kind: 'text', text, start }, { kind: 'class', role: 'sets', unsure: true })
  }
}
