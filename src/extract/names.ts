import { contains, type Span } from '../base/lines.ts'
import { readArbitraryValue } from './arbitrary.ts'
import type { Facts, NameKind, Use } from './facts.ts'
import { collapseHoles, hasFixedPart, HOLE, isAnchored, isPattern } from './pattern.ts'
import { tokensOf, type Token } from './tokens.ts'
import { alternativesOf, fragmentOf, textsOf, type Value } from './value.ts'

export interface NameOptions extends Pick<Use, 'role' | 'stays' | 'element' | 'module' | 'optional' | 'lookup'> {
  kind: NameKind
  /** The value might not be a list of names. Its names mark definitions as used, but are never reported undefined. */
  unsure?: boolean
}

/** Leftover syntax of an unrecognised template language, in which `if` or `user.name` would be mistaken for a class. */
const FOREIGN_SYNTAX = /^[^[]*(?:[{}<>$|?=\\"'`^]|(?<!\d)%|&#?\w+;|\((?!--)|^@[A-Z]|\[\[|[a-z]\.\uFFFC)/

/** Records a list of names, such as the value of a `class` attribute. */
export function readNames(facts: Facts, value: Value, { unsure, ...options }: NameOptions): void {
  const tokens = tokensOf(value)
  const isForeign = tokens.some((token) => FOREIGN_SYNTAX.test(token.text))
  const isClass = options.kind === 'class'
  if (isForeign) readStrings(facts, value)
  if (isForeign && isClass) facts.computesClasses = true
  for (const { text: name, start, end, pieces, isHeld, lead } of tokens) {
    const origin = options.module === undefined ? readImportedPrefix(facts, lead, options, !unsure && !isForeign) : {}
    const element = isClass ? options.element : undefined
    if (element && (isForeign || isPattern(name))) element.isOpen = true
    else element?.classes.push(name)
    if (!isPattern(name)) {
      const isCertain = !unsure && !isForeign && pieces === 1 && hasFixedPart(name) && !/[-_]$/.test(name)
      const evidence = isCertain ? 'exact' : 'string'
      facts.uses.push({ ...options, name, start, end, evidence, ...(isHeld && { isHeld }) })
      if (isClass && pieces === 1) readArbitraryValue(facts, name, start)
      const utility = isClass && /^(?:.*:!?|!)([\w-]+)!?$/.exec(name)?.[1]
      if (utility) facts.uses.push({ kind: 'class', name: utility, start, end, evidence: 'string', role: 'variant' })
    } else if (options.module !== undefined || isAnchored(name)) {
      facts.uses.push({ ...options, ...origin, name, start, end, evidence: 'pattern' })
    } else if (pieces > 0) {
      // In `${a}active`, `a` is most likely empty or ends with a space, so count `active` as a word of its own.
      readWords(facts, name.replaceAll(HOLE, ''), start)
    }
    // In `card${size}`, `size` may well start with a space, and so add a separate, unknown class.
    const isComputed = (name.startsWith(HOLE) && !isAnchored(name)) || /[\p{L}\d]\uFFFC$/u.test(name)
    if (isClass && isComputed && options.role !== 'selects') facts.computesClasses = true
    if (isComputed && element) element.isComputed = true
  }
}

/** Records a name that starts with an imported constant, to resolve later. Returns the `constant` field for its use. */
function readImportedPrefix(
  facts: Facts,
  lead: Token['lead'],
  use: Pick<Use, 'kind' | 'role'>,
  isCertain: boolean,
): Pick<Use, 'constant'> {
  if (!lead) return {}
  const { constant, rest: name } = lead
  const { start, end } = constant
  facts.borrowedUses.push({ ...use, name, start, end, evidence: isCertain ? 'exact' : 'string', constant })
  return { constant }
}

const SELECTOR_NAME = /([.#[])((?:[\w\-\u0080-\uFFFF]|\\+.)+)|=\s*(?:"[^"]*"|'[^']*'|[^\]]*)/g
const KIND_BY_SIGIL: Record<string, NameKind> = { '.': 'class', '#': 'id', '[': 'attribute' }

/** Records the names in a selector that a script looks for. It may be partial, or in jQuery's dialect. */
export function readSelectorString(facts: Facts, value: Value): void {
  readStrings(facts, value, { patternsOnly: true })
  for (const fragment of alternativesOf(value).flatMap((option) => fragmentOf(option) ?? [])) {
    const lookup = /,|:(?:not|is|where)\(/.test(fragment.text) ? 'among' : 'alone'
    for (const match of fragment.text.matchAll(SELECTOR_NAME)) {
      const [, sigil, written] = match
      if (!sigil || !written) {
        readWords(facts, match[0], fragment.start + match.index)
        continue
      }
      const kind = KIND_BY_SIGIL[sigil]!
      const name = collapseHoles(written.replace(/\\+(.)/g, '$1'))
      const start = fragment.start + match.index + 1
      const hole = fragment.slots.find((slot) => slot.start === start)
      if (hole?.role === 'value' && sigil !== '[') {
        const rest: Value = { kind: 'text', text: written.slice(hole.end - start), start: hole.end }
        readNames(facts, { kind: 'sequence', parts: [hole.value, rest] }, { kind, role: 'selects' })
        continue
      }
      if (isPattern(name) && !isAnchored(name)) continue
      const evidence = isPattern(name) ? 'pattern' : 'exact'
      facts.uses.push({ kind, name, start, end: start + written.length, evidence, role: 'selects', lookup })
    }
  }
}

const WORD = /[\p{L}\p{M}\p{N}_-]+/gu
const NOT_IN_A_WORD = /[^\p{L}\p{M}\p{N}_\uFFFC-]+/gu
/** A name with punctuation, as utility classes have: `w-1/3` or `md:stack`. */
const PUNCTUATED = /(?<![\w@!:./[-])[\w@!-]+(?:[:./@[\]%!][\w-]*)+/g
const PUNCTUATION = /[:./@[\]%!]/
const ADDRESS = /^(?:[a-z]+:\/\/|\.{0,2}\/)[^\s#"'<>]*/
const LONGEST_NAME = 120

/** Matches the placeholder and suffix after `btn-` in `"btn-%s-lg"`, `"btn-{size}-lg"` and `"btn-" + size + "-lg"`. */
const HOLE_AND_TAIL =
  /(?:%[sdv]|\[\w+\]|[$#]?\{[^{}\n]{0,80}\}|"\s*\+[^"\n;]{1,80}\+\s*")([-_]+[a-z\d](?:[\w-]*[a-z\d])?)(?![\w-])/iy

/**
 * Records each word of a text as a possible use of a name. A word written as a selector is also recorded with its dot.
 * `joined` has the spans of names already recorded whole, inside which `btn-` must not count as a prefix of any name.
 */
export function readWords(facts: Facts, text: string, start: number, joined: Span[] = []): void {
  const skipped = ADDRESS.exec(text)?.[0].length ?? 0
  let joinedUpTo = 0
  // Use `exec` for speed: this runs for every string, and `matchAll` would copy the regex each time.
  WORD.lastIndex = 0
  for (let match; (match = WORD.exec(text));) {
    const { 0: word, index } = match
    if (index < skipped) continue
    addWord(facts, word, start + index)
    const before = index > 0 ? text[index - 1] : ''
    const last = word[word.length - 1]
    if (before === '.' && (word.includes('-') || !/\w/.test(text[index - 2] ?? '')))
      addWord(facts, `.${word}`, start + index)
    // Tailwind writes a space as `_`, as in `animate-[spin_1s]`.
    if (before === '[' && text[index - 2] === '-') addWord(facts, word.split('_')[0] || word, start + index)
    const isPiece = last === '-' || last === '_' || before === '%' || before === '}'
    if (!isPiece || index < joinedUpTo || joined.some((span) => contains(span, start + index))) continue
    HOLE_AND_TAIL.lastIndex = index + word.length
    const tail = HOLE_AND_TAIL.exec(text)?.[1]
    if (tail) joinedUpTo = HOLE_AND_TAIL.lastIndex
    readPiece(facts, word, before, tail ?? '', start + index)
  }
  if (skipped > 0 || !PUNCTUATION.test(text)) return
  PUNCTUATED.lastIndex = 0
  for (let match; (match = PUNCTUATED.exec(text));) addWord(facts, match[0], start + match.index)
}

function addWord({ words }: Facts, word: string, start: number): void {
  if (word.length <= LONGEST_NAME && !words.has(word)) words.set(word, start)
}

/** Records the pattern `btn-*` for `"btn-%s"`, `"btn-{}"` or `"btn-".concat(a)`, and `*-icon` for `"%s-icon"`. */
function readPiece(facts: Facts, word: string, before: string | undefined, tail: string, start: number): void {
  const name = /[^-_]{2}[-_]+$/.test(word)
    ? word + HOLE + tail
    : before === '%'
      ? word.replace(/^[sdv](?=[-_])/, HOLE)
      : word
  const pattern = before === '}' && /^[-_]/.test(name) ? HOLE + name : name
  if (pattern !== word && pattern.length <= LONGEST_NAME && isAnchored(pattern))
    facts.uses.push({ name: pattern, start, end: start + word.length, evidence: 'pattern', role: 'mentions' })
}

/** A URL, a path or a file name. One with a `#fragment` does not match, because the fragment could be an id. */
const BUILT_ADDRESS =
  /^(?=[^#]*$)(?:(?:[a-z]+:|\.{0,2}|\uFFFC)\/|.*\.(?:png|jpe?g|gif|svg|webp|avif|ico|json|[cm]?js|css|html?|md|txt|csv|pdf|zip|mp[34]|woff2?)(?:\?|$))/i

/** Records the possible names in a string: its words, and a pattern such as `btn-*` for each interpolated word. */
export function readStrings(facts: Facts, value: Value, { patternsOnly = false } = {}): void {
  if (value.kind === 'text') return patternsOnly ? undefined : readWords(facts, value.text, value.start)
  const texts = textsOf(value)
  const mayBeAddress = texts.some(({ text }) => /[./]/.test(text))
  const addresses = mayBeAddress ? tokensOf(value, /[\s"'()<>]+/g).filter(({ text }) => BUILT_ADDRESS.test(text)) : []
  const joined: Span[] = [...addresses]
  for (const token of tokensOf(value, NOT_IN_A_WORD)) {
    const { text, start, end, pieces, lead } = token
    if (addresses.some((address) => contains(address, start))) continue
    const origin = readImportedPrefix(facts, lead?.rest ? lead : undefined, { role: 'mentions' }, false)
    if (isPattern(text) && isAnchored(text) && /[\p{L}\d]{2}/u.test(text)) {
      facts.uses.push({ name: text, start, end, evidence: 'pattern', role: 'mentions', ...origin })
    } else if (pieces > 1 && !isPattern(text)) {
      facts.uses.push({ name: text, start, end, evidence: 'string', role: 'mentions' })
    } else continue
    // A name that ends in `-` or `_` may be continued by other code, so leave it for `readWords` to treat as a prefix.
    if (!/[-_]$/.test(text)) joined.push(token)
  }
  if (!patternsOnly) for (const { text, start } of texts) readWords(facts, text, start, joined)
}

/** Records the words inside quoted strings, for code that Lime has no parser for. */
export function readQuotedWords(facts: Facts, code: string, start: number): void {
  for (const { 0: quoted, index } of code.matchAll(/"(?:[^"\\\n]|\\.){0,2000}"|'(?:[^'\\\n]|\\.){0,2000}'|`[^`]*`/g)) {
    readWords(facts, quoted.slice(1, -1), start + index + 1)
  }
}
