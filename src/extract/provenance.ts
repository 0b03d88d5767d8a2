// Signs, in the start of a file, that nobody in this project wrote it.

/** What bundlers put around the modules that they join. */
const BUNDLER_RUNTIME =
  /__webpack_(?:require|modules)__\s*[=(]|\bwebpack(?:Chunk|Jsonp)\w*\s*=|\bparcelRequire\w*\s*=|\b__commonJS\s*=|\b__vite__mapDeps\s*=/
/** A library's banner names its version and its licence. A WordPress theme's own header does too. */
const BANNER = /^(?![^]*Theme Name:)(?=[^]*(?:\bv\d+\.\d+|\b\d+\.\d+\.\d+))[^]*(?:\/\*!|licen[cs]e|copyright|\(c\)|©)/i
const LEADING_COMMENTS = /^(?:ï»¿)?(?:\s|@charset[^;]*;|\/\*[^]*?(?:\*\/|$)|\/\/.*|<!--[^]*?-->|#[ !].*)+/
/** GitHub Linguist's bound on the mean line of a hand-written file is 110; this leaves room for data URLs. */
const MINIFIED_LINE = 500
/** Nobody writes a script of this many bytes. */
export const LARGEST_OWN_SCRIPT = 500_000
/** These signs need no more of a file than this. */
export const SAMPLE_LENGTH = 20_000

export const leadingCommentsOf = (text: string) => LEADING_COMMENTS.exec(text.slice(0, 1500))?.[0] ?? ''

export const isBundle = (text: string) => BUNDLER_RUNTIME.test(text.slice(0, 5000))

export function hasBanner(text: string): boolean {
  return BANNER.test(leadingCommentsOf(text).replace(/licen[cs]e,? version [\d.]+|GPL[\s-]*v?[\d.]+/gi, ''))
}

export function isMinified(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH).replace(/data:[^")]{200,}/g, '')
  return sample.length > 2 * MINIFIED_LINE && sample.length / sample.split('\n').length > MINIFIED_LINE
}
