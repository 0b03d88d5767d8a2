import { groupBy } from '../../base/collections.ts'
import { LimitError } from '../../base/errors.ts'
import { LIMITS } from '../../base/limits.ts'
import type { Span } from '../../base/lines.ts'
import type { Compound, Definition, NameKind, Scope } from '../facts.ts'
import { collapseHoles, HOLE, isPattern } from '../pattern.ts'
import { maskInterpolation, type StyleContext, type Tail } from './context.ts'
import { resolveSelectors } from './rules.ts'
import { selectorsOf, type Part, type Selector } from './selector-parts.ts'
import { describeCompound, isAtTop, markBare, PIERCING } from './compounds.ts'

const MOST_WITHIN = 20
const NAME = /(?:[\w\-\u0080-\uFFFF]|\\[\da-fA-F]{1,6}\s?|\\[^])+/y
/** In these pseudo-elements, `.name` is a `view-transition-class` or a caption cue's class, not an element's class. */
const NAMES_NO_ELEMENT = /^::(?:view-transition|cue)/
const CLASS_FAMILIES: Record<string, (text: string) => string> = {
  '^=': (text) => text + HOLE,
  '|=': (text) => text + HOLE,
  '$=': (text) => HOLE + text,
  '*=': (text) => (text.startsWith(' ') ? '' : HOLE) + text + (text.endsWith(' ') ? '' : HOLE),
}

export interface SelectorSource {
  text: string
  start: number
  rule: Span
  /** The rule outputs no CSS for its own selector, like `.a` in `.a { &-b {…} }`. */
  passive: boolean
  /** Set if nested rules style other elements, as in `.a { .b {…} }`. See `Definition.leads`. */
  leads?: Definition['leads']
}

