// What a selector asks of each element along it, and which of those elements it styles.
import type { Compound, Definition } from '../facts.ts'
import type { StyleContext } from './context.ts'
import type { Part, Selector } from './selector-parts.ts'
import type { StyleNode } from './style-node.ts'

export const PIERCING = /^(?::global|::?(?:v-|ng-)?deep|::?(?:v-)?slotted|::v-global|:host-context|>>>|\/deep\/)$/

/** Tells the definitions of one compound, once it has ended, about their fellows and their place in the selector. */
export function describeCompound(definitions: Definition[], compound: Compound, leads: Definition['leads']): void {
  for (const definition of definitions) {
    if (compound.tag || compound.classes.some((name) => name !== definition.name)) definition.compound = compound
    if (leads) definition.leads = leads
  }
}

/** How the last element of a rule's selector leads to others, through the rules that are nested in it. */
export function leadsOf(rule: StyleNode): Definition['leads'] {
  let [leads, styles] = [false, false]
  const visit = ({ kind, head, children }: StyleNode): void => {
    if (kind !== 'rule') return children ? children.forEach(visit) : void (styles = true)
    for (const selector of head.split(',')) {
      const rest =
        /&(?![\w-])[^\s>+~]*(.*)/s.exec(selector)?.[1]?.trim() ?? (selector.includes('&') ? undefined : selector.trim())
      if (rest === '') children?.forEach(visit)
      else if (rest && PIERCING.test(/^[^\s(.]*/.exec(rest.replace(/^>\s+/, ''))![0])) styles = true
      else if (rest) leads = true
    }
  }
  rule.children?.forEach(visit)
  return leads ? (styles ? 'also' : 'only') : undefined
}

/** These lift a scope, and ask for no element of their own. */
const UNSCOPING = /^(?:::ng-deep|:global)$/

export const isAtTop = ({ heads, inMixin }: StyleContext) =>
  !inMixin && heads.every((head) => /^@(?:media|supports|layer|container)\b/.test(head) || UNSCOPING.test(head))

/** Where the class stands, in a selector that asks for nothing else but a tag or a state. */
function bareClassOf({ nodes }: Selector): number | undefined {
  const [first, second] = nodes
  if (first?.type === 'pseudo' && UNSCOPING.test(first.value)) {
    if (first.nodes.length === 0) return bareClassOf({ nodes: nodes.slice(second?.type === 'combinator' ? 2 : 1) })
    return second || first.nodes.length > 1 ? undefined : bareClassOf(first.nodes[0]!)
  }
  const isLoose = (node: Part) =>
    node.type === 'tag' || (node.type === 'pseudo' && !/host|root|deep|has/.test(node.value))
  const [only, other] = nodes.filter((node) => !isLoose(node))
  return only?.type === 'class' && !other ? only.sourceIndex : undefined
}

/** `start` is the offset of the selectors' text. */
export function markBare(definitions: Definition[], selectors: Selector[], start: number): void {
  const places = new Set(selectors.map(bareClassOf))
  for (const definition of definitions) if (places.has(definition.start - start - 1)) definition.isBare = true
}
