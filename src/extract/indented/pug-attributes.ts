import type { Span } from '../../base/lines.ts'
import { UNKNOWN, type Text } from '../value.ts'
import { endOfCode, matchAt } from './code.ts'
import type { Tag } from './tag.ts'
import type { Template } from './template.ts'

const NAME = /(?:"([^"\n]*)"|'([^'\n]*)'|([^\s,=!]+))(\s*!?=\s*)?/dy
/** Vue's, Alpine's and Angular's ways to bind an attribute to an expression. */
const BINDING = /^(?:(?:[vx]-bind)?:|\[(?:attr\.)?)([\w.-]+)\]?$/d
const DIRECTIVE = /^(?:[vx]-|[@#:(*[])/
/** Svelte's `class:open`, and Angular's `[class.open]`. */
const TOGGLE = /^\[?class[:.]([\w-]+)/d

/** Reads the attributes between a Pug tag's parentheses, as in `(class="a" :id="b", hidden)`. */
export function readAttributes(template: Template, tag: Tag, { start, end }: Span): void {
  const { text } = template
  for (let at = start; at < end;) {
    const match = matchAt(NAME, text, at)
    if (!match) {
      at++
      continue
    }
    const [from, to] = match.indices![1] ?? match.indices![2] ?? match.indices![3]!
    const name = tag.textAt({ start: from, end: Math.min(to, end) })
    at += match[0].length
    if (match[4] && at < end) readAttribute(template, tag, name, { start: at, end: (at = endOfValue(text, at, end)) })
    else readAttribute(template, tag, name, undefined)
  }
}

function readAttribute(template: Template, tag: Tag, name: Text, code: Span | undefined): void {
  const partOfName = (pattern: RegExp): Text | undefined => {
    const [from, to] = pattern.exec(name.text)?.indices![1] ?? []
    return from === undefined ? undefined : { ...name, text: name.text.slice(from, to), start: name.start + from }
  }
  const toggled = partOfName(TOGGLE)
  if (toggled) return tag.set({ ...name, text: 'class' }, toggled)
  if (!code || !DIRECTIVE.test(name.text)) return tag.set(name, code && template.evaluate(code))
  const isQuoted = /^(?:"[^"]*"|'[^']*'|`[^`]*`)$/.test(template.fragment(code).text)
  const expression = template.fragment(isQuoted ? { start: code.start + 1, end: code.end - 1 } : code)
  // Blank the backslashes that continue a Pug string onto the next line.
  const unbroken = { ...expression, text: expression.text.replace(/\\(?=\r?\n)/g, ' ') }
  const bound = partOfName(BINDING)
  const value = template.reading.evaluate(/class$/i.test(bound?.text ?? '') ? 'binding' : 'expression', unbroken)
  if (bound) tag.set(bound, isQuoted ? value : UNKNOWN)
}

/** Finds the end of a Pug attribute value: a comma, or a space that is not next to an operator or inside a ternary. */
function endOfValue(text: string, from: number, limit: number): number {
  let conditions = 0
  return endOfCode(text, from, limit, (at) => {
    const character = text[at]!
    if (character === '?' && !/[?.]/.test(text[at + 1]!) && text[at - 1] !== '?') conditions++
    if (character === ':') conditions--
    if (character === ',') return true
    if (!/\s/.test(character) || /[\s+*/%&|?:<>=!-]/.test(text[at - 1]!) || conditions > 0) return false
    return !matchAt(/\s+(?:[+/%&|?<>=!.-]|\*\s)/y, text, at)
  })
}
