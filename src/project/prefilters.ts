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

/**
 * Cheap text checks that rule a file out without parsing it. They may give false positives, but no false negatives.
 * They only know Lime's built-in queries, so most let every file pass if the repository has custom ones.
 */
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

  /** Whether a file may look up elements by `name`, as `querySelector` and `<label for>` do. */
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

  /** Every file that may contain CSS: stylesheets, and files with embedded styles. */
  readonly styleHolders = once(() => this.#files.paths.filter(this.#mayHoldStyles))

  mayDefinePatterns(file: string): boolean {
    return (
      this.#mayHoldStyles(file) && this.#lookAtStyles(file, this.#isAllStyles(file) ? makesPatterns : embedsPatterns)
    )
  }

  /** Files that may generate a name without containing any part of it, for example in a Sass `@each` loop. */
  readonly nameGenerators = once(() =>
    unique(
      ['each', 'for', 'while', 'class', 'utility', 'when', 'mixin', 'keyframes'].flatMap(this.#files.withWord),
    ).filter((file) => this.#files.look(file, makesAnyName) && this.mayDefinePatterns(file)),
  )

  mayDefine(file: string, name: string): boolean {
    return this.#mayHoldStyles(file) && this.#definitionFilter(file)(name)
  }

  /** Whether the CSS in a file contains `word`, which must be in lower case. */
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

  /** Whether a component's own markup certainly sets the class `name`, so that its own rules for it are in use. */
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

  /** Whether script prefilters can be trusted for a file: not for stylesheets, and not with custom queries. */
  canFilter(file: string): boolean {
    return !this.#hasOwnQueries && this.#files.family(file) !== 'style'
  }

  /** Whether a file may use `name` literally. Assumes that the word index already found the name in it. */
  maySpell(file: string, name: string): boolean {
    const files = this.#files
    const strings = this.#hasOwnQueries ? undefined : STRINGS_OF[files.language(file)]
    if (strings) return /[^\w-]/.test(name) || files.look(file, strings).includes(name)
    if (!this.isPlainScript(file) || !/^(?!data-)[a-z_-][\w-]*$/i.test(name)) return true
    return (
      files.includes(file, name) && (files.look(file, namesWithoutQuotes) || scriptMayUse(this.scriptOf(file), name))
    )
  }

  /** Whether a file may concatenate `name`. In a library, only a string like `"btn-"` or `${a}-icon` counts. */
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

  /** Whether a framework may derive a name from this file, as Vue gets `fade-enter` from `<Transition name="fade">`. */
  mayDerive(file: string, clue: Clue): boolean {
    return this.#files.family(file) !== 'style' && (this.#hasOwnQueries || this.#files.look(file, clue.isIn))
  }

  isPlainScript(file: string): boolean {
    const language = this.#files.language(file)
    return !this.#hasOwnQueries && (language === 'javascript' || language === 'typescript')
  }
}
