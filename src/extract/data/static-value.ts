import type { Node } from 'web-tree-sitter'
import { isRecord } from '../../base/collections.ts'
import { LIMITS } from '../../base/limits.ts'
import { grammar } from '../tree/grammars.ts'

/** Marks a value that is known only by running the script. As a key, it marks an object that may have more keys. */
export const UNREAD = '\0unread'

/** Returns the exports of an imported module, or `UNREAD` if they are unknown. */
export type LoadModule = (specifier: string) => unknown

const TRANSPARENT = new Set([
  'parenthesized_expression',
  'as_expression',
  'satisfies_expression',
  'non_null_expression',
])
/** Functions that return their argument, such as `defineConfig()`. */
const IDENTITY = /^(?:define\w*|Object\.freeze|createTheme|extendTheme)$/

function childrenOf(node: Node | null | undefined): Node[] {
  return (node?.namedChildren ?? []).filter((child): child is Node => child !== null && !child.isExtra)
}

function member(owner: unknown, key: unknown): unknown {
  const isOwn = typeof owner === 'object' && owner !== null && Object.hasOwn(owner, String(key))
  return isOwn ? (owner as Record<string, unknown>)[String(key)] : UNREAD
}

/** The value that `require()` or a default import gets from a module with these exports. */
export function defaultOf(exports: unknown): unknown {
  return isRecord(exports) && 'default' in exports ? exports.default : exports
}

/** Reads the plain data that a JavaScript or TypeScript module exports, without running any of it. */
export function staticExports(text: string, load: LoadModule): Record<string, unknown> {
  const tree = grammar('tsx').parser.parse(text)!
  const scope = new Map<string, unknown>()
  const exports: Record<string, unknown> = {}

  const evaluate = (node: Node | null | undefined, depth = 0): unknown => {
    if (!node || depth > LIMITS.nestingDepth) return UNREAD
    const field = (name: string) => node.childForFieldName(name)
    const inner = (child: Node | null | undefined) => evaluate(child, depth + 1)
    if (TRANSPARENT.has(node.type)) return inner(childrenOf(node)[0])
    switch (node.type) {
      case 'string':
      case 'template_string':
        return node.text.includes('${') ? UNREAD : node.text.slice(1, -1)
      case 'number':
        return Number(node.text)
      case 'true':
      case 'false':
        return node.type === 'true'
      case 'identifier':
      case 'shorthand_property_identifier':
        return scope.has(node.text) ? scope.get(node.text) : UNREAD
      case 'member_expression':
        return member(inner(field('object')), field('property')?.text)
      case 'subscript_expression':
        return member(inner(field('object')), inner(field('index')))
      case 'array':
        return childrenOf(node).flatMap((item) =>
          item.type === 'spread_element' ? inner(childrenOf(item)[0]) : [inner(item)],
        )
      case 'object':
        return Object.fromEntries(childrenOf(node).flatMap((part) => entriesOf(part, inner)))
      case 'call_expression': {
        const [callee = '', first] = [field('function')?.text, childrenOf(field('arguments'))[0]]
        if (callee === 'require') return defaultOf(load(String(inner(first))))
        return IDENTITY.test(callee) ? inner(first) : UNREAD
      }
      // Read a function that returns an object literal, such as `({ theme }) => ({ … })`, as that object.
      case 'arrow_function':
        return field('body')?.type === 'parenthesized_expression' ? inner(field('body')) : UNREAD
      default:
        return UNREAD
    }
  }

  const declare = (declaration: Node | null, isExported: boolean) => {
    for (const declarator of childrenOf(declaration).filter((child) => child.type === 'variable_declarator')) {
      const target = declarator.childForFieldName('name')!
      const value = evaluate(declarator.childForFieldName('value'))
      if (target.type === 'identifier') scope.set(target.text, value)
      if (target.type === 'identifier' && isExported) exports[target.text] = value
      for (const part of childrenOf(target)) scope.set(part.text, member(value, part.text))
    }
  }

  try {
    for (const statement of childrenOf(tree.rootNode)) {
      const [first] = childrenOf(statement)
      if (statement.type === 'import_statement') {
        const module = load(String(evaluate(statement.childForFieldName('source'))))
        for (const clause of first?.type === 'import_clause' ? childrenOf(first) : []) {
          if (clause.type === 'identifier') scope.set(clause.text, defaultOf(module))
          else if (clause.type === 'namespace_import') scope.set(childrenOf(clause)[0]?.text ?? '', module)
          else
            for (const names of childrenOf(clause).map(childrenOf))
              scope.set(names.at(-1)?.text ?? '', member(module, names[0]?.text))
        }
      } else if (statement.type === 'export_statement') {
        const value = statement.childForFieldName('value')
        if (value) exports.default = evaluate(value)
        declare(statement.childForFieldName('declaration'), true)
        for (const names of first?.type === 'export_clause' ? childrenOf(first).map(childrenOf) : [])
          exports[names.at(-1)!.text] = evaluate(names[0])
      } else if (first?.type === 'assignment_expression') {
        const [, name] = /^(?:module\.)?exports(?:\.(\w+))?$|^tailwind\.config$/.exec(
          first.childForFieldName('left')!.text,
        ) ?? [null, null]
        if (name !== null) exports[name ?? 'default'] = evaluate(first.childForFieldName('right'))
      } else declare(statement, false)
    }
    return exports
  } finally {
    tree.delete()
  }
}

function entriesOf(part: Node, evaluate: (node: Node | null | undefined) => unknown): [string, unknown][] {
  if (part.type === 'shorthand_property_identifier') return [[part.text, evaluate(part)]]
  if (part.type === 'spread_element') {
    const spread = evaluate(childrenOf(part)[0])
    return isRecord(spread) ? Object.entries(spread) : [[UNREAD, UNREAD]]
  }
  const key = part.childForFieldName('key') ?? part.childForFieldName('name')
  const name =
    key?.type === 'property_identifier'
      ? key.text
      : evaluate(key?.type === 'computed_property_name' ? childrenOf(key)[0] : key)
  return [[String(name), evaluate(part.childForFieldName('value'))]]
}
