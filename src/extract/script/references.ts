import type { Node } from 'web-tree-sitter'
import { escapeRegExp } from '../../base/text.ts'
import type { Parsed } from '../tree/parsed.ts'

const REFERENCES = new Set(['identifier', 'shorthand_property_identifier'])
const IMPORTS = new Set(['import_clause', 'namespace_import', 'import_specifier', 'import_require_clause'])
const SCOPE = /^(?:program|statement_block|for_(?:in_)?statement|catch_clause|method_\w+|.*function.*)$/

/**
 * The references to a variable in a script, excluding other variables of the same name. Without `declaration`, the
 * variable comes from outside the script, like Vue's `$style`, and `this.$style` counts as a reference too.
 */
export function referencesTo(name: string, parsed: Parsed, declaration?: Node): Node[] {
  const { code, root } = parsed
  const references: Node[] = []
  const declaringScopes = new Set<number>()
  for (let at = code.text.indexOf(name); at >= 0; at = code.text.indexOf(name, at + name.length)) {
    const node = root.descendantForIndex(at, at + name.length)
    if (!node?.type.includes('identifier') || node.text !== name) continue
    if (declaresName(node)) declaringScopes.add(scopeOf(node)?.id ?? root.id)
    else if (REFERENCES.has(node.type)) references.push(node)
    else if (!declaration && node.parent?.type === 'member_expression' && isOwnProperty(node.parent, name))
      references.push(node.parent)
  }
  const home = declaration && scopeOf(declaration)?.id
  return references.filter((reference) => {
    let scope = scopeOf(reference)
    while (scope && !declaringScopes.has(scope.id)) scope = scopeOf(scope)
    return scope?.id === home || reference.type === 'member_expression'
  })
}

/** The places that declare a name, by the id of their scope. */
export function declarationsOf(name: string, { code, root }: Parsed): Map<number, Node> {
  const declarations = new Map<number, Node>()
  for (const { index } of code.text.matchAll(new RegExp(`(?<![\\w$])${escapeRegExp(name)}(?![\\w$])`, 'g'))) {
    const node = root.descendantForIndex(index, index + name.length)
    if (node?.type.includes('identifier') && declaresName(node)) declarations.set(scopeOf(node)?.id ?? root.id, node)
  }
  return declarations
}

/** The arguments of the call whose function is `callee`. Returns undefined if the node is not being called. */
export function argumentsOf(callee: Node): Node[] | undefined {
  const call = callee.parent
  const list = call?.childForFieldName('function')?.id === callee.id ? call.childForFieldName('arguments') : null
  if (!list) return undefined
  return list.type === 'arguments' ? (list.namedChildren.filter((node) => node && !node.isExtra) as Node[]) : [list]
}

function isOwnProperty(member: Node, name: string): boolean {
  return name.startsWith('$') || member.childForFieldName('object')?.type === 'this'
}

export function scopeOf(node: Node): Node | undefined {
  let scope = node.parent
  while (scope && !SCOPE.test(scope.type)) scope = scope.parent
  return scope ?? undefined
}

function declaresName(node: Node): boolean {
  const parent = node.parent
  const isField = (field: string) => parent?.childForFieldName(field)?.id === node.id
  switch (parent?.type) {
    case 'array_pattern':
    case 'rest_pattern':
      return true
    case 'variable_declarator':
    case 'enum_declaration':
      return isField('name')
    case 'pair_pattern':
      return isField('value')
    case 'assignment_pattern':
    case 'for_in_statement':
      return isField('left')
    case 'import_specifier':
      return isField('alias') || !parent.childForFieldName('alias')
    default:
      return (
        IMPORTS.has(parent?.type ?? '') ||
        node.type === 'shorthand_property_identifier_pattern' ||
        isField('pattern') ||
        isField('parameter')
      )
  }
}
