import type { Compound, NameKind, Scope } from '../facts.ts'
import { HOLE } from '../pattern.ts'
import type { Reading } from '../reading.ts'

/** The end of a selector, which a nested `&` continues. */
export interface Tail {
  /** The name that a nested `&-suffix` extends. Undefined if the selector does not end in a name. */
  last?: { kind: NameKind; name: string }
  /** The scope of a nested name after a combinator, as in `& .a`. */
  scope: Scope
  /** The scope of a nested name in the same compound selector, as in `&.a`. */
  compoundScope: Scope
  /** The tag and classes of the selector's last compound. */
  compound?: Compound
}

/** What a stylesheet node inherits from the rules and at-rules that enclose it. */
export interface StyleContext {
  reading: Reading
  syntax: 'css' | 'scss' | 'less'
  /** The scope of the stylesheet itself. */
  scope: Scope
  /** The end of each selector of the enclosing rule. Empty at the top level. */
  tails: Tail[]
  /** The text before the `{` of each enclosing rule and at-rule, outermost first. */
  heads: string[]
  /** The selectors of the enclosing rule, with nesting resolved. */
  selectors: string[]
  within: string[]
  inMixin: boolean
  /** Sass variables that store a parent selector, as in `$self: &`, by name. */
  selves: Readonly<Record<string, Tail[]>>
  /** Inside Sass's nested properties, the prefix of each name: `border-` inside `border: { … }`. */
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
