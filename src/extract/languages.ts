import { memoize, memoizeWeakly } from '../base/collections.ts'
import { nameOf } from '../base/paths.ts'
import { CODE_LANGUAGES } from './code/index.ts'
import { COMPONENT_LANGUAGES } from './components/index.ts'
import { INDENTED_LANGUAGES } from './indented/index.ts'
import { markup } from './markup/markup.ts'
import { PROSE_LANGUAGES } from './prose/index.ts'
import type { LanguageRow } from './reading.ts'
import { readLibrary } from './script/library.ts'
import { script } from './script/script.ts'
import { stylesheet } from './style/stylesheet.ts'
import { TEMPLATE_LANGUAGES } from './templates/index.ts'
import { languageByContent, UNKNOWN_LANGUAGES } from './unknown.ts'

/** Every language that Lime reads. A query may name any of them with `(#set! language "…")`. */
export const LANGUAGES: Readonly<Record<string, LanguageRow>> = {
  css: { extensions: ['css', 'pcss', 'postcss'], family: 'style', ...stylesheet('css') },
  scss: { extensions: ['scss'], family: 'style', ...stylesheet('scss') },
  less: { extensions: ['less'], family: 'style', ...stylesheet('less') },
  javascript: { extensions: ['js', 'jsx', 'mjs', 'cjs', 'es6', 'tsx'], family: 'code', ...script(['tsx']) },
  // Try TSX first, so that most runs load only one grammar. Casts like `<T>a` need the TypeScript grammar.
  typescript: { extensions: ['ts', 'mts', 'cts'], family: 'code', ...script(['tsx', 'typescript']) },
  // A large vendored or bundled script. It gets no findings, so only the words in its strings are read.
  library: { extensions: [], family: 'code', read: ({ text }, { facts }) => readLibrary(text, facts) },
  ...CODE_LANGUAGES,
  ...COMPONENT_LANGUAGES,
  ...TEMPLATE_LANGUAGES,
  ...INDENTED_LANGUAGES,
  ...PROSE_LANGUAGES,
  // HTML whose template tags are already masked.
  html: { extensions: [], family: 'markup', ...markup() },
  ...UNKNOWN_LANGUAGES,
}

const BY_EXTENSION = new Map(
  Object.entries(LANGUAGES).flatMap(([name, { extensions }]) =>
    extensions.map((extension) => [extension, name] as const),
  ),
)

export function languageOf(path: string, claimed?: ReadonlyMap<string, string>): string {
  const name = nameOf(path).toLowerCase()
  const last = name.lastIndexOf('.')
  if (last < 0) return 'text'
  const lookUp = (dot: number) => claimed?.get(name.slice(dot + 1)) ?? BY_EXTENSION.get(name.slice(dot + 1))
  const previous = last > 0 ? name.lastIndexOf('.', last - 1) : -1
  return (previous < 0 ? undefined : lookUp(previous)) ?? lookUp(last) ?? 'text'
}

const byContent = memoizeWeakly((bytes: Buffer) => memoize((path: string) => languageByContent(path, bytes)))

/** Detects a file's language from its extension or, if that is not recognised, from its content. */
export function languageOfFile(path: string, bytes: Buffer | undefined, claimed: ReadonlyMap<string, string>): string {
  const language = languageOf(path, claimed)
  return language === 'text' && bytes ? byContent(bytes)(path) : language
}
