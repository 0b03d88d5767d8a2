import type { Span } from '../../base/lines.ts'
import { readTransition } from '../components/transitions.ts'
import { SINKS } from '../tree/captures.ts'
import { alternativesOf, fragmentOf, NOTHING, textsOf, UNKNOWN, type Text, type Value } from '../value.ts'
import type { Template } from './template.ts'
import type { MarkupElement, TreeElement } from '../facts.ts'
import { elementNamed } from '../markup/describe.ts'

/** Maps an attribute's name to the handler in `SINKS` that records its value. The first match wins. */
const CAPTURES: [RegExp, string][] = [
  [/^(?:class|className|ngClass)$/, 'class'],
  [/(?:[-_]c|C)lass(?:es|[-_]?[nN]ames?)?$/, 'class.maybe'],
  [/^id$/, 'id'],
  [/^(?:for|form|list|headers|popovertarget|aria-(?:controls|describedby|labelledby|owns))$/, 'id.select'],
  [/^style$/, 'style'],
  [/^(?:alt|title|placeholder|aria-\w+|content|src|srcset|action|method|rel|type|role|lang|target|d)$/, 'prose'],
]

const PLAIN_ELEMENT = /^[a-z][a-z\d]*$/

/** An element of a Haml, Slim or Pug template. The parser adds its attributes one by one. */
export class Tag {
  readonly name: string
  readonly #template: Template
  readonly #start: number
  readonly #stays: boolean
  readonly #element: MarkupElement
  readonly #node: TreeElement | undefined
  readonly #values = new Map<string, Value>()

  constructor(template: Template, name: string) {
    this.name = name
    this.#template = template
    this.#element = elementNamed(name)
    // `.card` alone is an implicit `div`, so the tag name may not be in the source.
    this.#start = template.offsetOf(template.at - (template.text.endsWith(name, template.at) ? name.length : 0))
    // Another component's scoped styles may also apply to a root element, or to content passed into a component.
    this.#stays = PLAIN_ELEMENT.test(name) && PLAIN_ELEMENT.test(template.parent)
    if (/^(?:template|transition)$/i.test(name)) return
    template.parent = name
    this.#node = {
      element: this.#element,
      name,
      start: this.#start,
      end: template.offsetOf(template.at),
      parent: template.node,
    }
    template.reading.elements?.push((template.node = this.#node))
  }

  /** Reads one `.class` or `#id`, if that is at the cursor. */
  takeShorthand(pattern: RegExp): boolean {
    const written = this.#template.take(pattern)?.[0]
    if (!written) return false
    const { at } = this.#template
    this.#sink(written[0] === '.' ? 'class' : 'id', this.textAt({ start: at - written.length + 1, end: at }))
    return true
  }

  textAt({ start, end }: Span): Text {
    return { kind: 'text', text: this.#template.text.slice(start, end), start: this.#template.offsetOf(start) }
  }

  set(key: Text, value: Value = NOTHING): void {
    const { text: name } = key
    this.#values.set(name, value)
    if (/^data-/i.test(name)) this.#sink('attribute', key)
    if (name === 'data') return this.#setData(value)
    if (name === 'href') return textsOf(value)[0]?.text.startsWith('#') ? this.#sink('selector', value) : undefined
    this.#sink(CAPTURES.find(([pattern]) => pattern.test(name))?.[1] ?? 'string', value)
  }

  /** Records attributes that are given together as one Ruby hash or JavaScript object. */
  spread(value: Value): void {
    for (const option of alternativesOf(value)) {
      if (option.kind !== 'record') this.#sink('class', UNKNOWN)
      else for (const entry of option.entries) for (const key of textsOf(entry.key)) this.set(key, entry.value())
    }
  }

  /** Call after the last attribute. Records what depends on several of them, such as `rel` and `href` of a `link`. */
  finish(): void {
    const { facts } = this.#template.reading
    if (this.#node) this.#node.end = this.#template.offsetOf(this.#template.at)
    const isSheet = this.name === 'link' && /stylesheet/.test(this.#written('rel')?.text ?? '')
    const address = isSheet ? this.#written('href') : this.name === 'script' ? this.#written('src') : undefined
    if (address) {
      const { text: specifier, start } = address
      facts.imports.push({ kind: isSheet ? 'link' : 'script', specifier, start, end: start + specifier.length })
    }
    if (/^transition(?:-?group)?$/i.test(this.name)) {
      const name = this.#values.get('name') ?? { kind: 'text', text: 'v', start: this.#start }
      readTransition(facts, 'vue', name, this.#start)
    }
  }

  /** The language of a `style` or `script` element's content. Undefined for other elements. */
  get contentLanguage(): string | undefined {
    const type = this.#written('type')?.text ?? ''
    if (this.name === 'style') return 'css'
    if (this.name !== 'script') return undefined
    return /^$|module|script|babel/.test(type) ? 'javascript' : /html|template/.test(type) ? 'plain' : 'text'
  }

  /** Ruby's `data: { user_id: 1 }` prints `data-user-id`. */
  #setData(value: Value): void {
    for (const option of alternativesOf(value)) {
      for (const entry of option.kind === 'record' ? option.entries : []) {
        for (const key of textsOf(entry.key)) this.#sink('attribute', key, { prefix: 'data-' })
      }
    }
  }

  #written(name: string) {
    return fragmentOf(this.#values.get(name) ?? NOTHING)
  }

  #sink(capture: string, value: Value, settings = {}): void {
    SINKS[capture]!({ value, reading: this.#template.reading, stays: this.#stays, element: this.#element, settings })
  }
}
