// Quick looks at a file's text that tell what parsing it cannot find. Each may say yes in vain, and never no. What
// they know of scripts comes from the queries.
import { commentTest } from './comment-spans.ts'
import { mayAliasHelper } from './script/aliases.ts'
import { captureStart, captureTest } from './tree/queries.ts'

/** Syntax that defines names in ways that `DEFINING` does not see. */
const DEFINES_OTHERWISE = /[.#][\w-]*\\[^"'ntr]|@value|@utility|:export|:import|\[class|[#@]\{&/
const DEFINING = /(?:[.#[&}]|@property\s+|keyframes\s+(?::\w+\(|["']|-global-)?|(?=--[\w-]+\s*[:/]))([\w-]+)/gi

/** Whether a text with styles in it could define a name. */
export function definitionFilter(text: string): (name: string) => boolean {
  if (DEFINES_OTHERWISE.test(text)) return () => true
  const [whole, suffixes] = [new Set<string>(), new Set<string>()]
  for (const { 0: written, 1: word = '' } of text.matchAll(DEFINING))
    (/^[&}]/.test(written) ? suffixes : whole).add(/^data-/i.test(word) ? word.toLowerCase() : word)
  return (name) => {
    // Any other sign, or a digit at the start, takes an escape.
    if (/^\d|[ -,./:-@[-^`{-~]/.test(name)) return false
    if (whole.has(name) || /[^ -~]/.test(name)) return true
    for (let from = 0; from < name.length; from++) if (suffixes.has(name.slice(from))) return true
    return false
  }
}

const inScripts = (captures: RegExp) => captureTest('tsx', captures)

/** A string with markup in it is read whatever holds it. */
const MARKUP_WITH = (attributes: string) => new RegExp(String.raw`\s(?:${attributes})\s*=\s*\\?["'$]`, 'i')
const [MARKUP_WITH_CLASS, MARKUP_WITH_REFERENCE] = [MARKUP_WITH('class'), MARKUP_WITH('for|href|aria-\\w+')]

const capturesClasses = inScripts(
  /^(?:class|props|variants|slots|decorator|markup|transition|bem\.helper|helper\.made)$/,
)
const capturesOtherClasses = inScripts(/^class\.(?:keys|select|lookup)$/)
/** Another file may put it on an element. */
const EXPORTS_A_NAME = /^export const \w+[^=\n]*=\s*["'`][\w -]*[a-z][-_]+[a-zA-Z][\w -]*["'`]/m

/** Whether a script could put a class on an element, as opposed to only holding a string. */
export const handlesClasses = (text: string) =>
  MARKUP_WITH_CLASS.test(text) ||
  capturesClasses(text) ||
  mayAliasHelper(text) ||
  takesMembers(text) ||
  EXPORTS_A_NAME.test(text) ||
  capturesOtherClasses(text)

const capturesOnServers = (['ruby', 'python', 'php'] as const).map((grammar) => captureTest(grammar, /^class$/))

/** The same for code in another language. */
export const serverHandlesClasses = (text: string) =>
  /class/i.test(text) && (MARKUP_WITH_CLASS.test(text) || capturesOnServers.some((captures) => captures(text)))

export const holdsMarkup = (text: string) => /<[a-z][\w-]*[\s>]/i.test(text)

const stringsBy = (token: RegExp) => (text: string) =>
  (text.match(token) ?? []).filter((one) => !/^[#/]/.test(one)).join('\n')

/** The strings of the languages that have no other way to write a name. Comments are matched so that a quote in one is passed over. */
export const STRINGS_OF: Record<string, (text: string) => string> = {
  python: stringsBy(/#.*|("{3}|'{3})[^]*?\1|(["'])(?:\\[^]|(?!\2)[^\\\n])*\2/g),
  go: stringsBy(/\/\/.*|\/\*[^]*?\*\/|`[^`]*`|(["'])(?:\\.|(?!\1)[^\\\n])*\1/g),
}

const capturesLookups = inScripts(/^(?:selector|id\.select|class\.lookup)$/)

/** Whether code could look for elements by a class or an id. */
export const looksUpElements = (text: string) => capturesLookups(text) || MARKUP_WITH_REFERENCE.test(text)

const capturesModules = inScripts(/^module\./)

/** Whether a file could take members from a stylesheet, as from a CSS Module. */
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

/** A script or a template from its first styles on. Empty, if it can have no stylesheet in it. */
export const embeddedStylesOf = (text: string) => text.slice(startOfStyles(text))

/** Interpolation, a family like `[class^=a]`, or a mixin's `&-suffix`. */
const MAKES_PATTERNS = /[#@]\{|\{[{%]|<[%?]|\$\(|[.\w-]\$\w|\[class|mixin|@utility|^=|&[\w-]/im
/** In a script or a template, only a hole within a selector's name or a property's. */
const MAKES_PATTERNS_INSIDE =
  /(?:[.#&]|--)[\w-]*(?:[#@$]?\{[^\s}]|\{[{%]|<[%?]|["']\s*\+)|\}\}?[\w-]+[^;{}\n]*\{|\[class|mixin|@utility|&[\w-]+[^;]|lang=.styl/i

export const makesAnyName = (text: string) =>
  /@(?:each|for|while|utility)\b|\beach\(|\bwhen\s*\(|\[class|(?:[.#]|--|keyframes\s+)[#@]\{/.test(text)
export const makesPatterns = (text: string) => MAKES_PATTERNS.test(text)
export const embedsPatterns = (styles: string) => MAKES_PATTERNS_INSIDE.test(styles)

/** Whether styles could have a name in a compound selector. Through `&`, any name may be. */
export function compoundFilter(styles: string): (name: string) => boolean {
  if (/&[.#-]/.test(styles)) return () => true
  const runs = styles.match(/[\w)\]-][.#][\w.#-]+|(?<=[.#])[\w-]+(?=[.:[])/g) ?? []
  const joined = new Set(runs.flatMap((run) => run.split(/[.#]/)))
  return (name) => joined.has(name) || /[^\w-]/.test(name)
}

const styleTagsIn = (text: string) => text.match(/<style\b[^>]*>/gi) ?? []
const hasOnlyBlocks = (text: string) => stylesheetStart(text) === Infinity
/** A script's styles are scoped from `static styles` on. */
const hasOnlyStaticStyles = (text: string) =>
  !STYLE_BLOCK.test(text) &&
  /^static\s/.test(embeddedStylesOf(text)) &&
  !/\n\}\s[^]*\b(?:css\s*`|styled[.(])/.test(embeddedStylesOf(text))

/** By language, whether every stylesheet of a file is sure to be its component's. */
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

/** Most pages of Markdown have no attribute at all. */
export const markdownHasAttributes = (text: string) => /class|style|\{[:.# ]|(?:href|for)=/i.test(text)

const CLASS_ATTRIBUTE = /<[a-zA-Z][\w-]*\s(?:[^<>]*\s)?class="([\w\s-]+)[\s"]/g

/** The classes that a component plainly has on its own elements. This one may say no in vain, and never yes. */
export function plainClassesOf(text: string): Set<string> {
  const isComment = commentTest(text)
  return new Set(
    [...text.matchAll(CLASS_ATTRIBUTE)].flatMap(({ 1: names = '', index }) =>
      isComment(index) ? [] : names.split(/\s+/),
    ),
  )
}

const IN_A_WORD = /[\w-]/

/** Whether a text stands at the end of a word at some place that passes a test. */
function standsWhere(text: string, written: string, test: (index: number) => boolean): boolean {
  for (let index = text.indexOf(written); index >= 0; index = text.indexOf(written, index + 1))
    if (!IN_A_WORD.test(text.charAt(index + written.length)) && test(index)) return true
  return false
}

const isWordIn = (text: string, word: string) =>
  standsWhere(text, word, (index) => !IN_A_WORD.test(text.charAt(index - 1)) || text[index - 2] === '\\')

/** Whether a script could use names as keys of classes, or as members of a CSS Module. */
export const namesWithoutQuotes = (text: string) =>
  text.includes('dataset') || handlesClasses(text) || /[cC]lass\w*\s*[=:(]/.test(text)

const AS_A_FLAG = /^\s*:\s*(?:true|false|!|[^,;\n]*(?:[=!]=|&&|[<>]))/

/** A file's text, and its strings, which take a tokenizer to find. */
export interface Script {
  text: string
  isMarkup: boolean
  /** No query runs on it. */
  isLibrary: boolean
  strings(): string
}

/** Whether any other script could use a name. An identifier has no dash, so such a name is in a string or a comment. */
export const scriptMayUse = ({ text, strings }: Script, name: string) =>
  /\W/.test(name) ||
  standsWhere(text, name, (index) => AS_A_FLAG.test(text.slice(index + name.length, index + 300))) ||
  isWordIn(strings(), name)

/** Whether a file could do something with a name, which it either spells or may build from pieces. */
export type ScriptFilter = (script: Script, name: string, isBuilt: boolean) => boolean

const takesClasses = inScripts(/^class\.(?:select|lookup)$/)

export const maySelectClass: ScriptFilter = ({ text, strings, isLibrary }, name, isBuilt) =>
  /[^\w-]/.test(name) ||
  (!isLibrary && (takesClasses(text) || ((isBuilt || /\.(?:\$\{|["']\s*\+)/.test(text)) && capturesLookups(text)))) ||
  text.includes(`.${name}_`) ||
  [() => text, strings].every((part) => standsWhere(part(), `.${name}`, () => true))

export const mayNameClass: ScriptFilter = (script, name, isBuilt) =>
  script.isMarkup ||
  handlesClasses(script.text) ||
  serverHandlesClasses(script.text) ||
  maySelectClass(script, name, isBuilt)

export const maySetProperty: ScriptFilter = ({ text }, name, isBuilt) =>
  isBuilt ||
  text.includes('define:vars') ||
  standsWhere(text, name, (index) => !text.startsWith('var(', index - 'var('.length))

/**
 * The decorator of a file with one Angular component, as a script of its own. It is all that it takes to tell which
 * stylesheet and template the component owns. Nothing, if the file could say more about that.
 */
export function componentHeadOf(text: string): string | undefined {
  const { 0: head = '', index = 0 } = /^@Component\(\{$[^]*?^\}\)(?=\s+(?:export|class)\s)/m.exec(text) ?? {}
  const [before, after] = [text.slice(0, index), text.slice(index + head.length)]
  const isAlone = !/@(?:Component|Directive)|\.(?:p?css|s[ac]ss|less|styl|html)\b/.test(before + after)
  const isCode = before.lastIndexOf('/*') <= before.lastIndexOf('*/') && before.split('`').length % 2 === 1
  return head && isAlone && isCode ? `${head} class Component {}` : undefined
}
