import { groupBy } from '../base/collections.ts'
import { contains, type Span } from '../base/lines.ts'
import type { Definition } from '../extract/facts.ts'
import { blankComments } from '../extract/style/comments.ts'
import type { Placed } from '../project/files.ts'
import type { Project } from '../model/project.ts'
import { disjoint, type Edit } from './edits.ts'
import { deadSelectors } from './selector-removal.ts'
import { withItsComments } from './comments.ts'

/** What a rule can hold that has an effect outside it, or that Lime cannot see through. */
const ESCAPES_ITS_RULE =
  /@at-root|@mixin|@function|(?<![\w)}])%[a-z]|@font-face|@(?:-\w+-)?keyframes|@property|@layer|!global|\([^)]*&|\{[{%]|<[%?]|\$\{/
/** An empty `@layer` still fixes the order of layers, so it is not here. */
const REMOVABLE_HEAD =
  /(?<=(?:^|[{};>`]|\*\/)\s*)(?:@(?:media|supports|container)\b[^{};]*|[\w.#&:*[][^{};@/<`]*)\{\s*$/

/** The edits that take dead selectors, rules and keyframes out of one file, with the blocks that this empties. */
export function removalsOf(project: Project, file: string, dead: Placed<Definition>[]): Edit[] {
  const { text } = project.files.lines(file)
  const all = project.names.definitionsIn(file).all
  const deadSet = new Set(dead)
  const sharing = groupBy(all, ({ start }) => start)
  // `.a, .b { &-x {…} }` makes two names in one place, and both must be dead.
  const isDead = (definition: Placed<Definition>) => sharing.get(definition.start)!.every((twin) => deadSet.has(twin))
  const [cuts, rules]: [Span[], Span[]] = [[], []]

  for (const inRule of groupBy(dead.filter(isDead), ({ rule }) => rule.start).values()) {
    const { rule, kind } = inRule[0]!
    const written = text.slice(rule.start, rule.end)
    const source = blankComments(written)
    const headEnd = source.search(project.files.language(file) === 'sass' ? /(?<!,\s*)(?:[\r\n]|$)/ : /(?<![#@])\{/)
    if (kind === 'keyframes') rules.push(rule)
    if (kind === 'keyframes' || headEnd < 0 || /^@|[#@$]\{|\{[{%]|<[%?]/.test(source.slice(0, headEnd + 2))) continue
    const body = source.slice(headEnd + 1)
    const continuesName = (other: Placed<Definition>) =>
      other.start > rule.start + headEnd &&
      other.start < rule.end &&
      /[&#]/.test(text[other.start]!) &&
      !deadSet.has(other)
    const mayMakeNames =
      /@include|^\s*[.+][\w-]+\s*[(;]/m.test(body) && project.names.allDefinitions().some(({ inMixin }) => inMixin)
    if (ESCAPES_ITS_RULE.test(body) || mayMakeNames || (/[&}][\w-]/.test(body) && all.some(continuesName))) continue
    if (all.some((other) => contains(rule, other.start) && !deadSet.has(other) && isBuiltOn(project, other))) continue
    const selectors = deadSelectors(written.slice(0, headEnd), new Set(inRule.map(({ start }) => start - rule.start)))
    if (selectors === 'all') rules.push(rule)
    // With native nesting, inner rules weigh as much as the heaviest selector of the list.
    else if (!body.includes('{') || /^(?:scss|less)$/.test(project.files.language(file))) {
      cuts.push(...selectors.map(({ start, end }) => ({ start: rule.start + start, end: rule.start + end })))
    }
  }
  return disjoint(
    [
      ...cuts,
      ...withEmptiedBlocks(
        text,
        rules.map((rule) => withItsComments(text, rule)),
      ).map((span) => withItsLines(text, span)),
    ].map((span) => ({
      ...span,
      text: '',
    })),
  )
}

/** A stylesheet extends, composes or calls it, and would not compile without the rule that it stands in. */
function isBuiltOn({ links, files }: Project, definition: Placed<Definition>): boolean {
  if (definition.kind !== 'class' && definition.kind !== 'id') return false
  const users = files.withWord(definition.name).filter((file) => files.look(file, buildsOnRules))
  return links
    .usesAmong(definition, users)
    .some(({ role, file }) => role === 'reads' || role === 'applies' || files.family(file) === 'style')
}

const buildsOnRules = (text: string) =>
  /@extend|:extend|@apply|composes|^\s*[.#][\w.#> -]+(?:\(.*\))?\s*(?:!important\s*)?[;}]|[{;]\s*[.#][\w-]+\s*[(;}]/m.test(
    text,
  )

function withEmptiedBlocks(text: string, removed: Span[]): Span[] {
  const merged: Span[] = []
  for (const span of removed.toSorted((a, b) => a.start - b.start)) {
    const last = merged.at(-1)
    if (last && (span.start <= last.end || !/\S/.test(text.slice(last.end, span.start))))
      last.end = Math.max(last.end, span.end)
    else merged.push({ start: span.start, end: span.end })
  }
  let hasGrown = false
  const grown = merged.map((span) => {
    const from = Math.max(0, span.start - 300)
    const closing = /^\s*\}/.exec(text.slice(span.end, span.end + 300))
    const head = closing && REMOVABLE_HEAD.exec(text.slice(from, span.start))
    if (!closing || !head || (from > 0 && head.index === 0) || /^\s*(?:[.#][\w-]+\s*\(|[\w-]+:\s)/.test(head[0]))
      return span
    hasGrown = true
    return { start: from + head.index, end: span.end + closing[0].length }
  })
  return hasGrown ? withEmptiedBlocks(text, grown) : grown
}

/** Takes whole lines when nothing else is on them, and one of the blank lines that would then stand together. */
function withItsLines(text: string, { start, end }: Span): Span {
  const before = /(?:^|\S|\n)[ \t]*$/.exec(text.slice(Math.max(0, start - 200), start))?.[0] ?? 'x'
  const after = /^[ \t]*(\r?\n|$)?/.exec(text.slice(end, end + 200))!
  const indent = before.length - before.replace(/[ \t]+$/, '').length
  if (after[1] === undefined) return { start, end: end + after[0].length }
  if (/\S/.test(before)) return { start: start - indent, end }
  const lines = { start: start - indent, end: end + after[0].length }
  const blankAbove = /\n([ \t]*\r?\n)$/.exec(text.slice(Math.max(0, lines.start - 200), lines.start))?.[1]
  const rest = text.slice(lines.end, lines.end + 200)
  const blankBelow = /^[ \t]*\r?\n/.exec(rest)?.[0]
  if (
    blankBelow &&
    (blankAbove || lines.start === 0 || /\{\s*$/.test(text.slice(Math.max(0, lines.start - 200), lines.start)))
  )
    return { ...lines, end: lines.end + blankBelow.length }
  return blankAbove && /^\s*(?:\}|$)/.test(rest) ? { ...lines, start: lines.start - blankAbove.length } : lines
}
