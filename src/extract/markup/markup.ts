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

/** How a component format, such as Vue or Svelte, differs from plain HTML. */
export interface MarkupDialect {
  styleScope?(attribute: AttributeLookup, element: Element): Scope
  /** Whether another component's scoped styles can also apply to this HTML element. */
  isExposed?(element: Element): boolean
  /** Called for each element before its attributes are read. */
  visit?(element: Element, source: Fragment, reading: Reading): void
}

const STYLE_LANGUAGES: Record<string, string> = { postcss: 'css', pcss: 'css', 'text/css': 'css', '': 'css' }

/** Creates a reader for HTML whose template tags are already masked. */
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
      // All `<script>` blocks were read above, so the expressions here can resolve the CSS Modules that they import.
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
      // A custom query may capture a value with its opening quote, one character earlier.
      const isTaken = ({ start }: Span) => taken.has(start) || taken.has(start - 1)
      for (const element of elements) {
        if (element.attributes.length === 0 || /^(?:script|style)$/i.test(element.name)) continue
        const place = placeOf(element)
        for (const attribute of element.attributes) readAttribute(attribute, source, reading, place, isTaken)
        reading.checkTime()
      }
      // Names in `<!--[if …]>` often target Outlook's or IE's built-in styles, so never report them as undefined.
      for (const use of conditional.length > 0 ? reading.facts.uses.slice(usedBefore) : [])
        if (use.evidence === 'exact' && conditional.some((span) => contains(span, use.start))) use.evidence = 'string'
    },
  }
}

/** Runs the repository's custom tree-sitter queries for HTML, and returns the start offsets of their captures. */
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

/** Blanks the `<!--[if …]>` and `<![endif]-->` markers, so the markup between them is parsed, as Outlook and IE do. */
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

/** Reads a `<script>`, `<style>` or `<link>` element: the file that it loads, and its content. */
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
  // Discard the colours in an inline SVG's `<style>`: artwork is not expected to use design tokens.
  if (/^(?:svg|defs)$/.test(element.parent?.name ?? '')) colors.length = coloredBefore
}

function scriptLanguage(type: string): string {
  if (/^(?:ts|.*typescript)$/.test(type)) return 'typescript'
  if (/^(?:|module|jsx?|tsx|.*(?:javascript|ecmascript|babel|jsx))$/.test(type)) return 'javascript'
  return /html|template|tmpl|handlebars|mustache/.test(type) ? 'page' : 'text'
}
