import type { Span } from '../base/lines.ts'

export interface Edit extends Span {
  text: string
}

/** In order, without those that lie in or across an earlier one. */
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
