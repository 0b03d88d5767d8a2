// Compares and validates CSS values with Lightning CSS, so that Lime needs no grammar of its own for each property.
import { memoize } from '../base/collections.ts'
import { hexOf, parseColor } from './color.ts'
import { minify } from './lightning.ts'

/** Normalizes declarations, so that equivalent ones such as `margin:0 0` and `margin: 0px` compare equal. */
export const canonical = memoize(
  (declarations: string) => minify(declarations) ?? declarations.replace(/\s+/g, ' ').replace(/ ?([,:;()]) ?/g, '$1'),
)

/** Formats a colour as hex, and leaves any other value as it is. */
export function shownValue(text: string): string {
  const color = parseColor(text)
  return color ? hexOf(color) : text
}

/** Whether two values are equivalent. With no `property`, they are tried as colours, shadows, times and lengths. */
export function isSameValue(a: string, b: string, property?: string): boolean {
  const isSameAs = (one: string) => canonical(`${one}:${a}`) === canonical(`${one}:${b}`)
  return (
    shownValue(a) === shownValue(b) ||
    (property ? [property] : ['box-shadow', 'transition-duration', 'inset']).some(isSameAs)
  )
}

/** Whether a browser would accept a declaration. Returns undefined if Lightning CSS cannot judge it. */
export function isValid(property: string, value: string): boolean | undefined {
  if (/var\(|env\(|attr\(|[$@{}\uFFFC]|^(?:|inherit|initial|unset|revert(?:-layer)?)$/.test(value)) return undefined
  let kind: string | undefined
  const visitor = { Declaration: (declaration: { property: string }) => void (kind = declaration.property) }
  minify(`${property}:${value}`, visitor)
  return kind === undefined || kind === 'custom' ? undefined : kind !== 'unparsed'
}
