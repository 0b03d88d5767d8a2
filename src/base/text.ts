import levenshtein from 'damerau-levenshtein'

/** Insertions, deletions, substitutions and swaps of neighbours. */
export function editDistance(a: string, b: string): number {
  return levenshtein(a, b).steps
}

export function nearest(word: string, known: readonly string[]): string | undefined {
  const distanceTo = (other: string) => editDistance(word.toLowerCase(), other.toLowerCase())
  return known.toSorted((a, b) => distanceTo(a) - distanceTo(b))[0]
}

/** Without `toLocaleString`, whose first call loads a locale. */
export function count(amount: number, noun: string): string {
  return `${String(amount).replace(/\B(?=(?:\d{3})+$)/g, ',')} ${noun}${amount === 1 ? '' : 's'}`
}

export function camelCase(name: string): string {
  return name.replace(/(?<=[^-_])[-_]+(\w)/g, (_, letter: string) => letter.toUpperCase())
}

export function kebabCase(name: string): string {
  return name.replace(/(?<=[a-z\d])[A-Z]/g, '-$&').toLowerCase()
}

/** The lower-case words of a name in any casing style. */
export function wordsOf(name: string): string[] {
  return kebabCase(name)
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean)
}

/** Replaces the characters that could end a log line, drive a terminal or reorder what is shown. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu, (char) => (char === '\t' ? ' ' : '\uFFFD'))
}

function fenceFor(text: string, shortest: number): string {
  return '`'.repeat(Math.max(shortest, ...(text.match(/`+/g) ?? []).map((run) => run.length + 1)))
}

/** Marks repository text inside a message, as a Markdown code span that the text cannot close. */
export function code(text: string): string {
  // GitHub honours no fence of more than 80 backticks.
  const shown = printable(text.length > 300 ? `${text.slice(0, 300)}…` : text).replace(/`{9,}/g, '````````…')
  const fence = fenceFor(shown, 1)
  const padding = /^`|`$|^$/.test(shown) ? ' ' : ''
  return fence + padding + shown + padding + fence
}

/** A block's fence has a longest length too, and its text may not be shortened. */
export const canFence = (text: string) => !/`{79}|[^\P{Cc}\t\n]/u.test(text)

/** A Markdown code block that the text cannot close. */
export function fenced(language: string, text: string): string {
  const fence = fenceFor(text, 3)
  return `${fence}${language}\n${text}\n${fence}`
}

export function escapeRegExp(text: string): string {
  return text.replace(/\W/g, '\\$&')
}
