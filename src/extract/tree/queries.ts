import type { Node, QueryMatch } from 'web-tree-sitter'
import { embedded } from '../../base/assets.ts'
import { memoize, once } from '../../base/collections.ts'
import { whenLoaded } from '../../base/lazy.ts'
import { grammar, GRAMMARS, imageKey, type GrammarName } from './grammars.ts'
import { Matcher } from './matcher.ts'
import { isTriggered, outlinesOf } from './patterns.ts'
import type { QueryImage } from './query-memory.ts'

export interface QueryFile {
  /** The query file's folder, which names its language, such as `javascript`. */
  folder: string
  path: string
  text: string
}

/** A `values.scm` describes how to evaluate expressions, and runs on single nodes. Other queries run on the tree. */
const isValueQuery = (file: QueryFile) => file.path.endsWith('/values.scm')

function textFor(name: GrammarName, files: readonly QueryFile[], areValues: boolean): string {
  // A JavaScript query that uses JSX nodes does not compile for the TypeScript grammar, which has none.
  const fits = ({ folder, text }: QueryFile) =>
    GRAMMARS[name].folders.includes(folder) && (name !== 'typescript' || !text.includes('(jsx_'))
  return files
    .filter((file) => fits(file) && isValueQuery(file) === areValues)
    .map((file) => file.text)
    .join('\n')
}

const bundled = () =>
  Object.entries(embedded().queries).map(([path, text]) => ({ folder: path.split('/')[0]!, path, text }))
const bundledSinks = memoize((name: GrammarName) => new Matcher(grammar(name), textFor(name, bundled(), false)))
const bundledValues = memoize((name: GrammarName) => grammar(name).compile(textFor(name, bundled(), true)))

/** Compiles Lime's own queries into data that the build embeds, so that they need no compiling at run time. */
export async function compileBundledQueries(): Promise<Record<string, QueryImage>> {
  const images: Record<string, QueryImage> = {}
  for (const name of Object.keys(GRAMMARS) as GrammarName[]) {
    const { memory, compile } = await whenLoaded(() => grammar(name))
    if (!memory)
      throw new Error('query-memory.ts does not know the layout of this web-tree-sitter. Update one of them.')
    for (const text of [false, true].map((areValues) => textFor(name, bundled(), areValues)))
      images[imageKey(name, text)] = memory.imageOf(compile(text))
  }
  return images
}

/** Lime's own queries, and those that a repository adds. */
export class Queries {
  readonly added: readonly QueryFile[]

  constructor(added: readonly QueryFile[] = []) {
    this.added = added
  }

  /** Runs the queries on a tree. Matches of the repository's custom queries come first, so that they take priority. */
  sinks(name: GrammarName, root: Node, text: string, isLate: () => boolean): QueryMatch[] {
    // Custom queries get no prefilter: with an optional capture, a pattern can match without its predicate's words.
    const added = this.#compiled(name).sinks?.matches(root, { progressCallback: isLate }) ?? []
    return [...added.sort((a, b) => a.patternIndex - b.patternIndex), ...bundledSinks(name).matches(root, text, isLate)]
  }

  /** Runs the `values.scm` queries on one node, without its descendants. */
  values(name: GrammarName, node: Node): QueryMatch[] {
    const matches = bundledValues(name).matches(node, { maxStartDepth: 0 })
    return matches.concat(this.#compiled(name).values?.matches(node, { maxStartDepth: 0 }) ?? [])
  }

  readonly #compiled = memoize((name: GrammarName) => {
    const [sinks, values] = [false, true]
      .map((areValues) => textFor(name, this.added, areValues))
      // The added space keeps a copy of a built-in query from sharing its cached object, which `Matcher` mutates.
      .map((text) => (text === '' ? undefined : grammar(name).compile(`${text} `)))
    return { sinks, values }
  })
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

const bundledOutlines = memoize((name: GrammarName) => outlinesOf(textFor(name, bundled(), false)))

const outlinesWith = (name: GrammarName, wanted: RegExp) =>
  once(() => bundledOutlines(name).filter(({ captures }) => captures.some((capture) => wanted.test(capture))))

/** Returns a prefilter: whether a built-in query could produce one of the `wanted` captures in a text. */
export function captureTest(name: GrammarName, wanted: RegExp): (text: string) => boolean {
  const outlines = outlinesWith(name, wanted)
  return (text) => outlines().some((outline) => isTriggered(outline, text))
}

/** Like `captureTest`, but finds the first offset that could trigger a `wanted` capture, or Infinity if none. */
export function captureStart(name: GrammarName, wanted: RegExp): (text: string) => number {
  const outlines = outlinesWith(name, wanted)
  return (text) =>
    Math.min(
      ...outlines().flatMap((outline) =>
        isTriggered(outline, text) ? outline.triggers.map((trigger) => text.search(trigger)) : [],
      ),
    )
}
