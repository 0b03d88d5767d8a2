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
  /** Records the facts of one expression, and gives what it prints. */
  evaluate?(source: Fragment, reading: Reading): Value
}

export interface LanguageRow extends Language {
  /** Lower case. A compound one, such as `blade.php`, wins over its last part. */
  extensions: string[]
  /** `style`: a stylesheet. `markup`: may hold elements and `<style>`. `code`: may hold them in strings. */
  family: 'style' | 'markup' | 'code' | 'text'
}

/** The state of reading one file, shared by all the languages that are nested in it. */
export class Reading {
  readonly facts: Facts = emptyFacts()
  /** One for each stylesheet that parsed. */
  readonly outlines: StyleNode[][] = []
  /** Few questions need every element, so they are collected only if this is given a list. */
  elements: TreeElement[] | undefined
  readonly text: string
  readonly queries: Queries
  readonly ignores: Ignores
  /** Identifiers that stand for a CSS Module, with its specifier. */
  readonly moduleBindings = new Map<string, string>()
  /** Functions that turn strings into members of a CSS Module, or (null) into names that Lime cannot know. */
  readonly boundHelpers = new Map<string, string | null>()
  /** The constants at the top of a component's script, which its template can print. */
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

  /** Reports a rule, element or statement, which an ignore comment just before it covers whole. */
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
