import type { Span } from '../base/lines.ts'

export interface ExportedConstant extends Span {
  /** The exported name, such as `BLOCK`, or `CLASSES.open` for a member of an object or enum. */
  name: string
  text: string
}

const TEXT = String.raw`["'\x60]([\w -]{1,120})["'\x60]`
const PLAIN = new RegExp(String.raw`^export const ([\w$]+)(?:: \w+)? =\s*${TEXT}(?= as const|;|\s*$)`, 'dgm')
const FLAT = /^export (?:const ([\w$]+)(?::[^=\n]+)? = (?:Object\.freeze\()?|(?:const )?enum (\w+) )\{[^{}]*\}/gm
const MEMBER = new RegExp(String.raw`([\w$]+)(?::| =) ${TEXT}(?=\s*[,}/])`, 'dg')

/** The string constants that a script exports, alone or in a flat object or enum. For speed it does not parse. */
export function exportedConstantsIn(source: string): ExportedConstant[] {
  const found = (holder: string, offset: number) => (match: RegExpExecArray) => {
    const [start, end] = match.indices![2]!
    return { name: holder + match[1]!, text: match[2]!, start: offset + start, end: offset + end }
  }
  const members = [...source.matchAll(FLAT)].flatMap(({ 0: written, 1: object, 2: enumeration, index }) =>
    [...written.matchAll(MEMBER)].map(found(`${object ?? enumeration}.`, index)),
  )
  return [...[...source.matchAll(PLAIN)].map(found('', 0)), ...members]
}
