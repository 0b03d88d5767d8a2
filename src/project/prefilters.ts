import { memoize, memoizeWeakly, once, unique } from '../base/collections.ts'
import { escapeRegExp } from '../base/text.ts'
import type { Clue } from '../extract/clues.ts'
import {
  compoundFilter,
  definitionFilter,
  embeddedStylesOf,
  embedsPatterns,
  handlesClasses,
  holdsInlineStyles,
  holdsMarkup,
  leavesScope,
  looksUpElements,
  makesAnyName,
  makesPatterns,
  markdownHasAttributes,
  namesWithoutQuotes,
  plainClassesOf,
  SCOPES_ALL,
  scriptMayUse,
  serverHandlesClasses,
  STRINGS_OF,
  takesMembers,
  type Script,
} from '../extract/prefilters.ts'
import { quotedTextOf } from '../extract/script/strings.ts'
import type { Files } from './files.ts'

const inEmbeddedStyles = memoizeWeakly(
  (examine: (styles: string) => unknown) => (text: string) => examine(embeddedStylesOf(text)),
)

const lowerCased = (text: string) => text.toLowerCase()

const SERVER_LANGUAGE = /^(?:ruby|python|go|php)$/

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
    if (this.#files.language(file) === 'markdown')
      return this.#hasOwnQueries || this.#files.look(file, markdownHasAttributes)
    if (family !== 'code') return family !== 'text'
    return (
      this.mayHandleClasses(file) ||
      this.#mayHoldStyles(file) ||
      this.#files.look(file, holdsInlineStyles) ||
      this.#files.look(file, looksUpElements) ||
      this.#files.includes(file, 'lime-ignore')
    )
  }

  mayHandleClasses(file: string): boolean {
    return (
      this.#hasOwnQueries ||
      this.#files.look(file, SERVER_LANGUAGE.test(this.#files.language(file)) ? serverHandlesClasses : handlesClasses)
    )
  }

  /** Whether a file that holds a name may look for elements by it. */
  mayLookUp(file: string, name: string): boolean {
    const family = this.#files.family(file)
    if (family === 'style' || this.#hasOwnQueries) return family !== 'style'
    if (family === 'code' && !this.#files.look(file, looksUpElements)) return false
    if (family === 'code' && !this.isPlainScript(file) && !this.#files.look(file, holdsMarkup)) return false
    const before = String.raw`["'\x60][^"'\x60\n]{0,200}[.#]|=#|(?:getElement\w+\(|\b(?:for|htmlFor|form|list|headers|popovertarget|commandfor|aria-\w+)\b)[^<>;]{0,200}?`
    const isWritten = new RegExp(`${escapeRegExp(name)}(?![\\w-])(?<=(?:${before})${escapeRegExp(name)})`)
    return isWritten.test(this.#files.rawText(file)) && this.scriptOf(file).strings().includes(name)
  }

  /** Whether a class that a file defines may apply outside its own component. */
  mayHaveGlobalRules(file: string): boolean {
    const [files, language] = [this.#files, this.#files.language(file)]
    if (this.#isAllStyles(file) || !Object.hasOwn(SCOPES_ALL, language)) return true
    return !files.look(file, SCOPES_ALL[language]!) || this.#lookAtStyles(file, leavesScope)
  }

  readonly #mayHoldStyles = memoize((file: string): boolean => {
    const family = this.#files.family(file)
    if (family === 'style' || family === 'text') return family === 'style'
    if (this.#files.isLibrary(file)) return false
    return this.#hasOwnQueries || this.#files.look(file, embeddedStylesOf) !== ''
  })

  /** Every file that may hold a stylesheet. */
  readonly styleHolders = once(() => this.#files.paths.filter(this.#mayHoldStyles))

  mayDefinePatterns(file: string): boolean {
    return (
      this.#mayHoldStyles(file) && this.#lookAtStyles(file, this.#isAllStyles(file) ? makesPatterns : embedsPatterns)
    )
  }

  /** Those that may define a name of which they spell no piece. */
  readonly loopers = once(() =>
    unique(
      ['each', 'for', 'while', 'class', 'utility', 'when', 'mixin', 'keyframes'].flatMap(this.#files.withWord),
    ).filter((file) => this.#files.look(file, makesAnyName) && this.mayDefinePatterns(file)),
  )

  mayDefine(file: string, name: string): boolean {
    return this.#mayHoldStyles(file) && this.#definitionFilter(file)(name)
  }

  /** For a word in lower case. */
  stylesMayHold(file: string, word: string): boolean {
    return this.#lookAtStyles(file, lowerCased).includes(word)
  }

  mayHaveCompound(file: string, name: string): boolean {
    return this.#lookAtStyles(file, compoundFilter)(name)
  }

  readonly #definitionFilter = memoize((file: string) => this.#lookAtStyles(file, definitionFilter))

  #lookAtStyles<T>(file: string, examine: (styles: string) => T): T {
    return this.#files.look(
      file,
      this.#isAllStyles(file) ? examine : (inEmbeddedStyles(examine) as (text: string) => T),
    )
  }

  #isAllStyles(file: string): boolean {
    return this.#hasOwnQueries || this.#files.family(file) === 'style'
  }

  /** Whether a component's own markup is sure to keep its own rules for a class alive. */
  plainlySets(file: string, name: string): boolean {
    const files = this.#files
    const isComponent = /^(?:vue|svelte|astro|javascript|typescript)$/.test(files.language(file))
    return (
      isComponent &&
      !files.look(file, takesMembers) &&
      files.look(file, plainClassesOf).has(name) &&
      !files.includes(file, `#${name}`) &&
      !files.includes(file, `keyframes ${name}`)
    )
  }

  scriptOf(file: string): Script {
    const files = this.#files
    return {
      text: files.rawText(file),
      isLibrary: files.isLibrary(file),
      isMarkup: files.family(file) === 'markup',
      strings: () =>
        this.isPlainScript(file) && !files.isLibrary(file) ? files.look(file, quotedTextOf) : files.rawText(file),
    }
  }

  /** Whether a filter that knows Lime's own queries may speak for a file. */
  canFilter(file: string): boolean {
    return !this.#hasOwnQueries && this.#files.family(file) !== 'style'
  }

  /** For a file that holds the name as a word, in some case. */
  maySpell(file: string, name: string): boolean {
    const files = this.#files
    const strings = this.#hasOwnQueries ? undefined : STRINGS_OF[files.language(file)]
    if (strings) return /[^\w-]/.test(name) || files.look(file, strings).includes(name)
    if (!this.isPlainScript(file) || !/^(?!data-)[a-z_-][\w-]*$/i.test(name)) return true
    return (
      files.includes(file, name) && (files.look(file, namesWithoutQuotes) || scriptMayUse(this.scriptOf(file), name))
    )
  }

  /** For a file that holds a piece of the name. Of a library's strings only an open start or end is a pattern. */
  mayBuild(file: string, name: string): boolean {
    const files = this.#files
    if (!files.isLibrary(file)) return true
    const cuts = [...name.matchAll(/[-_]/g)].map(({ index }) => index)
    const isWord = (word: string) => files.withWord(word).includes(file)
    return cuts.some(
      (cut) =>
        isWord(name.slice(0, cut + 1)) ||
        (isWord(name.slice(cut)) && files.includes(file, `}${name.slice(cut)}`)) ||
        [...'sdv'].some((kind) => isWord(kind + name.slice(cut))),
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
