// Prefilters: cheap text searches that rule a file out without parsing it. They may give false positives, but never
// false negatives. Those for scripts take their search words from the tree-sitter queries.
import { commentTest } from './comment-spans.ts'
import { mayAliasHelper } from './script/aliases.ts'
import { captureStart, captureTest } from './tree/queries.ts'

/** Syntax that defines names in ways that the `DEFINING` regex misses, such as escapes and `@value`. */
const DEFINES_OTHERWISE = /[.#][\w-]*\\[^"'ntr]|@value|@utility|:export|:import|\[class|[#@]\{&/
const DEFINING = /(?:[.#[&}]|@property\s+|keyframes\s+(?::\w+\(|["']|-global-)?|(?=--[\w-]+\s*[:/]))([\w-]+)/gi

/** Returns a prefilter: whether the styles in `text` could define a given name. */
export function definitionFilter(text: string): (name: string) => boolean {
  if (DEFINES_OTHERWISE.test(text)) return () => true
  const [whole, suffixes] = [new Set<string>(), new Set<string>()]
  for (const { 0: written, 1: word = '' } of text.matchAll(DEFINING))
    (/^[&}]/.test(written) ? suffixes : whole).add(/^data-/i.test(word) ? word.toLowerCase() : word)
  return (name) => {
    // A name with punctuation or a leading digit needs a CSS escape, and this text has none (checked above).
    if (/^\d|[ -,./:-@[-^`{-~]/.test(name)) return false
    if (whole.has(name) || /[^ -~]/.test(name)) return true
    for (let from = 0; from < name.length; from++) if (suffixes.has(name.slice(from))) return true
    return false
  }
}

const inScripts = (captures: RegExp) => captureTest('tsx', captures)

/** Matches these attributes in markup. Markup inside a string is parsed wherever in a script the string is. */
const MARKUP_WITH = (attributes: string) => new RegExp(String.raw`\s(?:${attributes})\s*=\s*\\?["'$]`, 'i')
const [MARKUP_WITH_CLASS, MARKUP_WITH_REFERENCE] = [MARKUP_WITH('class'), MARKUP_WITH('for|href|aria-\\w+')]

const capturesClasses = inScripts(
  /^(?:class|props|variants|slots|decorator|markup|transition|bem\.helper|helper\.made)$/,
)
const capturesOtherClasses = inScripts(/^class\.(?:keys|select|lookup)$/)
/** An exported string that looks like a class name, which another file may put on an element. */
const EXPORTS_A_NAME = /^export const \w+[^=\n]*=\s*["'`][\w -]*[a-z][-_]+[a-zA-Z][\w -]*["'`]/m

/** Whether a script could put a class on an element, rather than merely contain its name in a string. */
export const handlesClasses = (text: string) =>
  MARKUP_WITH_CLASS.test(text) ||
  capturesClasses(text) ||
  mayAliasHelper(text) ||
  takesMembers(text) ||
  EXPORTS_A_NAME.test(text) ||
  capturesOtherClasses(text)

const capturesOnServers = (['ruby', 'python', 'php'] as const).map((grammar) => captureTest(grammar, /^class$/))

/** Whether Ruby, Python or PHP code could put a class on an element. */
export const serverHandlesClasses = (text: string) =>
  /class/i.test(text) && (MARKUP_WITH_CLASS.test(text) || capturesOnServers.some((captures) => captures(text)))

export const holdsMarkup = (text: string) => /<[a-z][\w-]*[\s>]/i.test(text)

const stringsBy = (token: RegExp) => (text: string) =>
  (text.match(token) ?? []).filter((one) => !/^[#/]/.test(one)).join('\n')

/** Extracts a file's string literals, in languages where only those can hold names. Quotes in comments are skipped. */
export const STRINGS_OF: Record<string, (text: string) => string> = {
  python: stringsBy(/#.*|("{3}|'{3})[^]*?\1|(["'])(?:\\[^]|(?!\2)[^\\\n])*\2/g),
  go: stringsBy(/\/\/.*|\/\*[^]*?\*\/|`[^`]*`|(["'])(?:\\.|(?!\1)[^\\\n])*\1/g),
}

const capturesLookups = inScripts(/^(?:selector|id\.select|class\.lookup)$/)

/** Whether code could look for elements by a class or an id. */
export const looksUpElements = (text: string) => capturesLookups(text) || MARKUP_WITH_REFERENCE.test(text)

const capturesModules = inScripts(/^module\./)

/** Whether a file could import names from a stylesheet, as in `styles.card` of a CSS Module. */
export const takesMembers = (text: string) => capturesModules(text) || /<style[^>]*\smodule\b/.test(text)

const capturesStyles = inScripts(/^(?:style|style\.key)$/)

export const holdsInlineStyles = (text: string) => capturesStyles(text) || /\sstyle=/.test(text)

/** Where a stylesheet may start within markup, in any of the template languages. */
const STYLE_BLOCK = /<style\b|\{%-?\s*style|(?:^|[\s%])(?:style\.\s*$|:s?[ac]ss\b)/im
const stylesheetStart = captureStart('tsx', /^(?:stylesheet|shadow)$/)
const capturesDecorators = inScripts(/^decorator$/)

function startOfStyles(text: string): number {
  const [block, option] = [text.search(STYLE_BLOCK), text.search(/\bstyles\s*:/)]
  return Math.min(
    stylesheetStart(text),
    block < 0 ? Infinity : block,
    option >= 0 && capturesDecorators(text) ? option : Infinity,
  )
}

/** The text of a script or template from its first embedded stylesheet to the end. Empty if it cannot have one. */
export const embeddedStylesOf = (text: string) => text.slice(startOfStyles(text))

/** Syntax that may define a name with a wildcard: interpolation, `[class^=a]`, or `&-suffix` in a mixin. */
const MAKES_PATTERNS = /[#@]\{|\{[{%]|<[%?]|\$\(|[.\w-]\$\w|\[class|mixin|@utility|^=|&[\w-]/im
/** Like `MAKES_PATTERNS`, for styles embedded in a script or template: only interpolation inside a name counts. */
const MAKES_PATTERNS_INSIDE =
  /(?:[.#&]|--)[\w-]*(?:[#@$]?\{[^\s}]|\{[{%]|<[%?]|["']\s*\+)|\}\}?[\w-]+[^;{}\n]*\{|\[class|mixin|@utility|&[\w-]+[^;]|lang=.styl/i

export const makesAnyName = (text: string) =>
  /@(?:each|for|while|utility)\b|\beach\(|\bwhen\s*\(|\[class|(?:[.#]|--|keyframes\s+)[#@]\{/.test(text)
export const makesPatterns = (text: string) => MAKES_PATTERNS.test(text)
export const embedsPatterns = (styles: string) => MAKES_PATTERNS_INSIDE.test(styles)

/** Returns a prefilter: whether a name could be part of a compound selector such as `.a.b`. With `&.a`, any could. */
export function compoundFilter(styles: string): (name: string) => boolean {
  if (/&[.#-]/.test(styles)) return () => true
  const runs = styles.match(/[\w)\]-][.#][\w.#-]+|(?<=[.#])[\w-]+(?=[.:[])/g) ?? []
  const joined = new Set(runs.flatMap((run) => run.split(/[.#]/)))
  return (name) => joined.has(name) || /[^\w-]/.test(name)
}

const styleTagsIn = (text: string) => text.match(/<style\b[^>]*>/gi) ?? []
const hasOnlyBlocks = (text: string) => stylesheetStart(text) === Infinity
/** Whether all of a script's CSS is in a class with `static styles`, which Lit scopes to the component. */
const hasOnlyStaticStyles = (text: string) =>
  !STYLE_BLOCK.test(text) &&
  /^static\s/.test(embeddedStylesOf(text)) &&
  !/\n\}\s[^]*\b(?:css\s*`|styled[.(])/.test(embeddedStylesOf(text))

/** For each language, a test of whether all the styles in a file are certainly scoped to its component. */
export const SCOPES_ALL: Record<string, (text: string) => boolean> = {
  vue: (text) => hasOnlyBlocks(text) && styleTagsIn(text).every((tag) => /\s(?:scoped|module)\b/.test(tag)),
  svelte: (text) => hasOnlyBlocks(text) && styleTagsIn(text).length === 1 && /^<style\b(?![^>]*global)/m.test(text),
  astro: (text) => hasOnlyBlocks(text) && styleTagsIn(text).every((tag) => !tag.includes('is:')),
  typescript: hasOnlyStaticStyles,
  javascript: hasOnlyStaticStyles,
}

export const leavesScope = (styles: string) =>
  /:(?:global|deep|slotted|v-|host-context)|-deep|>>>|\/deep\/|@mixin|(?::host|:root|html|body)(?:[.#(]|\[class|\s*\{[^}]*&)/.test(
    styles,
  )

/** Whether Markdown could have HTML attributes. Most files have none, and so need not be parsed. */
export const markdownHasAttributes = (text: string) => /class|style|\{[:.# ]|(?:href|for)=/i.test(text)

const CLASS_ATTRIBUTE = /<[a-zA-Z][\w-]*\s(?:[^<>]*\s)?class="([\w\s-]+)[\s"]/g

/** The literal classes on a component's elements. Unlike a prefilter, it may miss some but never adds a wrong one. */
export function plainClassesOf(text: string): Set<string> {
  const isComment = commentTest(text)
  return new Set(
    [...text.matchAll(CLASS_ATTRIBUTE)].flatMap(({ 1: names = '', index }) =>
      isComment(index) ? [] : names.split(/\s+/),
    ),
  )
}

const IN_A_WORD = /[\w-]/

/** Whether `written` occurs in `text`, with no word character or dash after it, at an index that passes `test`. */
function occursWhere(text: string, written: string, test: (index: number) => boolean): boolean {
  for (let index = text.indexOf(written); index >= 0; index = text.indexOf(written, index + 1))
    if (!IN_A_WORD.test(text.charAt(index + written.length)) && test(index)) return true
  return false
}

const isWordIn = (text: string, word: string) =>
  occursWhere(text, word, (index) => !IN_A_WORD.test(text.charAt(index - 1)) || text[index - 2] === '\\')

/** Whether a script could use a class name unquoted: as an object key (`{ active: true }`) or as `styles.active`. */
export const namesWithoutQuotes = (text: string) =>
  text.includes('dataset') || handlesClasses(text) || /[cC]lass\w*\s*[=:(]/.test(text)

const AS_A_FLAG = /^\s*:\s*(?:true|false|!|[^,;\n]*(?:[=!]=|&&|[<>]))/

/** The file that a `ScriptFilter` tests. `strings` is lazy, because finding string literals takes a tokenizer. */
export interface Script {
  text: string
  isMarkup: boolean
  /** The file is a large vendored or bundled script, on which no tree-sitter query runs. */
  isLibrary: boolean
  strings(): string
}

/** Whether a script could use a name in a string literal, or as a key with a boolean value: `{ active: a === b }`. */
export const scriptMayUse = ({ text, strings }: Script, name: string) =>
  /\W/.test(name) ||
  occursWhere(text, name, (index) => AS_A_FLAG.test(text.slice(index + name.length, index + 300))) ||
  isWordIn(strings(), name)

/** A prefilter: whether a file could use a name. `isBuilt` means it may build the name from pieces. */
export type ScriptFilter = (script: Script, name: string, isBuilt: boolean) => boolean

const takesClasses = inScripts(/^class\.(?:select|lookup)$/)

export const maySelectClass: ScriptFilter = ({ text, strings, isLibrary }, name, isBuilt) =>
  /[^\w-]/.test(name) ||
  (!isLibrary && (takesClasses(text) || ((isBuilt || /\.(?:\$\{|["']\s*\+)/.test(text)) && capturesLookups(text)))) ||
  text.includes(`.${name}_`) ||
  [() => text, strings].every((part) => occursWhere(part(), `.${name}`, () => true))

export const mayNameClass: ScriptFilter = (script, name, isBuilt) =>
  script.isMarkup ||
  handlesClasses(script.text) ||
  serverHandlesClasses(script.text) ||
  maySelectClass(script, name, isBuilt)

export const maySetProperty: ScriptFilter = ({ text }, name, isBuilt) =>
  isBuilt ||
  text.includes('define:vars') ||
  occursWhere(text, name, (index) => !text.startsWith('var(', index - 'var('.length))

/**
 * Cuts an Angular component down to its `@Component({…})`, which is enough to find its stylesheet and template.
 * Returns undefined if the rest of the file has another component or mentions another stylesheet or template.
 */
export function componentHeadOf(text: string): string | undefined {
  const { 0: head = '', index = 0 } = /^@Component\(\{$[^]*?^\}\)(?=\s+(?:export|class)\s)/m.exec(text) ?? {}
  const [before, after] = [text.slice(0, index), text.slice(index + head.length)]
  const isAlone = !/@(?:Component|Directive)|\.(?:p?css|s[ac]ss|less|styl|html)\b/.test(before + after)
  const isCode = before.lastIndexOf('/*') <= before.lastIndexOf('*/') && before.split('`').length % 2 === 1
  return head && isAlone && isCode ? `${head} class Component {}` : undefined
}
