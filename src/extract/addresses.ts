// Finds references to stylesheets ("addresses"). They occur in every language, and finding what loads one stylesheet
// means searching all files, so this uses regular expressions and parses nothing.
import { unescape as unescapeUrl } from 'node:querystring'
import { memoize, once } from '../base/collections.ts'
import type { Span } from '../base/lines.ts'
import { commentTest } from './comment-spans.ts'
import { GLOB_CALL, globImportsIn, type GlobFilter } from './glob-imports.ts'
import { HOLE } from './pattern.ts'
import { blank } from './style/comments.ts'
import { escapeRegExp } from '../base/text.ts'

export interface Address extends Span {
  /** A `*` stands for a glob's wildcard, or for a part that is known only at run time. */
  path: string
  /**
   * - `import`: a build tool resolves it, from the file that holds it.
   * - `link`: a URL, or the argument of a helper that makes one.
   * - `side-effect`: a script's `import "x"` or `import styles from "./x"`, which may be of a stylesheet or of a script.
   * - `mention`: the file names it, for any purpose.
   */
  how: 'import' | 'link' | 'side-effect' | 'mention'
  /** Set if the path is a bundler's glob, as in `import.meta.glob()`: the options that narrow its matches. */
  filter?: GlobFilter
  /** A missing file is not an error for this import, as with Less's `@import (optional)`. */
  isOptional?: true
  /** Tailwind's `@reference`: the file must exist, but none of its CSS is added to the page. */
  isReference?: true
  /** The path names a file that the build writes, so it must not be matched to a source file. */
  isOutput?: true
}

