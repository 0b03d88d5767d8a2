export function blank(text: string): string {
  return ' '.repeat(text.length)
}

const STRING_OR_COMMENT =
  /\\.|"(?:[^"\\\n]|\\[^])*"?|'(?:[^'\\\n]|\\[^])*'?|url\([^()"']*\)|\/\*[^]*?(?:\*\/|$)|(?<!:)\/\/.*/gi

export function blankComments(text: string): string {
  return text.includes('/')
    ? text.replace(STRING_OR_COMMENT, (match) => (match[0] === '/' ? blank(match) : match))
    : text
}
