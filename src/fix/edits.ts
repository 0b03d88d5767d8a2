import type { Span } from '../base/lines.ts'

export interface Edit extends Span {
  text: string
}

/** Sorts edits by position, and drops any edit that overlaps an earlier one. */
export function disjoint(edits: Edit[]): Edit[] {
  let reached = 0
  return edits
    .toSorted((a, b) => a.start - b.start || b.end - a.end)
    .filter((edit) => edit.start >= reached && (reached = edit.end) >= 0)
}

export function applyEdits(text: string, edits: Edit[]): string {
  let [result, at] = ['', 0]
  for (const edit of disjoint(edits)) [result, at] = [result + text.slice(at, edit.start) + edit.text, edit.end]
  return result + text.slice(at)
}

/** Widens a deletion to whole lines if nothing else is on them, and avoids leaving a stray blank line. */
export function withItsLines(text: string, { start, end }: Span): Span {
  const before = /(?:^|\S|\n)[ \t]*$/.exec(text.slice(Math.max(0, start - 200), start))?.[0] ?? 'x'
  const after = /^[ \t]*(\r?\n|$)?/.exec(text.slice(end, end + 200))!
  const indent = before.length - before.replace(/[ \t]+$/, '').length
  if (after[1] === undefined) return { start, end: end + after[0].length }
  if (/\S/.test(before)) return { start: start - indent, end }
  const lines = { start: start - indent, end: end + after[0].length }
  const above = text.slice(Math.max(0, lines.start - 200), lines.start)
  const blankAbove = /\n([ \t]*\r?\n)$/.exec(above)?.[1]
  const rest = text.slice(lines.end, lines.end + 200)
  const blankBelow = /^[ \t]*\r?\n/.exec(rest)?.[0]
  if (blankBelow && (blankAbove || lines.start === 0 || /\{\s*$/.test(above)))
    return { ...lines, end: lines.end + blankBelow.length }
  return blankAbove && /^\s*(?:\}|$)/.test(rest) ? { ...lines, start: lines.start - blankAbove.length } : lines
}
