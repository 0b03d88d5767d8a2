// Analyses the compound selectors in a selector: what each requires of its element, and which element gets styled.
import type { Compound, Definition } from '../facts.ts'
import type { StyleContext } from './context.ts'
import type { Part, Selector } from './selector-parts.ts'
import type { StyleNode } from './style-node.ts'

export const PIERCING = /^(?::global|::?(?:v-|ng-)?deep|::?(?:v-)?slotted|::v-global|:host-context|>>>|\/deep\/)$/

/** Stores on each name in a compound selector such as `a.cta.big` the whole compound, and its `leads` value. */
export function describeCompound(definitions: Definition[], compound: Compound, leads: Definition['leads']): void {
  for (const definition of definitions) {
    if (compound.tag || compound.classes.some((name) => name !== definition.name)) definition.compound = compound
    if (leads) definition.leads = leads
  }
}

/** Whether nested rules style other elements, as in `.a { .b {…} }`: `only` those, or `also` the rule's own. */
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

/** Pseudo-selectors that turn off style scoping, and match no element themselves. */
const UNSCOPING = /^(?:::ng-deep|:global)$/

export const isAtTop = ({ heads, inMixin }: StyleContext) =>
  !inMixin && heads.every((head) => /^@(?:media|supports|layer|container)\b/.test(head) || UNSCOPING.test(head))

/** The index of the class in a selector that is one class, at most with a tag or a state. Otherwise undefined. */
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

/** Sets `isBare` on each class that is a whole selector on its own. `start` is the file offset of the selector list. */
export function markBare(definitions: Definition[], selectors: Selector[], start: number): void {
  const places = new Set(selectors.map(bareClassOf))
  for (const definition of definitions) if (places.has(definition.start - start - 1)) definition.isBare = true
}
