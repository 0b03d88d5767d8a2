// A framework compiled from its Sass sources generates classes from the project's variables: `$theme-colors: (brand:
// …)` adds `btn-brand`, and a longer `$spacers` adds `mt-6`.
import { memoizeWeakly, once } from '../base/collections.ts'
import { wordsOf } from '../base/text.ts'
import type { Edition } from '../catalog/edition.ts'
import type { Parts } from '../project/codebase.ts'

/** Sass or Less variables that can add class names: maps, `$enable-*` flags, prefixes and column counts. */
const SETTING =
  /\$[\w-]+\s*:\s*(?:\(|map[.-])[^;]*|[$@](?:enable-[\w-]+|[\w-]*(?:prefix|columns|column-count))\s*:[^;]*/g

const wordsOfEdition = memoizeWeakly((edition: Edition) => {
  const names = edition.all('styles').map(wordsOf)
  return { families: new Set(names.map(([first]) => first)), all: new Set(names.flat()) }
})

export class LibrarySettings {
  readonly #parts: Parts<'files' | 'roles'>

  constructor(parts: Parts<'files' | 'roles'>) {
    this.#parts = parts
  }

  readonly #text = once(() => {
    const { files, roles } = this.#parts
    const sources = files.stylesheets().filter((file) => files.language(file) !== 'css' && roles.of(file) === 'source')
    return sources.flatMap((file) => files.rawText(file).match(SETTING) ?? []).join('\n')
  })

  readonly #keys = once(() => new Set((this.#text().match(/[\w-]+(?=["']?\s*[:,])/g) ?? []).flatMap(wordsOf)))

  exist(): boolean {
    return this.#text() !== ''
  }

  /** Whether the project's Sass variables could make the library generate the class `name`, such as `btn-brand`. */
  mayMake(edition: Edition, name: string): boolean {
    const [first = '', ...rest] = wordsOf(name)
    if (!this.exist()) return false
    if (new RegExp(`\\bclass:\\s*["']?${first}\\b`).test(this.#text())) return true
    const { families, all } = wordsOfEdition(edition)
    const isSet = (word: string) => /^n?\d+$/.test(word) || this.#keys().has(word)
    return families.has(first) && rest.some(isSet) && rest.every((word) => isSet(word) || all.has(word))
  }
}
