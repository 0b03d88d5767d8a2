// After `const b = block("card")`, `b("title", { long })` is `card__title card__title_long`. Each library has other
// separators, and lets a project choose its own, so every spelling counts as a use and none as certain.
import type { Node } from 'web-tree-sitter'
import { readNames } from '../names.ts'
import { HOLE } from '../pattern.ts'
import type { Reading } from '../reading.ts'
import type { Evaluator } from '../tree/evaluator.ts'
import type { Parsed } from '../tree/parsed.ts'
import { NOTHING, UNKNOWN, type Value } from '../value.ts'
import { argumentsOf, referencesTo } from './references.ts'

/** These put a namespace before the block, as `el-` in `el-button`. */
const NAMESPACED = /namespace$/i

/** `maker` is the call that makes the helper, and `helper` the name or the list of names that it is given. */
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
    // Some have a method for each kind of name: `ns.e("title")`, `ns.m("long")`.
    const called = reference.parent?.type === 'member_expression' ? reference.parent : reference
    const [first, ...more] = argumentsOf(called) ?? [reference]
    if (!first) continue
    const element = first.type === 'object' ? undefined : evaluator.evaluate(first)
    const isChained = argumentsOf(called.parent!) !== undefined || called.parent!.parent?.type === 'member_expression'
    if (!element || element === NOTHING) use(beforeModifier, UNKNOWN)
    else use(oneOf(beforeElement, beforeModifier), element)
    if (element && (more.length > 0 || isChained)) use(beforeElement, element, beforeModifier, UNKNOWN)
  }
  // A template calls the helper too, and is read after this script.
  if (parsed.source.text.length < reading.text.length) use(oneOf('_', '-'), UNKNOWN)
}
