import type { Reading } from '../../reading.ts'
import { UNKNOWN, type Fragment } from '../../value.ts'
import { afterCode, first } from '../closers.ts'
import { readExpression } from '../expression.ts'
import { does, mayHoldNames, silent, type Dialect, type Tag } from '../masker.ts'
import { prefix } from '../notations.ts'

function readAction(code: Fragment, reading: Reading): Tag {
  const value = readExpression(code, reading, { notation: prefix })
  const head = code.text.trim()
  if (head === 'end') return does('close')
  if (head === 'else') return does('else')
  if (/^else\b/.test(head)) return does('branch')
  if (/^(?:if|range|with)\b/.test(head)) return does('open')
  if (/^define\b/.test(head)) return { does: ['open'], captures: mayHoldNames(head) }
  if (/^block\b/.test(head)) return { does: ['open', UNKNOWN, 'else'], captures: mayHoldNames(head) }
  return /^(?:\$\w*\s*:?=|break$|continue$)/.test(head) ? silent() : does(value)
}

/** Go's `html/template`, and Hugo. */
export const go: Dialect = {
  delimiters: [
    { open: /\{\{(?:- )?\/\*/, close: first(/\*\/(?: -)?\}\}/), read: silent },
    { open: /\{\{-?/, close: afterCode(/-?\}\}/), read: readAction },
  ],
}
