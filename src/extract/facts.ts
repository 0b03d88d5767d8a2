import type { Span } from '../base/lines.ts'

export type NameKind = 'class' | 'id' | 'attribute' | 'keyframes' | 'property' | 'variable'

/**
 * Where a definition applies, judging only by its own file.
 * - `sheet`: wherever the stylesheet applies, which is everywhere unless a component loads it as scoped styles.
 * - `module`, `component`: in one CSS Module, or in one component's markup.
 * - `global`: everywhere, although the stylesheet is scoped, as in `:host(.a)`.
 * - `pierce`: everywhere, and aimed at markup that someone else renders, as in `:deep(.a)` and `:global(.a)`.
 */
export type Scope = 'sheet' | 'module' | 'component' | 'global' | 'pierce'

/** A tag name and classes: what a compound selector such as `a.cta.big` requires, or what an element has. */
export interface Compound {
  /** In lower case. */
  tag?: string
  classes: string[]
}

/** An element in markup. `tag` is undefined for a component, which may render any tag. */
export interface MarkupElement extends Compound {
  /** The element may have more classes than those listed in `classes`. */
  isOpen?: true
  /** One of the element's classes is fully dynamic and could be any name, as in `class="status {{ state }}"`. */
  isComputed?: true
  /** The element's children: none, only HTML elements, or at least one component or slot. Undefined if unknown. */
  content?: 'nothing' | 'elements' | 'components'
}

/** An element in the markup tree of one file. The span covers its start tag. */
export interface TreeElement extends Span {
  element: MarkupElement
  /** The tag name, in the case that the source uses. */
  name: string
  /** Undefined for a top-level element, and when the parent cannot be determined from this file. */
  parent: TreeElement | undefined
  /** The element may have descendants that this file does not show, or extra wrappers around its children. */
  hasHole?: true
  /** The element renders a JSX variable, such as `{icon}`, which may be another child element. */
  hasMore?: true
}

export interface Definition extends Span {
  kind: NameKind
  /** May contain wildcards for interpolated parts, as for `.btn-#{$size}`; see `pattern.ts`. */
  name: string
  scope: Scope
  /** Counts as defining the name, but is never reported as unused: `:not(.a)`, `[class^=a]`, `.a { &-b {} }`. */
  passive: boolean
  /** The whole rule, or the declaration of a custom property. */
  rule: Span
  /** The classes to the left of this name in its selector, and in the selectors of the enclosing rules. */
  within: string[]
  /** The whole compound selector, such as `a.cta.big`, if it requires more of the element than this name. */
  compound?: Compound
  /** Set if the name selects other elements, like `.a` in `.a .b`. `also`: the rule styles its own element too. */
  leads?: 'only' | 'also'
  /** The whole selector is this one class, at most with a tag or a state, as in `.a` or `button.a:hover`. */
  isBare?: true
  /** Defined inside a mixin, so it is output by whichever stylesheet includes that mixin. */
  inMixin?: true
  /** For an interpolated name such as `.gap-#{$n}`, the names it expands to, using the values in its own file. */
  expansions?: string[]
  /** `expansions` is complete: the interpolated name produces no other names. */
  isExpanded?: true
  /** From an attribute selector such as `[class^="icon-"]`, which styles matching classes but generates none. */
  isFamily?: true
}

/** How sure it is that a text uses a name, from strongest to weakest. Only `exact` uses are reported as undefined. */
export type Evidence = 'exact' | 'pattern' | 'string' | 'word'

/**
 * - `sets`: puts the name on an element, or gives a custom property a value.
 * - `selects`: looks up elements by the name, as `querySelector` and `href="#a"` do.
 * - `reads`: a stylesheet refers to the name, through `var()`, `animation` or `@extend`.
 * - `applies`, `variant`: Tailwind's `@apply a`, and the `a` of `hover:a`.
 * - `mentions`: a string or a word, which may do any of these.
 */
export type UseRole = 'sets' | 'selects' | 'reads' | 'applies' | 'variant' | 'mentions'

