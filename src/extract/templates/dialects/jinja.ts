import type { Reading } from '../../reading.ts'
import { blank } from '../../style/comments.ts'
import { slice, UNKNOWN, type Fragment } from '../../value.ts'
import { afterCode, first } from '../closers.ts'
import { readExpression } from '../expression.ts'
import { termsOf } from '../lexer.ts'
import { does, mayHoldNames, silent, type Dialect, type Tag } from '../masker.ts'
import { choice, infix, valueOfTerm } from '../notations.ts'

const OPENS = new Set(
  'if unless for case switch with ifchanged ifequal ifnotequal spaceless autoescape filter apply call embed tablerow blocktrans blocktranslate'.split(
    ' ',
  ),
)
const BRANCHES = new Set(['elif', 'elsif', 'elseif', 'when', 'empty', 'plural'])
const SILENT = new Set('load extends import from use assign do break continue layout regroup'.split(' '))
/** Form helpers, whose `class` argument goes on the element unchanged. Other macros may build another name from it. */
const RENDERS_FIELD = /^\s*(?:render_field\b|form_\w+\(|form\.\w+(?:\.label)?\()/

function read(code: Fragment, reading: Reading) {
  return readExpression(code, reading, { setsClass: RENDERS_FIELD.test(code.text) })
}

function readStatement(code: Fragment, reading: Reading): Tag {
  const name = /^\s*(#|\w*)/.exec(code.text)![1]!
  const until = () => new RegExp(`\\{%[-+~]?\\s*end${name}\\b[^%{]*%\\}`)
  if (name === '#') return silent()
  if (name === 'comment' || name === 'doc') return { ...silent(), skips: { until: until(), as: 'comment' } }
  if (name === 'raw' || name === 'verbatim') return { ...silent(), skips: { until: until(), as: 'text' } }
  read(code, reading)
  const captures = mayHoldNames(code.text)
  // A child template may override a `{% block %}`, so it outputs either unknown text or its default body.
  if (name === 'block') return { does: ['open', UNKNOWN, 'else'], captures }
  if (name === 'set' && code.text.includes('=')) return silent()
  if (name === 'set' || name === 'capture' || name === 'macro') return { does: ['open'], captures }
  if (name.startsWith('end')) return does('close')
  if (name === 'else') return does('else')
  if (BRANCHES.has(name)) return does('branch')
  if (OPENS.has(name)) return does('open')
  if (SILENT.has(name)) return silent()
  if (name !== 'cycle' && name !== 'firstof') return does(UNKNOWN)
  // Skip the keyword and, in Liquid's `cycle "group": "a", "b"`, the group name.
  const terms = termsOf(code).slice(/^[^,]*["']\s*:/.test(code.text) ? 3 : 1)
  const items = terms.filter((term) => term.kind !== 'word' || term.text !== ',')
  return does(code.text.includes('|') ? UNKNOWN : choice(items.map((term) => valueOfTerm(term, infix))))
}

/** Reads Liquid's `{% liquid %}` tag line by line. Comments are blanked first, as they may contain stray quotes. */
function readStatements(code: Fragment, reading: Reading): Tag {
  const text = code.text.replace(/^[ \t]*(?:#.*|comment\b[^]*?^[ \t]*endcomment)/gm, blank)
  for (const { 0: line, index } of text.matchAll(/\S.*/g))
    read(slice(code, { start: code.start + index, end: code.start + index + line.length }), reading)
  return does(UNKNOWN)
}

/** Jinja, Django, Nunjucks, Twig and Liquid, whose tags differ only in their keywords. */
export const jinja: Dialect = {
  delimiters: [
    // A `{# comment #}`, but not the `{#id{` of a minified stylesheet.
    { open: /\{#(?![\w-]+ ?[{,.:>[])/, close: first(/#\}/), read: silent },
    { open: /\{%-?\s*liquid\b/, close: first(/-?%\}/), read: readStatements },
    { open: /\{%[-+~]?/, close: afterCode(/[-+~]?%\}/), read: readStatement },
    { open: /\{\{[-~]?/, close: afterCode(/[-~]?\}\}/), read: (code, reading) => does(read(code, reading)) },
  ],
}
