import { readFileSync } from 'node:fs'
import type * as TreeSitter from 'web-tree-sitter'
import { assetPath, embedded, requireAsset } from '../../base/assets.ts'
import { memoize } from '../../base/collections.ts'
import { lazy, untilItFails } from '../../base/lazy.ts'
import { QueryMemory, type Binding, type QueryImage } from './query-memory.ts'

interface GrammarRow {
  /** The folders of `queries/` that apply to this grammar. */
  folders: string[]
  escapes: boolean
}

export const GRAMMARS = {
  html: { folders: ['html'], escapes: false },
  tsx: { folders: ['javascript', 'typescript', 'jsx', 'tsx'], escapes: true },
  typescript: { folders: ['javascript', 'typescript'], escapes: true },
  ruby: { folders: ['ruby'], escapes: true },
  python: { folders: ['python'], escapes: true },
  php: { folders: ['php'], escapes: true },
  go: { folders: ['go'], escapes: true },
} satisfies Record<string, GrammarRow>

export type GrammarName = keyof typeof GRAMMARS

export interface Grammar {
  parser: TreeSitter.Parser
  /** Undefined if tree-sitter's memory layout is unexpected. Queries are then compiled at run time and run in full. */
  memory: QueryMemory | undefined
  /** Compiles a query. Lime's own queries are precompiled by the build, and only restored here. */
  compile(query: string): TreeSitter.Query
}

/** A small query for checking tree-sitter's memory layout. It names no node type, so it compiles instantly. */
const PROBE = '(_) @first (_) @second'

export const imageKey = (name: GrammarName, query: string) => `${name}\n${query}`

const loadRuntime = untilItFails(async () => {
  const runtime = requireAsset('tree-sitter.cjs') as typeof TreeSitter
  const binding = { wasmBinary: readFileSync(assetPath('tree-sitter.wasm')) }
  await runtime.Parser.init(binding)
  return { runtime, memory: new QueryMemory(binding as unknown as Binding) }
})

const loaders = memoize((name: GrammarName) =>
  lazy(async (): Promise<Grammar> => {
    const { runtime, memory: access } = await loadRuntime()
    const language = await runtime.Language.load(readFileSync(assetPath(`${name}.wasm`)))
    // If precompiled queries are embedded, the build has already checked tree-sitter's memory layout.
    const isKnown =
      process.env.LIME_QUERIES !== 'compile' &&
      (Object.keys(embedded().images).length > 0 || access.understands(new runtime.Query(language, PROBE), language))
    const memory = isKnown ? access : undefined
    const compile = memoize((text: string) => {
      const image = embedded().images[imageKey(name, text)] as QueryImage | undefined
      const construct = () => new runtime.Query(language, text)
      return image && memory ? memory.restore(image, language, construct) : construct()
    })
    return { parser: new runtime.Parser().setLanguage(language), memory, compile }
  }),
)

export function grammar(name: GrammarName): Grammar {
  return loaders(name)()
}
