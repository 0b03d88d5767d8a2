import type { Span } from '../../base/lines.ts'
import { readWords } from '../names.ts'
import type { Language, Reading } from '../reading.ts'
import { readStylesheet } from '../style/stylesheet.ts'
import { endOf, mask, slice, valueOf, type Fragment, type Slot, type Value } from '../value.ts'
import { endOfCode, matchAt } from './code.ts'
import type { TreeElement } from '../facts.ts'
import { mayPrintMarkup } from '../markup/describe.ts'

export interface Syntax {
  /** The language of the template's expressions. */
  code: 'ruby' | 'typescript'
  /** Matches the opening delimiter of an interpolation in text. Every such delimiter must end in `{`. */
  interpolation: RegExp
  /** Reads from the cursor to the end of the line, and on through any lines that belong to it. */
  readLine(template: Template): void
}

const FILTER_LANGUAGES: Record<string, string> = {
  javascript: 'javascript',
  babel: 'javascript',
  typescript: 'typescript',
  markdown: 'markdown',
  'markdown-it': 'markdown',
  md: 'markdown',
  erb: 'erb',
  ruby: 'ruby',
}
/** A line that may output markup: `= code` (the code is captured), a mixin call, an include or inline HTML. */
const PRINTS = /^\s*(?:[!=&]?=\s*(.*)|\+|include\b|block\b|yield\b|.*<[a-z])/
const NEXT_LINE = /^([ \t]*)\S/gm

/** A cursor over a Haml, Slim or Pug template. Its indexes count from the start of `text`, not of the file. */
export class Template {
  readonly text: string
  readonly reading: Reading
  readonly syntax: Syntax
  at = 0
  /** The tag name of the element that encloses the cursor. */
  parent = ''
  /** The tree node of the element that encloses the cursor. */
  node: TreeElement | undefined
  readonly #source: Fragment
  #indent = 0
  #lineEnd = -1
  /** The template's plain text, collected because it may contain inline HTML. */
  readonly #printed: Fragment[] = []

  constructor(source: Fragment, reading: Reading, syntax: Syntax) {
    this.#source = source
    this.text = source.text
    this.reading = reading
    this.syntax = syntax
  }

