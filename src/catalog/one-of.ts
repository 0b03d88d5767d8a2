/**
 * Builds a regex that matches any whole name in a whitespace-separated list. `*` is any text, `#` a number and `.` a
 * literal dot; `(a|b)`, `[ab]`, `?` and `+` work as in a regular expression.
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
