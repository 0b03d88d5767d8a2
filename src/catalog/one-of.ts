/**
 * Matches a whole name from a list that is split by white space. `*` stands for any text, `#` for a number and `.`
 * for itself; `(a|b)`, `[ab]`, `?` and `+` are as in a regular expression.
 */
export function oneOf(list: string): RegExp {
  const source = list
    .trim()
    .replaceAll('.', '\\.')
    .replaceAll('*', '.*')
    .replaceAll('#', '\\d+')
    .replace(/\((?!\?)/g, '(?:')
    .replace(/\s+/g, '|')
  return new RegExp(`^(?:${source})$`)
}
