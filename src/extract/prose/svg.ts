import type { Language } from '../reading.ts'
import { blank } from '../style/comments.ts'

const MAY_HOLD_NAMES = /\s(?:class|id)\s*=|\sdata-|var\(|<s(?:tyle|cript)|animation/
/** Path data, embedded images and CDATA markers. They contain no names, so they are blanked for speed. */
const WITHOUT_NAMES = /\s(?:d|points|transform)="[^"<]*"|\s(?:xlink:)?href="data:[^"<]*"|<!\[CDATA\[|\]\]>/g

/**
 * An SVG may be inlined in a page, so its names count as uses of the page's CSS. But design tools leave classes, rules
 * and colours in it that nobody maintains, so nothing in an SVG file is reported.
 */
export const svg: Language = {
  read(source, reading) {
    if (!MAY_HOLD_NAMES.test(source.text)) return
    const { facts } = reading
    reading.read('html', { ...source, text: source.text.replace(WITHOUT_NAMES, blank) })
    for (const { 1: name = '', index } of source.text.matchAll(/(?<=var\()(--[\w-]+)/g))
      facts.words.set(name, facts.words.get(name) ?? source.start + index)
    for (const use of facts.uses) if (use.evidence === 'exact') use.evidence = 'string'
    for (const definition of facts.definitions) definition.passive = true
    facts.colors = []
    facts.variables = []
    facts.computesClasses = false
    delete facts.problem
  },
}
