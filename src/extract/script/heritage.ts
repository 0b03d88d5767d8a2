import type { Node } from 'web-tree-sitter'
import type { Facts } from '../facts.ts'
import type { Evaluator } from '../tree/evaluator.ts'
import { memoizeWeakly } from '../../base/collections.ts'
import type { Reading } from '../reading.ts'

export const mayHoldElement = memoizeWeakly(({ text }: Reading) => /\b(?:html|css)`|Element\b/.test(text))

/** Records where the names in an `extends` clause are imported from: both `Base` and `mixin` in `extends mixin(Base)`. */
export function readHeritage(clause: Node, evaluator: Evaluator, facts: Facts): void {
  const names = new Set(clause.descendantsOfType('identifier').map((name) => name?.text))
  for (const statement of clause.tree.rootNode.namedChildren) {
    const source = statement?.type === 'import_statement' && statement.childForFieldName('source')
    if (!source || !statement.descendantsOfType('identifier').some((name) => names.has(name?.text))) continue
    const { text: specifier, start } = evaluator.contentOf(source)
    facts.imports.push({ kind: 'base-class', specifier, start, end: start + specifier.length })
  }
}
