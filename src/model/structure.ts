// Matches selectors against the elements of one file. The answer is UNKNOWN if it depends on markup outside that file.
import { append, groupBy, memoize, memoizeWeakly, partitionPoint, unique } from '../base/collections.ts'
import { contains } from '../base/lines.ts'
import { elementsOfFile } from '../extract/extract.ts'
import type { Definition, TreeElement, Use } from '../extract/facts.ts'
import { isPattern } from '../extract/pattern.ts'
import type { Step } from '../extract/style/steps.ts'
import type { ThirdParty } from '../pages/third-party.ts'
import type { Parts } from '../project/codebase.ts'
import type { Placed } from '../project/files.ts'
import type { Links } from './links.ts'

type Needs = Parts<'files' | 'names' | 'queries' | 'roles' | 'scopes'> & { links: Links; thirdParty: ThirdParty }

/** Three-valued logic, ordered so that `Math.min` is "and" and `Math.max` is "or". */
export const [NO, UNKNOWN, YES] = [0, 1, 2]
export type Answer = number

export interface Node extends TreeElement {
  file: string
  parent: Node | undefined
  children: Node[]
  /** Undefined for a component, which may render any tag. */
  tag: string | undefined
  /** The element's classes and ids, with their `.` or `#`. */
  names: string[]
}

/** Any definition from the selector's stylesheet. Its scope determines which markup the selector can apply to. */
export type Origin = Placed<Definition>

export const namesOf = ({ classes, id }: Step) => [...classes.map((name) => `.${name}`), ...(id ? [`#${id}`] : [])]

/** Selector parts that any element can match, whatever its markup: pseudo-elements, `*`, `:hover` and the like. */
const MATCHES_ANY_ELEMENT = /^(?:::|\*$|:(?:hover|focus|active))/
/** A name used in more files than this is so common that it probably has uses that Lime cannot see. */
const MOST_FILES = 20
const MOST_IN_A_TAG = 50

export class Structure {
  readonly #parts: Needs

  constructor(parts: Needs) {
    this.#parts = parts
  }

  /** Returns a file's elements in source order, linked to their parents and children. */
  readonly of = memoize((file: string): Node[] => {
    const { files, names, queries } = this.#parts
    const language = files.source(file).language
    const elements = files.facts(file).problem ? [] : elementsOfFile(language, files.lines(file).text, queries)
    const nodes = new Map<TreeElement | undefined, Node>()
    const setters = names
      .usesIn(file)
      .all.filter(({ role, kind }) => role === 'sets' && (kind === 'class' || kind === 'id'))
    const byElement = new Map<TreeElement, string[]>()
    const sorted = elements.toSorted((a, b) => a.start - b.start)
    for (const use of setters) {
      const holder = elementAt(sorted, use.start)
      if (holder) append(byElement, holder, (use.kind === 'id' ? '#' : '.') + use.name)
    }
    for (const element of sorted) {
      // In Vue, a tag with a dash is usually a component and not a custom element, so the rendered tag is unknown.
      const isCustom = /^[a-z][a-z\d]*-[a-z\d-]+$/.test(element.name) && language !== 'vue'
      const parent = nodes.get(element.parent)
      const tag = isCustom ? element.name : element.element.tag
      const node = { ...element, file, parent, children: [], tag, names: byElement.get(element) ?? [] }
      parent?.children.push(node)
      nodes.set(element, node)
    }
    return [...nodes.values()]
  })

  at({ file, start }: { file: string; start: number }): Node | undefined {
    return elementAt(this.of(file), start)
  }

  /** Whether a selector matches an element. If `top` is given, the ancestors of `top` are ignored. */
  matches(steps: Step[], node: Node, origin: Origin, top?: Node): Answer {
    const last = steps.at(-1)!
    const own = this.#fits(last, node, origin)
    const outer = steps.slice(0, -1)
    if (own === NO || outer.length === 0) return own
    if (last.combinator === '+' || last.combinator === '~') return UNKNOWN
    let best = NO
    for (let inner = node; best < YES && inner !== top; inner = inner.parent) {
      // The file may not show every ancestor: template tags and components can wrap their children in more elements.
      if (!inner.parent) return Math.min(own, inner.tag === 'html' ? best : UNKNOWN)
      const isSure = !inner.parent.hasHole && inner.parent.element.tag !== undefined
      const answer = this.matches(outer, inner.parent, origin, top)
      best = Math.max(best, isSure ? answer : last.combinator === '>' || answer === NO ? UNKNOWN : answer)
      if (last.combinator === '>') break
    }
    return Math.min(own, best)
  }

