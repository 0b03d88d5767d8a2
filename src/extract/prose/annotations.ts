import type { Facts, NameKind } from '../facts.ts'
import { readNames, readQuotedWords, readWords } from '../names.ts'
import type { Text } from '../value.ts'

const ATTRIBUTE_LIST = /^\{(?::|%)?\s*(?:[.#][\w-]|[\w-]+=)|^\{:/
const SHORTHAND = /"[^"]*"|'[^']*'|(?<![^\s{:])(?:[.#][\w-]+)+/g
/** Front matter keys whose values are prose, and so contain no class names. */
const PROSE_KEY = /^(?:title|subtitle|description|summary|excerpt|tagline|authors?|date)$/i

export function isAttributeList(text: string): boolean {
  return ATTRIBUTE_LIST.test(text)
}

/** Reads a Markdown attribute list such as `{.note #top}`. `unsure` means it may be plain text or a renderer option. */
export function readAttributeList(facts: Facts, { text, start }: Text, unsure: boolean): void {
  for (const { 0: run, index } of text.matchAll(SHORTHAND)) {
    if (/^["']/.test(run)) continue
    for (const { 0: written, index: within } of run.matchAll(/[.#][\w-]+/g)) {
      const name: Text = { kind: 'text', text: written.slice(1), start: start + index + within + 1 }
      // `.no_toc` is an instruction to kramdown, so it needs no CSS rule.
      const options = { role: 'sets', unsure: unsure || written === '.no_toc' } as const
      readNames(facts, name, { kind: written[0] === '.' ? 'class' : 'id', ...options })
    }
  }
  readArguments(facts, text, start)
}

/** Records the arguments of a shortcode or an include as possible class names. */
export function readArguments(facts: Facts, text: string, start: number): void {
  const withoutProse = text.replace(/\b(?:title|alt|caption)="[^"]*"/g, (prose) => ' '.repeat(prose.length))
  readQuotedWords(facts, withoutProse, start)
  for (const { 0: value, index } of withoutProse.matchAll(/(?<==)[\w-]+|\bdata-[\w-]+/g))
    readWords(facts, value, start + index)
}

/** Records the words of `:::note`, `!!! note` and `> [!NOTE]`, which usually render with a class of that name. */
export function readDirective(facts: Facts, { text, start }: Text): void {
  readWords(facts, text.includes('[!') ? text.toLowerCase() : text, start)
}

export function readFrontMatter(facts: Facts, text: string, start: number): void {
  for (const { 0: line, index } of text.matchAll(/.+/g)) {
    const [label = '', key = ''] = /^[\s-]*(\w[\w-]*)\s*[:=]/.exec(line) ?? []
    if (!PROSE_KEY.test(key)) readWords(facts, line.slice(label.length), start + index + label.length)
  }
}

/** Records the id generated for each one-word heading. Other headings' ids are not literally in the text to index. */
export function readHeadings(facts: Facts, body: string, start: number): void {
  for (const { 1: marks = '', 2: word = '', index } of body.matchAll(/^(#{1,6}[ \t]+)([\w-]+)[ \t#]*$/gm)) {
    mention(facts, 'id', word.toLowerCase(), start + index + marks.length)
  }
}

export function mention(facts: Facts, kind: NameKind, name: string, start: number): void {
  facts.uses.push({ kind, name, start, end: start + name.length, evidence: 'string', role: 'mentions' })
}
