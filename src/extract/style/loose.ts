import { readWords } from '../names.ts'
import { collapseHoles, HOLE } from '../pattern.ts'
import { blankComments } from './comments.ts'
import { maskInterpolation, type StyleContext } from './context.ts'

const NAME = /\.(-?[a-zA-Z_\u0080-\uFFFF][\w\-\u0080-\uFFFF]*)|&([\w\-\u0080-\uFFFF]+)|--[\w-]+/g
/** Stylus interpolates with bare braces. */
const BARE_INTERPOLATION = /\{\$?[\w.-]+\}/g

type Context = Pick<StyleContext, 'reading' | 'scope'>

/** Records anything that looks like a name in unparsed CSS as defined. These are never reported as unused. */
export function defineLoosely(written: string, start: number, { reading, scope }: Context): void {
  const text = maskInterpolation(written).replace(BARE_INTERPOLATION, (hole) => HOLE.repeat(hole.length))
  const known = new Set<string>()
  for (const { 0: whole, 1: className, 2: suffix, index } of text.matchAll(NAME)) {
    const isClass = whole[0] !== '-'
    if (!isClass && !/^\s*:/.test(text.slice(index + whole.length, index + whole.length + 9))) continue
    const name = collapseHoles(className ?? (suffix ? HOLE + suffix : whole))
    if (known.size === known.add(name).size) continue
    const span = { start: start + index + (className ? 1 : 0), end: start + index + whole.length }
    const kind = isClass ? 'class' : 'property'
    reading.facts.definitions.push({ kind, name, ...span, scope, passive: true, rule: span, within: [] })
  }
}

/** A string such as `'.card'` in a variable or an argument may end up as a selector. */
export function readQuotedSelectors(text: string, start: number, context: Context): void {
  for (const { 0: quoted, index } of text.matchAll(/"[^"\n]*"?|'[^'\n]*'?/g)) {
    if (/^.\s*[&>]?\s*\.(?:[a-zA-Z_-]|[#@]\{)/.test(quoted)) defineLoosely(quoted, start + index, context)
  }
}

/** Scans for names in a stylesheet that has syntax errors, or is in a dialect that Lime has no parser for. */
export function readUnparsed(written: string, start: number, context: Context): void {
  const { facts } = context.reading
  const text = blankComments(written)
  const known = new Set(facts.definitions.map((definition) => definition.name))
  const before = facts.definitions.length
  defineLoosely(text, start, context)
  for (const found of facts.definitions.splice(before)) if (!known.has(found.name)) facts.definitions.push(found)
  for (const { 0: read, index } of text.matchAll(/(?:var\(|animation|@extends?\s|@apply\s|composes)[^;{}\n]*/g))
    readWords(facts, read, start + index)
}
