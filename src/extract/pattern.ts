/** Stands for text that is known only at run time. CSS and JavaScript both take it as part of a name. */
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

/** Whether a pattern says anything: `card-*` does, `*-*` does not. */
export function hasFixedPart(pattern: string): boolean {
  return /[\p{L}\d]/u.test(pattern)
}

/** A start, as in `card-*`, or a piece that begins at a word boundary, as in `*-icon` and `*Button`. */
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
 * For text that may not be a class at all. Names are built at word boundaries, so `tone-${a}` and `${a}Button` count,
 * while `${a}px` and `to${a}` do not make `top` alive.
 */
export function matchesAtBoundaries(pattern: string, name: string): boolean {
  if (!matchesPattern(pattern, name)) return false
  const startsWord = (at: number) => at >= name.length || /^(?:[-_].|.[-_\d\p{Lu}])/u.test(name.slice(at - 1, at + 1))
  const fixedStart = pattern.indexOf(HOLE)
  return fixedStart <= 0 || startsWord(fixedStart)
}

/** `card`, `card__title` and `card__title--big`, for the last. */
export function startsOf(name: string): string[] {
  return [...name.matchAll(/(?<=[^-_])(?:[-_]|$)/g)].map(({ index }) => name.slice(0, index))
}

/** Whether a pattern makes a name when each hole prints something that it can. */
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