/** Records the names that a selector list defines, and returns the context for the rules nested in it. */
export function readSelectors(source: SelectorSource, context: StyleContext): StyleContext {
  const { text, references } = withReferences(source.text, context)
  const classes: string[] = []
  const outer = context.tails.length > 0 ? context.tails : [{ scope: context.scope, compoundScope: context.scope }]
  const defined = new Set<string>()
  const { definitions } = context.reading.facts
  const firstDefined = definitions.length

  const define = (
    kind: NameKind,
    written: string,
    from: number,
    to: number,
    scope: Scope,
    passive: boolean,
    within: string[],
  ) => {
    // The parser may report impossible positions for an invalid selector.
    if (from >= to || to > text.length) return
    const name = collapseHoles(written)
    if (defined.size === defined.add(`${from} ${name}`).size) return
    const span = { start: source.start + from, end: source.start + to }
    const isPassive = passive || source.passive || isPattern(name)
    const definition: Definition = { kind, name, ...span, scope, passive: isPassive, rule: source.rule, within }
    if (context.inMixin) definition.inMixin = true
    definitions.push(definition)
    if (kind === 'class' && !passive) classes.push(name)
  }
  const endOfName = (from: number) => {
    NAME.lastIndex = from
    return from + (NAME.exec(text)?.[0].trimEnd().length ?? 0)
  }

  const readSelector = (selector: Selector, inherited: Scope, negated: boolean, before: string[]): Tail[] => {
    let scope = inherited
    let compoundScope = inherited
    let lasts: Tail['last'][] = [undefined]
    let within = before
    let compound: Compound = { classes: [] }
    let inCompound: Definition[] = []
    let lastStart = definitions.length
    selector.nodes.forEach((node, index) => {
      const previous = selector.nodes[index - 1]
      const at = node.sourceIndex
      const parents = lasts
      const definedBefore = definitions.length
      lasts = [undefined]
      if (node.type === 'class' || node.type === 'id') {
        // In `.$name` and `.col-$i` of postcss-simple-vars, treat the variable as a wildcard.
        const name = node.value.replace(/\$[\w-]+/g, (variable) => (text.includes(`\\${variable}`) ? variable : HOLE))
        define(node.type, name, at + 1, endOfName(at + 1), compoundScope, negated, within)
        lasts = [{ kind: node.type, name }]
        if (node.type === 'class') compound.classes.push(name)
        if (node.type === 'class' && !negated) within = [...within.slice(-MOST_WITHIN), name]
      } else if (node.type === 'nesting') {
        const tails = references.get(at)?.tails ?? context.tails
        lasts = tails.length > 0 ? tails.map((tail) => tail.last) : [{ kind: 'class', name: HOLE }]
        const parent = tails.length === 1 && previous?.type !== 'nesting' ? tails[0]!.compound : undefined
        if (parent) compound = { ...parent, ...compound, classes: [...compound.classes, ...parent.classes] }
        if (compoundScope === inherited && !negated) compoundScope = outer[0]!.compoundScope
      } else if (node.type === 'tag' && previous?.type === 'nesting') {
        lasts = parents.map((last) => last && { kind: last.kind, name: last.name + node.value })
        if (parents[0]?.kind === 'class') compound.classes.pop()
        if (lasts.length === 1 && lasts[0]?.kind === 'class') compound.classes.push(lasts[0].name)
        const from = references.get(at - 1)?.start ?? at - 1
        // In plain CSS, `&select` may mean a `<select>`. Only Sass, Less and some PostCSS plugins join the names.
        const isUnsure = negated || (context.syntax === 'css' && /^[a-z]/.test(node.value))
        for (const last of lasts)
          if (last) define(last.kind, last.name, from, endOfName(at), compoundScope, isUnsure, within)
      } else if (node.type === 'tag' && node.value.startsWith(HOLE)) {
        // A selector such as `#{$block}__title`, where the variable is assumed to hold a class selector.
        lasts = [{ kind: 'class', name: node.value }]
        if (/[^\uFFFC]/.test(node.value)) define('class', node.value, at, endOfName(at), compoundScope, true, within)
      } else if (node.type === 'attribute') {
        for (const [kind, name] of namesOfAttribute(node)) {
          const from = text.indexOf(node.attribute, at)
          // `[class^=a]` is global even in a `.module.css` file: CSS Modules do not rename attribute values.
          const own = kind === 'class' && isPattern(name) && compoundScope === 'sheet' ? 'global' : compoundScope
          define(kind, name, from, from + node.attribute.length, own, negated || kind !== 'attribute', within)
          if (isPattern(name) && definitions.length > definedBefore) definitions.at(-1)!.isFamily = true
        }
      } else if (node.type === 'combinator') {
        if (PIERCING.test(node.value)) scope = 'pierce'
        compoundScope = scope
        // In `.a :deep(.b)`, the scope attribute goes on `.a`, so `.a` is not treated as a mere ancestor.
        const next = selector.nodes[index + 1]
        const isScoped = PIERCING.test(node.value) || (next?.type === 'pseudo' && PIERCING.test(next.value))
        describeCompound(inCompound, compound, isScoped ? undefined : 'only')
        for (const inner of isScoped ? [] : definitions.slice(lastStart)) inner.leads = 'only'
        ;[compound, inCompound, lastStart] = [{ classes: [] }, [], definitions.length]
      } else if (node.type === 'pseudo' || node.type === 'tag') {
        const name = node.value.toLowerCase()
        if (node.type === 'tag' && /^[a-z][a-z\d-]*$/.test(name)) compound.tag = name
        // The argument of `:nth-child(#{$i}n)` is a formula, not a selector, unless it has `of`.
        const isFormula = name.startsWith(':nth-') && !/^[^)]*\sof\s/.test(text.slice(at))
        const args = node.type === 'pseudo' && !isFormula && !NAMES_NO_ELEMENT.test(name) ? node.nodes : []
        const switched = PIERCING.test(name) ? 'pierce' : name === ':local' ? 'module' : undefined
        const isOutside = /^(?::host|:root|html|body)$/.test(name) && scope !== 'module' && scope !== 'pierce'
        if (isOutside) compoundScope = 'global'
        if (switched && args.length === 0) scope = compoundScope = switched
        if (name === ':extend') return readExtend(text.slice(at), source.start + at, context)
        const tails = args.flatMap((arg) =>
          readSelector(arg, switched ?? compoundScope, negated || name === ':not', within),
        )
        // Vue leaves all that follows `:deep(…)` unscoped too.
        if (switched && name.endsWith('deep')) scope = compoundScope = switched
        // In `.a:has(.b)`, `.a` gets the style and `.b` is only a condition.
        if (name === ':has') for (const inner of definitions.slice(definedBefore)) inner.leads = 'only'
        if (switched && tails.length > 0) lasts = tails.map((tail) => tail.last)
      }
      if (node.type !== 'pseudo') inCompound.push(...definitions.slice(definedBefore))
    })
    describeCompound(inCompound, compound, source.leads)
    return lasts.map((last) => ({ scope, compoundScope, compound, ...(last && { last }) }))
  }

  const selectors = selectorsOf(text)
  if (!selectors) {
    // If the selector does not parse, still record its classes as defined, but never report them as unused.
    for (const { 1: name = '', index } of text.matchAll(/\.([\w\-\u0080-\uFFFF]+)/g)) {
      define('class', name, index + 1, index + 1 + name.length, outer[0]!.scope, true, context.within)
    }
  }
  const inherited = outer.find((tail) => tail.scope === 'pierce')?.scope ?? outer[0]!.scope
  const all = (selectors ?? []).flatMap((selector) => readSelector(selector, inherited, false, context.within))
  const tails = [...groupBy(all, (tail) => `${tail.last?.name} ${tail.scope}`).values()].map((alike): Tail => {
    const { compound, ...tail } = alike.at(-1)!
    return alike.length === 1 && compound ? { ...tail, compound } : tail
  })
  if (source.leads !== 'only' && isAtTop(context))
    markBare(definitions.slice(firstDefined), selectors ?? [], source.start)
  // The limit is for selectors multiplied by nesting. A list that is simply written long is allowed.
  if (tails.length > Math.max(LIMITS.selectorExpansion, outer.length, selectors?.length ?? 0)) {
    throw new LimitError(`a nested selector expands to more than ${LIMITS.selectorExpansion} names`)
  }
  return {
    ...context,
    tails,
    heads: [...context.heads, source.text],
    selectors: resolveSelectors(source.text, context.selectors),
    within: [...context.within, ...classes.slice(0, MOST_WITHIN)],
  }
}

