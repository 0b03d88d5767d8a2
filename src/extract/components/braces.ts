import type { Span } from '../../base/lines.ts'
import { checkDepth } from '../reading.ts'

/** A stretch of markup and the expressions in it. Its offsets are indexes into the scanned text. */
export interface Markup extends Span {
  code: Code[]
}

/** An expression in markup: `{…}` including its braces, or an attribute value in backticks. */
export interface Code extends Span {
  /** The elements nested inside the expression, which only Astro allows. */
  markup: Markup[]
}

const MARKUP_TOKEN = /<!--|<\/?(?:[A-Za-z][^\s/<>{]*|(?=>))|\{/g
const TAG_TOKEN = /["'`{>]/g
const CODE_TOKEN = /\/\/|\/\*|[{}"'`/<]/g
const TEMPLATE_TOKEN = /\\[^]|\$\{|`/g
const STRING_OR_REGEX = /"(?:[^"\\\n]|\\[^])*"?|'(?:[^'\\\n]|\\[^])*'?|\/(?:[^/\\\n[]|\\.|\[(?:[^\]\\\n]|\\.)*\]?)*\/?/y
const ELEMENT_START = /\s*<(?:[A-Za-z>]|!--)/y
const OPERAND_MAY_FOLLOW = /(?:[(,=:?&|![{;]|=>|\breturn)$/
const RAW = /^(?:script|style)$/
const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/

/** Finds the `{…}` expressions in Svelte or Astro markup, in one pass. Anything unclosed runs to the end. */
export class BraceScanner {
  readonly #text: string
  readonly #dialect: 'svelte' | 'astro'
  #at = 0
  /** Where the last comment ended. `#isOperand` must not mistake a comment's text for the preceding code. */
  #afterComment = 0

  constructor(text: string, dialect: 'svelte' | 'astro') {
    this.#text = text
    this.#dialect = dialect
  }

  /** Scans markup. Inside an expression (`depth` above 0), it stops after the last sibling element closes. */
  markup(depth = 0): Markup {
    const start = this.#at
    const code: Code[] = []
    let open = 0
    for (let token; (token = this.#next(MARKUP_TOKEN));) {
      if (token === '{') code.push(this.#code(depth))
      else if (token === '<!--') this.#skipPast('-->')
      else if (token.startsWith('</')) {
        this.#skipPast('>')
        open--
      } else if (this.#startTag(token.slice(1), code, depth)) open++
      if (depth > 0 && open <= 0 && !this.#sees(ELEMENT_START, this.#at)) break
    }
    return { start, end: this.#at, code }
  }

  /** Scans a start tag. Returns whether the element is still open, and so needs an end tag. */
  #startTag(name: string, code: Code[], depth: number): boolean {
    const start = this.#at
    let quote: string | undefined
    const bracesInQuotes = this.#dialect === 'svelte' && !RAW.test(name)
    for (let token; (token = this.#next(TAG_TOKEN)) && (quote || token !== '>');) {
      if (token === '{' && (!quote || bracesInQuotes)) code.push(this.#code(depth))
      else if (token === quote) quote = undefined
      else if (!quote && token === '`') code.push(this.#template(depth))
      else quote ??= token
    }
    if (this.#text[this.#at - 2] === '/' || VOID.test(name)) return false
    if (!RAW.test(name) && !/\sis:raw\b/.test(this.#text.slice(start, this.#at))) return true
    this.#skipPast(`</${name}`)
    this.#skipPast('>')
    return false
  }

  #code(depth: number): Code {
    checkDepth(depth)
    const start = this.#at - 1
    const markup: Markup[] = []
    // The slash of Svelte's `{/if}` does not start a regex literal.
    if (this.#dialect === 'svelte' && this.#sees(/\/[a-z]+\s*\}/y, this.#at)) this.#at++
    for (let open = 1, token; open > 0 && (token = this.#next(CODE_TOKEN));) {
      if (token === '{' || token === '}') open += token === '{' ? 1 : -1
      else if (token === '`') this.#template(depth + 1)
      else if (token.length === 2) this.#afterComment = this.#skipPast(token === '//' ? '\n' : '*/')
      else if (token === '<') {
        if (this.#dialect !== 'astro' || !this.#sees(ELEMENT_START, this.#at - 1) || !this.#isOperand()) continue
        this.#at--
        markup.push(this.markup(depth + 1))
      } else if (token !== '/' || this.#isOperand()) {
        this.#at--
        this.#next(STRING_OR_REGEX)
      }
    }
    return { start, end: this.#at, markup }
  }

  #template(depth: number): Code {
    const start = this.#at - 1
    for (let token; (token = this.#next(TEMPLATE_TOKEN)) && token !== '`';) if (token === '${') this.#code(depth + 1)
    return { start, end: this.#at, markup: [] }
  }

  /** Whether the `/` or `<` just scanned starts a regex or an element, rather than being a binary operator. */
  #isOperand(): boolean {
    let end = this.#at - 1
    while (end > this.#afterComment && /\s/.test(this.#text[end - 1]!)) end--
    return end === this.#afterComment || OPERAND_MAY_FOLLOW.test(this.#text.slice(Math.max(0, end - 7), end))
  }

  #next(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at
    const token = pattern.exec(this.#text)?.[0]
    this.#at = token === undefined ? this.#text.length : pattern.lastIndex
    return token
  }

  #sees(sticky: RegExp, at: number): boolean {
    sticky.lastIndex = at
    return sticky.test(this.#text)
  }

  #skipPast(text: string): number {
    const index = this.#text.indexOf(text, this.#at)
    return (this.#at = index < 0 ? this.#text.length : index + text.length)
  }
}