  read(): void {
    const open: { start: number; indent: number; parent: string; node: TreeElement | undefined }[] = []
    const closeFrom = (indent: number) => {
      while (open.length > 0 && open.at(-1)!.indent >= indent)
        this.reading.block({ start: this.offsetOf(open.pop()!.start), end: this.offsetOf(this.at) })
    }
    for (let line; (line = matchAt(NEXT_LINE, this.text, this.at));) {
      this.reading.checkTime()
      closeFrom((this.#indent = line[1]!.length))
      const start = (this.at = line.index + this.#indent)
      this.parent = open.at(-1)?.parent ?? ''
      this.node = open.at(-1)?.node
      this.syntax.readLine(this)
      const afterTag = this.node && this.node.end > this.offsetOf(start) ? this.node.end - this.offsetOf(0) : start
      const code = PRINTS.exec(this.text.slice(afterTag, this.at))
      if (this.node && code && (code[1] === undefined || mayPrintMarkup(`<%= ${code[1]}`))) this.node.hasHole = true
      open.push({ start, indent: this.#indent, parent: this.parent, node: this.node })
      this.restOfLine()
    }
    closeFrom(0)
    this.#readPrintedHtml()
  }

  offsetOf(index: number): number {
    return this.#source.start + index
  }

  fragment({ start, end }: Span): Fragment {
    return slice(this.#source, { start: this.offsetOf(start), end: this.offsetOf(end) })
  }

  /** Moves past a sticky pattern, if it is at the cursor. */
  take(pattern: RegExp): RegExpExecArray | null {
    const match = matchAt(pattern, this.text, this.at)
    if (match) this.at += match[0].length
    return match
  }

  takeUpTo(end: number): Span {
    return { start: this.at, end: (this.at = end) }
  }

  get lineEnd(): number {
    if (this.#lineEnd < this.at) this.#lineEnd = this.at + (matchAt(/.*/y, this.text, this.at)?.[0].length ?? 0)
    return this.#lineEnd
  }

  restOfLine(): Span {
    return this.takeUpTo(this.lineEnd)
  }

  /** Consumes the rest of the line, and the lines that are indented under it. */
  restOfBlock(): Span {
    const { start } = this.restOfLine()
    for (let line; (line = matchAt(NEXT_LINE, this.text, this.at)) && line[1]!.length > this.#indent;) {
      this.at = line.index
      this.restOfLine()
    }
    return { start, end: this.at }
  }

  /** Moves past the brackets at the cursor, and returns the span between them. */
  takeBrackets(): Span {
    const start = this.at + 1
    const end = endOfCode(this.text, start, this.text.length)
    this.at = Math.min(end + 1, this.text.length)
    if (end < this.text.length) return { start, end }
    this.reading.facts.problem ??= 'it does not parse: a bracket or a quote is never closed'
    readWords(this.reading.facts, this.text.slice(start), this.offsetOf(start))
    return { start: end, end }
  }

  /** The text that an expression may evaluate to. A plain string or symbol is read without a parser. */
  evaluate(span: Span): Value {
    const code = this.text.slice(span.start, span.end)
    if (/^(?:"[^"]*"|'[^']*')$/.test(code))
      return valueOf(this.interpolated({ start: span.start + 1, end: span.end - 1 }))
    if (/^:[\w-]+$/.test(code)) return valueOf(this.fragment({ start: span.start + 1, end: span.end }))
    return this.run(span)
  }

  /** Parses code in the template's expression language, records the names in it, and returns its value. */
  run(span: Span): Value {
    return this.reading.evaluate(this.syntax.code, this.fragment(span))
  }

  interpolated(span: Span): Fragment {
    const fragment = this.fragment(span)
    const slots: Slot[] = []
    let readUpTo = span.start
    for (const { 0: opener, index } of fragment.text.matchAll(this.syntax.interpolation)) {
      const start = span.start + index
      if (start < readUpTo || this.text[start - 1] === '\\') continue
      const close = endOfCode(this.text, start + opener.length, span.end)
      if (close === span.end) break
      readUpTo = close + 1
      const value = this.run({ start: start + opener.length, end: close })
      slots.push({ start: this.offsetOf(start), end: this.offsetOf(readUpTo), role: 'value', value })
    }
    return mask(fragment, slots)
  }

  print(span: Span): void {
    const fragment = this.interpolated(span)
    if (/[<>=]/.test(fragment.text)) this.#printed.push(fragment)
  }

  /** Reads a block in another language, such as the one under `:css`, `javascript:` or `script.`. */
  readFilter(name: string, span: Span): void {
    if (/^(?:plain|preserve|cdata)$/.test(name)) return this.print(span)
    const content = name === 'ruby' ? this.fragment(span) : this.interpolated(span)
    if (/^(?:css|s[ac]ss|less|stylus)$/.test(name))
      readStylesheet(content, this.reading, { dialect: name, scope: 'sheet' })
    else if (name !== 'escaped')
      this.reading.read(Object.hasOwn(FILTER_LANGUAGES, name) ? FILTER_LANGUAGES[name]! : 'text', content)
  }

  /** Parses all the plain text as one piece of HTML, since an inline tag may span several lines. */
  #readPrintedHtml(): void {
    const start = this.#printed[0]?.start ?? 0
    let text = ''
    let end = start
    for (const piece of this.#printed) {
      if (piece.start < end) continue
      text += ' '.repeat(piece.start - end) + piece.text
      end = endOf(piece)
    }
    if (/<[a-z]/i.test(text))
      this.reading.read('html', { text, start, slots: this.#printed.flatMap(({ slots }) => slots) })
  }
}

export function indented(syntax: Syntax): Language {
  return {
    read(source, reading) {
      const { uses } = reading.facts
      const before = uses.length
      new Template(source, reading, syntax).read()
      // Remove duplicates: in `class: class_names("a")`, both the attribute and the helper call record the name.
      const found = uses
        .splice(before)
        .map((use) => [`${use.start} ${use.kind} ${use.evidence} ${use.name}`, use] as const)
      for (const use of new Map(found).values()) uses.push(use)
    },
  }
}
