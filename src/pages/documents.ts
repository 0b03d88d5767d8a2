// Tells, from a file's text and path, whether it is a whole page or a document that stands apart from the site.
import { memoize } from '../base/collections.ts'
import type { Parts } from '../project/codebase.ts'
import { isCertain, type Loads } from './loads.ts'

type Needs = Parts<'files' | 'roles'> & { loads: Loads }

const DOCUMENT = /<(?:html|head|!doctype\s+html)[\s>]/i
/** With these a whole page is only the content of another. */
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

  /** A page from `<html>` on, and not a part that goes into one. A component gets its styles through scripts. */
  readonly isWhole = memoize((file: string): boolean => {
    const { files } = this.#parts
    if (files.family(file) !== 'markup' || /^(?:vue|svelte|astro|md\w+|markdown|svg)$/.test(files.language(file)))
      return false
    const text = files.rawText(file)
    return DOCUMENT.test(text) && !DECORATED.test(text)
  })

  /** A whole page that names every stylesheet in its head, each of which Lime can follow. */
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

  /** Besides, no bundler adds styles to it, as one does to `index.html` and through a module. */
  isSelfContained(file: string): boolean {
    return (
      this.namesItsStyles(file) &&
      !/(?:^|\/)index\.[^/]*$/.test(file) &&
      !/type=["']?module/.test(this.#parts.files.rawText(file))
    )
  }

  /** What kind of document of its own a file is, if it is one. It has none of the site's tokens. */
  readonly standaloneKindOf = memoize((file: string): 'image' | 'email' | 'frame' | 'page' | undefined => {
    const { files, loads } = this.#parts
    const family = files.family(file)
    if (family === 'style' || family === 'text') return undefined
    if (files.language(file) === 'svg') return 'image'
    const text = files.rawText(file)
    if (PICTURE.test(text)) return 'image'
    if (EMAIL_LIBRARY.test(text)) return 'email'
    // A layout in JSX or a component has `<html>` too, and gets the site's styles from the build.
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

  /** A whole page's own styles are painted before its scripts bring a stylesheet. */
  paintsBefore(file: string, sheet: string): boolean {
    const { files, loads } = this.#parts
    if (!this.isWhole(file) || !/<style\b/i.test(files.rawText(file))) return false
    if (!MAY_ADD_STYLES.test(files.rawText(file))) return true
    const loaders = [...loads.withLoaders(sheet)].filter((loader) => files.family(loader) !== 'style')
    return loaders.length > 0 && loaders.every((loader) => /\.(?:[cm]?[jt]sx?|vue|svelte)$/.test(loader))
  }

  /** Its `style` objects go to native views, which know no CSS. */
  isNative(file: string): boolean {
    return this.#parts.files.family(file) === 'code' && NATIVE.test(this.#parts.files.rawText(file))
  }
}
