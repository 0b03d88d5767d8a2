import levenshtein from 'damerau-levenshtein'

/** Insertions, deletions, substitutions and swaps of neighbours. */
export function editDistance(a: string, b: string): number {
  return levenshtein(a, b).steps
}

/** What a word may be a slip of: a third of its letters may differ, or it may be the start. */
export function nearest(word: string, known: readonly string[]): string | undefined {
  const typed = word.toLowerCase()
  const distanceTo = (other: string) => editDistance(typed, other.toLowerCase())
  const isNear = (other: string) =>
    distanceTo(other) <= Math.max(1, typed.length / 3) || (typed.length > 2 && other.toLowerCase().startsWith(typed))
  return known.filter(isNear).sort((a, b) => distanceTo(a) - distanceTo(b))[0]
}

/** A sentence for an unknown word: the one that it is near, or else all that there are. */
export function hintFor(word: string, known: readonly string[], spell = (name: string) => name): string {
  const meant = nearest(word, known)
  return meant ? `Did you mean ${code(spell(meant))}?` : `Use one of: ${known.map(spell).join(', ')}.`
}

/** Without `toLocaleString`, whose first call loads a locale. */
export function count(amount: number, noun: string): string {
  return `${String(amount).replace(/\B(?=(?:\d{3})+$)/g, ',')} ${noun}${amount === 1 ? '' : 's'}`
}

/** A name such as `open`, which many strings hold by chance. */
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
