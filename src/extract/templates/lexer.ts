import { slice, valueOf, type Fragment, type Value } from '../value.ts'

/** A token of a template expression that Lime has no parser for. Interpolations in a string are nested groups. */
export type Term = { kind: 'word'; text: string; start: number } | { kind: 'string'; parts: (Value | Group)[] } | Group

export interface Group {
  kind: 'group'
  bracket: string
  terms: Term[]
}

/** Brackets nested deeper than this are treated as plain words, to bound the recursion. */
const DEEPEST = 30
const LEXEME = /~[wsWS][([]|\$@?"|[\w@$.]+(?:-\w+)*|\|[|>]|&&|\?[?:.]|<>|[=!<>:+]=|=>|\S/g

/** Splits code into strings, words and bracketed groups. An unclosed string or bracket runs to the end of the code. */
export function termsOf(code: Fragment): Term[] {
  const { text, start } = code
  let at = 0
  const textUpTo = (from: number, to: number) => valueOf(slice(code, { start: start + from, end: start + to }))

  const string = (quote: string, hole: string | undefined, depth: number): Term => {
    const parts: (Value | Group)[] = []
    let from = at
    while (at < text.length && text[at] !== quote) {
      if (hole && depth < DEEPEST && text.startsWith(hole, at)) {
        parts.push(textUpTo(from, at))
        at += hole.length
        parts.push(group('(', depth + 1))
        from = at
      } else at += text[at] === '\\' ? 2 : 1
    }
    parts.push(textUpTo(Math.min(from, text.length), Math.min(at++, text.length)))
    return { kind: 'string', parts }
  }

  const group = (bracket: string, depth: number): Group => {
    const terms: Term[] = []
    for (;;) {
      LEXEME.lastIndex = at
      const lexeme = LEXEME.exec(text)?.[0]
      at = lexeme ? LEXEME.lastIndex : text.length
      if (!lexeme || (depth > 0 && /^[)\]}]$/.test(lexeme))) return { kind: 'group', bracket, terms }
      if (/^["'`]$/.test(lexeme)) terms.push(string(lexeme, lexeme === '"' ? '#{' : undefined, depth))
      else if (lexeme.endsWith('"')) terms.push(string('"', '{', depth))
      else if (/^~./.test(lexeme)) terms.push(string(lexeme.endsWith('(') ? ')' : ']', '#{', depth))
      else if (/^[([{]$/.test(lexeme) && depth < DEEPEST) terms.push(group(lexeme, depth + 1))
      else terms.push({ kind: 'word', text: lexeme, start: start + at - lexeme.length })
    }
  }
  return group('(', 0).terms
}

export function wordOf(term: Term | undefined): string {
  return term?.kind === 'word' ? term.text : ''
}

export function split(terms: Term[], ...separators: string[]): Term[][] {
  const runs: Term[][] = [[]]
  for (const term of terms) {
    if (separators.includes(wordOf(term))) runs.push([])
    else runs.at(-1)!.push(term)
  }
  return runs
}
