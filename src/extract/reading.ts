import { LimitError, TimeLimitError } from '../base/errors.ts'
import { LIMITS } from '../base/limits.ts'
import type { Span } from '../base/lines.ts'
import { emptyFacts, type Facts, type TreeElement } from './facts.ts'
import { Ignores } from './ignores.ts'
import type { StyleNode } from './style/style-node.ts'
import type { Queries } from './tree/queries.ts'
import type { Fragment, Value } from './value.ts'

export interface Language {
  /** Records the facts of a whole file, or of a block in this language within another. */
  read(source: Fragment, reading: Reading): void
  /** Records the facts of one expression, and returns the text that it may evaluate to. */
  evaluate?(source: Fragment, reading: Reading): Value
}

export interface LanguageRow extends Language {
  /** Lowercase file extensions. A double extension, such as `blade.php`, takes priority over `php`. */
  extensions: string[]
  /** `style`: a stylesheet. `markup`: may contain elements and `<style>`. `code`: may contain those in strings. */
  family: 'style' | 'markup' | 'code' | 'text'
}

/** The state of reading one file, shared by all the languages that are nested in it. */
export class Reading {
  readonly facts: Facts = emptyFacts()
  /** The rule tree of each stylesheet in the file that parsed without errors. */
  readonly outlines: StyleNode[][] = []
  /** The file's element tree. It is rarely needed, so it is collected only if the caller sets this to an array. */
  elements: TreeElement[] | undefined
  readonly text: string
  readonly queries: Queries
  readonly ignores: Ignores
  /** Maps each identifier bound to a CSS Module, such as `styles`, to the module's import path. */
  readonly moduleBindings = new Map<string, string>()
  /** Maps helpers such as `cx = classNames.bind(styles)` to their CSS Module's path, or to null if that is unknown. */
  readonly boundHelpers = new Map<string, string | null>()
  /** The top-level constants of a component's script, which its template can use. */
  readonly constants = new Map<string, Value>()
  readonly #languages: Readonly<Record<string, Language>>
  readonly #deadline = performance.now() + LIMITS.millisecondsPerFile
  #depth = 0

  constructor(text: string, queries: Queries, languages: Readonly<Record<string, Language>>) {
    this.text = text
    this.queries = queries
    this.ignores = new Ignores(text)
    this.#languages = languages
  }

  read(language: string, source: Fragment): void {
    this.#nested(() => this.#language(language).read(source, this))
  }

  evaluate(language: string, source: Fragment): Value {
    return this.#nested(() => this.#language(language).evaluate?.(source, this) ?? { kind: 'unknown' })
  }

  /** Call for each rule, element or statement, so that a `lime-ignore` comment just before it covers all its lines. */
  block(span: Span): void {
    this.ignores.offer(span)
  }

  get isLate(): boolean {
    return performance.now() > this.#deadline
  }

  checkTime(): void {
    if (this.isLate) throw tooSlow()
  }

  #language(name: string): Language {
    return this.#languages[name] ?? this.#languages.text!
  }

  #nested<T>(work: () => T): T {
    this.checkTime()
    checkDepth(++this.#depth)
    const result = work()
    this.#depth--
    return result
  }
}

export function checkDepth(depth: number): void {
  if (depth > LIMITS.nestingDepth) throw new LimitError(`it nests more than ${LIMITS.nestingDepth} levels deep`)
}

export function tooSlow(): LimitError {
  return new TimeLimitError(`reading it took more than ${LIMITS.millisecondsPerFile / 1000} seconds`)
}
