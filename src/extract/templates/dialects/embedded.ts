import { afterBrackets, atOnce, first } from '../closers.ts'
import { readExpression } from '../expression.ts'
import { does, mayHoldNames, silent, type Delimiter, type Dialect, type Role } from '../masker.ts'

/** Patterns that classify a statement as opening, continuing or closing a block. The first match wins. */
type Roles = [RegExp, Role][]

function roleOf(code: string, roles: Roles): Role {
  const statement = code.trim()
  return roles.find(([pattern]) => pattern.test(statement))?.[1] ?? 'silent'
}

const close = first(/[-_=]?%>/)
const COMMENTS: Delimiter[] = [
  { open: /<%(?=%)/, close: atOnce, read: silent },
  { open: /<%!?--/, close: first(/--%>/), read: silent },
  { open: /<%-?#/, close, read: silent },
]

const RUBY: Roles = [
  [/^(?:end\b|\})/, 'close'],
  [/^else\b/, 'else'],
  [/^(?:elsif|when|in|rescue)\b/, 'branch'],
  [/(?:\bend|\})$(?<!^(?:if|unless)\b[^\n]*\})/, 'silent'],
  [/^(?:if|unless|case|while|until|for|begin)\b|(?:\bdo|\{)\s*(?:\|[^|]*\|)?$/, 'open'],
]

export const erb: Dialect = {
  delimiters: [
    ...COMMENTS,
    {
      open: /<%(?:==?|-)?/,
      close,
      read(code, reading, opener) {
        const value = reading.evaluate('ruby', code)
        const role = roleOf(code.text, RUBY)
        const captures =
          role === 'open' && /\b(?:content_for|capture|provide)\b/.test(code.text) && mayHoldNames(code.text)
        if (!opener.includes('=')) return { does: [role], captures }
        return role === 'open' ? { does: [value, role], captures } : does(value)
      },
    },
  ],
}

const JAVASCRIPT: Roles = [
  [/^\}\s*else\s*\{$/, 'else'],
  [/^\}[^]*\{$|^(?:case\b|default\s*:)/, 'branch'],
  [/^\}/, 'close'],
  [/\{$/, 'open'],
]

/** EJS, Eta and underscore. */
export const ejs: Dialect = {
  delimiters: [
    ...COMMENTS,
    { open: /<%(?:[-_]?[=~]|-)/, close, read: (code, reading) => does(reading.evaluate('javascript', code)) },
    {
      open: /<%_?/,
      close,
      read(code, reading) {
        const role = roleOf(code.text, JAVASCRIPT)
        // Half a statement, such as `if (a) {`, does not parse as JavaScript, so use the tolerant expression reader.
        if (role !== 'silent') readExpression(code, reading)
        else if (/["'`]/.test(code.text)) reading.read('javascript', code)
        return does(role)
      },
    },
  ],
}

const ELIXIR: Roles = [
  [/^end\b/, 'close'],
  [/^else$/, 'else'],
  [/\bdo$|\bfn\b[^>]{0,200}->$/, 'open'],
  [/->$/, 'branch'],
]

export const eex: Dialect = {
  delimiters: [
    ...COMMENTS,
    {
      open: /<%=?/,
      close,
      read(code, reading, opener) {
        const value = readExpression(code, reading, { setsClass: true })
        const role = roleOf(code.text, ELIXIR)
        return does(role === 'silent' && opener.includes('=') ? value : role)
      },
    },
  ],
}

export const heex: Dialect = {
  delimiters: [
    ...eex.delimiters,
    {
      // `{` starts code only as an attribute value or before obvious Elixir, not in scripts, styles or quoted values.
      open: /(?<=[\w\]]=)\{|\{(?=@|(?:if|unless) [@!]|[A-Z]\w*\.\w)/,
      close(text, from) {
        const end = afterBrackets(text, from - 1)
        return { start: Math.max(from, end - 1), end }
      },
      read: (code, reading) => does(readExpression(code, reading, { setsClass: true })),
    },
  ],
  // An HTML parser takes Phoenix's `<.link>` and `<:slot>` for text, so rename them to look like components.
  finish: (masked) => ({ ...masked, text: masked.text.replace(/(?<=<\/?)[.:](?=[a-z])/g, 'X') }),
}
