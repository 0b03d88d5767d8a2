// A template may output CSS declarations as plain text, for another template to include in a `<style>` or `style`.
import { once, partitionPoint } from '../../base/collections.ts'
import { contains } from '../../base/lines.ts'
import { commentTest } from '../comment-spans.ts'
import type { Facts } from '../facts.ts'
import { collapseHoles, isAnchored, isPattern } from '../pattern.ts'
import type { Fragment } from '../value.ts'
import type { Element } from './elements.ts'

const PROPERTY = /(?<![\w!-])(var\(\s*)?(--[a-z\uFFFC][\w\uFFFC-]*)(?=\s*([:,)]))/dgi
/** Elements whose text is either parsed elsewhere or a code sample. */
const NOT_PRINTED_AS_STYLES = /^(?:script|style|pre|code|textarea)$/i

/** Records the custom properties that are set or read in a template's plain text, outside tags and `<style>`. */
export function readPrintedStyles(source: Fragment, elements: Element[], facts: Facts): void {
  if (source.slots.length === 0) return
  const isComment = once(() => commentTest(source.text))
  for (const { 1: call, 2: written = '', 3: next, indices } of source.text.matchAll(PROPERTY)) {
    const start = source.start + indices![2]![0]
    const name = collapseHoles(written)
    if ((!call && next !== ':') || !isAnchored(name) || !isBare(start, elements) || isComment()(indices![2]![0]))
      continue
    const span = { start, end: start + written.length }
    const evidence = isPattern(name) ? 'pattern' : 'string'
    facts.uses.push({ kind: 'property', name, ...span, evidence, role: call ? 'reads' : 'sets' })
  }
}

function isBare(offset: number, elements: Element[]): boolean {
  let element: Element | undefined = elements[partitionPoint(elements, ({ start }) => start <= offset) - 1]
  if (element && offset < element.content.start) return false
  for (; element; element = element.parent)
    if (NOT_PRINTED_AS_STYLES.test(element.name) && contains(element.content, offset)) return false
  return true
}
