import type { Span } from '../../base/lines.ts'
import { checkDepth } from '../reading.ts'
import { endOfCode } from './code.ts'
import { readAttributes } from './pug-attributes.ts'
import { Tag } from './tag.ts'
import { indented, type Template } from './template.ts'

const SHORTHAND = /[.#][\w-]+/y
const TAG = /\+[ \t]*[\w-]*|\w(?:[\w:-]*\w)?|(?=[.#][\w-]|#\{)/y
const WITHOUT_MARKUP = /(?:doctype|extends?|include|block|append|prepend|yield)(?![\w-])/y
const CONDITION = /(?:else if|if|unless|while|case|else|(?:each|for)\s[\w$, ]+?\s(?:in|of))(?![\w-])/y

export const pug = indented({
  code: 'typescript',
  // Pug's `#{…}` and `!{…}`, and Vue's `{{…}}`.
  interpolation: /[#!]\{|\{\{/g,
  readLine(template) {
    if (template.take(/\/\//y)) return void template.restOfBlock()
    if (template.take(WITHOUT_MARKUP)) return
    if (template.take(/mixin +[\w-]+/y) || template.take(CONDITION)) return void template.run(template.restOfLine())
    const code = template.take(/-([ \t]*$)?/my)
    if (code) return readCode(template, code[1] === undefined ? template.restOfLine() : template.restOfBlock())
    if (template.take(/when +/y)) {
      const { text, at, lineEnd } = template
      template.run(template.takeUpTo(endOfCode(text, at, lineEnd, (index) => text[index] === ':')))
    }
    template.take(/(?:default)?: +/y)
    readElement(template, undefined, 0)
  },
})

function readCode(template: Template, span: Span): void {
  const code = template.fragment(span)
  if (/["'`]/.test(code.text)) template.reading.read('typescript', code)
}

/** Reads an element and the rest of its line. For an inline element such as `#[b word]`, it stops at `limit`. */
function readElement(template: Template, limit: number | undefined, nesting: number): void {
  checkDepth(nesting)
  const rest = () => template.takeUpTo(Math.max(template.at, limit ?? template.lineEnd))
  let tag: Tag | undefined
  do {
    const filter = limit === undefined && template.take(/:([\w-]+)(?:\([^()\n]*\))?/y)
    if (filter) return template.readFilter(filter[1]!, template.restOfBlock())
    const name = template.take(TAG)
    if (!name) break
    readTag(template, (tag = new Tag(template, name[0] || 'div')))
  } while (template.take(/: +/y))
  if (template.take(/!?=/y)) return void template.run(rest())
  const span = limit === undefined && template.take(/\.[ \t]*$/my) ? template.restOfBlock() : rest()
  if (tag?.contentLanguage) template.readFilter(tag.contentLanguage, span)
  else readText(template, span, nesting)
}

function readTag(template: Template, tag: Tag): void {
  if (template.take(/#(?=\{)/y)) template.run(template.takeBrackets())
  // In a mixin call, the first parentheses are its arguments, unless they start like attributes: `(name=`.
  if (tag.name.startsWith('+') && template.take(/ *(?=\((?!\s*[\w-]+ *=))/y)) template.run(template.takeBrackets())
  for (;;) {
    if (template.take(/&attributes(?=\()/y)) tag.spread(template.run(template.takeBrackets()))
    else if (template.text[template.at] === '(') readAttributes(template, tag, template.takeBrackets())
    else if (!tag.takeShorthand(SHORTHAND)) break
  }
  tag.finish()
}

/** Reads Pug text, including inline elements such as `#[b.note word]`. */
function readText(template: Template, span: Span, nesting: number): void {
  const text = template.text.slice(span.start, span.end)
  let printedUpTo = span.start
  let open = 0
  let start = 0
  for (const { 0: bracket, index } of text.matchAll(/\\#\[|#?\[|\]/g)) {
    if (open === 0 && bracket !== '#[') continue
    if (open === 0) start = span.start + index
    open += bracket === ']' ? -1 : 1
    if (open > 0) continue
    template.print({ start: printedUpTo, end: start })
    template.at = start + 2
    readElement(template, span.start + index, nesting + 1)
    printedUpTo = span.start + index + 1
    if (template.at > span.end) return
  }
  template.print({ start: printedUpTo, end: (template.at = span.end) })
}
