import type { Compound, NameKind, Scope } from '../facts.ts'
import { HOLE } from '../pattern.ts'
import type { Reading } from '../reading.ts'

/** The end of a selector, which a nested `&` continues. */
export interface Tail {
  /** What `&-suffix` extends. Absent when the selector does not end in a name. */
  last?: { kind: NameKind; name: string }
  /** The scope of what follows after a combinator. */
  scope: Scope
  /** The scope of what is joined on directly, as in `&.a`. */
  compoundScope: Scope
  /** What it asks of its last element. */
  compound?: Compound
}

/** What the rules around a node of a stylesheet mean for it. */
export interface StyleContext {
  reading: Reading
  syntax: 'css' | 'scss' | 'less'
  /** The scope of the stylesheet itself. */
  scope: Scope
  /** One for each selector of the enclosing rule; none at the top. */
  tails: Tail[]
  /** The heads of the enclosing rules and at-rules. */
  heads: string[]
  /** The enclosing rule's, resolved. */
  selectors: string[]
  within: string[]
  inMixin: boolean
  /** The selectors that Sass variables hold, after `$self: &`. */
  selves: Readonly<Record<string, Tail[]>>
  /** Inside nested properties, the start of each name. */
  propertyPrefix?: string
  /** Inside a CSS `@function`, the custom properties that are its parameters. */
  parameters?: string[]
}

/** Masks Sass's `#{…}`, Less's `@{…}` and PostCSS's `$(…)` at equal length. */
export function maskInterpolation(text: string): string {
  if (!text.includes('{') && !text.includes('$(')) return text
  const masked = text.replace(/[#@]\{[^{}]*\}|\$\([\w-]+\)/g, (hole) => HOLE.repeat(hole.length))
  return masked === text ? text : maskInterpolation(masked)
}

/** Whether the at-rules around a declaration make it a variable of Tailwind's theme. */
export const isInTailwindTheme = (heads: readonly string[]) => heads.some((head) => head.startsWith('@theme'))
