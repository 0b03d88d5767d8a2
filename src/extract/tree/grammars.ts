import { readFileSync } from 'node:fs'
import type * as TreeSitter from 'web-tree-sitter'
import { assetPath, importAsset } from '../../base/assets.ts'
import { memoize, once } from '../../base/collections.ts'
import { lazy } from '../../base/lazy.ts'

interface GrammarRow {
  /** The folders of `queries/` that apply to it. */
  folders: string[]
  /** Whether a backslash escapes a character in its strings. */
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
  compile(query: string): TreeSitter.Query
}

const loadRuntime = once(async () => {
  const runtime = (await importAsset('tree-sitter.mjs')) as typeof TreeSitter
  await runtime.Parser.init({ locateFile: () => assetPath('tree-sitter.wasm') })
  return runtime
})

const loaders = memoize((name: GrammarName) =>
  lazy(async (): Promise<Grammar> => {
    const { Language, Parser, Query } = await loadRuntime()
    const language = await Language.load(readFileSync(assetPath(`${name}.wasm`)))
    return { parser: new Parser().setLanguage(language), compile: memoize((query) => new Query(language, query)) }
  }),
)

export function grammar(name: GrammarName): Grammar {
  return loaders(name)()
}
