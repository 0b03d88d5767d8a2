// Classifies a file by its text and path: a full HTML page, or a standalone document such as an email or an image.
import { memoize } from '../base/collections.ts'
import type { Parts } from '../project/codebase.ts'
import { isCertain, type Loads } from './loads.ts'

type Needs = Parts<'files' | 'roles'> & { loads: Loads }

const DOCUMENT = /<(?:html|head|!doctype\s+html)[\s>]/i
/** Template syntax that wraps a file in a layout, so that it is not a full page even if it has `<html>`. */
const DECORATED = /\{%-?\s*(?:extends|layout)\b|layout:decorate|th:(?:replace|insert)|^---\r?\n[^]*?^layout:/m
const TEMPLATE_TAG =
  /\{[{%#]|<[%?]|<!--\s*(?:#|@|inject|build)|<\w+:\w|(?<![\w.])@(?:\w+[.(]|await|yield|include|vite|stack)|<[A-Z][a-z]/
const HEAD_ITEM = /<title\b[^]*?<\/title>|<style\b[^]*?<\/style>|<(?:meta|link|html)\b(?:[^<>]|<[?%][^>]*>)*>/gi
const MAY_ADD_STYLES =
  /rel=\W?stylesheet|stylesheet[_(]|\{%-?\s*(?:block|include|extends|render|section)|yield|\{\{[-~]?\s*(?:>|template|partial|block|\w*head)|_head\(|@(?:Render|await|include|vite|stack)|<%[=-]\s*(?:render|include)|<HeadOutlet|%\w+\.head%/
const EMAIL_PATH = /(?:^|[/_.-])(?:e?mails?|mailers?|newsletters?)(?:[/_.-]|$)/i
const EMAIL_FOLDER = /\/(?:e?mails?|[\w-]*mailers?)\//
const EMAIL_LIBRARY = /from\s*["'](?:@react-email\/|react-email|jsx-email|@?[\w/-]*mjml|@?vue-email)/
const PICTURE = /\bnew\s+ImageResponse\s*\(|from\s*["']satori["']/
const FRAME = /\bsrc[dD]oc\b|\bcontentDocument\b|\bcontentWindow\??\.document\b|["']text\/html["']/
const NATIVE = /from\s*["']react-native["']/

export class Documents {
  readonly #parts: Needs

  constructor(parts: Needs) {
    this.#parts = parts
  }

  /** Whether a file is a full HTML page rather than a partial. Components never are: scripts bring their styles. */
  readonly isWhole = memoize((file: string): boolean => {
    const { files } = this.#parts
    if (files.family(file) !== 'markup' || /^(?:vue|svelte|astro|md\w+|markdown|svg)$/.test(files.language(file)))
      return false
    const text = files.rawText(file)
    return DOCUMENT.test(text) && !DECORATED.test(text)
  })

  /** Whether a file is a full page whose stylesheets are all known: each link resolves, and no template adds more. */
  readonly namesItsStyles = memoize((file: string): boolean => {
    const { files, loads, roles } = this.#parts
    if (!this.isWhole(file)) return false
    const [head = ''] = files.rawText(file).split(/<body\b/i)
    const links = loads.in(file).filter(isCertain)
    const isFollowed = ({ match, sheets }: (typeof links)[number]) =>
      match === 'outside' || (/^(?:exact|alike|built)$/.test(match) && sheets.some((sheet) => !roles.isBuilt(sheet)))
    const linkTags = head.match(/<link\b[^>]*stylesheet/gi) ?? []
    return (
      (links.length > 0 || /<style\b/i.test(head)) &&
      links.length >= linkTags.length &&
      links.every(isFollowed) &&
      !TEMPLATE_TAG.test(head.replace(HEAD_ITEM, ''))
    )
  })

  /** Like `namesItsStyles`, and no bundler can inject more CSS, as it can for `index.html` or a module script. */
  isSelfContained(file: string): boolean {
    return (
      this.namesItsStyles(file) &&
      !/(?:^|\/)index\.[^/]*$/.test(file) &&
      !/type=["']?module/.test(this.#parts.files.rawText(file))
    )
  }

  /** The kind of standalone document that a file is, if any. Such a document cannot use the site's CSS variables. */
  readonly standaloneKindOf = memoize((file: string): 'image' | 'email' | 'frame' | 'page' | undefined => {
    const { files, loads } = this.#parts
    const family = files.family(file)
    if (family === 'style' || family === 'text') return undefined
    if (files.language(file) === 'svg') return 'image'
    const text = files.rawText(file)
    if (PICTURE.test(text)) return 'image'
    if (EMAIL_LIBRARY.test(text)) return 'email'
    // A JSX or single-file layout may contain `<html>` too, but the build gives it the site's styles.
    if (/\.(?:[jt]sx|vue|svelte|astro|mdx?)$/.test(file))
      return FRAME.test(text) && /["'`]\s*<style\b/.test(text) ? 'frame' : undefined
    const isDocument = DOCUMENT.test(text)
    if (
      EMAIL_PATH.test(file) &&
      (isDocument || (family === 'code' ? /<\w[^<>]*\sstyle=\\?"/.test(text) : EMAIL_FOLDER.test(`/${file}`)))
    )
      return 'email'
    const loadsStyles =
      MAY_ADD_STYLES.test(text) || loads.in(file).some((load) => isCertain(load) && load.match !== 'outside')
    if (loadsStyles) return undefined
    if (family === 'code' && FRAME.test(text) && /<style\b/.test(text)) return 'frame'
    const runsScripts = family === 'markup' && /<script\b[^>]*\ssrc=["']?(?!https?:|\/\/|["'])/i.test(text)
    return isDocument && (family === 'code' ? /["'`]\s*<(?:!doctype|html)/i : /<style\b/i).test(text) && !runsScripts
      ? 'page'
      : undefined
  })

  /** Whether a page's inline `<style>` is painted before `sheet` arrives, for example because a script loads it. */
  paintsBefore(file: string, sheet: string): boolean {
    const { files, loads } = this.#parts
    if (!this.isWhole(file) || !/<style\b/i.test(files.rawText(file))) return false
    if (!MAY_ADD_STYLES.test(files.rawText(file))) return true
    const loaders = [...loads.withLoaders(sheet)].filter((loader) => files.family(loader) !== 'style')
    return loaders.length > 0 && loaders.every((loader) => /\.(?:[cm]?[jt]sx?|vue|svelte)$/.test(loader))
  }

  /** Whether a file is React Native code, whose `style` objects are not CSS. */
  isNative(file: string): boolean {
    return this.#parts.files.family(file) === 'code' && NATIVE.test(this.#parts.files.rawText(file))
  }
}
