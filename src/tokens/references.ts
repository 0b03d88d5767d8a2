import { escapeRegExp } from '../base/text.ts'

/** Finds where a custom property, or a Sass or Less variable, is read and not declared. */
export function referencePattern(name: string): RegExp {
  return new RegExp(`${escapeRegExp(name)}(?![\\w-]|\\s*:)`, 'g')
}
