import type { Span } from '../base/lines.ts'
import { wordsOf } from '../base/text.ts'

const LOOK_AROUND = 2000
const ABOVE = /(?<=(?:^|\n)[ \t]*)(?:\/\*(?:(?!\*\/)[^])*\*\/|\/\/.*(?:\r?\n[ \t]*\/\/.*)*)[ \t]*\r?\n[ \t]*$/
const BESIDE = /^[ \t]*(?:\/\*(?:(?!\*\/).)*\*\/|\/\/.*)(?=[ \t]*(?:\r?\n|$))/
/** Matches comments that must outlive the next rule: a licence, a section banner, or a tool's directive. */
const OUTLIVES_RULE =
  /^\/\*!|licen[cs]e|copyright|[-=*#_~]{4}|(?:-|\b)(?:disable|enable)(?!-(?:next-)?line)\b|\b(?:start|begin|end|region|endregion)\b|rtl:|lime-|\{[{%]|<[%?]/i

/** Extends a rule's span over the comments about it alone: one just above it, and one that ends its last line. */
export function withItsComments(text: string, rule: Span): Span {
  const beside = BESIDE.exec(text.slice(rule.end, rule.end + LOOK_AROUND))?.[0] ?? ''
  const end = rule.end + (OUTLIVES_RULE.test(beside.trim()) ? 0 : beside.length)
  const from = Math.max(0, rule.start - LOOK_AROUND)
  const above = ABOVE.exec(text.slice(from, rule.start))
  if (!above || (from > 0 && above.index === 0) || OUTLIVES_RULE.test(above[0])) return { start: rule.start, end }
  const isAlone = !mayBeHeading(above[0], text.slice(rule.start, end), text.slice(end, end + LOOK_AROUND))
  return { start: isAlone ? from + above.index : rule.start, end }
}

/** Whether the comment above a rule may be a section heading that also covers the next rule. */
function mayBeHeading(comment: string, rule: string, after: string): boolean {
  if (/^\s*(?:$|\}|\/[/*]|<\/style|`)/.test(after)) return false
  const words = wordsOf(comment).map(singular)
  const isAbout = (source: string) =>
    wordsOf(source.split('{')[0]!).some((word) => word.length > 2 && words.includes(singular(word)))
  if (isAbout(after)) return true
  const isSetApart = /^[ \t]*\r?\n[ \t]*\r?\n/.test(after)
  // A comment that does not name the rule is a heading, unless it has over two words and a blank line follows the rule.
  return !isAbout(rule) && !(isSetApart && words.length > 2)
}

const singular = (word: string) => word.replace(/s$/, '')
