import selectorParser, { type Container as Parent, type Node } from 'postcss-selector-parser'
import type { Span } from '../base/lines.ts'

type Container = Parent<string | undefined>

const ANY_OF = /^:(?:is|where|has|matches|global|local|deep|host)$/i

/** Returns the spans to cut from a selector list, given the offsets of its dead names, or `all` if none can match. */
export function deadSelectors(list: string, deadAt: Set<number>): Span[] | 'all' {
  let root: Container
  try {
    root = selectorParser().astSync(list)
  } catch {
    return []
  }
  const isDead = (selector: Node): boolean =>
    (selector as Container).nodes.some((node) =>
      node.type === 'pseudo'
        ? ANY_OF.test(node.value) && node.nodes.length > 0 && node.nodes.every(isDead)
        : deadAt.has(node.sourceIndex + (node.type === 'nesting' ? 0 : 1)),
    )
  if (root.nodes.every(isDead)) return 'all'

  const cutsIn = ({ nodes: selectors }: Container): Span[] => {
    const spans = selectors.map((selector): Span => {
      const start = (selector as Container).first.sourceIndex
      const written = String(selector).trim()
      return { start, end: start + written.length }
    })
    // Keep vendor-prefixed selectors: a browser drops a rule with an unknown one, so cutting it could enable the rest.
    const goes = selectors.map((selector) => isDead(selector) && !/:-|\/\*/.test(String(selector)))
    const lastKept = goes.lastIndexOf(false)
    return selectors.flatMap((selector, index): Span[] => {
      if (goes[index])
        return [
          index < lastKept
            ? { start: spans[index]!.start, end: spans[index + 1]!.start }
            : { start: spans[index - 1]!.end, end: spans[index]!.end },
        ]
      // `:is()` takes its highest member's specificity, so cut inside it only if every member is a single class.
      const keepsSpecificity = (node: Node) =>
        node.type === 'pseudo' &&
        (node.value === ':where' ||
          (node.value === ':is' && node.nodes.every((member) => /^\.[\w-]+$/.test(String(member).trim()))))
      return isDead(selector)
        ? []
        : (selector as Container).nodes.filter(keepsSpecificity).flatMap((node) => cutsIn(node as Container))
    })
  }
  const isReadable = (selector: Node) => (selector as Container).nodes.length > 0
  const cuts = root.nodes.every(isReadable) ? cutsIn(root) : []
  return cuts.filter(({ start, end }) => !list.slice(start, end).includes('/*'))
}
