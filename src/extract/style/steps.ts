// A resolved selector as the elements that it passes through, from the outermost to the one that it styles.
import type { Compound } from '../facts.ts'
import { HOLE } from '../pattern.ts'
import { PIERCING } from './compounds.ts'
import { selectorsOf, type Part } from './selector-parts.ts'

export interface Step extends Compound {
  id?: string
  /** How it stands to the step before it: a space, `>`, `+` or `~`. */
  combinator: string
  /** What else it asks for: states, attributes and pseudo-elements, by their names. */
  qualifiers: string[]
}

/** With one argument, these change a selector's scope or weight, and not what it matches. */
const isWrapper = (name: string) => PIERCING.test(name) || /^:(?:is|where|local)$/.test(name)

/** Nothing, if the selector does not parse. */
export function stepsOf(selector: string): Step[] | undefined {
  const [parsed] = selectorsOf(selector) ?? []
  const steps: Step[] = [{ combinator: ' ', classes: [], qualifiers: [] }]
  const add = (node: Part): void => {
    const step = steps.at(-1)!
    if (node.type === 'combinator') {
      const combinator = /^[>+~]$/.test(node.value) ? node.value : ' '
      // `:global .a` and `::ng-deep .a` ask for no element of their own.
      if (isBlank(step) && step.qualifiers.length === 0) step.combinator = combinator
      else steps.push({ combinator, classes: [], qualifiers: [] })
    } else if (node.type === 'class') step.classes.push(node.value)
    else if (node.type === 'id') step.id = node.value
    else if (node.type === 'universal') step.qualifiers.push('*')
    else if (node.type === 'attribute') step.qualifiers.push(`[${node.attribute}]`)
    else if (node.type === 'tag' && node.value.includes(HOLE)) step.qualifiers.push(HOLE)
    else if (node.type === 'tag') step.tag = node.value.toLowerCase()
    else if (node.type !== 'pseudo') return
    else if (node.value === ':root') step.tag = 'html'
    else if (isWrapper(node.value) && node.nodes.length < 2) node.nodes[0]?.nodes.forEach(add)
    else step.qualifiers.push(node.value.toLowerCase().replace(/^:(?=before|after|first-l)/, '::'))
  }
  parsed?.nodes.forEach(add)
  return parsed && steps
}

/** It names no tag, class or id. */
export const isBlank = ({ tag, id, classes }: Step) => !tag && !id && classes.length === 0
