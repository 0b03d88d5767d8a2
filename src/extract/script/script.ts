import { readStrings, readWords } from '../names.ts'
import type { Language, Reading } from '../reading.ts'
import { blank } from '../style/comments.ts'
import type { GrammarName } from '../tree/grammars.ts'
import { Parsed, wrapped, type Code } from '../tree/parsed.ts'
import { readTree } from '../tree/read-tree.ts'
import { UNKNOWN, type Fragment, type Value } from '../value.ts'
import { readAliasedHelpers } from './aliases.ts'
import { Claims } from './claims.ts'
import { Constants, dropRepeatedUses } from './constants.ts'
import { ModuleUses } from './modules.ts'
import { readNamedStrings } from './named-strings.ts'
import { withoutPipeArguments } from './pipes.ts'
import { readStructures } from './structures.ts'
import { jsxElementOf, jsxTreeOf } from './jsx.ts'
import { contains } from '../../base/lines.ts'

type Attempt = [GrammarName, Code?]

/** The type arguments in styled.a<Props>`…`, which the grammars would misparse as comparisons. */
const TYPES_OF_A_TAG = /\b(styled(?:\.\w+|\([\w.'"]+\))|css)(<[^`]{1,500}>)(?=`)/g

/** JavaScript and its dialects. The first grammar that reads the source without an error is used. */
export function script(grammars: GrammarName[]): Language {
  return {
    read(source, reading) {
      if (reading.elements && !/<\/|\/>/.test(source.text)) return
      const text = source.text.replace(TYPES_OF_A_TAG, (_, tag: string, types: string) => tag + blank(types))
      const attempts = grammars.map((name): Attempt => [name, wrapped({ ...source, text }, '', '')])
      const before = { uses: reading.facts.uses.length, definitions: reading.facts.definitions.length }
      readScript(parse(source, reading, attempts), reading)
      dropRepeatedUses(reading.facts, before.uses)
      if (/\bhtml`/.test(source.text)) exposeSharedMarkup(source, reading, before)
    },
    evaluate: (source, reading) => evaluate(source, reading, false),
  }
}

/**
 * Reads the JavaScript in a template's attribute or braces. For a `binding`, the caller records the resulting value,
 * so its strings are not also recorded as plain strings, which would count as uses of other components' scoped styles.
 */
export function templateCode(kind: 'binding' | 'expression'): Language {
  return {
    read: (source, reading) => void evaluate(source, reading, false),
    evaluate: (source, reading) => evaluate(source, reading, kind === 'binding'),
  }
}

function evaluate(source: Fragment, reading: Reading, isBinding: boolean): Value {
  for (const slot of source.slots) if (slot.role === 'value') readStrings(reading.facts, slot.value)
  const known = [...reading.moduleBindings.keys(), ...reading.boundHelpers.keys(), ...reading.constants.keys()]
  if (!/["'`{]|\.dataset\b/.test(source.text) && !known.some((name) => source.text.includes(name))) return UNKNOWN
  const unpiped = withoutPipeArguments(source.text)
  const attempts: Attempt[] = [['tsx', wrapped(source, '(', '\n)')]]
  if (unpiped !== source.text) attempts.push(['tsx', wrapped({ ...source, text: unpiped }, '(', '\n)')])
  // As a last attempt, parse without parentheses: an event handler may be several statements.
  const parsed = parse(source, reading, [...attempts, ['tsx']])
  const isExpression = parsed.code.text.length > source.text.length
  if (isBinding && !isExpression) readWords(reading.facts, source.text, source.start)
  return readScript(parsed, reading, isExpression ? { isBinding } : undefined)
}

function parse(source: Fragment, reading: Reading, [attempt, ...rest]: Attempt[]): Parsed {
  const [name, code] = attempt!
  const parsed = new Parsed(name, source, reading, code)
  if (!parsed.root.hasError || rest.length === 0) return parsed
  parsed.dispose()
  return parse(source, reading, rest)
}

function readScript(parsed: Parsed, reading: Reading, expression?: { isBinding: boolean }): Value {
  const result = expression && parsed.root.firstNamedChild?.firstNamedChild
  const tree = reading.elements && parsed.grammar === 'tsx' ? jsxTreeOf(parsed) : []
  for (const node of tree) reading.elements!.push(node)
  if (reading.elements && !/\bhtml`|\sclass=/.test(parsed.code.text)) {
    parsed.dispose()
    return UNKNOWN
  }
  return readTree(parsed, reading, {
    result,
    elementOf: (value, offset) => tree.findLast((node) => contains(node, offset))?.element ?? jsxElementOf(value),
    prepare(matches, evaluator) {
      const claims = new Claims(reading)
      const constants = new Constants(parsed, evaluator, reading)
      evaluator.follow = constants.follow
      new ModuleUses(parsed, evaluator, claims).read(matches)
      readAliasedHelpers(parsed, evaluator, claims)
      readStructures(matches, parsed, evaluator, claims)
      if (!expression) constants.share()
      readNamedStrings(parsed.source, matches, reading.facts)
      const value = result ? evaluator.evaluate(result) : UNKNOWN
      if (expression?.isBinding) claims.settle(value)
      return claims.spans
    },
  })
}

/** Lit markup in a helper or a subclass may be styled from another file, so let other files' scoped styles match it. */
function exposeSharedMarkup(source: Fragment, { facts }: Reading, before: { uses: number; definitions: number }): void {
  const hasOwnStyles = facts.definitions.slice(before.definitions).some(({ scope }) => scope === 'component')
  if (hasOwnStyles && !/\w\.styles\b/.test(source.text)) return
  for (const use of facts.uses.slice(before.uses)) delete use.stays
}
