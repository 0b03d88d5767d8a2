import { escapeRegExp } from '../../base/text.ts'

/** One top-level pattern of a query, as far as it can be told without compiling it. */
export interface PatternOutline {
  /** Each must be found in a text for the pattern to match anywhere in it. */
  triggers: RegExp[]
  captures: string[]
}

const STRING = String.raw`"(?:[^"\\]|\\.)*"`
const TOKEN = new RegExp(String.raw`${STRING}|;.*|[()[\]]`, 'g')
/** Stands for an anchor, as a node does not start or end inside a word. */
const OUTSIDE_A_WORD = String.raw`(?!\B\w)`
const PREDICATE = new RegExp(String.raw`\(#(eq|any-of|match)\?\s+@[\w.]+((?:\s+${STRING})+)\s*\)`, 'g')
const CUE = new RegExp(String.raw`\(#set!\s+cue\s+(${STRING})\s*\)`, 'g')

const unquoted = (string: string) => string.slice(1, -1).replace(/\\(.)/g, '$1')

/**
 * Testing a pattern's predicates on every call or attribute is slow. Most patterns are about words that most files lack,
 * so their predicates are first tried on the whole text. Where those words are common, `(#set! cue "…")` gives a
 * regular expression for the text of a match.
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
  // With looser anchors a regex matches more; unless it looks around, or starts with a loop that would make it slow.
  const unanchored = values[0]!.replace(/\\.|\[(?:\\.|[^\]\\])*\]|[$^]/g, (part) =>
    part.length === 1 ? OUTSIDE_A_WORD : part,
  )
  return /\(\?<?[=!]|^[(^]*(?:\\.|\[[^\]]*\]|\.)[*+]/.test(values[0]!) ? undefined : new RegExp(unanchored, 'g')
}
