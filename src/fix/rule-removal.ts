// Computes the edits that delete dead selectors, rules and keyframes from a file, and the blocks that become empty.
import { groupBy, memoize, memoizeWeakly, partitionPoint } from '../base/collections.ts'
import { contains, type Span } from '../base/lines.ts'
import { outlineOfFile } from '../extract/extract.ts'
import type { Definition } from '../extract/facts.ts'
import { isPattern } from '../extract/pattern.ts'
import { withDescendants, type StyleNode } from '../extract/style/style-node.ts'
import type { Project } from '../model/project.ts'
import type { Placed } from '../project/files.ts'
import { withItsComments } from './comments.ts'
import { disjoint, withItsLines, type Edit } from './edits.ts'
import { deadSelectors } from './selector-removal.ts'

/** At-rules to delete once empty. Not `@layer`, which still sets the order, or `@if`, which may have an `@else`. */
const IS_ONLY_A_CONDITION = /^@(?:media|supports|container|starting-style)\b/i
/**
 * Nested statements that affect only their own rule, unlike `@font-face`, `@import` or `@at-root`. `@extend` is safe
 * only for a `%placeholder`: extending a class changes each `:not()` that has it, and so that selector's specificity.
 */
const STAYS_INSIDE =
  /^(?:@(?:media|supports|container|starting-style|include|extend(?= %)|apply|variant|screen|if|else|each|for|while|content)\b|@[\w-]+\s*:|[.#+])/i
const TEMPLATE_TAG = /\{[{%]|<[%?]|\$\{/

const outlinesOf = memoizeWeakly(({ files, queries }: Project) =>
  memoize((file: string) => outlineOfFile(files.language(file), files.lines(file).text, queries)),
)

export function removalsOf(project: Project, file: string, dead: Placed<Definition>[]): Edit[] {
  if (dead.length === 0) return []
  const { text } = project.files.lines(file)
  const all = project.names.definitionsIn(file).all.toSorted((a, b) => a.start - b.start)
  const [deadSet, sharing] = [new Set(dead), groupBy(all, ({ start }) => start)]
  // In `.a, .b { &-x {…} }`, one `&-x` defines both `.a-x` and `.b-x`, so delete it only if both are dead.
  const deadIn = groupBy(
    dead.filter(({ start }) => sharing.get(start)!.every((twin) => deadSet.has(twin))),
    ({ rule }) => rule.start,
  )
  const indexAt = (offset: number) => partitionPoint(all, ({ start }) => start < offset)
  const liveIn = ({ start, end }: Span) => all.slice(indexAt(start), indexAt(end)).filter((one) => !deadSet.has(one))
  const isNeeded = (span: Span) =>
    liveIn(span).some((live) => isBuiltOn(project, live) || isLastOfMember(project, live, span))
  const cuts: Span[] = []
  const removed: Span[] = []

  /** Returns whether a whole node can be deleted. If not, adds its deletable parts to `cuts` and `removed`. */
  const prune = (node: StyleNode): boolean => {
    const { start, head, children } = node
    const own = deadIn.get(start) ?? []
    if (own[0]?.kind === 'keyframes' || own[0]?.kind === 'property') return true
    if (!children) return false
    const isPlainRule = node.kind === 'rule' && !isPattern(head) && !/[#@]\{/.test(head)
    const list = head.replace(/\swhen\s[^]*/, '')
    const selectors =
      isPlainRule && own.length > 0 ? deadSelectors(list, new Set(own.map((one) => one.start - start))) : []
    const hasDeadSelector = selectors === 'all' || selectors.length > 0
    const continuesName = (live: Definition) => live.start > start + head.length && /[&#]/.test(text[live.start]!)
    const isSelfContained =
      hasDeadSelector &&
      !TEMPLATE_TAG.test(text.slice(start, node.end)) &&
      !liveIn(node).some(continuesName) &&
      !escapes(project, children, new Set()) &&
      !isNeeded(node)
    if (isSelfContained && selectors === 'all') return true
    // With native nesting, inner rules take the list's highest specificity, so cutting a selector could change it.
    const keepsSpecificity =
      !children.some((child) => child.children) || /^(?:s[ac]ss|less)$/.test(project.files.language(file))
    const gone = children.filter(prune)
    const isEmptied = gone.length > 0 && gone.length === children.length
    const isBlock = IS_ONLY_A_CONDITION.test(head) || (isPlainRule && !/^%|^[.#][\w-]+\s*\(|:$/.test(head))
    if (isEmptied && isBlock && !isNeeded(node) && !TEMPLATE_TAG.test(text.slice(start, node.end))) return true
    if (isSelfContained && keepsSpecificity && selectors !== 'all')
      cuts.push(...selectors.map((cut) => ({ start: start + cut.start, end: start + cut.end })))
    // Indented Sass cannot have an empty block, so there the last children must stay.
    if (!isEmptied || text[node.end - 1] === '}') removed.push(...gone)
    return false
  }
  removed.push(...outlinesOf(project)(file).filter(prune))
  const withComments = removed.map((rule) => withItsComments(text, rule))
  const whole = joined(text, withComments)
  return disjoint(
    [...cuts, ...whole.map((span) => withItsLines(text, span))].map(({ start, end }) => ({ start, end, text: '' })),
  )
}

/** Whether a rule's contents, or the mixins that it includes, may affect anything outside the rule's own elements. */
function escapes(project: Project, nodes: StyleNode[], seen: Set<string>, isInMixin = false): boolean {
  return withDescendants(nodes).some(({ kind, head }) => {
    if (kind === 'declaration') return /!global|:extend\(/.test(head)
    if (kind === 'rule') return /%[a-z]|\([^)]*&|^[.#][\w-]+\s*\(/.test(head) || (isInMixin && /&[\w#@-]/.test(head))
    const mixin = /^(?:@include\s+(?:[\w-]+\.)?|[+.#])([\w-]+)/.exec(head)?.[1]
    if (!mixin || seen.has(mixin)) return !STAYS_INSIDE.test(head)
    seen.add(mixin)
    const defines = (node: StyleNode) => /^(?:@mixin\s+|[=.#])([\w-]+)/.exec(node.head)?.[1] === mixin
    const sheets = project.files.withWord(mixin).filter((file) => project.files.family(file) === 'style')
    const bodies = sheets.flatMap((file) => withDescendants(outlinesOf(project)(file)).filter(defines))
    return bodies.some(({ children = [] }) => escapes(project, children, seen, true))
  })
}

/** Whether a stylesheet extends, composes or calls a class or id, and so would not compile without its rule. */
function isBuiltOn({ links, files }: Project, definition: Placed<Definition>): boolean {
  if (definition.kind !== 'class' && definition.kind !== 'id') return false
  const users = files
    .withWord(definition.name)
    .filter((file) => files.family(file) === 'style' || file === definition.file || files.includes(file, '<style'))
  return links
    .usesAmong(definition, users)
    .some(({ role, file }) => role === 'reads' || role === 'applies' || files.family(file) === 'style')
}

/** Whether deleting `going` removes the last live rule of a used CSS Module class, making `styles.name` undefined. */
function isLastOfMember({ scopes, names, links }: Project, definition: Placed<Definition>, going: Span): boolean {
  const isInside = ({ start, within }: Definition) =>
    contains(going, start) || within.some((outer) => !links.isAlive({ ...definition, name: outer }))
  return (
    scopes.reachOf(definition).kind === 'module' &&
    links.isAlive(definition) &&
    names.definitionsIn(definition.file).named(definition.name).every(isInside)
  )
}

/** Merges spans that have only white space between them, so that deleting them leaves one gap. */
function joined(text: string, spans: Span[]): Span[] {
  const merged: Span[] = []
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = merged.at(-1)
    if (last && !/\S/.test(text.slice(last.end, start))) last.end = Math.max(last.end, end)
    else merged.push({ start, end })
  }
  return merged
}
