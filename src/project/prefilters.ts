import { memoize, once } from '../base/collections.ts'
import { escapeRegExp } from '../base/text.ts'
import type { Clue } from '../extract/clues.ts'
import {
  definitionFilter,
  embedsStyles,
  handlesClasses,
  holdsInlineStyles,
  looksUpElements,
  makesPatterns,
  namesWithoutQuotes,
  scriptMayUse,
} from '../extract/prefilters.ts'
import type { Files } from './files.ts'

/** What a file may hold, told without parsing it. These filters know Lime's own queries, and not a repository's. */
export class Prefilters {
  readonly #files: Files
  readonly #hasOwnQueries: boolean

  constructor(files: Files, hasOwnQueries: boolean) {
    this.#files = files
    this.#hasOwnQueries = hasOwnQueries
  }

  mayHaveFindings(file: string): boolean {
    const family = this.#files.family(file)
    if (family !== 'code') return family !== 'text'
    return (
      this.mayHandleClasses(file) ||
      this.#mayHoldStyles(file) ||
      this.#files.look(file, holdsInlineStyles) ||
      this.#files.look(file, looksUpElements)
    )
  }

  mayHandleClasses(file: string): boolean {
    return this.#hasOwnQueries || this.#files.look(file, handlesClasses)
  }

  /** Whether a file that holds a name may look for elements by it. */
  mayLookUp(file: string, name: string): boolean {
    const family = this.#files.family(file)
    if (family === 'style' || this.#hasOwnQueries) return family !== 'style'
    const before = String.raw`[.#]|(?:getElement\w+\(|\b(?:for|htmlFor|form|list|headers|popovertarget|commandfor|aria-\w+)\b)[^<>;]{0,200}?`
    return new RegExp(`${escapeRegExp(name)}(?![\\w-])(?<=(?:${before})${escapeRegExp(name)})`).test(
      this.#files.rawText(file),
    )
  }

  readonly #mayHoldStyles = memoize((file: string): boolean => {
    const family = this.#files.family(file)
    if (family === 'style' || family === 'text') return family === 'style'
    return this.#hasOwnQueries || this.#files.look(file, embedsStyles)
  })

  /** Every file that may hold a stylesheet. */
  readonly styleHolders = once(() => this.#files.paths.filter(this.#mayHoldStyles))

  /** Those that may define a pattern. */
  readonly patternDefiners = once(() =>
    this.styleHolders().filter((file) => this.#files.family(file) !== 'style' || this.#files.look(file, makesPatterns)),
  )

  mayDefine(file: string, name: string): boolean {
    return this.#mayHoldStyles(file) && this.#files.look(file, definitionFilter)(name)
  }

  /** For a file that holds the name as a word, in some case. */
  maySpell(file: string, name: string): boolean {
    const files = this.#files
    if (!this.isPlainScript(file) || !/^(?!data-)[a-z_-][\w-]*$/i.test(name)) return true
    return (
      files.includes(file, name) && (files.look(file, namesWithoutQuotes) || scriptMayUse(files.rawText(file), name))
    )
  }

  /** For a file that holds one of the clue's words. */
  mayDerive(file: string, clue: Clue): boolean {
    return this.#files.family(file) !== 'style' && (this.#hasOwnQueries || this.#files.look(file, clue.isIn))
  }

  isPlainScript(file: string): boolean {
    const language = this.#files.language(file)
    return !this.#hasOwnQueries && (language === 'javascript' || language === 'typescript')
  }
}
