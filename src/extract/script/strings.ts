// A tokenizer finds a script's string literals many times faster than a parser does.
import jsTokens from 'js-tokens'

const STRING_TOKEN = new Set([
  'StringLiteral',
  'NoSubstitutionTemplate',
  'TemplateHead',
  'TemplateMiddle',
  'TemplateTail',
])

/** Yields each string literal with its quotes, and each literal part of a template string. */
export function* stringsOf(text: string): Generator<{ text: string; start: number; isClosed: boolean }> {
  let start = 0
  for (const token of jsTokens(text)) {
    if (STRING_TOKEN.has(token.type)) yield { text: token.value, start, isClosed: !('closed' in token) || token.closed }
    start += token.value.length
  }
}

/** Detects JSX, whose text can contain quotes and slashes that mislead the tokenizer. */
const HAS_JSX = /<\/[\w.]*>\s*[\r\n;),]|\s\/>\s*[\r\n;),]/

/** A script's string literals, one per line. Returns the whole script if it may have been tokenized wrongly. */
export function quotedTextOf(text: string): string {
  const strings = HAS_JSX.test(text) ? undefined : [...stringsOf(text)]
  return strings?.every(({ isClosed }) => isClosed) ? strings.map((string) => string.text).join('\n') : text
}
