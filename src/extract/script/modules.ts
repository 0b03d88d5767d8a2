import type { Node, QueryMatch } from 'web-tree-sitter'
import type { Span } from '../../base/lines.ts'
import { readNames } from '../names.ts'
import { HOLE } from '../pattern.ts'
import type { Reading } from '../reading.ts'
import { captured, type Evaluator } from '../tree/evaluator.ts'
import type { Parsed } from '../tree/parsed.ts'
import { NOTHING, UNKNOWN, type Value } from '../value.ts'

/** A module's member is a whole class of its own, so it ends any name that it touches. */
const MEMBER: Value = { kind: 'text', text: ' ', start: -1 }
const REFERENCES = new Set(['identifier', 'shorthand_property_identifier'])
const DECLARATIONS = new Set(['import_clause', 'namespace_import', 'import_specifier', 'import_require_clause'])
const TRANSPARENT = new Set([
  'parenthesized_expression',
  'non_null_expression',
  'as_expression',
  'satisfies_expression',
  'await_expression',
])

/**
 * Records the members of CSS Modules that a script uses. Following a name to its references is beyond a query.
 * Gives the spans whose strings are members, and so no global classes.
 */
export function readModuleUses(parsed: Parsed, matches: QueryMatch[], evaluator: Evaluator, reading: Reading): Span[] {
  const settled: Span[] = []
  const use = (module: string, value: Value, unsure = false) =>
    readNames(reading.facts, value, { kind: 'class', role: 'sets', module, unsure })
  const nameOf = (node: Node): Value => ({ kind: 'text', text: node.text, start: parsed.spanOf(node).start })
  const useAll = (module: string, node: Node) => {
    const span = parsed.spanOf(node)
    reading.facts.uses.push({ kind: 'class', name: HOLE, evidence: 'pattern', role: 'sets', module, ...span })
  }

  const follow = (reference: Node, module: string, isShadowed: boolean): void => {
    let node = reference
    while (node.parent && TRANSPARENT.has(node.parent.type)) node = node.parent
    const parent = node.parent
    if (
      !parent ||
      DECLARATIONS.has(parent.type) ||
      parent.type === 'type_query' ||
      parent.type === 'expression_statement'
    )
      return
    const is = (field: string) => parent.childForFieldName(field)?.id === node.id
    if (parent.type === 'variable_declarator' && is('name')) return
    if (parent.type === 'member_expression' && is('object')) {
      const property = parent.childForFieldName('property')!
      if (property.text === 'default' || property.text === 'locals') return follow(parent, module, isShadowed)
      if (parent.parent?.childForFieldName('function')?.id === parent.id) return useAll(module, node)
      use(module, nameOf(property), isShadowed)
      return evaluator.assume(parent, MEMBER)
    }
    if (parent.type === 'subscript_expression' && is('object')) {
      const index = parent.childForFieldName('index')!
      const key = evaluator.evaluate(index)
      if (key === UNKNOWN) useAll(module, parent)
      else use(module, key, isShadowed)
      settled.push(parsed.spanOf(index))
      return evaluator.assume(parent, MEMBER)
    }
    const pattern = parent.type === 'variable_declarator' && is('value') ? parent.childForFieldName('name') : null
    if (pattern?.type === 'object_pattern') {
      for (const part of pattern.namedChildren) {
        if (!part || part.isExtra) continue
        const key = part.childForFieldName('key') ?? part.childForFieldName('left') ?? part
        if (key.type === 'rest_pattern' || key.type === 'computed_property_name') useAll(module, key)
        else
          use(
            module,
            key.type === 'string' ? evaluator.evaluate(key) : nameOf(key),
            isShadowed || part.type === 'object_assignment_pattern',
          )
      }
      return
    }
    const call =
      parent.type === 'arguments' && parent.parent?.childForFieldName('function')?.text.endsWith('.bind')
        ? parent.parent
        : null
    const helper =
      call?.parent?.type === 'variable_declarator' && call.parent.parent?.parent?.type !== 'export_statement'
        ? call.parent.childForFieldName('name')
        : null
    if (helper) reading.boundHelpers.set(helper.text, module)
    else useAll(module, node)
  }

  for (const match of matches) {
    const helper = captured(match, 'helper.made')
    if (helper) reading.boundHelpers.set(helper.text, null)
  }
  for (const match of matches) {
    const source = captured(match, 'module.source')
    if (!source && !captured(match, 'module.binding')) continue
    const module = source ? evaluator.contentOf(source).text : ''
    const [binding, member, value] = ['binding', 'member', 'value'].map((part) => captured(match, `module.${part}`))
    if (binding) reading.moduleBindings.set(binding.text, module)
    else if (member) use(module, member.type === 'string' ? evaluator.evaluate(member) : nameOf(member))
    else if (value && value.parent?.childForFieldName('name')?.type !== 'identifier') follow(value, module, false)
    else if (value && !value.text.startsWith('require')) useAll(module, value)
  }
  for (const [name, module] of reading.moduleBindings) {
    const references = referencesTo(name, parsed)
    const isShadowed = references.filter(declaresName).length > (references.some(isImported) ? 0 : 1)
    for (const reference of references) if (REFERENCES.has(reference.type)) follow(reference, module, isShadowed)
  }
  for (const [name, module] of reading.boundHelpers) {
    for (const reference of referencesTo(name, parsed)) {
      const call = reference.parent
      const args =
        call?.childForFieldName('function')?.id === reference.id ? call?.childForFieldName('arguments') : null
      if (!call || !args) {
        if (module !== null && REFERENCES.has(reference.type) && !declaresName(reference)) useAll(module, reference)
        continue
      }
      const options = args.namedChildren.flatMap((arg) => (arg && !arg.isExtra ? [evaluator.evaluate(arg)] : []))
      const value: Value = options.length > 0 ? { kind: 'choice', options } : NOTHING
      // A bound `classnames` passes a name through when the module lacks it.
      readNames(reading.facts, value, { kind: 'class', role: 'sets', unsure: true })
      if (module !== null) readNames(reading.facts, value, { kind: 'class', role: 'sets', module, optional: true })
      evaluator.assume(call, MEMBER)
      settled.push(parsed.spanOf(args))
    }
  }
  return settled
}

function referencesTo(name: string, { code, root }: Parsed): Node[] {
  const references: Node[] = []
  for (let at = code.text.indexOf(name); at >= 0; at = code.text.indexOf(name, at + name.length)) {
    const node = root.descendantForIndex(at, at + name.length)
    if (node?.type.includes('identifier') && node.type !== 'property_identifier' && node.text === name)
      references.push(node)
  }
  return references
}

function isImported(reference: Node): boolean {
  return DECLARATIONS.has(reference.parent?.type ?? '')
}

function declaresName(reference: Node): boolean {
  const parent = reference.parent
  const isField = (field: string) => parent?.childForFieldName(field)?.id === reference.id
  if (reference.type === 'shorthand_property_identifier_pattern' || parent?.type === 'array_pattern') return true
  return (
    isField('pattern') ||
    isField('parameter') ||
    (parent?.type === 'variable_declarator' && isField('name')) ||
    (parent?.type === 'pair_pattern' && isField('value'))
  )
}
