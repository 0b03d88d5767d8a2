import { escapeRegExp } from '../../base/text.ts'

/** What can be learned about one top-level pattern of a tree-sitter query without compiling it. */
export interface PatternOutline {
  /** Regexes that must all match somewhere in a file for the pattern to be able to match. */
  triggers: RegExp[]
  captures: string[]
}

const STRING = String.raw`"(?:[^"\\]|\\.)*"`
const TOKEN = new RegExp(String.raw`${STRING}|;.*|[()[\]]`, 'g')
/** Replaces `^` and `$` when a predicate's regex runs on a whole file: a node never starts or ends inside a word. */
const OUTSIDE_A_WORD = String.raw`(?!\B\w)`
const PREDICATE = new RegExp(String.raw`\(#(eq|any-of|match)\?\s+@[\w.]+((?:\s+${STRING})+)\s*\)`, 'g')
const CUE = new RegExp(String.raw`\(#set!\s+cue\s+(${STRING})\s*\)`, 'g')

const unquoted = (string: string) => string.slice(1, -1).replace(/\\(.)/g, '$1')

/**
 * Derives a text prefilter for each pattern of a query from its predicates, since testing them on every node is slow.
 * If the predicates' words are too common, a pattern gives its own regex with `(#set! cue "…")`.
 */
export function outlinesOf(query: string): PatternOutline[] {
  const starts: number[] = []
  let depth = 0
  for (const { 0: token, index } of query.matchAll(TOKEN)) {
    if ((token === '(' || token === '[') && depth++ === 0) starts.push(index)
    if (token === ')' || token === ']') depth--
  }
  return starts.map((start, index) => {
    const text = query.slice(start, starts[index + 1])
    const cues = [...text.matchAll(CUE)].map(([, cue]) => new RegExp(unquoted(cue!), 'g'))
    const derived = [...text.matchAll(PREDICATE)].flatMap(([, kind, strings]) => triggerOf(kind!, strings!) ?? [])
    const captures = text.replace(new RegExp(`${STRING}|;.*`, 'g'), '').match(/(?<=@)[\w.]+/g) ?? []
    return { triggers: cues.length > 0 ? cues : derived, captures }
  })
}

export const isTriggered = ({ triggers }: PatternOutline, text: string) =>
  triggers.every((trigger) => text.search(trigger) >= 0)

function triggerOf(kind: string, strings: string): RegExp | undefined {
  const values = strings.match(new RegExp(STRING, 'g'))!.map(unquoted)
  const asWord = (value: string) => escapeRegExp(value).replace(/^(?=\w)|(?<=\w)$/g, '\\b')
  if (kind !== 'match') return new RegExp(values.map(asWord).join('|'), 'g')
  // Loosening the anchors only adds matches. Skip regexes with lookarounds (unsafe) or a leading repetition (slow).
  const unanchored = values[0]!.replace(/\\.|\[(?:\\.|[^\]\\])*\]|[$^]/g, (part) =>
    part.length === 1 ? OUTSIDE_A_WORD : part,
  )
  return /\(\?<?[=!]|^[(^]*(?:\\.|\[[^\]]*\]|\.)[*+]/.test(values[0]!) ? undefined : new RegExp(unanchored, 'g')
}
