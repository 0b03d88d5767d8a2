import { readNames } from '../../names.ts'
import type { Reading } from '../../reading.ts'
import { mask, slice, UNKNOWN, type Fragment } from '../../value.ts'
import { afterBrackets, afterCode, atOnce, first, type Closer } from '../closers.ts'
import { readExpression } from '../expression.ts'
import { does, mayHoldNames, silent, type Dialect, type Role, type Tag } from '../masker.ts'

/** Matches `?>`, and the strings, comments and heredocs to skip in search of it. An unclosed one runs to the end. */
const PIECE =
  /\?>|'(?:[^'\\]+|\\[^]?)*(?:'|$)|"(?:[^"\\]+|\\[^]?)*(?:"|$)|\/\*[^]*?(?:\*\/|$)|(?:\/\/|#(?!\[))(?:(?!\?>).)*|<<<[ \t]*["']?(\w+)[^]*?(?:\n[ \t]*\1\b|$)/g

const endOfCode: Closer = (text, from) => {
  PIECE.lastIndex = from
  for (let match; (match = PIECE.exec(text));)
    if (match[0] === '?>') return { start: match.index, end: PIECE.lastIndex }
  return { start: text.length, end: text.length }
}

const withoutComments = (code: string) => code.replace(PIECE, (piece) => (/^[/#]/.test(piece) ? '' : piece)).trim()

function roleOf(code: string): Role | undefined {
  if (/^(?:\}\s*)?else\s*[:{]$/.test(code)) return 'else'
  if (/^(?:(?:\}\s*)?else\s*if|case|default)\b/.test(code) && /[:{]$/.test(code)) return 'branch'
  if (/^(?:\}|end(?:if|for|foreach|while|switch)\b)/.test(code)) return 'close'
  return /[:{]$/.test(code) ? 'open' : undefined
}

/** Whether a PHP tag is a single `echo` or `print`, perhaps in an `if`, and so can be parsed on its own. */
function onlyPrints(code: string): boolean {
  if (/^(?:echo|print)\b[^;]*;?$/.test(code.replace(PIECE, '""'))) return true
  return (
    code.length < 300 &&
    /^if\s*\([^;{]*\)\s*(?:echo\b[^;{}]*;?|\{\s*echo\b[^;{}]*;\s*\})(?:\s*else\b[^]*[;}])?$/.test(code)
  )
}

function readCode(code: Fragment, reading: Reading, opener: string): Tag {
  const statement = withoutComments(code.text)
  if (opener === '<?=' || onlyPrints(statement)) return does(reading.evaluate('php', code))
  const role = roleOf(statement)
  if (role) return does(role)
  // Any function call may output text, as WordPress's `body_class()` does.
  return statement === '' || /^\$\w+\s*=[^;]*;?$/.test(statement) ? silent() : does(MAY_PRINT)
}

/** A distinct copy of `UNKNOWN`, so that `finish` can recognise the tags that have not been parsed yet. */
const MAY_PRINT = { ...UNKNOWN }

export const php: Dialect = {
  delimiters: [{ open: /<\?(?:php\b|=|(?=\s))/, close: endOfCode, read: readCode }],
  // A PHP statement can span several tags, so the tags that were not parsed alone are parsed together as one program.
  finish(masked, source, reading) {
    const isUnread = (slot: Fragment['slots'][number]) =>
      source.text.startsWith('<?', slot.start - source.start) && (slot.role !== 'value' || slot.value === MAY_PRINT)
    const gaps = []
    let start = source.start
    for (const slot of masked.slots.filter(isUnread)) {
      if (slot.start > start) gaps.push({ start, end: slot.start, role: 'silent' as const })
      start = slot.end
    }
    reading.read('php', mask(slice(source, { start: source.start, end: start }), gaps))
    return masked
  },
}

const OPENS =
  'if|unless|isset|empty|auth|guest|can|cannot|canany|env|production|hasSection|sectionMissing|session|error|switch|for|foreach|forelse|while|once|push|prepend|section|slot|component'
const BARE = `else\\w*|end\\w+|${OPENS}|case|default|break|continue|stop|show|parent|csrf|php|class|style|include\\w*|extends|yield|props|json`

function readDirective(code: Fragment, reading: Reading, opener: string): Tag {
  const name = opener.slice(1)
  // Prefix `f` so that a directive's arguments, such as `("a", "b")`, parse as a function call.
  const call = { ...code, text: `f${code.text}`, start: code.start - 1 }
  if (name === 'class') {
    readNames(reading.facts, reading.evaluate('php', code), { kind: 'class', role: 'sets' })
    return silent()
  }
  if (/^for/.test(name)) readExpression(code, reading)
  else reading.evaluate('php', call)
  if (name === 'else') return does('else')
  if (/^(?:else|case$|default$)/.test(name) || (name === 'empty' && code.text === '')) return does('branch')
  if (/^(?:end|stop$|show$)/.test(name)) return does('close')
  if (/^(?:section|push|slot)$/.test(name)) {
    return code.text.includes(',') ? silent() : { does: ['open'], captures: mayHoldNames(code.text) }
  }
  if (OPENS.split('|').includes(name)) return does('open')
  return /^(?:break|continue|php|props|extends)$/.test(name) ? silent() : does(UNKNOWN)
}

const afterArguments: Closer = (text, from) => {
  const bracket = from + (/^[ \t]*\(/.exec(text.slice(from, from + 8))?.[0].length ?? 0) - 1
  const end = bracket < from ? from : afterBrackets(text, bracket)
  return { start: end, end }
}

const prints = (code: Fragment, reading: Reading) => does(reading.evaluate('php', code))

export const blade: Dialect = {
  ...php,
  delimiters: [
    ...php.delimiters,
    { open: /\{\{--/, close: first(/--\}\}/), read: silent },
    // Blade outputs `@{{ … }}` unchanged, for a client-side framework such as Vue to fill in.
    { open: /@\{\{/, close: first(/\}\}/), read: (code, reading) => does(readExpression(code, reading)) },
    { open: /\{\{/, close: afterCode(/\}\}/), read: prints },
    { open: /\{!!/, close: first(/!!\}/), read: prints },
    { open: /@(?=@)/, close: atOnce, read: () => ({ ...silent(), skips: { until: /(?<=@@)/, as: 'text' } }) },
    { open: /@verbatim/, close: atOnce, read: () => ({ ...silent(), skips: { until: /@endverbatim/, as: 'text' } }) },
    {
      open: /@php\b(?!\s*\()/,
      close: first(/@endphp/),
      read(code, reading) {
        reading.evaluate('php', code)
        return silent()
      },
    },
    // A Blade directive, but not an Alpine event such as `@error="…"` or a CSS at-rule.
    {
      open: new RegExp(
        `\\B@(?:(?:${BARE})(?![\\w=.:-])|(?!media|supports|container|scope)\\w+(?=\\())|@end(?:if|unless)\\b|@else\\b`,
      ),
      close: afterArguments,
      read: readDirective,
    },
  ],
}