export interface Use extends Span {
  /** Undefined when the text could be any kind of name: a class, an id, a custom property and so on. */
  kind?: NameKind
  name: string
  evidence: Evidence
  role: UseRole
  /** For a class from a CSS Module, the module's import path. An empty string means this file's own module. */
  module?: string
  /** The element is part of this component's own markup, so no other component's scoped styles apply to it. */
  stays?: true
  /** The element that gets the class or the id. */
  element?: MarkupElement
  /** The use counts only if `owner` is itself used: the class that `composes` it, or the property that reads it. */
  owner?: { kind: NameKind; name: string }
  /** The name need not be defined: a `var()` with a fallback, or a CSS Module class that may be global instead. */
  optional?: true
  /** Elements are looked up by this name: by one selector (`alone`), or in a list such as `".a, .b"` (`among`). */
  lookup?: 'alone' | 'among'
  /** For a `var()`, the selectors and at-rules around it. */
  context?: string[]
  /** The name is written in a constant, rather than directly on the element that gets it. */
  isHeld?: true
  /** The constant from another file that this name starts with, as in `${BLOCK}--big`. */
  constant?: ImportedConstant
}

/** A constant imported from another file. The span is where this file uses it. */
export interface ImportedConstant extends Span {
  specifier: string
  /** The exported name, such as `BLOCK`, or `CLASSES.open` for a member of an object or enum. */
  name: string
}

export interface Import extends Span {
  specifier: string
  /**
   * `style`: `@import`, `@use`, `@forward`. `link`: a tag that loads a URL. `component-*`: a component's styles or
   * template in a separate file. `base-class`: the import of a JavaScript class that this file extends.
   */
  kind: 'script' | 'style' | 'link' | 'component-style' | 'component-template' | 'base-class'
  /** For Sass's `@use`, the namespace of the module's members; `*` if they have none. */
  namespace?: string
  /** For `@forward`, the prefix that it gives to members. */
  forwardsAs?: string
}

/** A custom property, or a Sass or Less variable. `name` includes the `--`, `$` or `@`, and the span covers it. */
export interface Variable extends Span {
  name: string
  value: string
  /** The selectors and at-rules around the declaration, outermost first. */
  context: string[]
}

export interface ColorLiteral extends Span {
  text: string
  /** The CSS property whose value contains the colour; empty in the arguments of a mixin. */
  property: string
  context: string[]
  /** The stylesheet syntax that a suggested replacement must be written in. */
  syntax: 'css' | 'scss' | 'less'
  /** The colour is an argument of a Sass or Less function such as `darken()`, which cannot take a `var()`. */
  computed?: true
  /** The colour is a stop of a gradient, or an argument of `color-mix()`. */
  isBlended?: true
  /** The colour is one of the two arguments of `light-dark()`. */
  isHalf?: true
  /** The name of the mixin that the colour is passed to. */
  mixin?: string
  /** For Tailwind's `bg-[#fff]`: the utility's name (`bg`), and the span of the whole utility. */
  utility?: Span & { name: string }
}

/** A viewport width in a media query. */
export interface Width extends Span {
  text: string
  bound: 'min' | 'max'
  /** The name of the `@custom-media` that this width is part of, if any. */
  declares?: string
}

export interface StyleDeclaration extends Span {
  /** Lowercased, except for custom properties. For `@include`, `@apply` and the like, it is that keyword. */
  property: string
  /** Each run of whitespace is collapsed to one space. */
  value: string
}

/** A block of declarations: a rule, an at-rule's own declarations, or an inline style. */
export interface StyleRule extends Span {
  /** Nesting is resolved, and interpolations become `HOLE`. Empty for inline styles, keyframes and the like. */
  selectors: string[]
  /** The at-rules around the block, outermost first. */
  conditions: string[]
  /** The block's own declarations, excluding those of nested rules. */
  declarations: StyleDeclaration[]
}

export interface Ignore extends Span {
  /** The ids of the rules or proofs (kinds of finding) to suppress. Empty means all. */
  rules: string[]
  /** The span of the text `lime-ignore` and the rule ids after it. */
  directive: Span
}

/** Everything that Lime extracts from one file. It depends only on the file's language and text. */
export interface Facts {
  definitions: Definition[]
  uses: Use[]
  /** Uses that start with an imported constant, as in `${BLOCK}--big`. Each `name` is only the rest: `--big`. */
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
  /** Some class name in the file is fully dynamic, as in `class={x}`. */
  computesClasses: boolean
  /** Mixin calls, each of which may add classes or custom properties under the selectors and at-rules in `context`. */
  mixinCalls: { name: string; context: string[] }[]
  /** Why the file could not be read in full. */
  problem?: string
  /** The number of scripts and expressions in the file with a syntax error. What does parse is still read. */
  syntaxErrors?: number
  /** Parsing hit the time limit. Unlike other failures, this may not happen on the next run. */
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
