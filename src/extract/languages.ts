import { extensionOf, nameOf } from '../base/paths.ts'
import { markup } from './markup/markup.ts'
import { readWords } from './names.ts'
import type { Language } from './reading.ts'
import { script } from './script/script.ts'
import { stylesheet } from './style/stylesheet.ts'
import { page } from './templates/page.ts'

export interface LanguageRow extends Language {
  /** Lower case. A compound one, such as `blade.php`, wins over its last part. */
  extensions: string[]
  /** `style`: a stylesheet. `markup`: may hold elements and `<style>`. `code`: may hold them in strings. */
  family: 'style' | 'markup' | 'code' | 'text'
}

/** Every language that Lime reads. A query may name any of them with `(#set! language "…")`. */
export const LANGUAGES: Readonly<Record<string, LanguageRow>> = {
  css: { extensions: ['css', 'pcss', 'postcss'], family: 'style', ...stylesheet('css') },
  scss: { extensions: ['scss'], family: 'style', ...stylesheet('scss') },
  less: { extensions: ['less'], family: 'style', ...stylesheet('less') },
  javascript: { extensions: ['js', 'jsx', 'mjs', 'cjs', 'es6', 'tsx'], family: 'code', ...script(['tsx']) },
  // Most TypeScript is valid TSX, so most runs load one grammar. Casts like `<T>a` need the other.
  typescript: { extensions: ['ts', 'mts', 'cts'], family: 'code', ...script(['tsx', 'typescript']) },
  page: { extensions: ['html', 'htm', 'xhtml', 'shtml'], family: 'markup', ...page },
  // HTML whose template tags are already masked.
  html: { extensions: [], family: 'markup', ...markup() },
  text: { extensions: [], family: 'text', read: ({ text, start }, { facts }) => readWords(facts, text, start) },
}

const BY_EXTENSION = new Map(
  Object.entries(LANGUAGES).flatMap(([name, { extensions }]) =>
    extensions.map((extension) => [extension, name] as const),
  ),
)

export function languageOf(path: string): string {
  const compound = nameOf(path).toLowerCase().split('.').slice(1).slice(-2).join('.')
  return BY_EXTENSION.get(compound) ?? BY_EXTENSION.get(extensionOf(path)) ?? 'text'
}
