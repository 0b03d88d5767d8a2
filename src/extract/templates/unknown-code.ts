// Finds code in templates whose syntax Lime does not know, such as Templetor's. An HTML parser sees it as text.
import { withoutComments } from '../comment-spans.ts'
import type { Facts } from '../facts.ts'
import { readWords } from '../names.ts'
import { blank } from '../style/comments.ts'
import type { Fragment } from '../value.ts'

/** The start of an expression, which ends at its closing bracket: `$:icon(`, `@icon(`, `${`, `{include` or `[%`. */
const EXPRESSION = /(?<!\w)[$@#][:!]?[a-z_][\w.]*\(|[$@#][:!]?[({]|\{[a-z_]+ (?=\w+=)|\[[%[]/
/** The start of a one-line statement: `$ a = 1`, `$if a:`, `% a = 1`, or an assignment or call in a code block. */
const STATEMENT =
  /^[ \t]*(?:(?:\$|%=?|return) |[$#@](?:if|elif|for|while|var|def|set)\b|[a-z_][\w.]*(?: \+?= |(?=[([])))/
const CODE = new RegExp(`(${STATEMENT.source})|(?=${EXPRESSION.source})`, 'gim')
const TOKEN = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|([([{])|([)\]}])|\n/g
/** Text to skip: code samples, `<script>` and `<style>` (parsed elsewhere), and template comments. */
const NOT_CODE =
  /<(pre|code|samp|kbd|textarea|script|style)[\s>][^]*?(?:<\/\1|$(?![^]))|(?:\$#|^[ \t]*(?:##|%#)).*|\[%#.*|\{\*[^]{0,2000}?\*\}/gim
/** The start of a translation call, whose argument is prose and not a name. */
const TRANSLATION = /(?:\b_|gettext)\(\s*$/
/** How many characters to scan after a bracket that never closes. */
const LONGEST_CODE = 2000

/** Records the words in the string literals of unrecognised template code as possible uses of names. */
export function readUnknownCode(source: Fragment, facts: Facts): void {
  if (source.text.search(CODE) < 0) return
  const text = withoutComments(source.text).replace(NOT_CODE, blank)
  let readUpTo = 0
  for (const { 1: statement, index: start } of text.matchAll(CODE)) {
    if (start < readUpTo) continue
    const code = text.slice(start, start + LONGEST_CODE)
    let depth = 0
    for (const { 0: token, 1: opens, 2: closes, index } of code.matchAll(TOKEN)) {
      readUpTo = start + index + token.length
      if (opens) depth++
      else if (closes) depth--
      else if (token !== '\n' && !TRANSLATION.test(code.slice(Math.max(0, index - 40), index)))
        readWords(facts, token.slice(1, -1), source.start + start + index + 1)
      if (depth <= 0 && (token === '\n' || (closes && !statement))) break
    }
  }
}
