// What Lightning CSS makes of values, so that Lime needs no grammar of its own for each property.
import { memoize } from '../base/collections.ts'
import { attempt } from '../base/errors.ts'
import { hexOf, parseColor } from './color.ts'
import { lightning } from './lightning.ts'

/** One spelling for all that mean the same, such as `margin:0 0` and `margin: 0px`. */
export const canonical = memoize((declarations: string): string => {
  const { transform } = lightning()
  const minify = () => transform({ filename: 'value.css', code: Buffer.from(`a{${declarations}}`), minify: true }).code
  return String(attempt(minify) ?? declarations.replace(/\s+/g, ''))
})

/** A colour as hex, and any other value as it is. */
export function shownValue(text: string): string {
  const color = parseColor(text)
  return color ? hexOf(color) : text
}

/** A token's type is not known, so it is tried as a colour, a shadow, a time and a length. */
export function isSameValue(a: string, b: string, property?: string): boolean {
  const isSameAs = (one: string) => canonical(`${one}:${a}`) === canonical(`${one}:${b}`)
  return (
    shownValue(a) === shownValue(b) ||
    (property ? [property] : ['box-shadow', 'transition-duration', 'inset']).some(isSameAs)
  )
}

/** Whether a browser would take a declaration. Nothing, for a property or a value that Lightning CSS cannot judge. */
export function isValid(property: string, value: string): boolean | undefined {
  if (/var\(|env\(|attr\(|[$@{}\uFFFC]|^(?:|inherit|initial|unset|revert(?:-layer)?)$/.test(value)) return undefined
  const { transform } = lightning()
  let kind: string | undefined
  const visitor = { Declaration: (declaration: { property: string }) => void (kind = declaration.property) }
  attempt(() => transform({ filename: 'value.css', code: Buffer.from(`a{${property}:${value}}`), visitor }))
  return kind === undefined || kind === 'custom' ? undefined : kind !== 'unparsed'
}
