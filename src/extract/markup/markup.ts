import { memoize, partitionPoint } from '../../base/collections.ts'
import { contains, type Span } from '../../base/lines.ts'
import type { MarkupElement, Scope } from '../facts.ts'
import { isPattern } from '../pattern.ts'
import { readFrontMatter } from '../prose/annotations.ts'
import { FRONT_MATTER } from '../prose/blocks.ts'
import type { Language, Reading } from '../reading.ts'
import { blank } from '../style/comments.ts'
import { readStylesheet } from '../style/stylesheet.ts'
import { Parsed } from '../tree/parsed.ts'
import { readTree } from '../tree/read-tree.ts'
import { slice, type Fragment } from '../value.ts'
import { readControlFlow, readDirectives } from './directives.ts'
import { attributeOf, elementsOf, startTagsOf, type Element } from './elements.ts'
import { contentsOf, elementNamed, treeOf } from './describe.ts'
import { readPrintedStyles } from './printed-styles.ts'
import { readAttribute } from './attribute-sinks.ts'

export type AttributeLookup = (name: string) => string | undefined

/** How a component format departs from plain HTML. */
export interface MarkupDialect {
  /** The scope of a `<style>` element. */
  styleScope?(attribute: AttributeLookup, element: Element): Scope
  /** Whether a plain element is also within reach of another component's scoped styles. */
  isExposed?(element: Element): boolean
  /** Sees each element before the queries run. */
  visit?(element: Element, source: Fragment, reading: Reading): void
}

const STYLE_LANGUAGES: Record<string, string> = { postcss: 'css', pcss: 'css', 'text/css': 'css', '': 'css' }

/** HTML in which any template tags are already masked. */
export function markup(dialect: MarkupDialect = {}): Language {
  return {
    read(written, reading) {
      const { source, conditional } = withConditionalComments(written)
      if (source.start === 0) readFrontMatter(reading.facts, FRONT_MATTER.exec(source.text)?.[0] ?? '', 0)
      const usedBefore = reading.facts.uses.length
      const elements = elementsOf(source)
      const contents = contentsOf(elements)
      const described = memoize(
        (element: Element | undefined) => element && elementNamed(element.name, contents.get(element) ?? 'nothing'),
      )
      if (reading.elements) {
        for (const node of treeOf(elements, source, reading.text, (one) => described(one)!)) reading.elements.push(node)
        return
      }
      for (const element of elements) {
        reading.block(element)
        readResource(element, source, reading, dialect)
      }
      // Scripts come first, wherever they stand, so that expressions know the CSS Modules that they import.
      for (const element of elements) {
        readDirectives(element, source, reading)
        dialect.visit?.(element, source, reading)
      }
      readControlFlow(source, reading)
      readPrintedStyles(source, elements, reading.facts)
      const placeOf = (element: Element | undefined) => ({
        element: described(element),
        stays: element !== undefined && /^[a-z][a-z\d]*$/.test(element.name) && !dialect.isExposed?.(element),
      })
      const taken = readOwnQueries(source, elements, reading, placeOf)
      // A query may capture a value with its quotes.
      const isTaken = ({ start }: Span) => taken.has(start) || taken.has(start - 1)
      for (const element of elements) {
        if (element.attributes.length === 0 || /^(?:script|style)$/i.test(element.name)) continue
        const place = placeOf(element)
        for (const attribute of element.attributes) readAttribute(attribute, source, reading, place, isTaken)
        reading.checkTime()
      }
      // What only an old browser or a mail client gets is often for that program's own styles.
      for (const use of conditional.length > 0 ? reading.facts.uses.slice(usedBefore) : [])
        if (use.evidence === 'exact' && conditional.some((span) => contains(span, use.start))) use.evidence = 'string'
    },
  }
}

/** Runs a repository's own queries for HTML, and gives where their captures start. */
function readOwnQueries(
  source: Fragment,
  elements: Element[],
  reading: Reading,
  placeOf: (element: Element | undefined) => { element: MarkupElement | undefined; stays: boolean },
): Set<number> {
  const taken = new Set<number>()
  if (!reading.queries.added.some(({ folder }) => folder === 'html')) return taken
  const placeAt = (offset: number) => placeOf(elements[partitionPoint(elements, ({ start }) => start <= offset) - 1])
  readTree(new Parsed('html', source, reading, startTagsOf(source, elements)), reading, {
    elementOf: (_, offset) => placeAt(offset).element,
    stays: (offset) => placeAt(offset).stays,
    onCapture: (offset) => taken.add(offset),
  })
  return taken
}

/** Outlook and Internet Explorer render what is inside `<!--[if …]> … <![endif]-->`. */
function withConditionalComments(source: Fragment): { source: Fragment; conditional: Span[] } {
  const conditional: Span[] = []
  const text = source.text.replace(
    /(<!--\[if\s[^\]>]*\]>)((?:(?!<!--|-->)[^])*?)(<!\[endif\]-->)/gi,
    (whole, open, body, close, index) => {
      conditional.push({ start: source.start + index, end: source.start + index + whole.length })
      return blank(open) + body + blank(close)
    },
  )
  return { source: { ...source, text }, conditional }
}

/** `<script>`, `<style>` and `<link>`, whose meaning depends on several attributes at once. */
export function readResource(element: Element, source: Fragment, reading: Reading, dialect: MarkupDialect): void {
  const name = element.name.toLowerCase()
  if (name !== 'script' && name !== 'style' && name !== 'link') return
  const attribute: AttributeLookup = (wanted) => attributeOf(source, element, wanted)?.text.toLowerCase()
  const scope = name === 'style' ? (dialect.styleScope?.(attribute, element) ?? 'sheet') : 'sheet'
  const address = attributeOf(source, element, name === 'link' ? 'href' : 'src')
  if (address && (name !== 'link' || /stylesheet/.test(attribute('rel') ?? '') || attribute('as') === 'style')) {
    // The path inside a template tag, as in `{% static "site.css" %}`, is the best guess at the URL.
    const written = reading.text.slice(address.start, address.start + address.text.length)
    const specifier = (isPattern(address.text) && /["']([^"']+\.\w+)["']/.exec(written)?.[1]) || address.text
    const kind = scope === 'component' ? 'component-style' : name === 'script' ? 'script' : 'link'
    reading.facts.imports.push({ kind, specifier, start: address.start, end: address.start + address.text.length })
  }
  const content = slice(source, element.content)
  if (name === 'link' || content.text.trim() === '') return
  const language = attribute('lang') ?? attribute('type') ?? ''
  if (name === 'script') return reading.read(scriptLanguage(language), content)
  const { colors } = reading.facts
  const coloredBefore = colors.length
  readStylesheet(content, reading, { dialect: STYLE_LANGUAGES[language] ?? language.replace('text/', ''), scope })
  // The colours of a drawing are its own.
  if (/^(?:svg|defs)$/.test(element.parent?.name ?? '')) colors.length = coloredBefore
}

function scriptLanguage(type: string): string {
  if (/^(?:ts|.*typescript)$/.test(type)) return 'typescript'
  if (/^(?:|module|jsx?|tsx|.*(?:javascript|ecmascript|babel|jsx))$/.test(type)) return 'javascript'
  return /html|template|tmpl|handlebars|mustache/.test(type) ? 'page' : 'text'
}
