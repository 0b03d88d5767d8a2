// A tokenizer finds a script's strings many times faster than a grammar does.
import jsTokens from 'js-tokens'

const STRING_TOKEN = new Set([
  'StringLiteral',
  'NoSubstitutionTemplate',
  'TemplateHead',
  'TemplateMiddle',
  'TemplateTail',
])

/** Each string with its quotes, and each piece of a template. */
export function* stringsOf(text: string): Generator<{ text: string; start: number; isClosed: boolean }> {
  let start = 0
  for (const token of jsTokens(text)) {
    if (STRING_TOKEN.has(token.type)) yield { text: token.value, start, isClosed: !('closed' in token) || token.closed }
    start += token.value.length
  }
}

/** The text of JSX is no code, and a quote or a slash in it misleads the tokenizer. */
const HAS_JSX = /<\/[\w.]*>\s*[\r\n;),]|\s\/>\s*[\r\n;),]/

/** A script's strings, a line each. All of the script, where the tokenizer may have lost its way. */
export function quotedTextOf(text: string): string {
  const strings = HAS_JSX.test(text) ? undefined : [...stringsOf(text)]
  return strings?.every(({ isClosed }) => isClosed) ? strings.map((string) => string.text).join('\n') : text
}
