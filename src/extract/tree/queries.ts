import type { Query } from 'web-tree-sitter'
import { embedded } from '../../base/assets.ts'
import { memoize } from '../../base/collections.ts'
import { grammar, GRAMMARS, type GrammarName } from './grammars.ts'

export interface QueryFile {
  /** The folder that names its language, such as `javascript`. */
  folder: string
  path: string
  text: string
}

/** A language's `values.scm` tells how expressions are built, and runs on single nodes. The rest run on the tree. */
const isValueQuery = (file: QueryFile) => file.path.endsWith('/values.scm')

/** Lime's own queries, and those that a repository adds. Each is compiled on first use. */
export class Queries {
  readonly added: readonly QueryFile[]

  constructor(added: readonly QueryFile[] = []) {
    this.added = added
  }

  readonly sinks = memoize((name: GrammarName) => this.#compile(name, (file) => !isValueQuery(file)))
  readonly values = memoize((name: GrammarName) => this.#compile(name, isValueQuery))

  #compile(name: GrammarName, wanted: (file: QueryFile) => boolean): Query {
    const own = Object.entries(embedded().queries).map(([path, text]) => ({ folder: path.split('/')[0]!, path, text }))
    const files = [...own, ...this.added].filter((file) => GRAMMARS[name].folders.includes(file.folder) && wanted(file))
    return grammar(name).compile(files.map((file) => file.text).join('\n'))
  }
}

/** The query that makes the config's `classHelpers` work as `clsx` does. */
export function helperQueries(names: readonly string[]): QueryFile[] {
  if (names.length === 0) return []
  const isHelper = `(#any-of? @_name ${names.map((name) => `"${name}"`).join(' ')})`
  const call = (args: string) =>
    `(call_expression function: [(identifier) (member_expression)] @_name arguments: ${args} ${isHelper})`
  return [
    {
      folder: 'javascript',
      path: 'classHelpers/sinks.scm',
      text: call('[(arguments (_) @class) (template_string) @class]'),
    },
    { folder: 'javascript', path: 'classHelpers/values.scm', text: call('(arguments (_) @value.option)') },
  ]
}