  /** Whether a selector surely matches nothing, judging by the elements with its last part or an ancestor part. */
  cannotMatch(steps: Step[], origin: Origin): boolean {
    const elementsWith = (step: Step) =>
      namesOf(step)
        .map((name) => this.#elementsWith(origin)(name))
        .find(Boolean)
    if (elementsWith(steps.at(-1)!)?.every((node) => this.matches(steps, node, origin) === NO)) return true
    return steps.slice(0, -1).some((step, at) => {
      const tail = steps.slice(at)
      const holdsNoMatch = (top: Node) => {
        const inside = descendantsOf(top)
        return (
          [top, ...inside].every((node) => this.#isComplete(node)) &&
          inside.every((node) => this.matches(tail, node, origin, top) === NO)
        )
      }
      return (
        tail.slice(1).every(({ combinator }) => combinator === ' ' || combinator === '>') &&
        elementsWith(step)?.every(holdsNoMatch)
      )
    })
  }

  /** Whether the file shows all of an element's children: none is dynamic, and no script queries the element. */
  #isComplete({ hasHole, hasMore, element, names }: Node): boolean {
    const isLookedUp = (name: string) => this.#parts.names.lookupsOf(name.slice(1), () => true).length > 0
    return !hasHole && !hasMore && element.tag !== undefined && !names.some(isLookedUp)
  }

  #fits(step: Step, node: Node, origin: Origin): Answer {
    const has = (name: string) =>
      node.names.includes(name)
        ? YES
        : node.tag && !node.element.isComputed && this.#elementsWith(origin)(name)
          ? NO
          : UNKNOWN
    const tag = !step.tag || step.tag === node.tag ? YES : node.tag ? NO : UNKNOWN
    // A class passed to a component may end up on any of the elements that it renders.
    const rest = node.tag && step.qualifiers.every((one) => MATCHES_ANY_ELEMENT.test(one)) ? YES : UNKNOWN
    return tag === NO ? NO : Math.min(tag, rest, ...namesOf(step).map(has))
  }

  /** Returns every element with a class or id, or undefined if a script, library or component may set it on others. */
  readonly #elementsWith = memoizeWeakly((origin: Origin) =>
    memoize((written: string): Node[] | undefined => {
      const { links, thirdParty, files, names, roles, scopes } = this.#parts
      const [kind, name] = [written[0] === '#' ? 'id' : 'class', written.slice(1)] as const
      const isShared = scopes.reachOf(origin).kind === 'global'
      if (isPattern(name) || (isShared && names.isOutOfSight(name, (file) => roles.of(file) !== 'test')))
        return undefined
      if (thirdParty.setterOf(name, origin.file)) return undefined
      const uses: Placed<Use>[] = []
      for (const use of links.usesOf({ ...origin, kind, name }, 'source')) {
        if (use.role === 'selects' || (use.role === 'mentions' && files.facts(use.file).words.has(`.${name}`))) continue
        if (use.evidence !== 'exact' || use.role !== 'sets' || (!use.element?.tag && use.module === undefined))
          return undefined
        uses.push(use)
      }
      const holders = groupBy(uses, ({ file }) => file).size > MOST_FILES ? [] : uses.map((use) => this.at(use))
      return holders.length > 0 && holders.every((node) => node?.tag) ? unique(holders as Node[]) : undefined
    }),
  )
}

const descendantsOf = (node: Node): Node[] => node.children.flatMap((child) => [child, ...descendantsOf(child)])

/** Finds the element whose start tag contains an offset. In JSX, props can nest elements inside a start tag. */
function elementAt<T extends TreeElement>(sorted: T[], offset: number): T | undefined {
  const end = partitionPoint(sorted, ({ start }) => start <= offset)
  return sorted.slice(Math.max(0, end - MOST_IN_A_TAG), end).findLast((element) => contains(element, offset))
}
