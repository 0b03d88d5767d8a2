// Detects vendored, bundled and minified files from the start of their text.

/** The runtime code that webpack, Parcel, esbuild and Vite add to a bundle. */
const BUNDLER_RUNTIME =
  /__webpack_(?:require|modules)__\s*[=(]|\bwebpack(?:Chunk|Jsonp)\w*\s*=|\bparcelRequire\w*\s*=|\b__commonJS\s*=|\b__vite__mapDeps\s*=/
/** A library's header comment, with a version and a licence. Excludes a WordPress theme's header, which has both. */
const BANNER = /^(?![^]*Theme Name:)(?=[^]*(?:\bv\d+\.\d+|\b\d+\.\d+\.\d+))[^]*(?:\/\*!|licen[cs]e|copyright|\(c\)|©)/i
const LEADING_COMMENTS = /^(?:ï»¿)?(?:\s|@charset[^;]*;|\/\*[^]*?(?:\*\/|$)|\/\/.*|<!--[^]*?-->|#[ !].*)+/
/** The mean line length above which a file is minified. GitHub Linguist uses 110; this leaves room for data URLs. */
const MINIFIED_LINE = 500
/** A script larger than this many bytes is assumed not to be hand-written. */
export const LARGEST_OWN_SCRIPT = 500_000
/** The checks in this module need at most this many characters from the start of a file. */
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
