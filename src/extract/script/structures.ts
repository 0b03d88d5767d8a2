import type { Node, QueryMatch } from 'web-tree-sitter'
import { readTransition } from '../components/transitions.ts'
import { readNames } from '../names.ts'
import { readInlineStyle } from '../style/inline.ts'
import { captured, type Evaluator } from '../tree/evaluator.ts'
import type { Parsed } from '../tree/parsed.ts'
import { alternativesOf, textsOf, UNKNOWN, type Value } from '../value.ts'
import { readAngularOptions, readHostBinding } from './angular.ts'
import { readBemHelper } from './bem.ts'
import { entriesOf, type Claims } from './claims.ts'
import { readVariants } from './variants.ts'
import { mayHoldElement, readHeritage } from './heritage.ts'

interface Found {
  node: Node
  match: QueryMatch
  parsed: Parsed
  evaluator: Evaluator
  claims: Claims
}

const PROPS: Record<string, string> = { class: 'class', className: 'class', id: 'id', style: 'style' }

/** Handlers for captures that only scripts have. Matching these shapes with query patterns would be slow to compile. */
const STRUCTURES: Record<string, (value: Value, found: Found) => void> = {
  variants: (value, { match, claims }) => readVariants(value, claims, captured(match, '_name')?.text === 'tv'),
  props(props, { claims }) {
    for (const { name, value } of entriesOf(props)) if (Object.hasOwn(PROPS, name)) claims.capture(PROPS[name]!, value)
  },
  /** In `classNames={{ list: "a" }}` the values are classes. If a value is a condition, its key may be the class. */
  slots(slots, { claims }) {
    for (const { key, value } of entriesOf(slots)) {
      if (textsOf(value).length === 0 && !(value.kind === 'unknown' && value.holds)) claims.capture('class.maybe', key)
      else claims.capture(alternativesOf(value).some(({ kind }) => kind === 'record') ? 'class.maybe' : 'class', value)
      claims.settle(key)
    }
  },
  'bem.helper'(_, { node, match, parsed, evaluator, claims }) {
    readBemHelper(node, captured(match, '_maker')!, parsed, evaluator, claims.reading)
  },
  decorator(value, { node, match, claims }) {
    if (captured(match, '_name')?.text === 'HostBinding') readHostBinding(value, UNKNOWN, claims)
    else readAngularOptions(value, claims, !/\bencapsulation\s*:\s*(?:\w+\.None|2)\b/.test(node.text))
  },
  shadow(_, { node, evaluator, claims }) {
    for (const template of node.descendantsOfType('template_string')) {
      if (template?.parent?.childForFieldName('function')?.text !== 'css') continue
      claims.capture('stylesheet', evaluator.evaluate(template), { scope: 'component' })
    }
  },
  heritage(_, { node, evaluator, claims }) {
    if (mayHoldElement(claims.reading)) readHeritage(node, evaluator, claims.reading.facts)
  },
  transition(value, { node, evaluator, claims }) {
    if (value.kind !== 'record') readTransition(claims.reading.facts, 'react', value, evaluator.contentOf(node).start)
  },
  'style.key'(key, { match, evaluator, claims }) {
    const value = () => evaluator.evaluate(captured(match, 'style.value')!)
    readInlineStyle({ kind: 'record', entries: [{ key, value }] }, claims.reading)
  },
  /** In code that computes classes, such as a `rowClasses()` method, any object key may be a class. */
  'class.keys'(_, { node, evaluator, claims }) {
    for (const part of node.descendantsOfType(['pair', 'shorthand_property_identifier'])) {
      const key = part?.type === 'pair' ? part.childForFieldName('key') : part
      if (!key?.type.endsWith('identifier')) continue
      readNames(claims.reading.facts, evaluator.evaluate(key), { kind: 'class', role: 'sets', unsure: true })
    }
  },
}

export function readStructures(matches: QueryMatch[], parsed: Parsed, evaluator: Evaluator, claims: Claims): void {
  for (const match of matches) {
    for (const { name, node } of match.captures) {
      if (node.isExtra || !Object.hasOwn(STRUCTURES, name)) continue
      claims.reading.checkTime()
      STRUCTURES[name]!(evaluator.evaluate(node), { node, match, parsed, evaluator, claims })
    }
  }
}
