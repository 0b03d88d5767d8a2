/** A wildcard in a name for text known only at run time. CSS and JavaScript parsers both accept it in an identifier. */
export const HOLE = '\uFFFC'

export function isPattern(name: string): boolean {
  return name.includes(HOLE)
}

export function collapseHoles(text: string): string {
  return isPattern(text) ? text.replace(/\uFFFC+/g, HOLE) : text
}

export function showPattern(name: string): string {
  return name.replaceAll(HOLE, '*')
}

/** Whether a pattern has a literal letter or digit: `card-*` does, `*-*` does not. */
export function hasFixedPart(pattern: string): boolean {
  return /[\p{L}\d]/u.test(pattern)
}

/** Whether a pattern is specific enough to use: it has a literal prefix (`card-*`) or word (`*-icon`, `*Button`). */
export function isAnchored(pattern: string): boolean {
  return /^[-_]*[\p{L}\d]/u.test(pattern) || /\uFFFC(?:[-_]+[\p{L}\d]|\p{Lu})[\p{L}\d]/u.test(pattern)
}

export function matchesPattern(pattern: string, name: string): boolean {
  if (pattern[0] !== HOLE && pattern[0] !== name[0]) return false
  const [first = '', ...rest] = pattern.split(HOLE)
  const last = rest.pop()
  if (last === undefined) return pattern === name
  if (!name.startsWith(first) || !name.endsWith(last)) return false
  let at = first.length
  for (const part of rest) {
    at = name.indexOf(part, at)
    if (at < 0) return false
    at += part.length
  }
  return at <= name.length - last.length
}

/**
 * A stricter `matchesPattern` for strings that may not be classes: the first wildcard must start at a word boundary.
 * So `tone-${a}` matches `tone-dark`, but `to${a}` does not match `top`.
 */
export function matchesAtBoundaries(pattern: string, name: string): boolean {
  if (!matchesPattern(pattern, name)) return false
  const startsWord = (at: number) => at >= name.length || /^(?:[-_].|.[-_\d\p{Lu}])/u.test(name.slice(at - 1, at + 1))
  const fixedStart = pattern.indexOf(HOLE)
  return fixedStart <= 0 || startsWord(fixedStart)
}

/** A name's prefixes that end at a separator: `card__title--big` gives `card`, `card__title` and the whole name. */
export function startsOf(name: string): string[] {
  return [...name.matchAll(/(?<=[^-_])(?:[-_]|$)/g)].map(({ index }) => name.slice(0, index))
}

/** Whether a pattern can produce `name` if each wildcard is replaced only by text that `canPrint` accepts. */
export function canFill(pattern: string, name: string, canPrint: (text: string) => boolean): boolean {
  const hole = pattern.indexOf(HOLE)
  if (hole < 0 || !name.startsWith(pattern.slice(0, hole))) return pattern === name
  const rest = pattern.slice(hole + 1)
  for (let end = hole; end <= name.length; end++) {
    const after = name.slice(end)
    if (matchesPattern(rest, after) && canPrint(name.slice(hole, end)) && canFill(rest, after, canPrint)) return true
  }
  return false
}
