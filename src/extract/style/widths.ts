import type { Width } from '../facts.ts'

const LENGTH = String.raw`\d*\.?\d+(?:px|r?em)`
const FEATURE = new RegExp(
  String.raw`\(\s*(?:(min|max)-width\s*:\s*(${LENGTH})|(?:(${LENGTH})\s*([<>])=?\s*)?width(?:\s*([<>])=?\s*(${LENGTH}))?)\s*\)`,
  'dgi',
)

/** The literal viewport widths in a media query, in `min-width: 600px` or in range syntax such as `width >= 600px`. */
export function widthsOf(query: string, start: number): Width[] {
  return [...query.matchAll(FEATURE)].flatMap((match) => {
    const [, prefix, , , leftSign, rightSign] = match
    const bounds = [
      [2, prefix?.toLowerCase() === 'min'],
      [3, leftSign === '<'],
      [6, rightSign === '>'],
    ] as const
    return bounds.flatMap(([group, isLower]): Width[] => {
      const [from, to] = match.indices![group] ?? []
      return from === undefined
        ? []
        : [{ text: match[group]!, start: start + from, end: start + to!, bound: isLower ? 'min' : 'max' }]
    })
  })
}
