import { partitionPoint } from './collections.ts'

/** Offsets in a file's decoded text, in UTF-16 code units. `end` is exclusive. */
export interface Span {
  start: number
  end: number
}

/** Line and column both start at 1. */
export interface Position {
  line: number
  column: number
}

export interface Range extends Position {
  endLine: number
  /** Exclusive. */
  endColumn: number
}

export function contains(span: Span, offset: number): boolean {
  return span.start <= offset && offset < span.end
}

export class Lines {
  readonly text: string
  readonly #starts = [0]

  constructor(text: string) {
    this.text = text
    for (const match of text.matchAll(/\r\n?|\n/g)) this.#starts.push(match.index + match[0].length)
  }

  get count(): number {
    return this.#starts.length
  }

  positionOf(offset: number): Position {
    const line = partitionPoint(this.#starts, (start) => start <= offset)
    return { line, column: offset - this.#starts[line - 1]! + 1 }
  }

  rangeOf({ start, end }: Span): Range {
    const { line: endLine, column: endColumn } = this.positionOf(end)
    return { ...this.positionOf(start), endLine, endColumn }
  }

  spanOfRange(range: Range): Span {
    return { start: this.offsetOf(range), end: this.offsetOf({ line: range.endLine, column: range.endColumn }) }
  }

  offsetOf({ line, column }: Position): number {
    return Math.min((this.#starts[line - 1] ?? this.text.length) + column - 1, this.text.length)
  }

  /** The offsets of a line, excluding its line ending. */
  spanOf(line: number): Span {
    const start = this.#starts[line - 1] ?? this.text.length
    const next = this.#starts[line]
    if (next === undefined) return { start, end: this.text.length }
    return { start, end: next - (this.text.startsWith('\r\n', next - 2) ? 2 : 1) }
  }

  textOf(line: number): string {
    const { start, end } = this.spanOf(line)
    return this.text.slice(start, end)
  }
}
