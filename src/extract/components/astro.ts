import type { Span } from '../../base/lines.ts'
import { attributeOf } from '../markup/elements.ts'
import { markup } from '../markup/markup.ts'
import type { Language, Reading } from '../reading.ts'
import { endOf, mask, NOTHING, slice, textsOf, valueOf, type Fragment, type Slot } from '../value.ts'
import { BraceScanner, type Markup } from './braces.ts'
import { readKeysIfComputed, readWithExpressions, type Expression } from './expressions.ts'

const OPENING_FENCE = /^\s*(?:<!--[^]*?-->\s*)?---/
const CLOSING_FENCE = /^[ \t]*---/m

const html = markup({
  styleScope: (attribute) => ((attribute('is:global') ?? attribute('is:inline')) === undefined ? 'component' : 'sheet'),
  visit(element, source, { facts }) {
    const variables = element.name === 'style' && attributeOf(source, element, 'define:vars')
    if (!variables) return
    const value = valueOf(slice(source, { start: variables.start, end: variables.start + variables.text.length }))
    for (const { text, start } of textsOf(value))
      facts.uses.push({
        kind: 'property',
        name: `--${text}`,
        start,
        end: start + text.length,
        evidence: 'exact',
        role: 'sets',
      })
  },
})

export const astro: Language = {
  read(source, reading) {
    const { script, body } = splitFrontMatter(source)
    if (script) reading.read('typescript', script)
    // `class:list` takes the same arguments as `clsx`, which Lime already reads in a `class` attribute.
    const template = { ...body, text: body.text.replace(/(?<=\s)class:list(?=\s*=)/g, 'class     ') }
    readMarkup(new BraceScanner(template.text, 'astro').markup(), template, reading)
    if (script) readKeysIfComputed(script, reading)
  },
}

function splitFrontMatter(source: Fragment): { script?: Fragment; body: Fragment } {
  const from = OPENING_FENCE.exec(source.text)?.[0].length
  const closing = from === undefined ? null : CLOSING_FENCE.exec(source.text.slice(from))
  if (from === undefined || !closing) return { body: source }
  const end = source.start + from + closing.index
  return {
    script: slice(source, { start: source.start + from, end }),
    body: slice(source, { start: end + closing[0].length, end: endOf(source) }),
  }
}

/** Elements within an expression are HTML, not JSX: they may have siblings, comments and no end tag. */
function readMarkup(run: Markup, template: Fragment, reading: Reading): void {
  const placed = ({ start, end }: Span): Span => ({ start: template.start + start, end: template.start + end })
  const expressions = run.code.map((code): Expression => {
    const inner =
      template.text[code.start] === '{'
        ? { start: code.start + 1, end: code.end - Number(template.text[code.end - 1] === '}') }
        : code
    const elements = code.markup.map((nested): Slot => ({ ...placed(nested), role: 'value', value: NOTHING }))
    return { ...placed(code), role: 'value', code: mask(slice(template, placed(inner)), elements) }
  })
  readWithExpressions(html, slice(template, placed(run)), expressions, reading)
  for (const nested of run.code.flatMap((code) => code.markup)) readMarkup(nested, template, reading)
}
