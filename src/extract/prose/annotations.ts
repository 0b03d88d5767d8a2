import type { Facts, NameKind } from '../facts.ts'
import { readNames, readQuotedWords, readWords } from '../names.ts'
import type { Text } from '../value.ts'

const ATTRIBUTE_LIST = /^\{(?::|%)?\s*(?:[.#][\w-]|[\w-]+=)|^\{:/
const SHORTHAND = /"[^"]*"|'[^']*'|(?<![^\s{:])(?:[.#][\w-]+)+/g
/** Front matter that is for readers. */
const PROSE_KEY = /^(?:title|subtitle|description|summary|excerpt|tagline|authors?|date)$/i

export function isAttributeList(text: string): boolean {
  return ATTRIBUTE_LIST.test(text)
}

/** `{.note #top}` in its many dialects. It is `unsure` where it may be plain text, or an order to the renderer. */
export function readAttributeList(facts: Facts, { text, start }: Text, unsure: boolean): void {
  for (const { 0: run, index } of text.matchAll(SHORTHAND)) {
    if (/^["']/.test(run)) continue
    for (const { 0: written, index: within } of run.matchAll(/[.#][\w-]+/g)) {
      const name: Text = { kind: 'text', text: written.slice(1), start: start + index + within + 1 }
      // kramdown itself reads `.no_toc`.
      const options = { role: 'sets', unsure: unsure || written === '.no_toc' } as const
      readNames(facts, name, { kind: written[0] === '.' ? 'class' : 'id', ...options })
    }
  }
  readArguments(facts, text, start)
}

/** A shortcode or an include may put any of its arguments into a class. */
export function readArguments(facts: Facts, text: string, start: number): void {
  const withoutProse = text.replace(/\b(?:title|alt|caption)="[^"]*"/g, (prose) => ' '.repeat(prose.length))
  readQuotedWords(facts, withoutProse, start)
  for (const { 0: value, index } of withoutProse.matchAll(/(?<==)[\w-]+|\bdata-[\w-]+/g))
    readWords(facts, value, start + index)
}

/** `:::note`, `!!! note` and `> [!NOTE]` mostly become a class of that name. */
export function readDirective(facts: Facts, { text, start }: Text): void {
  readWords(facts, text.includes('[!') ? text.toLowerCase() : text, start)
}

export function readFrontMatter(facts: Facts, text: string, start: number): void {
  for (const { 0: line, index } of text.matchAll(/.+/g)) {
    const [label = '', key = ''] = /^[\s-]*(\w[\w-]*)\s*[:=]/.exec(line) ?? []
    if (!PROSE_KEY.test(key)) readWords(facts, line.slice(label.length), start + index + label.length)
  }
}

/** A heading gets an id from its text. Only one of a single word is spelled so that the word index can find it. */
export function readHeadings(facts: Facts, body: string, start: number): void {
  for (const { 1: marks = '', 2: word = '', index } of body.matchAll(/^(#{1,6}[ \t]+)([\w-]+)[ \t#]*$/gm)) {
    mention(facts, 'id', word.toLowerCase(), start + index + marks.length)
  }
}

export function mention(facts: Facts, kind: NameKind, name: string, start: number): void {
  facts.uses.push({ kind, name, start, end: start + name.length, evidence: 'string', role: 'mentions' })
}
