import type { Node, QueryMatch } from 'web-tree-sitter'
import { readNames, type NameOptions } from '../names.ts'
import { HOLE } from '../pattern.ts'
import { captured, type Evaluator } from '../tree/evaluator.ts'
import type { Parsed } from '../tree/parsed.ts'
import { NOTHING, type Value } from '../value.ts'
import type { Claims } from './claims.ts'
import { argumentsOf, referencesTo, scopeOf } from './references.ts'

/** The value of `styles.a` inside a class string. It is already recorded as a whole class, so it acts as a space. */
const MEMBER: Value = { kind: 'text', text: ' ', start: -1 }
const STYLESHEET = /\.(?:p?css|s[ac]ss|less|styl)(?:\?module)?$/
/** An import with no stylesheet extension, such as `./styles`, may be a script, so its members' values are unknown. */
const mayBeScript = (module: string) => module.includes('/') && !STYLESHEET.test(module)
const TRANSPARENT = /^(?:parenthesized|non_null|as|satisfies|await)_expression$/
/** Syntax that mentions a CSS Module without using any of its classes, such as the type `typeof styles`. */
const IDLE = new Set(['type_query', 'import_specifier'])

/** Records the CSS Module classes that a script uses. This needs to follow variables, which a query cannot do. */
export class ModuleUses {
  readonly #parsed: Parsed
  readonly #evaluator: Evaluator
  readonly #claims: Claims
  /** The declarations of helpers such as `cx = classNames.bind(styles)` in this script, by name. */
  readonly #helpers = new Map<string, Node>()
  readonly #declared = new Set<number>()

  constructor(parsed: Parsed, evaluator: Evaluator, claims: Claims) {
    this.#parsed = parsed
    this.#evaluator = evaluator
    this.#claims = claims
  }

  read(matches: QueryMatch[]): void {
    const { moduleBindings, boundHelpers } = this.#claims.reading
    const inherited = [...moduleBindings]
    for (const helper of matches.flatMap((match) => captured(match, 'helper.made') ?? [])) this.#bind(helper, null)
    for (const match of matches) this.#readMatch(match, matches)
    for (const [name, module] of inherited)
      for (const reference of referencesTo(name, this.#parsed)) this.#follow(reference, module)
    for (const [name, module] of boundHelpers)
      for (const reference of referencesTo(name, this.#parsed, this.#helpers.get(name))) this.#call(reference, module)
  }

  #readMatch(match: QueryMatch, matches: QueryMatch[]): void {
    for (const { name, node } of match.captures) {
      if (!name.startsWith('module.') || name === 'module.source') continue
      const source = captured(match, 'module.source')
      const module = source ? this.#evaluator.contentOf(source).text : ''
      if (name === 'module.own') this.#readOwnModule(node)
      else if (name === 'module.local') this.#readStyleName(node, matches)
      else if (name === 'module.binding') this.#declare(node, module)
      else if (name === 'module.value') this.#follow(node, module)
      else if (name === 'module.member') this.#readSpecifier(node, module)
    }
  }

  #readSpecifier(name: Node, module: string): void {
    if (name.text === 'default') this.#declare(name.parent?.childForFieldName('alias') ?? name, module)
    else this.#use(module, this.#nameOf(name))
  }

  /** Reads Vue's `useCssModule(name)`. Skipped if this file has no such `<style module>`, as the module is unknown. */
  #readOwnModule(call: Node): void {
    const name = call.childForFieldName('arguments')?.firstNamedChild
    const module = this.#claims.reading.moduleBindings.get(name ? this.#evaluator.contentOf(name).text : '$style')
    if (module !== undefined) this.#follow(call, module)
  }

  /** In `styleName="a"` of react-css-modules, the class may come from any stylesheet that the script imports. */
  #readStyleName(value: Node, matches: QueryMatch[]): void {
    for (const source of matches.flatMap((match) => captured(match, 'import') ?? [])) {
      const module = this.#evaluator.contentOf(source).text
      if (STYLESHEET.test(module)) this.#use(module, this.#evaluator.evaluate(value), { unsure: true })
    }
  }

  #declare(name: Node, module: string): void {
    if (this.#declared.size === this.#declared.add(name.id).size) return
    if (scopeOf(name)?.type === 'program') this.#claims.reading.moduleBindings.set(name.text, module)
    if (isExported(name)) this.#useAll(module, name)
    for (const reference of referencesTo(name.text, this.#parsed, name)) this.#follow(reference, module)
  }

  #bind(name: Node, module: string | null): void {
    this.#claims.reading.boundHelpers.set(name.text, module)
    this.#helpers.set(name.text, name)
    if (module !== null && isExported(name)) this.#useAll(module, name)
  }

  /** Records the classes used through a reference to a whole CSS Module. If it is passed on, all count as used. */
  #follow(reference: Node, module: string): void {
    this.#claims.reading.checkTime()
    let node = reference
    while (node.parent && TRANSPARENT.test(node.parent.type)) node = node.parent
    const parent = node.parent
    if (!parent || IDLE.has(parent.type)) return
    // A bare `styles;` uses nothing, but a template's expression, which is parsed in parentheses, passes it on.
    if (parent.type === 'expression_statement' && node.type !== 'parenthesized_expression') return
    const is = (field: string) => parent.childForFieldName(field)?.id === node.id
    if (parent.type === 'member_expression' && is('object')) return this.#readMember(parent, module)
    if (parent.type === 'subscript_expression' && is('object')) return this.#readIndex(parent, module)
    const target = parent.type === 'variable_declarator' && is('value') ? parent.childForFieldName('name') : null
    if (target?.type === 'object_pattern') return this.#readPattern(target, module)
    if (target?.type === 'identifier' && isNeverReassigned(target, reference)) return this.#declare(target, module)
    const call = parent.type === 'arguments' ? parent.parent : null
    const helper = call?.parent?.type === 'variable_declarator' ? call.parent.childForFieldName('name') : null
    if (helper && call?.childForFieldName('function')?.text.endsWith('.bind')) this.#bind(helper, module)
    else this.#useAll(module, node)
  }

