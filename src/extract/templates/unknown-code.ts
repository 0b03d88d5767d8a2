// A template in a syntax that Lime does not know, such as Templetor's, has code in what HTML takes for text.
import { withoutComments } from '../comment-spans.ts'
import type { Facts } from '../facts.ts'
import { readWords } from '../names.ts'
import { blank } from '../style/comments.ts'
import type { Fragment } from '../value.ts'

/** `$:icon(`, `@icon(`, `${`, `{include` and `[%`. The code ends where the bracket closes. */
const EXPRESSION = /(?<!\w)[$@#][:!]?[a-z_][\w.]*\(|[$@#][:!]?[({]|\{[a-z_]+ (?=\w+=)|\[[%[]/
/** `$ a = 1`, `$if a:`, `% a = 1`, and the assignments and calls of a code block. The code ends with its line. */
const STATEMENT =
  /^[ \t]*(?:(?:\$|%=?|return) |[$#@](?:if|elif|for|while|var|def|set)\b|[a-z_][\w.]*(?: \+?= |(?=[([])))/
const CODE = new RegExp(`(${STATEMENT.source})|(?=${EXPRESSION.source})`, 'gim')
const TOKEN = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|([([{])|([)\]}])|\n/g
/** Samples of code, elements that have their own readers, and the comments of these languages. */
const NOT_CODE =
  /<(pre|code|samp|kbd|textarea|script|style)[\s>][^]*?(?:<\/\1|$(?![^]))|(?:\$#|^[ \t]*(?:##|%#)).*|\[%#.*|\{\*[^]{0,2000}?\*\}/gim
/** The argument of a translation is prose. */
const TRANSLATION = /(?:\b_|gettext)\(\s*$/
/** Bounds the code after a bracket that never closes. */
const LONGEST_CODE = 2000

/** Records the words of the quoted strings in that code as weak evidence. */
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
