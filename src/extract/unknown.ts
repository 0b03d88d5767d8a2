// Reads files that Lime has no parser for. Each word outside their comments counts as a possible use of a name.
import { withoutComments } from './comment-spans.ts'
import { readNames, readWords } from './names.ts'
import { HOLE } from './pattern.ts'
import type { Language, LanguageRow } from './reading.ts'
import { blank } from './style/comments.ts'
import { readUnparsed } from './style/loose.ts'
import { mask, UNKNOWN, type Slot, type Value } from './value.ts'

/** The `"heat"` of `"heat" + level`. It counts as a class prefix only if `ABOUT_CLASSES` matches shortly before it. */
const JOINED_WORD = /"([a-z][\w-]*[a-z])"\s*\+/gi
const ABOUT_CLASSES = /class_?names?|css|style|Class\b(?!\s*[<{])/i
const STYLE_ELEMENT = /(?<=<style\b[^<>]{0,200}>)[^<]*\{[^<]*(?=<\/style>)/gi
/** The expressions of JSP, Jelly, FreeMarker, Velocity, Mako and their like. */
const EXPRESSION = /[$#]!?\{[^{}\n]*\}/g

const words: Language = {
  read({ text, start }, { facts }) {
    const code = /^\s*(?:\{\s*"|\[\s*[{["])/.test(text) ? text : withoutComments(text)
    readWords(facts, code, start)
    for (const { 1: word = '', index } of code.matchAll(JOINED_WORD)) {
      const span = { start: start + index + 1, end: start + index + 1 + word.length }
      const isClass = ABOUT_CLASSES.test(code.slice(Math.max(0, index - 120), index))
      if (isClass) facts.uses.push({ name: word + HOLE, ...span, evidence: 'pattern', role: 'mentions' })
    }
  },
}

const CLASS_IN_A_STRING = /<[a-z][\w-]*\s(?:[^<>\n]{0,300}\s)?class=(\\?["'])(.{0,300}?)\1/dg

/**
 * Code in an unsupported language with HTML in its strings. Its escapes and interpolations are unknown, so its
 * `<style>` rules are never reported as unused, and only a `class` with plain names counts as a certain use.
 */
const printingProgram: Language = {
  read(source, reading) {
    for (const { 0: css, index } of source.text.matchAll(STYLE_ELEMENT))
      readUnparsed(css, source.start + index, { reading, scope: 'sheet' })
    for (const { 2: text = '', indices } of withoutComments(source.text).matchAll(CLASS_IN_A_STRING)) {
      const value: Value = { kind: 'text', text, start: source.start + indices![2]![0] }
      if (/^[\w -]+$/.test(text)) readNames(reading.facts, value, { kind: 'class', role: 'sets' })
    }
    words.read({ ...source, text: source.text.replace(STYLE_ELEMENT, blank) }, reading)
  },
}

/** HTML with tags of an unsupported template language. Only classes on standard HTML elements are certain uses. */
const tags: Language = {
  read(source, reading) {
    const { facts } = reading
    const text = source.text.replace(/<([#%])--[^]*?--%?>|#\*[^]*?\*#|\{\*[^]*?\*\}/g, blank)
    const slots = [...text.matchAll(EXPRESSION)].map(({ 0: { length }, index }): Slot => ({
      role: 'value',
      value: UNKNOWN,
      start: source.start + index,
      end: source.start + index + length,
    }))
    reading.read('page', mask({ ...source, text }, slots))
    delete facts.problem
    for (const use of facts.uses)
      if (use.evidence === 'exact' && use.kind === 'class' && !use.element?.tag) use.evidence = 'string'
    words.read({ ...source, text: text.replace(STYLE_ELEMENT, blank) }, reading)
  },
}

export const UNKNOWN_LANGUAGES: Record<string, LanguageRow> = {
  text: { extensions: [], family: 'text', ...words },
  'styled-program': { extensions: [], family: 'code', ...printingProgram },
  tags: {
    extensions: 'jelly jsp jspf jspx gsp ftlh vm vtl latte aspx ascx cfm mako'.split(' '),
    family: 'markup',
    ...tags,
  },
}

/** Data and documentation files, which may quote markup but are not templates. */
const DATA =
  /\.(?:json\w*|ipynb|ya?ml|toml|ini|pot?|xliff|xlf|properties|strings|resx|csv|tsv|sql|txt|rst|adoc|org|tex|eml|snap|rss|atom|opml|golden|out)$|(?:^|\/)[^./]*$/i
/** Programming languages, in which any markup is inside string literals. */
const PROGRAM =
  /\.(?:java|kts?|scala|groovy|cs|vb|fs|rs|c|cc|cpp|h|hpp|m|swift|dart|exs?|erl|clj[sc]?|hs|elm|ml|lua|p[lm]|r|jl|cr|nim|zig|coffee|sh|ps1|tf)$/i
const ELEMENT_WITH_A_CLASS =
  /^[ \t]*<(?:div|span|p|a|[ou]l|li|table|t[rdh]|h[1-6]|form|label|input|button|img|nav|main|section|article|header|footer|body)\s(?:[^<>]*\s)?class=["']/m

/** Guesses the language of a file whose extension is not recognised. */
export function languageByContent(path: string, bytes: Buffer): string {
  if (DATA.test(path)) return 'text'
  const isProgram = PROGRAM.test(path)
  const holds = (cue: string, pattern: RegExp) => bytes.includes(cue) && bytes.toString('latin1').search(pattern) >= 0
  if (!isProgram && holds('```', /^```\w*$/m)) return 'markdown'
  if (!isProgram && holds('class=', ELEMENT_WITH_A_CLASS)) return 'tags'
  return holds('</style>', STYLE_ELEMENT) || (isProgram && holds('class=', CLASS_IN_A_STRING))
    ? 'styled-program'
    : 'text'
}
