// Finds comments without knowing the language, for the questions that are asked of files of every kind.
import { partitionPoint } from '../base/collections.ts'
import { contains, type Span } from '../base/lines.ts'

const BODY = '[^]{0,20000}?'
const COMMENT = new RegExp(
  [
    // Not the `/*` of a glob.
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
    // Rust keeps its tests in the source, and like comments they are on no page.
    String.raw`^#\[cfg\(test\)\]\s*mod \w+ \{[^]*?^\}`,
  ].join('|'),
  'gm',
)

/** Gives a test of whether an offset is inside a comment. */
export function commentTest(text: string): (offset: number) => boolean {
  const spans = [...text.matchAll(COMMENT)].map(({ 0: { length }, index }): Span => ({
    start: index,
    end: index + length,
  }))
  return (offset) => {
    const span = spans[partitionPoint(spans, ({ end }) => end <= offset)]
    return span !== undefined && contains(span, offset)
  }
}

/** The text at equal length. */
export const withoutComments = (text: string) => text.replace(COMMENT, (comment) => ' '.repeat(comment.length))
