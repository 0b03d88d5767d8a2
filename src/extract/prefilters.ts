// Quick looks at a file's text that tell what parsing it cannot find. Each may say yes in vain. The few
// accidents to which one says no are listed in docs/performance.md.
import { once } from '../base/collections.ts'
import { contains, type Span } from '../base/lines.ts'

/** Syntax that defines names in ways that `DEFINING` does not see. */
const DEFINES_OTHERWISE = /\\[^"'ntr]|@value|@utility|:export|:import|\[class|[#@]\{&/
const DEFINING = /(?:[.#[&}]|@property\s+|keyframes\s+(?::\w+\(|["']|-global-)?|(?=--[\w-]+\s*[:/]))([\w-]+)/gi

/** Whether a text with styles in it could define a name. */
export function definitionFilter(text: string): (name: string) => boolean {
  if (DEFINES_OTHERWISE.test(text)) return () => true
  const [whole, suffixes] = [new Set<string>(), new Set<string>()]
  for (const { 0: written, 1: word = '' } of text.matchAll(DEFINING))
    (/^[&}]/.test(written) ? suffixes : whole).add(word.toLowerCase())
  return (name) => {
    const lower = name.toLowerCase()
    if (whole.has(lower) || /[^\w-]/.test(name)) return true
    for (let from = 0; from < lower.length; from++) if (suffixes.has(lower.slice(from))) return true
    return false
  }
}

const HANDLES_CLASSES =
  /class(?:List|Names?|es|ed|Map|names)|\bclass\s*[=:.\]"'`\\]|[a-z_]Class|CLASS|_class|class_|\b(?:clsx|classcat|obj-str|cx|cn|cva|tv|tw[A-Z]\w+|Transition\w*)\b|animate\./

/** Another file may put it on an element. */
const EXPORTS_A_NAME = /^export const \w+[^=\n]*=\s*["'`][\w -]*[a-z][-_]+[a-zA-Z][\w -]*["'`]/m

/** Whether code could put a class on an element, as opposed to only holding a string. */
export function handlesClasses(text: string): boolean {
  return HANDLES_CLASSES.test(text) || EXPORTS_A_NAME.test(text) || takesMembers(text)
}

/** Whether code could look for elements by a class or an id. */
export const looksUpElements = (text: string) =>
  /querySelector|getElement|closest|selector|href|\bfor\b\s*=|htmlFor|aria-|(?:[$y]|matches|find|children|parents|siblings|is|not|select(?:All)?)\(\s*["'][^"'<]*[.#]/.test(
    text,
  )

const BINDS_A_STYLESHEET =
  /\.(?:p?css|s[ac]ss|less|styl)\b(?<=(?:from|(?:require|import)\s*\([^"'()]{0,200})\s*["'][^"'\n]{0,300})/
const BINDS_OTHERWISE = /styleName|useCssModule|<style[^>]*\smodule\b/

/** Whether a file could take members from a stylesheet, as from a CSS Module. */
export const takesMembers = (text: string) => BINDS_A_STYLESHEET.test(text) || BINDS_OTHERWISE.test(text)

const AS_A_FLAG = /^\s*:\s*(?:true|false|!|[^,;\n]*(?:[=!]=|&&|[<>]))/

/** Whether a script could use names as keys of classes, or as members of a CSS Module. */
export const namesWithoutQuotes = (text: string) => text.includes('dataset') || handlesClasses(text)

const IN_A_WORD = /[\w-]/

/** Whether a text stands at the end of a word at some place that passes a test. */
function standsWhere(text: string, written: string, test: (index: number) => boolean): boolean {
  for (let index = text.indexOf(written); index >= 0; index = text.indexOf(written, index + 1))
    if (!IN_A_WORD.test(text.charAt(index + written.length)) && test(index)) return true
  return false
}

/** Gives a test of whether a place may be in a string: after a quote on its line, or where a string spans lines. */
function stringTest(text: string): (index: number) => boolean {
  const multiline = once(() => multilineStringsIn(text))
  return (index) => /["'`]/.test(text.slice(text.lastIndexOf('\n', index) + 1, index)) || contains(multiline(), index)
}

/** From the first line that opens a string without closing it, to the last that closes one. */
function multilineStringsIn(text: string): Span {
  let span: Span | undefined
  const marks = /`|\\\r?\n/g
  for (let mark; (mark = marks.exec(text));) {
    const start = text.lastIndexOf('\n', mark.index) + 1
    marks.lastIndex = text.indexOf('\n', mark.index) + 1 || text.length
    const line = text.slice(start, marks.lastIndex).trimEnd()
    if (line.endsWith('\\')) return { start: span?.start ?? start, end: text.length }
    if (line.split('`').length % 2 === 0) span = { start: span?.start ?? start, end: marks.lastIndex }
  }
  return span ?? { start: 0, end: 0 }
}

/** Whether any other script could use a name. */
export function scriptMayUse(text: string, name: string): boolean {
  // An identifier has no dash, so such a name is in a string or a comment.
  if (/\W/.test(name)) return true
  const mayBeInString = stringTest(text)
  return standsWhere(
    text,
    name,
    (index) =>
      (!IN_A_WORD.test(text.charAt(index - 1)) || text[index - 2] === '\\') &&
      (mayBeInString(index) || AS_A_FLAG.test(text.slice(index + name.length, index + 300))),
  )
}

/** Whether a script could do something with a name, which it either spells or may build from pieces. */
export type ScriptFilter = (text: string, name: string, isBuilt: boolean) => boolean

const TAKES_A_CLASS = /classList\??\.(?:remove|contains)|getElementsByClassName|hasClass|removeClass/

export const maySelectClass: ScriptFilter = (text, name, isBuilt) =>
  /[^\w-]/.test(name) ||
  TAKES_A_CLASS.test(text) ||
  (isBuilt && /querySelector|closest|\bselector\b|href/.test(text)) ||
  /\.(?:\$\{|["']\s*\+)/.test(text) ||
  text.includes(`.${name}_`) ||
  standsWhere(text, `.${name}`, stringTest(text))

export const mayNameClass: ScriptFilter = (text, name, isBuilt) =>
  handlesClasses(text) || maySelectClass(text, name, isBuilt)

export const maySetProperty: ScriptFilter = (text, name, isBuilt) =>
  isBuilt || standsWhere(text, name, (index) => !text.startsWith('var(', index - 'var('.length))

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

/** Words that a file holds if it has styles in it without being a stylesheet. */
const EMBEDS_STYLES =
  /<style\b|\{%-?\s*style|\b(?:css|styled|createGlobalStyle|injectGlobal|styles)\b[^`\n]{0,200}`|\bstyles\s*:|(?:^|[\s%])(?:style\.|:s?[ac]ss\b)/i

/** Interpolation, a family like `[class^=a]`, or a mixin's `&-suffix`. */
const MAKES_PATTERNS = /[#@]\{|\{[{%]|<[%?]|\$\(|[.\w-]\$\w|\[class|mixin|@utility|^=|&[\w-]/im

export const embedsStyles = (text: string) => EMBEDS_STYLES.test(text)
export const makesPatterns = (text: string) => MAKES_PATTERNS.test(text)
export const holdsInlineStyles = (text: string) =>
  /var\(|\b(?:style|sx)\s*[=.(:]|\b(?:setProperty|cssText|css|keyframes|styled|styleMap)\b|['"[]style\b/.test(text)
