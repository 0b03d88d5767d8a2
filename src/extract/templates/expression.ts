import { readNames } from '../names.ts'
import type { Reading } from '../reading.ts'
import { SINKS } from '../tree/captures.ts'
import { textsOf, UNKNOWN, type Fragment, type Value } from '../value.ts'
import { termsOf, wordOf, type Term } from './lexer.ts'
import { infix, valueOfTerm, type Notation } from './notations.ts'

export interface ExpressionOptions {
  notation?: Notation
  /** Whether an argument named `class` certainly ends up on an element unchanged. */
  setsClass?: boolean
}

/** Functions and tags whose first argument is a path, a route or text to translate, and so not a class. */
const TAKES_PROSE = /^(?:trans|translate|_|t|T|i18n|gettext|url|url_for|path|static|extends|include|partial|template)$/
const JOINS = /^(?:~|\+|<>)$/

/** Records the strings and class arguments in a template tag's code, and returns the text that the code may output. */
export function readExpression(code: Fragment, reading: Reading, options: ExpressionOptions = {}): Value {
  if (!/["'`~{]/.test(code.text)) return UNKNOWN
  const { notation = infix, setsClass = false } = options
  const visit = (terms: Term[], caller: string) => {
    for (const [index, term] of terms.entries()) {
      const before = index === 0 ? caller : wordOf(terms[index - 1])
      if (term.kind === 'group') visit(term.terms, before)
      if (term.kind === 'string') {
        for (const part of term.parts) if (part.kind === 'group') visit(part.terms, '')
        const continues = JOINS.test(wordOf(terms[index + 1]))
        readString(valueOfTerm(term, notation), before, continues, reading)
      }
      if (term.kind !== 'word' || !/^(?:[=:]|\+=|=>)$/.test(term.text)) continue
      const key = keyOf(terms[index - 1])
      if (!/class(?:es|_|_?names?)?$/i.test(key)) continue
      const value = notation(argumentAt(terms, index + 1))
      const isCertain = /^(?:class_|add_?class)$/.test(key) || (setsClass && key === 'class')
      if (textsOf(value).length > 0)
        readNames(reading.facts, value, { kind: 'class', role: 'sets', unsure: !isCertain })
    }
  }
  const terms = termsOf(code)
  visit(terms, '')
  return notation(terms)
}

function readString(value: Value, before: string, continues: boolean, reading: Reading): void {
  const texts = textsOf(value)
  if (TAKES_PROSE.test(before) && !texts.some(({ text }) => text.includes('<'))) return
  const follows = JOINS.test(before) || /^[-_]/.test(texts[0]?.text ?? '')
  const read = (whole: Value) => SINKS.string!({ value: whole, reading, stays: false, settings: {} })
  if (!follows && !continues) return read(value)
  read({ kind: 'sequence', parts: [...(follows ? [UNKNOWN] : []), value, ...(continues ? [UNKNOWN] : [])] })
}

function keyOf(term: Term | undefined): string {
  const part = term?.kind === 'string' ? term.parts[0] : undefined
  return part?.kind === 'text' ? part.text : wordOf(term)
}

/** The terms of the argument that starts at `from`. It ends at a comma, a filter or the next named argument. */
function argumentAt(terms: Term[], from: number): Term[] {
  const rest = terms.slice(from, from + 50)
  const end = rest.findIndex((term, index) => wordOf(term) === ',' || wordOf(rest[index + 1]) === '=')
  const [operand, next, filter] = rest
  const endsAtOnce = wordOf(next) === '|' ? /attr|class|data/.test(wordOf(filter)) : /^as$|^only$/.test(wordOf(next))
  return endsAtOnce ? [operand!] : rest.slice(0, end < 0 ? undefined : end)
}
