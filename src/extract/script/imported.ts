import type { Node } from 'web-tree-sitter'
import { memoizeWeakly } from '../../base/collections.ts'
import type { Parsed } from '../tree/parsed.ts'

export interface Imported {
  local: Node
  /** The exported name, `default`, or `*` for a namespace import. */
  name: string
  specifier: string
}

/** The names that a script's `import` statements bind. */
export const importsOf = memoizeWeakly(({ root, code }: Parsed): Imported[] =>
  (code.text.includes('import') ? root.namedChildren : []).flatMap((statement) => {
    const specifier = statement?.type === 'import_statement' && statement.childForFieldName('source')?.text.slice(1, -1)
    if (!specifier) return []
    return statement.descendantsOfType('identifier').flatMap((local): Imported[] => {
      const parent = local!.parent!
      if (parent.type !== 'import_specifier')
        return [{ local: local!, name: parent.type === 'import_clause' ? 'default' : '*', specifier }]
      return parent.lastNamedChild!.id === local!.id
        ? [{ local: local!, name: parent.firstNamedChild!.text, specifier }]
        : []
    })
  }),
)
