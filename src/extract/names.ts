import { readArbitraryValue } from './arbitrary.ts'
import type { Facts, NameKind, Use } from './facts.ts'
import { collapseHoles, hasFixedPart, HOLE, isAnchored, isPattern } from './pattern.ts'
import { tokensOf } from './tokens.ts'
import { alternativesOf, fragmentOf, textsOf, type Value } from './value.ts'

export interface NameOptions extends Pick<Use, 'role' | 'stays' | 'element' | 'module' | 'optional'> {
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
    if (options.element && (isForeign || isPattern(name))) options.element.isOpen = true
    else options.element?.classes.push(name)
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
    // In `card${size}` the hole may well start with a space, and bring a class of its own.
    const isComputed = (name.startsWith(HOLE) && !isAnchored(name)) || /[\p{L}\d]\uFFFC$/u.test(name)
    if (isClass && isComputed) facts.computesClasses = true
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
const PUNCTUATION = /[:./@[\]%!]/
const ADDRESS = /^(?:[a-z]+:\/\/|\.{0,2}\/)[^\s#"'<>]*/
const LONGEST_NAME = 120

/** Records each word as weak evidence. One that is written as a selector is also recorded with its dot. */
export function readWords(facts: Facts, text: string, start: number): void {
  const skipped = ADDRESS.exec(text)?.[0].length ?? 0
  // This runs for every string, and `matchAll` would copy its expression each time.
  WORD.lastIndex = 0
  for (let match; (match = WORD.exec(text));) {
    const { 0: word, index } = match
    if (index < skipped) continue
    addWord(facts, word, start + index)
    const before = index > 0 ? text[index - 1] : ''
    const last = word[word.length - 1]
    if (before === '.' && (word.includes('-') || !/\w/.test(text[index - 2] ?? '')))
      addWord(facts, `.${word}`, start + index)
    if (last === '-' || last === '_' || before === '%' || before === '}') readPiece(facts, word, before, start + index)
  }
  if (skipped > 0 || !PUNCTUATION.test(text)) return
  PUNCTUATED.lastIndex = 0
  for (let match; (match = PUNCTUATED.exec(text));) addWord(facts, match[0], start + match.index)
}

function addWord({ words }: Facts, word: string, start: number): void {
  if (word.length <= LONGEST_NAME && !words.has(word)) words.set(word, start)
}

/** The fixed part of `"btn-%s"`, `"btn-{}"` or `"btn-".concat(a)`, and of `"%s-icon"` or `"{}-icon"`. */
function readPiece(facts: Facts, word: string, before: string | undefined, start: number): void {
  const name = /[^-_]{2}[-_]+$/.test(word) ? word + HOLE : before === '%' ? word.replace(/^[sdv](?=[-_])/, HOLE) : word
  const pattern = before === '}' && /^[-_]/.test(name) ? HOLE + name : name
  if (pattern !== word && pattern.length <= LONGEST_NAME && isAnchored(pattern))
    facts.uses.push({ name: pattern, start, end: start + word.length, evidence: 'pattern', role: 'mentions' })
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
