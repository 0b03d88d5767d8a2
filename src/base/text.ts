import levenshtein from 'damerau-levenshtein'

/** The Damerau-Levenshtein distance: insertions, deletions, substitutions and swaps of adjacent letters. */
export function editDistance(a: string, b: string): number {
  return levenshtein(a, b).steps
}

/** The known word that `word` is probably a typo of: at most a third of its letters differ, or it is a prefix. */
export function nearest(word: string, known: readonly string[]): string | undefined {
  const typed = word.toLowerCase()
  const distanceTo = (other: string) => editDistance(typed, other.toLowerCase())
  const isNear = (other: string) =>
    distanceTo(other) <= Math.max(1, typed.length / 3) || (typed.length > 2 && other.toLowerCase().startsWith(typed))
  return known.filter(isNear).sort((a, b) => distanceTo(a) - distanceTo(b))[0]
}

/** A hint for an unknown word: "Did you mean …?" if a known word is close, otherwise the list of valid ones. */
export function hintFor(word: string, known: readonly string[], spell = (name: string) => name): string {
  const meant = nearest(word, known)
  return meant ? `Did you mean ${code(spell(meant))}?` : `Use one of: ${known.map(spell).join(', ')}.`
}

/** Formats a count, such as "1,200 files". Avoids `toLocaleString`, whose first call is slow. */
export function count(amount: number, noun: string): string {
  return `${String(amount).replace(/\B(?=(?:\d{3})+$)/g, ',')} ${noun}${amount === 1 ? '' : 's'}`
}

/** Whether a name is a single lower-case word such as `open`, which many strings contain by chance. */
export const isPlainWord = (name: string) => !/[-_A-Z]/.test(name)

export function camelCase(name: string): string {
  return name.replace(/(?<=[^-_])[-_]+(\w)/g, (_, letter: string) => letter.toUpperCase())
}

export function kebabCase(name: string): string {
  return name.replace(/(?<=[a-z\d])[A-Z]/g, '-$&').toLowerCase()
}

/** The lower-case words of a name in any casing style. */
export function wordsOf(name: string): string[] {
  return kebabCase(name.replace(/(?<=[A-Z]{2})(?=[A-Z][a-z]{2})/g, '-'))
    .split(/[^\p{L}\d]+/u)
    .filter(Boolean)
}

/** Replaces control and bidi characters, which could break a log line, control a terminal or reorder text. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu, (char) => (char === '\t' ? ' ' : '\uFFFD'))
}

function fenceFor(text: string, shortest: number): string {
  return '`'.repeat(Math.max(shortest, ...(text.match(/`+/g) ?? []).map((run) => run.length + 1)))
}

/** Wraps untrusted text in a Markdown code span that the text cannot break out of. */
export function code(text: string): string {
  // GitHub honours no fence of more than 80 backticks.
  const shown = printable(text.length > 300 ? `${text.slice(0, 300)}…` : text).replace(/`{9,}/g, '````````…')
  const fence = fenceFor(shown, 1)
  const padding = /^`|`$|^$/.test(shown) ? ' ' : ''
  return fence + padding + shown + padding + fence
}

/** Whether text fits unaltered in a code block: no control characters, and no backtick run too long to fence. */
export const canFence = (text: string) => !/`{79}|[^\P{Cc}\t\n]/u.test(text)

/** Wraps text in a Markdown code block that the text cannot break out of. */
export function fenced(language: string, text: string): string {
  const fence = fenceFor(text, 3)
  return `${fence}${language}\n${text}\n${fence}`
}

export function escapeRegExp(text: string): string {
  return text.replace(/\W/g, '\\$&')
}
