// A template may print declarations outside any `<style>` or `style`, for another template to put there.
import { once, partitionPoint } from '../../base/collections.ts'
import { contains } from '../../base/lines.ts'
import { commentTest } from '../comment-spans.ts'
import type { Facts } from '../facts.ts'
import { collapseHoles, isAnchored, isPattern } from '../pattern.ts'
import type { Fragment } from '../value.ts'
import type { Element } from './elements.ts'

const PROPERTY = /(?<![\w!-])(var\(\s*)?(--[a-z\uFFFC][\w\uFFFC-]*)(?=\s*([:,)]))/dgi
/** Their text is read as code, or is a sample of some. */
const NOT_PRINTED_AS_STYLES = /^(?:script|style|pre|code|textarea)$/i

/** Records the custom properties that a template's bare text sets and reads. */
export function readPrintedStyles(source: Fragment, elements: Element[], facts: Facts): void {
  if (source.slots.length === 0) return
  const isComment = once(() => commentTest(source.text))
  for (const { 1: call, 2: written = '', 3: next, indices } of source.text.matchAll(PROPERTY)) {
    const start = source.start + indices![2]![0]
    const name = collapseHoles(written)
    if ((!call && next !== ':') || !isAnchored(name) || !isBare(start, elements) || isComment()(indices![2]![0]))
      continue
    facts.uses.push({
      kind: 'property',
      name,
      start,
      end: start + written.length,
      evidence: isPattern(name) ? 'pattern' : 'string',
      role: call ? 'reads' : 'sets',
    })
  }
}

function isBare(offset: number, elements: Element[]): boolean {
  let element: Element | undefined = elements[partitionPoint(elements, ({ start }) => start <= offset) - 1]
  if (element && offset < element.content.start) return false
  for (; element; element = element.parent)
    if (NOT_PRINTED_AS_STYLES.test(element.name) && contains(element.content, offset)) return false
  return true
}