  #readMember(member: Node, module: string): void {
    const property = member.childForFieldName('property')!
    const holder = member.parent
    if (holder?.childForFieldName('function')?.id === member.id) {
      // `import("./a.css").then(() => …)` only waits for the stylesheet to load, and uses none of its classes.
      const isWaiting = /^\(\s*(?:async\s*)?(?:function\s*)?\(\s*\)/.test(holder.lastChild?.text ?? '')
      return property.text === 'then' && isWaiting ? undefined : this.#useAll(module, member)
    }
    if (property.text === 'default' || property.text === 'locals') {
      // After `require` or `import *`, `.default` and `.locals` are the module itself. Otherwise they are classes.
      const isWrapper =
        member.firstNamedChild?.type !== 'identifier' || holder?.childForFieldName('object')?.id === member.id
      if (isWrapper || holder?.type === 'variable_declarator') return this.#follow(member, module)
      this.#use(module, this.#nameOf(property), { unsure: true })
    } else this.#use(module, this.#nameOf(property), { unsure: hasFallback(member) })
    if (!mayBeScript(module)) this.#evaluator.assume(member, MEMBER)
  }

  #readIndex(subscript: Node, module: string): void {
    const index = subscript.childForFieldName('index')!
    const key = this.#evaluator.evaluate(index)
    if (key.kind === 'unknown' && !key.holds) this.#useAll(module, subscript)
    else this.#use(module, key, { unsure: hasFallback(subscript) })
    if (mayBeScript(module)) return
    this.#claims.spans.push(this.#parsed.spanOf(index))
    this.#evaluator.assume(subscript, MEMBER)
  }

  #readPattern(pattern: Node, module: string): void {
    for (const part of pattern.namedChildren) {
      if (!part || part.isExtra) continue
      const key = part.childForFieldName('key') ?? part.childForFieldName('left') ?? part
      const hasDefault = (part.childForFieldName('value') ?? part).type.endsWith('assignment_pattern')
      if (key.type === 'rest_pattern' || key.type === 'computed_property_name' || key.text === 'default')
        this.#useAll(module, key)
      else this.#use(module, this.#nameOf(key), { unsure: hasDefault })
    }
  }

  /** Records the classes in a call such as `cx("a")`, after `const cx = classNames.bind(styles)`. */
  #call(reference: Node, module: string | null): void {
    const [call, list] = [reference.parent, argumentsOf(reference)]
    if (!call || !list) return module === null ? undefined : this.#useAll(module, reference)
    const options = list.map((argument) => this.#evaluator.evaluate(argument))
    const value: Value = options.length > 0 ? { kind: 'choice', options } : NOTHING
    // A bound `classnames` outputs a name unchanged if the module lacks it, so it may be a global class.
    readNames(this.#claims.reading.facts, value, { kind: 'class', role: 'mentions', unsure: true })
    if (module !== null) this.#use(module, value, { optional: true })
    this.#evaluator.assume(call, MEMBER)
    this.#claims.spans.push(this.#parsed.spanOf(call.lastChild!))
  }

  #use(module: string, value: Value, options: Partial<NameOptions> = {}): void {
    readNames(this.#claims.reading.facts, value, { kind: 'class', role: 'sets', module, ...options })
  }

  #useAll(module: string, node: Node): void {
    const span = this.#parsed.spanOf(node)
    const { facts } = this.#claims.reading
    facts.uses.push({ kind: 'class', name: HOLE, evidence: 'pattern', role: 'sets', module, ...span })
  }

  #nameOf(node: Node): Value {
    const { text, start } = this.#evaluator.contentOf(node)
    return { kind: 'text', text, start }
  }
}

/** Whether a variable keeps its value: it is a `const`, or a `var` set by a call, as in `var a = require("a.css")`. */
function isNeverReassigned(name: Node, value: Node): boolean {
  return value.type === 'call_expression' || name.parent?.parent?.firstChild?.type === 'const'
}

function isExported(name: Node): boolean {
  return name.parent?.parent?.parent?.type === 'export_statement'
}

/** Whether a CSS Module class has a fallback, as in `styles.a ?? "a"`, so the author expects that it may be missing. */
function hasFallback(member: Node): boolean {
  const parent = member.parent
  const operator = parent?.type === 'binary_expression' ? parent.childForFieldName('operator')?.type : undefined
  return (operator === '??' || operator === '||') && parent?.childForFieldName('left')?.id === member.id
}
