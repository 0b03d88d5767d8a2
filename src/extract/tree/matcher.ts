import type { Node, Query, QueryMatch } from 'web-tree-sitter'
import type { Grammar } from './grammars.ts'
import { isTriggered, outlinesOf, type PatternOutline } from './patterns.ts'

/** Running a query at one position costs about as much as running it over this many characters of the whole tree. */
const CHARACTERS_PER_VISIT = 1500

/** Runs a built-in query fast: each pattern is tried only if the text contains its keywords, and only near them. */
export class Matcher {
  readonly #patterns: PatternOutline[]
  readonly #query: Query
  readonly #select: ((isWanted: (pattern: number) => boolean) => void) | undefined

  constructor(grammar: Grammar, text: string) {
    this.#patterns = outlinesOf(text)
    this.#query = grammar.compile(text)
    this.#select = grammar.memory?.selectorFor(this.#query)
  }

  /** Returns the matches sorted by the order of their patterns in the query. */
  matches(root: Node, text: string, isLate: () => boolean): QueryMatch[] {
    const select = this.#select
    if (!select)
      return inOrder(
        this.#query
          .matches(root, { progressCallback: isLate })
          .filter(({ patternIndex }) => isTriggered(this.#patterns[patternIndex]!, text)),
      )
    const walked = new Set<number>()
    const visits: [pattern: number, index: number][] = []
    const most = text.length / CHARACTERS_PER_VISIT
    this.#patterns.forEach((outline, pattern) => {
      if (!isTriggered(outline, text)) return
      const { triggers } = outline
      const [rarest] = most < 1 ? [] : triggers.map((trigger) => placesOf(trigger, text, most)).sort(byLength)
      if (!rarest || rarest.length > most) walked.add(pattern)
      else for (const index of rarest) visits.push([pattern, index])
    })

    select((pattern) => walked.has(pattern))
    const matches = walked.size > 0 ? this.#query.matches(root, { progressCallback: isLate }) : []
    const seen = new Set<string>()
    for (const [wanted, index] of visits) {
      select((pattern) => pattern === wanted)
      // web-tree-sitter takes this range in bytes, two per character.
      const range = { startIndex: index * 2, endIndex: index * 2 + 2 }
      for (const match of this.#query.matches(root, { ...range, progressCallback: isLate }))
        if (seen.size < seen.add(`${wanted} ${match.captures.map(({ node }) => node.id)}`).size) matches.push(match)
    }
    return inOrder(matches)
  }
}

const inOrder = (matches: QueryMatch[]) => matches.sort((a, b) => a.patternIndex - b.patternIndex)
const byLength = (a: number[], b: number[]) => a.length - b.length

function placesOf(trigger: RegExp, text: string, most: number): number[] {
  const found: number[] = []
  // Use the middle of each match, since its ends may lie outside the syntax node.
  for (const match of text.matchAll(trigger)) if (found.push(match.index + (match[0].length >> 1)) > most) break
  return found
}
