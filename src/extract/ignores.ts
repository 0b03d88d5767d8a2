import { append } from '../base/collections.ts'
import { Lines, type Span } from '../base/lines.ts'
import type { Ignore } from './facts.ts'

const DIRECTIVE = /lime-ignore(-file)?(?![\w-])((?:[ \t,]+[a-z]+(?:-[a-z]+)+)*)/g
/** The comment syntaxes of the languages that Lime reads, just before the directive. */
const OPENER =
  /(?:\{?\/\*+|\/\/[-/!]?|<!--|\{#-?|\{\{-?\s*(?:!(?:--)?|--|\/\*)|<%(?:!--|--|\s*#)|@\*|-#|#|\{%-?\s*(?:comment\s*-?%\}|#)|^\s*[*/])\s*$/
const CLOSER = /\*\/\s*-?\}*|-->|-?#\}|-*\}\}|-*%>|\*@|\{%-?\s*endcomment\s*-?%\}|%\}/

/** The `lime-ignore` comments of one file, and what each covers. */
export class Ignores {
  readonly found: Ignore[] = []
  /** Comments that stand alone, by the offset where the next rule or element must start. */
  readonly #waiting = new Map<number, Ignore[]>()

  constructor(text: string) {
    if (!text.includes('lime-ignore')) return
    const lines = new Lines(text)
    for (const match of text.matchAll(DIRECTIVE)) {
      const line = lines.spanOf(lines.positionOf(match.index).line)
      const before = text.slice(Math.max(line.start, match.index - 200), match.index)
      const opener = OPENER.exec(before) ?? (before.trim() === '' ? /^/.exec(before) : null)
      if (!opener) continue
      const rules = match[2]!.split(/[\s,]+/).filter(Boolean)
      const ignore = { rules, ...(match[1] ? { start: 0, end: text.length + 1 } : line) }
      this.found.push(ignore)
      if (match[1] || before.slice(0, opener.index).trim() !== '') continue
      const next = startAfterComment(
        text,
        match.index,
        line.end,
        /^\s*(?:\/\/|-?#|\/\s|$)/.test(before) && before.trim() !== '',
      )
      if (next <= line.end) continue
      ignore.end = lines.spanOf(lines.positionOf(next).line).end
      append(this.#waiting, next, ignore)
    }
    // A comment that is followed by another covers what that one covers.
    for (const [next, ignores] of [...this.#waiting].reverse()) {
      const heir = [...this.#waiting].find(([, later]) =>
        later.some((ignore) => ignore.start <= next && next < ignore.end && ignore.start > ignores[0]!.start),
      )
      if (!heir) continue
      for (const ignore of ignores) ignore.end = heir[1][0]!.end
      heir[1].push(...ignores)
      this.#waiting.delete(next)
    }
  }

  /** The offsets at which a block would be covered. */
  get targets(): number[] {
    return [...this.#waiting.keys()]
  }

  offer(block: Span): void {
    for (const ignore of this.#waiting.get(block.start) ?? []) ignore.end = Math.max(ignore.end, block.end)
  }
}

function startAfterComment(text: string, directive: number, lineEnd: number, endsWithLine: boolean): number {
  const closer = endsWithLine ? null : CLOSER.exec(text.slice(directive, directive + 2000))
  const end = closer ? directive + closer.index + closer[0].length : lineEnd
  const blank = /\s*/y
  blank.lastIndex = end
  return end + blank.exec(text)![0].length
}
