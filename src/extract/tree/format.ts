import { UNKNOWN, type Value } from '../value.ts'

/** `%s`, `%02d`, `%1$s`, `%[1]s`, `%(name)s`, `%<name>s`, `%{name}`, `{}` and `{name:>3}`. */
const PLACEHOLDER = /%(?:\(\w+\)|<\w+>|\[\d\]|\d\$)?[\d.+-]{0,6}[sdvifqrx]|%?\{[\w.[\]]*(?:[!:][^{}\s]{1,9})?\}/g

/** Replaces each placeholder in a format string, such as `%s` or `{}`, with an unknown value. */
export function withPlaceholders(value: Value): Value {
  if (value.kind === 'sequence') return { kind: 'sequence', parts: value.parts.map(withPlaceholders) }
  if (value.kind === 'choice') return { kind: 'choice', options: value.options.map(withPlaceholders) }
  if (value.kind !== 'text') return value
  const parts: Value[] = []
  let at = 0
  const addTextUpTo = (end: number) => {
    if (end > at) parts.push({ kind: 'text', text: value.text.slice(at, end), start: value.start + at })
  }
  for (const { 0: placeholder, index } of value.text.matchAll(PLACEHOLDER)) {
    addTextUpTo(index)
    parts.push(UNKNOWN)
    at = index + placeholder.length
  }
  addTextUpTo(value.text.length)
  return { kind: 'sequence', parts }
}