export const STYLE_EXTENSION = /\.(?:p?css|s[ac]ss|less|styl)$/i
const EXTENSION = /\.(?:p?css|s[ac]ss|less|styl|\{[\w,]*(?:css|less)[\w,]*\})(?![\w(-]|\.\w)/gi
const PATH_END = /[\p{L}\d_@~$#%./\\*+\uFFFC-]*$/u
/** The end of a quoted path that may contain spaces. Rejects command lines, which have options or two stylesheets. */
const QUOTED_PATH_END = /(?<=["'`])(?! |.*(?: -\w|\uFFFC |\.(?:p?css|s[ac]ss|less|styl) ))[\p{L}\d_@~%./+() \uFFFC-]+$/u
/** A dynamic part of a path: an interpolation, a template tag, a placeholder, or the `b` of `"a" + b + "c"`. */
const COMPUTED =
  /\{\{.*?\}\}|\{%.*?%\}|<[%?].*?[%?]>|[$#@]?\{[^{}]*\}|["'`]\s*[+.~]\s*[\w$.()[\]]+\s*[+.~]\s*["'`]|%s|%[A-Z_]{3,}%|\$\w+(?=[/}]|$)/g
const LOOK_AROUND = 300

const AT_IMPORT =
  /@(?:import|use|forward|require|reference)\b[ \t]*(?:\([\w\s,]*\)\s*)?((?:"[^"\r\n]*"|'[^'\r\n]*'|\([^()\r\n]*\)|[^;\r\n]|(?<=,[ \t]*)\r?\n){1,5000})|\bload-css\(([^,)]*)/dg
const SCRIPT_IMPORT =
  /\b(?:import|from|require)\s*(\(\s*(?:\/\*.{0,200}?\*\/\s*)?)?(["'`])([^"'`\n]{1,300})\2(?!\s*\+)/dg
const SPROCKETS = /^[ \t]*(?:\/?\*|\/\/)=\s*(require|link)(_tree|_directory)?[ \t]+["']?([^\s"']+)/dgm
/** Rails helpers that take a stylesheet's name without its extension. */
const BY_NAME =
  /\b(?:stylesheet_(?:link|pack)_tag|vite_stylesheet_tag|stylesheet_(?:path|url))[ (]+((?:(?:"[^"\n]*"|'[^'\n]*'|:\w+)(?!:)[ ,]*\s*)+)/dg
/** A Java classpath resource, whose folders are separated by dots. */
const CLASS_PATH = /\b(?:includes?|resources?)="(\w+(?:\.[\w-]+){2,})"/dg
const REQUIRE_JS = /["']css!([^"'\n]+)["']/dg

const IN_LINK_TAG = /<link\b(?:[^<>]|<[?%][^>]*>?|[=-]>)*$/i
const LOADING_CALL =
  /stylesheet(?!s)|(?:enqueue|register|editor)_style|resources\.(?:Get|Match)|<style\b|@vite\b|(?:add|load|register)_?(?:css|style)|add(?:Style)?Entry/i
const LOADING_KEY =
  /\b(?:styleUrls?|styles|css|customCss|extra_css|html_css_files|stylesheets)["']?\s*[:=]\s*(?:\[[^\]]*|(?:\s*-\s*\S*)+|["'`]?)$/
/** Angular's `styleUrl(s)`, whose paths are relative to the component's folder, with or without `./`. */
const STYLE_URL = /\bstyleUrls?\s*:\s*(?:\[[^\]]*)?["'`]$/

/** The text before a Hugo argument that names an output file rather than a source file. */
const OUTPUT_ARGUMENT =
  /(?:["`]targetPath["`]|resources\.(?:Concat|Copy|ExecuteAsTemplate|FromString))\s+(?:\(\s*printf?\s+)?["`]$/i
/** The files that Rails Propshaft's `stylesheet_link_tag :app` and `:all` load. */
const PROPSHAFT_GLOBS = new Map([
  ['app', 'app/assets/**/*.css'],
  ['all', 'assets/**/*.css'],
])

const WILDCARD =
  /\.(?:p?css|s[ac]ss|less|styl|\{)(?<=(?:[*}>]|%s|\$\w+|[+.~]\s*["'`])[\w.-]{0,60}\.(?:\w+|\{))|require_(?:tree|directory)|@(?:import|use|forward)[^;\n]*[*{]|stylesheet_\w+[^\n]*[:{]|meta\.(?:glob|webpackContext)|require\.context/

/** Returns a prefilter: whether a text may use `word` in a stylesheet's path, rather than only as an identifier. */
export const addressFilterFor = memoize((word: string) => {
  const name = escapeRegExp(word)
  const written = new RegExp(
    `${name}(?:[\\w.*%{}$<>-]*\\.(?:p?css|s[ac]ss|less|styl|\\{)|(?:\\.module)?["'\`/?])|(?:[:/]|(?:require|link|import|use|forward) +)${name}`,
    'i',
  )
  return (text: string) => written.test(text)
})

/** Whether a text may load a stylesheet through a glob or a computed path, without containing its literal name. */
export const mayHoldGlob = (text: string) => WILDCARD.test(text)

/** Every reference to a stylesheet in a text, outside comments, in source order. */
export function addressesIn(text: string): Address[] {
  const isComment = once(() => commentTest(text))
  const globs = [...globImportsIn(text)].map((glob): Address => ({ ...glob, how: 'link' }))
  const stated = [...statedAddresses(text), ...globs].filter(({ start }) => !isComment()(start))
  const all = [...stated, ...sprocketsAddresses(text)]
  const ends = new Set(all.map(({ end }) => end))
  for (const { 0: extension, index } of text.replace(GLOB_CALL, blank).matchAll(EXTENSION)) {
    const address = ends.has(index + extension.length) ? undefined : addressEndingIn(text, index, extension)
    if (address && !isComment()(address.start)) all.push(address)
  }
  return all.sort((a, b) => a.start - b.start)
}

function addressAt(start: number, written: string, how: Address['how']): Address {
  const bare = written.replace(/(?<=\.(?:p?css|s[ac]ss|less|styl))[?#].*/is, '')
  const path = bare.replace(COMPUTED, '*').replace(/^.*!/, '')
  return { path, how, start, end: start + bare.length }
}

/** A bundler may add the extension to `import styles from "./card"` and to `import s from "./card.module"`. */
function mayTakeStyles(before: string, path: string): boolean {
  if (path.endsWith('.module')) return /\w\s+$/.test(before)
  return /^[.#]/.test(path) && /\b(?:styles?|css|classes)\s*=?\s*$/.test(before)
}

/** Paths in import statements and helper calls. The syntax marks them as paths, so they need no file extension. */
function* statedAddresses(text: string): Generator<Address> {
  for (const match of text.matchAll(AT_IMPORT)) {
    const group = match[1] === undefined ? 2 : 1
    const list = match[group]!
    const options = match[0].startsWith('@reference')
      ? { isReference: true as const }
      : /^@import\s*\([^)]*\boptional\b/.test(match[0]) && { isOptional: true as const }
    const item = /\s*(?:url\(\s*)?(?:"([^"]*)"|'([^']*)'|([^\s,()"'{}]+))\s*\)?\s*(,)?/dy
    for (let found; (found = item.exec(list));) {
      const at = [1, 2, 3].find((index) => found![index] !== undefined)!
      yield { ...addressAt(match.indices![group]![0] + found.indices![at]![0], found[at]!, 'import'), ...options }
      if (!found[4]) break
    }
  }
  for (const match of text.matchAll(SCRIPT_IMPORT)) {
    const address = addressAt(match.indices![3]![0], match[3]!, 'import')
    // `import("#theme")` may load a stylesheet too, through the `imports` map of package.json.
    const isForEffect =
      match[1] === undefined ? match[0].startsWith('import') && text[match.index - 1] !== '@' : address.path[0] === '#'
    const isForStyles = () => mayTakeStyles(text.slice(Math.max(0, match.index - 20), match.index), address.path)
    if (text[match.index - 1] !== '@' && STYLE_EXTENSION.test(address.path)) yield address
    else if ((isForEffect || isForStyles()) && !/\.(?:[cm]?[jt]sx?|vue|svelte|json)$/.test(address.path))
      yield { ...address, how: 'side-effect' }
  }
  for (const match of text.matchAll(BY_NAME)) {
    for (const { 1: quoted, 2: symbol, index } of match[1]!.matchAll(/["']([^"']*)["']|:(\w+)/g)) {
      const address = addressAt(match.indices![1]![0] + index + 1, quoted ?? symbol!, 'link')
      yield { ...address, path: PROPSHAFT_GLOBS.get(symbol ?? '') ?? address.path }
    }
  }
  for (const match of text.matchAll(CLASS_PATH))
    if (!STYLE_EXTENSION.test(match[1]!))
      yield addressAt(match.indices![1]![0], match[1]!.replaceAll('.', '/'), 'mention')
  for (const match of text.matchAll(REQUIRE_JS)) yield addressAt(match.indices![1]![0], match[1]!, 'link')
}

/** Rails Sprockets directives, such as `//= require a`. They are comments, and may name scripts or stylesheets. */
function* sprocketsAddresses(text: string): Generator<Address> {
  for (const match of text.matchAll(SPROCKETS)) {
    const [, directive, folder, written] = match
    const address = addressAt(match.indices![3]![0], written!, directive === 'link' ? 'mention' : 'side-effect')
    const path = `./${written}/${folder === '_tree' ? '**/' : ''}*`
    if (!folder) yield address
    else if (directive === 'require') yield { ...address, path }
  }
}

function addressEndingIn(text: string, dot: number, extension: string): Address | undefined {
  const before = text.slice(Math.max(0, dot - LOOK_AROUND), dot)
  const line = before.slice(before.lastIndexOf('\n') + 1)
  const masked = line.replace(COMPUTED, (hole) => HOLE.repeat(hole.length))
  const [stem, quoted = ''] = [PATH_END.exec(masked)![0], QUOTED_PATH_END.exec(masked)?.[0]]
  const isSpaced = quoted.includes(' ') && /["'`?#]/.test(text.charAt(dot + extension.length))
  // Allow spaces in the path only if the code loads it: any other string may be a sentence that ends in a file name.
  const whole = isSpaced ? addressOf(text, dot, quoted, extension) : undefined
  return whole?.how === 'link' ? whole : addressOf(text, dot, stem, extension)
}

function addressOf(text: string, dot: number, stem: string, extension: string): Address | undefined {
  if (!/[\p{L}\d]/u.test(stem)) return undefined
  const [start, end] = [dot - stem.length, dot + extension.length]
  const path =
    unescapeUrl(stem)
      .replace(/\uFFFC+/g, '*')
      .replaceAll('\\', '/') + (extension[1] === '{' ? '.*' : extension)
  const [lead, after] = [text.slice(Math.max(0, dot - LOOK_AROUND), start), text.slice(end, end + LOOK_AROUND)]
  if (OUTPUT_ARGUMENT.test(lead)) return { path, start, end, how: 'mention', isOutput: true }
  if (STYLE_URL.test(lead) && text.includes('@Component'))
    return { path: path.replace(/^(?![./*])/, './'), start, end, how: 'import' }
  const tag = IN_LINK_TAG.exec(lead)?.[0].concat(/^(?:[^>]|[%?=-]>)*/.exec(after)![0])
  const statement = tag ?? lead.slice(lead.lastIndexOf('\n') + 1) + /^.*/.exec(after)![0]
  const isLoad = LOADING_CALL.test(statement) || LOADING_KEY.test(lead)
  return { path, start, end, how: isLoad ? 'link' : 'mention' }
}

export const isMarkdown = (language: string) => /^(?:markdown|mdx|mdsvex)$/.test(language)

const bodyStartOf = (markdown: string) => /^---\r?\n[^]*?\n---/.exec(markdown)?.[0].length ?? 0

/** Replaces Markdown's code blocks and code spans with spaces, so that offsets stay the same. */
export function withoutSamples(text: string): string {
  const bodyStart = bodyStartOf(text)
  return text.replace(/^[ \t]*(`{3,}|~{3,})[^]*?^[ \t]*\1|`[^`\n]*`|^ {4}.*/gm, (sample, _, at: number) =>
    at < bodyStart ? sample : ' '.repeat(sample.length),
  )
}

/** The stylesheets that a Markdown file references. Paths in code samples or prose load nothing, and are skipped. */
export function addressesInMarkdown(text: string): Address[] {
  const [bodyStart, kept] = [bodyStartOf(text), withoutSamples(text)]
  const isMarkup = ({ start }: Address) =>
    /^\s*(?:import\b|<|\{[{%])/.test(kept.slice(kept.lastIndexOf('\n', start) + 1, start))
  return addressesIn(kept).filter(
    (address) => address.start < bodyStart || (address.how !== 'mention' && isMarkup(address)),
  )
}
