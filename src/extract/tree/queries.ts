import { embedded } from '../../base/assets.ts'
import { memoize } from '../../base/collections.ts'
import { grammar, GRAMMARS, type GrammarName } from './grammars.ts'
import { Matcher } from './matcher.ts'
import { patternsOf } from './patterns.ts'

export interface QueryFile {
  /** The folder that names its language, such as `javascript`. */
  folder: string
  path: string
  text: string
}

/** A language's `values.scm` tells how expressions are built, and runs on single nodes. The rest run on the tree. */
const isValueQuery = (file: QueryFile) => file.path.endsWith('/values.scm')

function textsFor(name: GrammarName, files: readonly QueryFile[], areValues: boolean): string[] {
  // A query for JavaScript that speaks of JSX does not fit the grammar without it.
  const fits = ({ folder, text }: QueryFile) =>
    GRAMMARS[name].folders.includes(folder) && (name !== 'typescript' || !text.includes('(jsx_'))
  return files.filter((file) => fits(file) && isValueQuery(file) === areValues).map((file) => file.text)
}

const bundled = () =>
  Object.entries(embedded().queries).map(([path, text]) => ({ folder: path.split('/')[0]!, path, text }))
const bundledSinks = memoize((name: GrammarName) => textsFor(name, bundled(), false).flatMap(patternsOf))
const bundledMatcher = memoize((name: GrammarName) => new Matcher(name, bundledSinks(name)))

/** Lime's own queries, and those that a repository adds. Each is compiled on first use. */
export class Queries {
  readonly added: readonly QueryFile[]

  constructor(added: readonly QueryFile[] = []) {
    this.added = added
  }

  readonly sinks = memoize((name: GrammarName) => {
    // A repository's pattern may have a capture that is optional, which its predicate's words do not tell.
    const added = textsFor(name, this.added, false)
      .flatMap(patternsOf)
      .map(({ text }) => ({ text, triggers: [] }))
    return added.length > 0 ? new Matcher(name, [...added, ...bundledSinks(name)]) : bundledMatcher(name)
  })

  readonly values = memoize((name: GrammarName) =>
    grammar(name).compile(textsFor(name, [...bundled(), ...this.added], true).join('\n')),
  )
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
