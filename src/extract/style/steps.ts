// Splits a selector into its compound selectors ("steps"), from the outermost ancestor to the element that it styles.
import type { Compound } from '../facts.ts'
import { HOLE } from '../pattern.ts'
import { PIERCING } from './compounds.ts'
import { selectorsOf, type Part } from './selector-parts.ts'

export interface Step extends Compound {
  id?: string
  /** The combinator between the previous step and this one: a space, `>`, `+` or `~`. */
  combinator: string
  /** The names of the step's pseudo-classes, pseudo-elements and attribute selectors. */
  qualifiers: string[]
}

/** With one argument, these pseudo-classes change a selector's scope or specificity, but not what it matches. */
const isWrapper = (name: string) => PIERCING.test(name) || /^:(?:is|where|local)$/.test(name)

/** Returns undefined if the selector does not parse. */
export function stepsOf(selector: string): Step[] | undefined {
  const [parsed] = selectorsOf(selector) ?? []
  const steps: Step[] = [{ combinator: ' ', classes: [], qualifiers: [] }]
  const add = (node: Part): void => {
    const step = steps.at(-1)!
    if (node.type === 'combinator') {
      const combinator = /^[>+~]$/.test(node.value) ? node.value : ' '
      // In `:global .a` and `::ng-deep .a`, the first part matches no element, so it gets no step of its own.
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

export const isBlank = ({ tag, id, classes }: Step) => !tag && !id && classes.length === 0
