import type { Compound, Definition, MarkupElement, NameKind } from '../extract/facts.ts'
import { isPattern } from '../extract/pattern.ts'
import type { Project } from '../model/project.ts'
import type { Node } from '../model/structure.ts'

/** Whether a class's rule could apply to an element with that class. True if the element is unknown. */
export function mayApply({ name, compound, leads }: Definition, element: MarkupElement | undefined): boolean {
  if (!element) return true
  return (
    (!compound || mayMatch(compound, { ...element, classes: [...element.classes, name] })) &&
    (leads !== 'only' || element.content !== 'nothing')
  )
}

export function mayMatch({ tag, classes }: Compound, element: MarkupElement): boolean {
  if (tag && element.tag && tag !== element.tag) return false
  return element.isOpen === true || classes.every((name) => isPattern(name) || element.classes.includes(name))
}

/** A copy of the element plus those classes of the selector that a script may add, like `.open` in `.menu.open`. */
export function withStates(
  { names, roles }: Project,
  element: MarkupElement,
  { name, compound }: Definition,
): MarkupElement {
  const isState = (sibling: string) =>
    sibling !== name &&
    names.hasUse(
      sibling,
      (use) => use.role === 'sets' && !use.element,
      (file) => roles.of(file) === 'source',
    )
  return { ...element, classes: [...element.classes, ...(compound?.classes.filter(isState) ?? [])] }
}

/** Formats an element for a message, as in `<a class="chip">`. */
export function showElement(
  element: Pick<MarkupElement, 'tag'> | Node | undefined,
  name?: string,
  kind?: NameKind,
): string {
  const node = element && 'names' in element ? element : undefined
  const [attribute, value] = node?.names[0]
    ? [node.names[0][0] === '#' ? 'id' : 'class', node.names[0].slice(1)]
    : [kind ?? 'class', name]
  const tag = node?.name ?? element?.tag
  const named = value === undefined ? '' : `${attribute}="${value}"`
  return tag ? `<${`${tag} ${named}`.trim()}>` : named
}
