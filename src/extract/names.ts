import { readArbitraryValue } from './arbitrary.ts'
import type { Facts, NameKind, Use } from './facts.ts'
import { collapseHoles, hasFixedPart, HOLE, isAnchored, isPattern } from './pattern.ts'
import { tokensOf } from './tokens.ts'
import { alternativesOf, fragmentOf, textsOf, type Value } from './value.ts'

export interface NameOptions extends Pick<Use, 'role' | 'stays' | 'module' | 'optional'> {
  kind: NameKind
  /** The value may be something else, so its names keep definitions alive but are never undefined. */
  unsure?: boolean
}

/** Signs of a template language that Lime did not unmask, in which `if` or `user.name` would pass for a class. */
const FOREIGN_SYNTAX = /^[^[]*(?:[{}<>$|?=\\"'`^]|(?<!\d)%|&#?\w+;|\((?!--)|^@[A-Z]|\[\[)/

/** Records a list of names, such as the value of a `class` attribute. */
export function readNames(facts: Facts, value: Value, { unsure, ...options }: NameOptions): void {
  const tokens = tokensOf(value)
  const isForeign = tokens.some((token) => FOREIGN_SYNTAX.test(token.text))
  const isClass = options.kind === 'class'
  if (isForeign) readStrings(facts, value)
  if (isForeign && isClass) facts.computesClasses = true
  for (const { text: name, start, end, pieces } of tokens) {
    if (!isPattern(name)) {
      const isCertain = !unsure && !isForeign && pieces === 1 && hasFixedPart(name) && !/[-_]$/.test(name)
      facts.uses.push({ ...options, name, start, end, evidence: isCertain ? 'exact' : 'string' })
      if (isClass && pieces === 1) readArbitraryValue(facts, name, start)
      const utility = isClass && /^(?:.*:!?|!)([\w-]+)!?$/.exec(name)?.[1]
      if (utility) facts.uses.push({ kind: 'class', name: utility, start, end, evidence: 'string', role: 'variant' })
    } else if (options.module !== undefined || isAnchored(name)) {
      facts.uses.push({ ...options, name, start, end, evidence: 'pattern' })
    } else if (pieces > 0) {
      // In `${a}active` the hole is most likely empty, or ends with a space.
      readWords(facts, name.replaceAll(HOLE, ''), start)
    }
    if (isClass && name.startsWith(HOLE) && !isAnchored(name)) facts.computesClasses = true
  }
}

const SELECTOR_NAME = /([.#[])((?:[\w\-\u0080-\uFFFF]|\\+.)+)|=\s*(?:"[^"]*"|'[^']*'|[^\]]*)/g
const KIND_BY_SIGIL: Record<string, NameKind> = { '.': 'class', '#': 'id', '[': 'attribute' }

/** Records the names in a selector that a script looks for. It may be partial, or in jQuery's dialect. */
export function readSelectorString(facts: Facts, value: Value): void {
  readStrings(facts, value, { patternsOnly: true })
  for (const fragment of alternativesOf(value).flatMap((option) => fragmentOf(option) ?? [])) {
    for (const match of fragment.text.matchAll(SELECTOR_NAME)) {
      const [, sigil, written] = match
      if (!sigil || !written) {
        readWords(facts, match[0], fragment.start + match.index)
        continue
      }
      const name = collapseHoles(written.replace(/\\+(.)/g, '$1'))
      if (isPattern(name) && !isAnchored(name)) continue
      const start = fragment.start + match.index + 1
      const evidence = isPattern(name) ? 'pattern' : 'exact'
      facts.uses.push({
        kind: KIND_BY_SIGIL[sigil]!,
        name,
        start,
        end: start + written.length,
        evidence,
        role: 'selects',
      })
    }
  }
}

const WORD = /[\p{L}\p{M}\p{N}_-]+/gu
const NOT_IN_A_WORD = /[^\p{L}\p{M}\p{N}_\uFFFC-]+/gu
/** A name with the punctuation of utility classes, such as `w-1/3` or `md:stack`. */
const PUNCTUATED = /(?<![\w@!:./[-])[\w@!-]+(?:[:./@[\]%!][\w-]*)+/g
const ADDRESS = /^(?:[a-z]+:\/\/|\.{0,2}\/)[^\s#"'<>]*/
const LONGEST_NAME = 120

/** Records each word as weak evidence. One that is written as a selector is also recorded with its dot. */
export function readWords(facts: Facts, text: string, start: number): void {
  const add = (word: string, index: number) => {
    if (word.length <= LONGEST_NAME && !facts.words.has(word)) facts.words.set(word, start + index)
  }
  const skipped = ADDRESS.exec(text)?.[0].length ?? 0
  for (const { 0: word, index } of text.matchAll(WORD)) {
    if (index < skipped) continue
    add(word, index)
    const before = text[index - 1] ?? ''
    if (before === '.' && (word.includes('-') || !/\w/.test(text[index - 2] ?? ''))) add(`.${word}`, index)
    const end = index + word.length
    // The fixed part of `"btn-%s"`, `"btn-{}"` or `"btn-".concat(a)`, and of `"%s-icon"` or `"{}-icon"`.
    const name = /[^-_]{2}[-_]+$/.test(word)
      ? word + HOLE
      : before === '%'
        ? word.replace(/^[sdv](?=[-_])/, HOLE)
        : word
    const pattern = before === '}' && /^[-_]/.test(name) ? HOLE + name : name
    if (pattern !== word && pattern.length <= LONGEST_NAME && isAnchored(pattern)) {
      facts.uses.push({ name: pattern, start: start + index, end: start + end, evidence: 'pattern', role: 'mentions' })
    }
  }
  if (skipped === 0) for (const { 0: name, index } of text.matchAll(PUNCTUATED)) add(name, index)
}

/** Records a string that may hold names: its words, and the patterns that its holes make. */
export function readStrings(facts: Facts, value: Value, { patternsOnly = false } = {}): void {
  if (value.kind === 'text') return patternsOnly ? undefined : readWords(facts, value.text, value.start)
  for (const { text, start, end, pieces } of tokensOf(value, NOT_IN_A_WORD)) {
    if (isPattern(text) && isAnchored(text) && /[\p{L}\d]{2}/u.test(text)) {
      facts.uses.push({ name: text, start, end, evidence: 'pattern', role: 'mentions' })
    } else if (pieces > 1 && !isPattern(text)) {
      facts.uses.push({ name: text, start, end, evidence: 'string', role: 'mentions' })
    }
  }
  if (patternsOnly) return
  for (const { text, start } of textsOf(value)) readWords(facts, text, start)
}

/** For code that no grammar reads: the words inside its quotes. */
export function readQuotedWords(facts: Facts, code: string, start: number): void {
  for (const { 0: quoted, index } of code.matchAll(/"(?:[^"\\\n]|\\.){0,2000}"|'(?:[^'\\\n]|\\.){0,2000}'|`[^`]*`/g)) {
    readWords(facts, quoted.slice(1, -1), start + index + 1)
  }
}
