import type { Node, Query, QueryMatch } from 'web-tree-sitter'
import type { Grammar } from './grammars.ts'
import { isTriggered, outlinesOf, type PatternOutline } from './patterns.ts'

/** Visiting one place in a tree costs about as much as walking this many characters of it. */
const CHARACTERS_PER_VISIT = 1500

/** Runs one of Lime's own queries, with only the patterns whose words the text holds, and only near those words. */
export class Matcher {
  readonly #patterns: PatternOutline[]
  readonly #query: Query
  readonly #select: ((isWanted: (pattern: number) => boolean) => void) | undefined

  constructor(grammar: Grammar, text: string) {
    this.#patterns = outlinesOf(text)
    this.#query = grammar.compile(text)
    this.#select = grammar.memory?.selectorFor(this.#query)
  }

  /** In the order of the patterns. */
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
      // The binding takes these in bytes, two to a character.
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
  // The middle of the match, since its ends may lie outside the node.
  for (const match of text.matchAll(trigger)) if (found.push(match.index + (match[0].length >> 1)) > most) break
  return found
}
