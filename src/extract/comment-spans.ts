// Finds comments without knowing the file's language, for text searches that run on files of every kind.
import { partitionPoint } from '../base/collections.ts'
import { contains } from '../base/lines.ts'

const BODY = '[^]{0,20000}?'
const COMMENT = new RegExp(
  [
    // The lookbehind skips the `/*` of a glob such as `src/*.css`.
    String.raw`(?<![\w/*."'\x60@~-])/\*${BODY}\*/`,
    String.raw`<!--(?!\[if)${BODY}-->`,
    String.raw`\{#(?=[\s<-])${BODY}#\}`,
    String.raw`\{\{~?!--${BODY}--~?\}\}`,
    String.raw`\{\{(?:~?!|--)${BODY}\}\}`,
    String.raw`<%(?:!?--|-?\s*#)${BODY}%>`,
    String.raw`\{%-?\s*comment\b${BODY}endcomment`,
    String.raw`(?<!\S)@\*${BODY}\*@`,
    String.raw`^[ \t]*(?://|-#|#(?=\s)|/(?= )).*`,
    String.raw`(?<=[;,{})][ \t]+)//.*`,
    // Treat Rust's inline test modules as comments: their markup never reaches a page.
    String.raw`^#\[cfg\(test\)\]\s*mod \w+ \{[^]*?^\}`,
  ].join('|'),
  'gm',
)

/** Returns a function that checks whether an offset in the text is inside a comment. */
export function commentTest(text: string): (offset: number) => boolean {
  const spans = [...text.matchAll(COMMENT)].map(({ 0: { length }, index }) => ({ start: index, end: index + length }))
  return (offset) => {
    const span = spans[partitionPoint(spans, ({ end }) => end <= offset)]
    return span !== undefined && contains(span, offset)
  }
}

/** Replaces comments with spaces, so that offsets stay the same. */
export const withoutComments = (text: string) => text.replace(COMMENT, (comment) => ' '.repeat(comment.length))
