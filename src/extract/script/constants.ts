// Resolves identifiers to constants: after `const BLOCK = "card"`, `${BLOCK}--${size}` is `card--*`.
import type { Node } from 'web-tree-sitter'
import { memoize, once } from '../../base/collections.ts'
import { escapeRegExp } from '../../base/text.ts'
import type { Facts } from '../facts.ts'
import type { Reading } from '../reading.ts'
import type { Evaluator } from '../tree/evaluator.ts'
import type { Parsed } from '../tree/parsed.ts'
import { UNKNOWN, type Value } from '../value.ts'
import { importsOf } from './imported.ts'
import { declarationsOf, scopeOf } from './references.ts'

/** Declarations whose value may contain a string. Only these names are resolved, since resolving takes a search. */
const MAY_HOLD_TEXT =
  /\b(?:const|let|var)\s+([\w$]+)\s*(?::[^=\n]+)?=\s*(?:\{|Object\.freeze|[^;\n]*(?:["'`]|\n\s*\?))|\benum\s+(\w+)/g
const TOP_LEVEL_TEXT = /^\s{0,4}const\s+([\w$]+)(?=\s*=\s*["'`])/gm
const WRAPPER = /^(?:parenthesized|non_null|as|satisfies)_expression$/
const NAMES = /^(?:identifier|member_expression|subscript_expression)$/

/** What an identifier resolves to: its possible value expressions, or an export of another file. */
type Source = Node[] | { specifier: string; name: string }

function unwrapped(node: Node): Node {
  const isFrozen = node.type === 'call_expression' && node.firstChild?.text === 'Object.freeze'
  const inner = isFrozen ? node.lastChild?.firstNamedChild : WRAPPER.test(node.type) ? node.firstNamedChild : undefined
  return inner ? unwrapped(inner) : node
}

/** The value of `key` in an object or enum, or all values if `key` is undefined. Empty if one is not written out. */
function membersOf(holder: Node, key: string | undefined): Node[] {
  if (holder.type !== 'object' && holder.type !== 'enum_body') return []
  const entries = holder.namedChildren.filter((entry) => entry && !entry.isExtra) as Node[]
  const values = entries
    .filter((entry) => key === undefined || entry.firstNamedChild?.text.replace(/["']/g, '') === key)
    .map((entry) => entry.childForFieldName('value'))
  return values.every((value) => value !== null) ? values.map(unwrapped) : []
}

export class Constants {
  readonly #parsed: Parsed
  readonly #evaluator: Evaluator
  readonly #reading: Reading
  readonly #following = new Set<number>()

  constructor(parsed: Parsed, evaluator: Evaluator, reading: Reading) {
    this.#parsed = parsed
    this.#evaluator = evaluator
    this.#reading = reading
  }

  readonly follow = (node: Node): Value | undefined => {
    if (!NAMES.test(node.type)) return undefined
    const source = this.#sourceOf(node)
    if (!Array.isArray(source)) return { kind: 'unknown', imported: { ...source, ...this.#parsed.spanOf(node) } }
    if (source.length === 0) return this.#isOfTemplate() ? this.#reading.constants.get(node.text) : undefined
    if (this.#following.has(node.id)) return UNKNOWN
    this.#following.add(node.id)
    // Treat these as unknown: an array or object may be mutated later, and `null` is a placeholder for a later value.
    const options = source.map((value) =>
      /^(?:array|object|enum_body|null|undefined)$/.test(value.type) ? UNKNOWN : this.#evaluator.evaluate(value),
    )
    this.#following.delete(node.id)
    return options.every((option) => option === UNKNOWN)
      ? UNKNOWN
      : { kind: 'unknown', holds: { kind: 'choice', options } }
  }

  /** Makes the top-level constants of a single-file component's script available to its template. */
  share(): void {
    const { code, root, source } = this.#parsed
    if (source.text.length === this.#reading.text.length) return
    for (const { 0: written, 1: name = '', index } of code.text.matchAll(TOP_LEVEL_TEXT)) {
      const node = root.descendantForIndex(index + written.length - name.length, index + written.length)
      const value = node && scopeOf(node)?.type === 'program' && this.follow(node)
      if (value) this.#reading.constants.set(name, value)
    }
  }

  #isOfTemplate(): boolean {
    return this.#parsed.code.text.length > this.#parsed.source.text.length
  }

  #sourceOf(node: Node): Source {
    if (node.type === 'identifier') return this.#declared(node)
    const object = node.childForFieldName('object')
    const holders = object && NAMES.test(node.type) ? this.#sourceOf(unwrapped(object)) : []
    const key = node.childForFieldName('property')?.text
    if (Array.isArray(holders)) return holders.flatMap((holder) => membersOf(holder, key))
    return key === undefined ? [] : { ...holders, name: holders.name ? `${holders.name}.${key}` : key }
  }

  #declared(reference: Node): Source {
    const name = reference.text
    if (!this.#candidates().has(name)) return []
    const declarations = this.#declarationsOf(name)
    let scope = scopeOf(reference)
    while (scope && !declarations.has(scope.id)) scope = scopeOf(scope)
    const declaration = scope && declarations.get(scope.id)!.parent
    if (declaration?.type === 'enum_declaration') return [declaration.lastChild!]
    if (declaration?.type !== 'variable_declarator')
      return (scope?.type === 'program' && this.#imports().get(name)) || []
    // Older scripts mark a constant with an upper-case name instead of `const`.
    const isConstant = declaration.parent?.firstChild?.type === 'const' || /^[A-Z][A-Z\d_]+$/.test(name)
    const value = declaration.childForFieldName('value')
    return isConstant && value && !this.#isChanged(name) ? [unwrapped(value)] : []
  }

  /** Whether the script assigns to a member of the named object, which `const` does not prevent. */
  readonly #isChanged = memoize((name: string) => {
    const holder = `(?<![\\w$.])${escapeRegExp(name)}`
    const assignment = `${holder}(?:\\.[\\w$]+|\\[[^\\]\\n]*\\])+\\s*(?:\\+|\\?\\?|\\|\\|)?=(?![=>])`
    return new RegExp(`${assignment}|assign\\(\\s*${holder}\\b`).test(this.#parsed.code.text)
  })

  readonly #declarationsOf = memoize((name: string) => declarationsOf(name, this.#parsed))

  readonly #candidates = once(() => {
    const declared = [...this.#parsed.code.text.matchAll(MAY_HOLD_TEXT)].map(
      ([, variable, enumeration]) => variable ?? enumeration,
    )
    return new Set([...declared, ...this.#imports().keys()])
  })

  readonly #imports = once(() => {
    const imports = new Map<string, Source>()
    for (const { local, name, specifier } of importsOf(this.#parsed))
      if (name !== 'default') imports.set(local.text, { specifier, name: name === '*' ? '' : name })
    return imports
  })
}

/** Removes the duplicate uses that come from reading one constant in many places, preferring a direct use. */
export function dropRepeatedUses({ uses }: Facts, from: number): void {
  if (!uses.slice(from).some(({ isHeld }) => isHeld)) return
  const keyOf = ({ start, name, kind, role, evidence, module }: Facts['uses'][number]) =>
    [start, name, kind, role, evidence, module].join(' ')
  const added = uses.splice(from)
  const seen = new Set(added.filter(({ isHeld }) => !isHeld).map(keyOf))
  for (const use of added) if (!use.isHeld || seen.size < seen.add(keyOf(use)).size) uses.push(use)
}
