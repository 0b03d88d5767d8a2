import type { Span } from '../../base/lines.ts'
import { endOfCode, matchAt } from './code.ts'
import type { Tag } from './tag.ts'
import type { Template } from './template.ts'

/** The syntax settings that Haml and Slim share. */
export const RUBY = { code: 'ruby', interpolation: /#\{/g } as const

const HASH_KEY = /(?::?["']([^"'\n]+)["']|:?([\w-]+))(?::|\s*=>)\s*/dy
const ATTRIBUTE = /\s*([^\s"'=<>/()[\]{}*]+)(\s*==?\s*)?/dy

/** Reads a line of Ruby, and the following lines for as long as each line's end matches `runsOn`. */
export function readStatement(template: Template, runsOn: RegExp): void {
  const start = template.at
  const takeLine = () => template.fragment(template.restOfLine()).text.trimEnd()
  while (runsOn.test(takeLine()) && template.take(/\s+/y));
  template.run({ start, end: template.at })
}

/** Reads the attributes in a Ruby hash such as `{ class: "a", :id => b }`. The span excludes the braces. */
export function readHash(template: Template, tag: Tag, { start, end }: Span): void {
  const { text } = template
  for (let at = start; at < end;) {
    at += matchAt(/(?:\s|#(?!\{).*)*/y, text, at)![0].length
    const stop = endOfCode(text, at, end, (index) => text[index] === ',')
    const key = matchAt(HASH_KEY, text, at)
    const from = at + (key?.[0].length ?? 0)
    const code = { start: from, end: from + text.slice(from, stop).trimEnd().length }
    const name = key?.indices![1] ?? key?.indices![2]
    if (name) tag.set(tag.textAt({ start: name[0], end: name[1] }), template.evaluate(code))
    else if (code.end > from) tag.spread(template.run(code))
    at = stop + 1
  }
}

/** Reads one `name=value` or `*splat` at the cursor. A name with no value is allowed only in brackets (`isWrapped`). */
export function takeAttribute(template: Template, tag: Tag, limit: number, isWrapped: boolean): boolean {
  const { text } = template
  const takeValue = () => template.takeUpTo(endOfCode(text, template.at, limit, (index) => /\s/.test(text[index]!)))
  if (template.take(isWrapped ? /\s*\*(?=\S)/y : /[ \t]*\*(?=[\w@{])/y)) {
    if (text[template.at] === '{') readHash(template, tag, template.takeBrackets())
    else tag.spread(template.run(takeValue()))
    return true
  }
  const match = matchAt(ATTRIBUTE, text, template.at)
  if (!match || template.at + match[0].length > (isWrapped ? limit : template.lineEnd)) return false
  if (!isWrapped && (!match[2] || match[1] === ':')) return false
  template.at += match[0].length
  const [start, end] = match.indices![1]!
  tag.set(tag.textAt({ start, end }), match[2] ? template.evaluate(takeValue()) : undefined)
  return true
}

/** Reads HTML-style attributes in the brackets at the cursor, as in `(class="a" hidden)`. */
export function readAttributeList(template: Template, tag: Tag): void {
  const { start, end } = template.takeBrackets()
  const after = template.at
  template.at = start
  while (template.at < end) if (!takeAttribute(template, tag, end, true)) template.take(/\s+|[^]/y)
  template.at = after
}
