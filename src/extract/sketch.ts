// Quick looks at a file's text that tell what parsing it cannot find. Each may say yes in vain, but never no in error.

/** Syntax that defines names in ways that `DEFINING` does not see. */
const DEFINES_OTHERWISE = /\\[^"'ntr]|@value|@utility|:export|:import|\[class|[#@]\{&/
const DEFINING = /(?:[.#[&}]|keyframes\s+(?::\w+\(|["']|-global-)?|(?=--))([\w-]+)/gi

/** Whether a text with styles in it could define a name. */
export function definitionSketch(text: string): (name: string) => boolean {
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
  /class(?:List|Names?|es|ed|Map|names)|\bclass\s*[=:.\]"'`\\]|[a-z_]Class|CLASS|_class|class_|\b(?:clsx|cx|cn|cva|tv|tw[A-Z]\w+|Transition\w*)\b|animate\./

/** Whether code could put a class on an element, as opposed to only holding a string. */
export function handlesClasses(text: string): boolean {
  return HANDLES_CLASSES.test(text) || text.includes('.module')
}

const NAMES_WITHOUT_QUOTES = /\.(?:p?css|s[ac]ss|less|styl)\b|\.module\b|\bdataset\b|useCssModule/
const AS_A_FLAG = /^\s*:\s*(?:true|false|!|[^,;\n]*(?:[=!]=|&&|[<>]))/

/** Whether a script could use names as keys of classes, or as members of a CSS Module. */
export const namesWithoutQuotes = (text: string) => NAMES_WITHOUT_QUOTES.test(text) || handlesClasses(text)

/** Whether any other script could use a name. */
export function scriptMayUse(text: string, name: string): boolean {
  // An identifier has no dash, so such a name is in a string or a comment.
  if (/\W/.test(name)) return true
  let template: { start: number; end: number } | undefined
  for (const { index } of text.matchAll(new RegExp(`(?<![\\w-])${name}(?![\\w-])|\\\\.${name}\\b`, 'g'))) {
    const before = text.slice(text.lastIndexOf('\n', index) + 1, index)
    if (/["'`]/.test(before) || AS_A_FLAG.test(text.slice(index + name.length, index + 300))) return true
    template ??= multilineStringsIn(text)
    if (template.start < index && index < template.end) return true
  }
  return false
}

/** From the first line that opens a string without closing it, to the last that closes one. */
function multilineStringsIn(text: string): { start: number; end: number } {
  const lines = [...text.matchAll(/^.*(?:`.*|\\)$/gm)].filter(
    ([line]) => line.endsWith('\\') || line.split('`').length % 2 === 0,
  )
  const last = lines.at(-1)
  return {
    start: lines[0]?.index ?? 0,
    end: last ? (last[0].endsWith('\\') ? text.length : last.index + last[0].length) : 0,
  }
}

/** Words that a file holds if it has styles in it without being a stylesheet. */
const EMBEDS_STYLES =
  /<style\b|\b(?:css|styled|createGlobalStyle|injectGlobal|styles)\b[^`\n]{0,200}`|\bstyles\s*:|(?:^|[\s%])(?:style\.|:s?[ac]ss\b)/i

/** Interpolation, a family like `[class^=a]`, or a mixin's `&-suffix`. */
const MAKES_PATTERNS = /[#@]\{|\{[{%]|<[%?]|\$\(|[.\w-]\$\w|\[class|mixin|@utility|^=|&[\w-]/im

export const embedsStyles = (text: string) => EMBEDS_STYLES.test(text)
export const makesPatterns = (text: string) => MAKES_PATTERNS.test(text)
export const holdsInlineStyles = (text: string) =>
  /var\(|\bstyle\s*[=.(]|\b(?:setProperty|cssText|css|keyframes|styled|styleMap)\b|['"[]style\b/.test(text)
