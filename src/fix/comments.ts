import type { Span } from '../base/lines.ts'
import { wordsOf } from '../base/text.ts'

const LOOK_AROUND = 2000
const ABOVE = /(?<=(?:^|\n)[ \t]*)(?:\/\*(?:(?!\*\/)[^])*\*\/|\/\/.*(?:\r?\n[ \t]*\/\/.*)*)[ \t]*\r?\n[ \t]*$/
const BESIDE = /^[ \t]*(?:\/\*(?:(?!\*\/).)*\*\/|\/\/.*)(?=[ \t]*(?:\r?\n|$))/
/** A licence, a section's banner, or a word to some tool that holds for more than the next rule. */
const FOR_MORE =
  /^\/\*!|licen[cs]e|copyright|[-=*#_~]{4}|(?:-|\b)(?:disable|enable)(?!-(?:next-)?line)\b|\b(?:start|begin|end|region|endregion)\b|rtl:|lime-|\{[{%]|<[%?]/i

/** A rule with the comments that are about it alone: one that ends its last line, and one just above it. */
export function withItsComments(text: string, rule: Span): Span {
  const beside = BESIDE.exec(text.slice(rule.end, rule.end + LOOK_AROUND))?.[0] ?? ''
  const end = rule.end + (FOR_MORE.test(beside.trim()) ? 0 : beside.length)
  const from = Math.max(0, rule.start - LOOK_AROUND)
  const above = ABOVE.exec(text.slice(from, rule.start))
  if (!above || (from > 0 && above.index === 0) || FOR_MORE.test(above[0])) return { start: rule.start, end }
  const isAlone = !headsMore(above[0], text.slice(rule.start, end), text.slice(end, end + LOOK_AROUND))
  return { start: isAlone ? from + above.index : rule.start, end }
}

/** Whether a comment may be the heading of the next rule too. */
function headsMore(comment: string, rule: string, after: string): boolean {
  if (/^\s*(?:$|\}|\/[/*]|<\/style|`)/.test(after)) return false
  const words = wordsOf(comment).map(singular)
  const isAbout = (source: string) =>
    wordsOf(source.split('{')[0]!).some((word) => word.length > 2 && words.includes(singular(word)))
  if (isAbout(after)) return true
  const isSetApart = /^[ \t]*\r?\n[ \t]*\r?\n/.test(after)
  // A heading is a word or two.
  return !isAbout(rule) && !(isSetApart && words.length > 2)
}

const singular = (word: string) => word.replace(/s$/, '')
