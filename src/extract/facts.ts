import type { Span } from '../base/lines.ts'

export type NameKind = 'class' | 'id' | 'attribute' | 'keyframes' | 'property' | 'variable'

/**
 * Where a definition applies, as far as its own file can tell.
 * - `sheet`: wherever the stylesheet does, which is everywhere unless a component claims it.
 * - `module`, `component`: in one CSS Module, or in one component's markup.
 * - `global`: everywhere, although the stylesheet is scoped, as in `:host(.a)`.
 * - `pierce`: everywhere, and aimed at markup that someone else renders, as in `:deep(.a)` and `:global(.a)`.
 */
export type Scope = 'sheet' | 'module' | 'component' | 'global' | 'pierce'

/** A tag with classes: what a compound selector such as `a.cta.big` asks for, or what an element has. */
export interface Compound {
  /** In lower case. */
  tag?: string
  classes: string[]
}

/** An element of markup. Its `tag` is absent for a component, which may render any. */
export interface MarkupElement extends Compound {
  /** It may have more classes than those that are spelled out. */
  isOpen?: true
  /** One of those may be any name at all, as in `class="status {{ state }}"`. */
  isComputed?: true
  /** What it holds: no element, only plain ones, or a component or a slot. Absent when that is not known. */
  content?: 'nothing' | 'elements' | 'components'
}

/** An element within its own file. The span is its start tag. */
export interface TreeElement extends Span {
  element: MarkupElement
  /** As it is written. */
  name: string
  /** Absent at the top of a file, and wherever the file does not tell. */
  parent: TreeElement | undefined
  /** It may hold elements that the file does not show, or have others between it and its children. */
  hasHole?: true
  /** It prints a value that may be an element, as any value of JSX may. */
  hasMore?: true
}

export interface Definition extends Span {
  kind: NameKind
  /** May be a pattern; see `pattern.ts`. */
  name: string
  scope: Scope
  /** It gives the name a meaning but cannot be dead: `:not(.a)`, `[class^=a]`, a Sass stem, `@value`. */
  passive: boolean
  /** The whole rule, or the declaration of a custom property. */
  rule: Span
  /** The classes to its left in the selector and in the rules around it. */
  within: string[]
  /** All that the selector asks of the same element, when that is more than this name. */
  compound?: Compound
  /** It picks out other elements, as `.a` does in `.a .b`: `only` that, or `also` styles its own. */
  leads?: 'only' | 'also'
  /** The selector asks for nothing but this class and perhaps a tag, and the rule styles that element. */
  isBare?: true
  /** It is in a mixin, so it lands in whichever stylesheet includes that. */
  inMixin?: true
  /** For a pattern, the names that it makes of the literal values in its own file. */
  expansions?: string[]
  /** Those are all that it makes. */
  isExpanded?: true
  /** It is a pattern that styles a family but makes no name of it, as `[class^="icon-"]` does. */
  isFamily?: true
}

/** From strongest to weakest. Only an exact use can be undefined. */
export type Evidence = 'exact' | 'pattern' | 'string' | 'word'

/**
 * - `sets`: puts the name on an element, or gives a custom property a value.
 * - `selects`: looks for it, as `querySelector` and `href="#a"` do.
 * - `reads`: a stylesheet builds on it, through `var()`, `animation` or `@extend`.
 * - `applies`, `variant`: Tailwind's `@apply a`, and the `a` of `hover:a`.
 * - `mentions`: a string or a word, which may do any of these.
 */
export type UseRole = 'sets' | 'selects' | 'reads' | 'applies' | 'variant' | 'mentions'

export interface Use extends Span {
  /** Absent when the text may be a name of any kind. */
  kind?: NameKind
  name: string
  evidence: Evidence
  role: UseRole
  /** For a member of a CSS Module, its specifier. The empty string is this file's own module. */
  module?: string
  /** The element is part of this component's own markup, so no other component's scoped styles reach it. */
  stays?: true
  /** The element that gets the class or the id. */
  element?: MarkupElement
  /** The use counts only while this name is alive: the class that composes it, or the property that reads it. */
  owner?: { kind: NameKind; name: string }
  /** It has a fallback: a `var()` with a second argument, or a member that may be a global class instead. */
  optional?: true
  /** Something looks for elements by it: for these `alone`, or `among` others, as in `".a, .b"`. */
  lookup?: 'alone' | 'among'
  /** For a `var()`, the selectors and at-rules around it. */
  context?: string[]
  /** It is written in a constant, away from the element that gets it. */
  isHeld?: true
  /** The name starts with this constant of another file. */
  constant?: ImportedConstant
}

