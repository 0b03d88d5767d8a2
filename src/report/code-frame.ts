import type { Range } from '../base/lines.ts'
import { printable } from '../base/text.ts'

const FRAME_WIDTH = 100

/** Splits a source line into the text before, inside and after a finding. A long line is cropped around it. */
export function framed(text: string, { line, column, endLine, endColumn }: Range): [string, string, string] {
  const from = column > FRAME_WIDTH - 20 ? column - 40 : 0
  const to = from + FRAME_WIDTH
  const end = Math.min(endLine === line ? endColumn - 1 : text.length, to)
  return [
    (from > 0 ? '…' : '') + printable(text.slice(from, column - 1)),
    printable(text.slice(column - 1, end)),
    printable(text.slice(end, to)) + (text.length > to ? '…' : ''),
  ]
}

export const cropped = (text: string) => printable(text.slice(0, FRAME_WIDTH)) + (text.length > FRAME_WIDTH ? '…' : '')
