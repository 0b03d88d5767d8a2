// Reads BEM helpers: after `const b = block("card")`, `b("title", { long })` is `card__title card__title_long`.
// Separators vary by library and project, so every variant counts as a possible use and none as a certain one.
import type { Node } from 'web-tree-sitter'
import { readNames } from '../names.ts'
import { HOLE } from '../pattern.ts'
import type { Reading } from '../reading.ts'
import type { Evaluator } from '../tree/evaluator.ts'
import type { Parsed } from '../tree/parsed.ts'
import { NOTHING, UNKNOWN, type Value } from '../value.ts'
import { argumentsOf, referencesTo } from './references.ts'

/** Helpers such as Element Plus's `useNamespace` add a prefix to the block, like the `el-` of `el-button`. */
const NAMESPACED = /namespace$/i

/** Records the classes that a BEM helper builds. In `const b = block("card")`, `helper` is `b` and `maker` the call. */
export function readBemHelper(helper: Node, maker: Node, parsed: Parsed, evaluator: Evaluator, reading: Reading): void {
  const { facts } = reading
  const callee = maker.childForFieldName('function') ?? maker.childForFieldName('constructor')!
  const given = maker.childForFieldName('arguments')?.firstNamedChild
  const written = given?.type === 'object' ? given.firstNamedChild?.childForFieldName('value') : given
  if (!written) return
  const { start } = parsed.spanOf(written)
  const text = (piece: string): Value => ({ kind: 'text', text: piece, start })
  const oneOf = (...options: (string | Value)[]): Value => ({
    kind: 'choice',
    options: options.map((option) => (typeof option === 'string' ? text(option) : option)),
  })
  const name = evaluator.evaluate(written)
  const block = NAMESPACED.test(callee.text) ? [oneOf(NOTHING, `${HOLE}-`), name] : [name]
  const use = (...parts: Value[]) =>
    readNames(facts, { kind: 'sequence', parts: [...block, ...parts] }, { kind: 'class', role: 'sets', unsure: true })
  const [beforeElement, beforeModifier] = [oneOf('__', '-'), oneOf('_', '--')]

  use()
  const names = helper.type === 'identifier' ? [helper] : (helper.descendantsOfType('identifier') as Node[])
  const isExported = helper.parent?.parent?.parent?.type === 'export_statement'
  if (isExported) return use(oneOf('_', '-'), UNKNOWN)
  for (const reference of names.flatMap((one) => referencesTo(one.text, parsed, one))) {
    // Some libraries have methods for elements and modifiers: `ns.e("title")`, `ns.m("long")`.
    const called = reference.parent?.type === 'member_expression' ? reference.parent : reference
    const [first, ...more] = argumentsOf(called) ?? [reference]
    if (!first) continue
    const element = first.type === 'object' ? undefined : evaluator.evaluate(first)
    const isChained = argumentsOf(called.parent!) !== undefined || called.parent!.parent?.type === 'member_expression'
    if (!element || element === NOTHING) use(beforeModifier, UNKNOWN)
    else use(oneOf(beforeElement, beforeModifier), element)
    if (element && (more.length > 0 || isChained)) use(beforeElement, element, beforeModifier, UNKNOWN)
  }
  // In a single-file component, the template may call the helper too, so any class of this block may be used.
  if (parsed.source.text.length < reading.text.length) use(oneOf('_', '-'), UNKNOWN)
}
