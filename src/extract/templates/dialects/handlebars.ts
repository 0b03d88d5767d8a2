import type { Reading } from '../../reading.ts'
import type { Fragment } from '../../value.ts'
import { afterCode, first } from '../closers.ts'
import { readExpression } from '../expression.ts'
import { does, silent, type Dialect, type Tag } from '../masker.ts'
import { prefix } from '../notations.ts'

function readTag(code: Fragment, reading: Reading): Tag {
  const head = code.text.trim()
  // A partial (`{{> a class="b"}}`) may build another name from its `class` argument, so that use is not certain.
  const value = readExpression(code, reading, { notation: prefix, setsClass: !/^#?>/.test(head) })
  if (head === 'else' || head === '^') return does('else')
  if (/^else\s/.test(head)) return does('branch')
  if (head.startsWith('/')) return does('close')
  return /^[#^$<]/.test(head) ? { does: ['open'], captures: /class/i.test(head) } : does(value)
}

/** Handlebars, Mustache and Ember. */
export const handlebars: Dialect = {
  delimiters: [
    { open: /\{\{~?!--/, close: first(/--~?\}\}/), read: silent },
    { open: /\{\{~?!/, close: first(/\}\}/), read: silent },
    {
      open: /\{\{\{\{/,
      close: first(/\}\}\}\}/),
      read: () => ({ ...silent(), skips: { until: /\{\{\{\{\/[^{}]*\}\}\}\}/, as: 'text' } }),
    },
    { open: /\{\{~?\{/, close: afterCode(/\}~?\}\}/), read: readTag },
    { open: /\{\{~?/, close: afterCode(/~?\}\}/), read: readTag },
  ],
}
