import type { Position, Range as ProtocolRange } from 'vscode-languageserver'
import type { Range } from '../base/lines.ts'
import type { Place } from '../project/files.ts'
import type { Project } from '../model/project.ts'

/** Converts Lime's 1-based positions to LSP's 0-based ones. Both count UTF-16 code units. */
export function toProtocol({ line, column, endLine, endColumn }: Range): ProtocolRange {
  return { start: { line: line - 1, character: column - 1 }, end: { line: endLine - 1, character: endColumn - 1 } }
}

export function rangeOf({ files }: Project, place: Place): ProtocolRange {
  return toProtocol(files.lines(place.file).rangeOf(place))
}

export function offsetOf({ files }: Project, file: string, { line, character }: Position): number {
  // The protocol says that a column past a line's end means that end.
  const { start, end } = files.lines(file).spanOf(line + 1)
  return Math.min(start + character, end)
}
