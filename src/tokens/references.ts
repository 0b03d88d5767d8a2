import valueParser from 'postcss-value-parser'
import { escapeRegExp } from '../base/text.ts'

/** A regex that matches reads, but not declarations, of a custom property or a Sass or Less variable. */
export function referencePattern(name: string): RegExp {
  return new RegExp(`${escapeRegExp(name)}(?![\\w-]|\\s*:)`, 'g')
}

/** The custom properties and the Sass and Less variables that a value reads. */
export function tokensIn(value: string): string[] {
  const names: string[] = []
  if (!/--|[$@]/.test(value)) return names
  valueParser(value).walk(({ type, value: word }) => {
    const name = type === 'word' && /(?:^--|[$@])[\w-]+/.exec(word)?.[0]
    if (name) names.push(name)
  })
  return names
}
