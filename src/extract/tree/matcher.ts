import type { Node, Query, QueryMatch } from 'web-tree-sitter'
import { grammar, type GrammarName } from './grammars.ts'
import type { Pattern } from './patterns.ts'

/** Each compilation has a fixed cost, so after this many the remaining patterns are compiled together. */
const MOST_BATCHES = 5
/** Visiting one place in a tree costs about as much as walking this many characters of it. */
const CHARACTERS_PER_VISIT = 1500

interface Batch {
  patterns: Pattern[]
  query: Query
}

/** Runs a grammar's patterns, compiling each only once a text holds its words, and trying it only near them. */
export class Matcher {
  readonly #grammar: GrammarName
  readonly #patterns: Pattern[]
  readonly #batches: Batch[] = []

  constructor(name: GrammarName, patterns: Pattern[]) {
    this.#grammar = name
    this.#patterns = patterns
  }

  /** In the order of the patterns, whatever was compiled before. */
  matches(root: Node, text: string, isLate: () => boolean): QueryMatch[] {
    const active = new Set(this.#patterns.filter(({ triggers }) => triggers.every((trigger) => trigger.test(text))))
    this.#compile(active)
    const found = new Map<Pattern, QueryMatch[]>([...active].map((pattern) => [pattern, []]))
    for (const { patterns, query } of this.#batches) {
      const places = placesOf(
        patterns.filter((pattern) => active.has(pattern)),
        text,
      )
      // The binding takes these in bytes, two to a character.
      const ranges = places?.map((index) => ({ startIndex: index * 2, endIndex: index * 2 + 2 })) ?? [{}]
      const seen = new Set<string>()
      for (const range of ranges) {
        for (const match of query.matches(root, { ...range, progressCallback: isLate })) {
          const isRepeat =
            ranges.length > 1 &&
            seen.size === seen.add(`${match.patternIndex} ${match.captures.map(({ node }) => node.id)}`).size
          if (!isRepeat) found.get(patterns[match.patternIndex]!)?.push(match)
        }
      }
    }
    return [...found.values()].flat()
  }

  #compile(active: Set<Pattern>): void {
    const missing = this.#patterns.filter((pattern) => !this.#batches.some((batch) => batch.patterns.includes(pattern)))
    const needed = missing.filter((pattern) => active.has(pattern))
    if (needed.length === 0) return
    const wanted = this.#batches.length < MOST_BATCHES ? needed : missing
    for (const isTriggered of [false, true]) {
      const patterns = wanted.filter(({ triggers }) => triggers.length > 0 === isTriggered)
      if (patterns.length > 0)
        this.#batches.push({
          patterns,
          query: grammar(this.#grammar).compile(patterns.map(({ text }) => text).join('\n')),
        })
    }
  }
}

/** Where the patterns could match, or nothing when walking the whole tree is cheaper. */
function placesOf(patterns: Pattern[], text: string): number[] | undefined {
  const most = text.length / CHARACTERS_PER_VISIT
  const places: number[] = []
  for (const { triggers } of patterns) {
    const [rarest] = triggers.map((trigger) => occurrences(trigger, text, most)).sort((a, b) => a.length - b.length)
    if (!rarest || places.push(...rarest) > most) return undefined
  }
  return places.sort((a, b) => a - b)
}

function occurrences(trigger: RegExp, text: string, most: number): number[] {
  const found: number[] = []
  // The middle of the match, since its ends may lie outside the node.
  for (const match of text.matchAll(new RegExp(trigger, 'g')))
    if (found.push(match.index + (match[0].length >> 1)) > most) break
  return found
}
