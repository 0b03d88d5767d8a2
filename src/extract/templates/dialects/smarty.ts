import { afterCode, first } from '../closers.ts'
import { readExpression } from '../expression.ts'
import { does, silent, type Delimiter, type Dialect, type Role } from '../masker.ts'

const BLOCK = 'if|foreach|for|while|section|loop'
const close = afterCode(/\}/)

const tag = (open: RegExp, role?: Role): Delimiter => ({
  open,
  close,
  read(code, reading) {
    const value = readExpression(code, reading)
    return does(role ?? value)
  },
})

/** Smarty, Latte and RainTPL, whose tags have one brace and no space after it. */
export const smarty: Dialect = {
  delimiters: [
    { open: /\{\*(?=\s)/, close: first(/\*\}/), read: silent },
    tag(/\{(?=\$[a-zA-Z_]|function=)/),
    tag(new RegExp(`\\{(?=(?:${BLOCK})[ =][^(])`), 'open'),
    tag(/\{(?=else ?if[ =])/, 'branch'),
    tag(/\{(?=(?:foreach)?else\})/, 'else'),
    tag(new RegExp(`\\{(?=/(?:${BLOCK})\\})`), 'close'),
  ],
}