/** Replaces `#{&}`, and `#{$self}` after `$self: &`, with a run of `&`. `references` is keyed by its last index. */
function withReferences(written: string, { tails: own, selves }: StyleContext) {
  const references = new Map<number, { start: number; tails: Tail[] }>()
  const text = written.replace(/#\{\s*(&|\$[\w-]+)\s*\}/g, (whole, name: string, start: number) => {
    const tails = name === '&' ? own : selves[name]
    if (!tails?.length) return whole
    references.set(start + whole.length - 1, { start, tails })
    return '&'.repeat(whole.length)
  })
  return { text: maskInterpolation(text), references }
}

function namesOfAttribute({ attribute, operator, value }: Part & { type: 'attribute' }): [NameKind, string][] {
  const name = attribute.toLowerCase()
  if (name.startsWith('data-')) return [['attribute', name]]
  if (name !== 'class' || !operator || !value?.trim()) return []
  const family = CLASS_FAMILIES[operator]?.(value) ?? value
  return family
    .trim()
    .split(/\s+/)
    .map((pattern) => ['class', pattern])
}

/** Records the selector in Sass's `@extend .a`, Less's `:extend(.a)` or a Less mixin call as a use of that rule. */
export function readExtend(text: string, start: number, { reading }: StyleContext): void {
  for (const match of maskInterpolation(text).matchAll(
    /([.#])((?:[a-zA-Z_\-\u0080-\uFFFF]|\\.)(?:[\w\-\u0080-\uFFFF]|\\.)*)/g,
  )) {
    const name = collapseHoles(match[2]!.replace(/\\(.)/g, '$1'))
    if (name === HOLE) continue
    const span = { start: start + match.index + 1, end: start + match.index + match[0].length }
    const evidence = isPattern(name) ? 'pattern' : 'string'
    reading.facts.uses.push({ kind: match[1] === '.' ? 'class' : 'id', name, ...span, evidence, role: 'reads' })
  }
}
