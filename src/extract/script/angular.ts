import { readInlineStyle } from '../style/inline.ts'
import { fragmentOf, UNKNOWN, type Value } from '../value.ts'
import { entriesOf, type Claims } from './claims.ts'

/** Reads the options of Angular's `@Component` or `@Directive`. Without view encapsulation, the styles are global. */
export function readAngularOptions(options: Value, claims: Claims, isEncapsulated: boolean): void {
  for (const { name, value } of entriesOf(options)) {
    if (name === 'selector') claims.capture('selector', value)
    else if (name === 'template') claims.capture('markup', value)
    else if (name === 'templateUrl') claims.capture('import.template', value)
    else if (/^styleUrls?$/.test(name)) claims.capture(isEncapsulated ? 'import.style' : 'import', value)
    else if (name === 'styles') claims.capture('stylesheet', value, isEncapsulated ? { scope: 'component' } : {})
    else if (name === 'host') for (const entry of entriesOf(value)) readHostEntry(entry.key, entry.value, claims)
  }
}

function readHostEntry(key: Value, value: Value, claims: Claims): void {
  if (key.kind !== 'text') return
  if (!/^[[(]/.test(key.text)) return readHostBinding(key, value, claims)
  const code = fragmentOf(value)
  const target: Value = { kind: 'text', text: key.text.slice(1, -1), start: key.start + 1 }
  readHostBinding(target, code ? claims.reading.evaluate('expression', code) : UNKNOWN, claims)
  claims.settle(key)
  if (value.kind === 'text') claims.settle(value)
}

/** Records an Angular host binding: a `target` such as `class.open` or `attr.id`, and the value bound to it. */
export function readHostBinding(target: Value, value: Value, claims: Claims): void {
  if (target.kind !== 'text') return
  const [, prefix = '', name = ''] = /^((?:class|style|attr)\.)?([^.]*)/.exec(target.text) ?? []
  const key: Value = { kind: 'text', text: name, start: target.start + prefix.length }
  if (prefix === 'class.') claims.capture('class', key)
  else if (prefix === 'style.')
    readInlineStyle({ kind: 'record', entries: [{ key, value: () => value }] }, claims.reading)
  else if (name === 'class' || name === 'className') claims.capture('class', value)
  else if (name === 'id' || name === 'style') claims.capture(name, value)
  else if (name.startsWith('data-')) claims.capture('attribute', key)
  claims.settle(target)
}