/** The span is where the constant is used. */
export interface ImportedConstant extends Span {
  specifier: string
  /** As it is exported, with a member after a dot. */
  name: string
}

export interface Import extends Span {
  specifier: string
  /**
   * `style`: `@import`, `@use`, `@forward`. `link`: a tag that loads a URL. `component-*`: a part of a component.
   * `base-class`: where a class of this file gets the class that it extends.
   */
  kind: 'script' | 'style' | 'link' | 'component-style' | 'component-template' | 'base-class'
  /** For `@use`, what its members are prefixed with; `*` for nothing. */
  namespace?: string
  /** For `@forward`, the prefix that it gives to members. */
  forwardsAs?: string
}

/** A custom property, or a Sass or Less variable, with its sigil. The span is its name. */
export interface Variable extends Span {
  name: string
  value: string
  /** The selectors and at-rules around it, outermost first. */
  context: string[]
}

export interface ColorLiteral extends Span {
  text: string
  /** The property that it paints; empty in the arguments of a mixin. */
  property: string
  context: string[]
  /** The syntax that a replacement must have. */
  syntax: 'css' | 'scss' | 'less'
  /** It is an argument of a function that Sass or Less computes, which cannot take a `var()`. */
  computed?: true
  /** It is one stop of a gradient, or one ingredient of `color-mix()`. */
  isBlended?: true
  /** It is an argument of `light-dark()`. */
  isHalf?: true
  /** The mixin that it is an argument of. */
  mixin?: string
  /** For Tailwind's `bg-[#fff]`: the utility's name, and the span of all of it. */
  utility?: Span & { name: string }
}

/** A viewport width in a media query. */
export interface Width extends Span {
  text: string
  bound: 'min' | 'max'
  /** The `@custom-media` that it is the value of. */
  declares?: string
}

export interface StyleDeclaration extends Span {
  /** In lower case, unless it is a custom property. A call has its keyword here, such as `@include` or `@apply`. */
  property: string
  /** With each run of white space as one space. */
  value: string
}

/** A block of declarations: a rule, an at-rule's own declarations, or an inline style. */
export interface StyleRule extends Span {
  /** With nesting resolved, and a hole for each interpolation. None where no selector picks the element. */
  selectors: string[]
  /** The at-rules around it, outermost first. */
  conditions: string[]
  /** Without those of the rules nested in it. */
  declarations: StyleDeclaration[]
}

export interface Ignore extends Span {
  /** Rules and proofs. Empty for all of them. */
  rules: string[]
  /** The words `lime-ignore`, with the rules after them. */
  directive: Span
}

/** All that Lime knows of one file. It follows from the file's language and text alone. */
export interface Facts {
  definitions: Definition[]
  uses: Use[]
  /** Uses that start with an imported constant. Each `name` is what follows the constant. */
  borrowedUses: Use[]
  /** Each word of the file's strings, or of its whole text when it has no grammar, with its first offset. */
  words: Map<string, number>
  wordEvidence: 'string' | 'word'
  rules: StyleRule[]
  imports: Import[]
  variables: Variable[]
  colors: ColorLiteral[]
  widths: Width[]
  ignores: Ignore[]
  /** Some class is wholly computed, as in `class={x}`. */
  computesClasses: boolean
  /** Each may add classes or custom properties, under the selectors and at-rules of its `context`. */
  mixinCalls: { name: string; context: string[] }[]
  /** Why the file could not be read in full. */
  problem?: string
  /** How many of its scripts and expressions have one. They are read as far as they go. */
  syntaxErrors?: number
  /** Reading it ran out of time, which may not happen again. */
  timedOut?: true
}

export function emptyFacts(): Facts {
  return {
    definitions: [],
    uses: [],
    borrowedUses: [],
    words: new Map(),
    wordEvidence: 'string',
    rules: [],
    imports: [],
    variables: [],
    colors: [],
    widths: [],
    ignores: [],
    computesClasses: false,
    mixinCalls: [],
  }
}
