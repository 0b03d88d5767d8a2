// An "opening" is a way for markup that Lime cannot see to reach a page, such as `innerHTML` or a UI dependency.
// Without any, a class that appears in none of the repository's markup is certainly unused.
import { find, memoize, once } from '../base/collections.ts'
import { code } from '../base/text.ts'
import { rendersNoMarkup } from '../catalog/plain-packages.ts'
import { withoutComments } from '../extract/comment-spans.ts'
import type { Parts } from '../project/codebase.ts'
import { declaredDependenciesIn, otherManifestsOf } from './dependencies.ts'
import type { InstalledPackages } from './installed-packages.ts'
import type { Loads } from './loads.ts'
import { librariesNamed } from '../catalog/catalog.ts'
import { packageNameOf } from '../project/resolver.ts'

type Needs = Parts<'files' | 'roles' | 'packages' | 'prefilters'> & { loads: Loads; installed: InstalledPackages }

export interface Opening {
  kind: 'raw-markup' | 'computed-class' | 'package' | 'platform' | 'other'
  reason: string
}

/** Syntax that outputs unescaped HTML, across frameworks and template languages. */
const RAW_MARKUP =
  /\bv-html\b|\bx-html\b|\bset:html\b|\{@html\b|dangerouslySetInnerHTML|\[(?:inner|outer)HTML\]|(?:inner|outer)HTML\s*\+?=(?!\s*(?:""|''|``|=))|insertAdjacentHTML|\bunsafeHTML\b|\.html\(\s*[^)\s]|\bhx-(?:get|post)\b|\|\s*(?:safe|raw|markdown)\w*|\{\{\{|\{!!|<%[-=]=|<%-|\bhtml_safe\b|<%=\s*raw\b|[=(,]\s*raw\(|\bHtml\.Raw\b|MarkupString|\bmark_safe\b|template\.HTML\b|autoescape\s+(?:off|false)|<\?(?:=|php\s+echo)|\{\{\s*form\b/
const printsRawMarkup = (text: string) => RAW_MARKUP.test(text) && RAW_MARKUP.test(withoutComments(text))
const TEMPLATE_TAG = /\{[{%]|<[%?]/
const SERVER_LANGUAGES = /^(?:javascript|typescript|python|ruby|go)$/

export class Openings {
  readonly #parts: Needs

  constructor(parts: Needs) {
    this.#parts = parts
  }

  /** The first reason why a file's global styles may match markup that Lime cannot see, or undefined if none. */
  of(file: string): string | undefined {
    return find(this.allOf(file), () => true)?.reason
  }

  /** The first reason why a file's app may have markup that Lime cannot see, whichever pages load the file. */
  inAppOf(file: string): string | undefined {
    return find(this.#inApp(file), () => true)?.reason
  }

  /** A reason, if a file's app is a theme or site rendered by a platform that may add its own markup. */
  platformOf(file: string): string | undefined {
    return this.#searches(this.#parts.packages.homeOf(file)).find(([kind]) => kind === 'platform')![1]()
  }

  /** Every way that unseen markup may match a file's styles. Cheap checks come first, to avoid parsing files. */
  *allOf(file: string): Generator<Opening> {
    const { files, loads, packages } = this.#parts
    const published = packages.publishedAs(file)
    if (published) yield { kind: 'other', reason: `the package ${code(published)} is published` }
    yield* this.#inApp(file)
    if (
      files.family(file) === 'style' &&
      [...loads.withLoaders(file)].every((loader) => files.family(loader) === 'style')
    )
      yield { kind: 'other', reason: 'Lime does not know which pages load it' }
  }

  printsRawMarkup(file: string): boolean {
    const { files } = this.#parts
    return !/^(?:markdown|svg)$/.test(files.language(file)) && files.look(file, printsRawMarkup)
  }

  /** Whether a file's scoped styles belong to a custom element's shadow root. `@Component` files are excluded. */
  isShadowRoot(file: string): boolean {
    const { files } = this.#parts
    return files.family(file) === 'code' && !files.includes(file, '@Component')
  }

  /** Why a custom element's shadow root may contain markup that Lime cannot see, or undefined if it cannot. */
  ofShadowRoot(file: string): string | undefined {
    const { files } = this.#parts
    if (!this.isShadowRoot(file)) return undefined
    if (this.printsRawMarkup(file)) return `${code(file)} outputs raw HTML`
    const libraries = files.facts(file).imports.flatMap(({ specifier }) => librariesNamed(packageNameOf(specifier)))
    const library = libraries.find(({ sets, list }) => sets ?? list?.writesMarkup)
    return library && `${library.name} may render into this element`
  }

  *#inApp(file: string): Generator<Opening> {
    for (const [kind, reasonOf] of this.#searches(this.#parts.packages.homeOf(file))) {
      const reason = reasonOf()
      if (reason) yield { kind, reason }
    }
  }

  readonly #searches = memoize((home: string): [Opening['kind'], () => string | undefined][] => {
    const { files, roles, packages, prefilters, installed } = this.#parts
    const near = once(() => files.paths.filter((file) => packages.meet(home, file) && roles.of(file) !== 'test'))
    const sources = once(() =>
      near().filter((file) => !files.isText(file) && files.family(file) !== 'style' && roles.of(file) !== 'prose'),
    )
    const hasServer = once(() =>
      sources().some(
        (file) =>
          SERVER_LANGUAGES.test(files.language(file)) && /\b(?:render|Execute|template)/i.test(files.rawText(file)),
      ),
    )
    const foreignMarkupIn = (file: string) => {
      const text = files.rawText(file)
      const script =
        roles.of(file) === 'foreign' && files.family(file) === 'code'
          ? file
          : /<script\b[^>]*\ssrc=["']?((?:https?:)?\/\/[^\s"'>]+)/i.exec(text)?.[1]
      return script && `the script ${code(script)} may render markup of its own`
    }
    const isForPlatform = (file: string) =>
      files.family(file) === 'markup' &&
      !/^(?:vue|svelte|astro|svg|markdown|mdx)$/.test(files.language(file)) &&
      TEMPLATE_TAG.test(files.rawText(file)) &&
      !hasServer() &&
      !files.has('angular.json')
    const unknown = (dependency: string | undefined) =>
      dependency && `Lime does not know what the dependency ${code(dependency)} renders`
    const otherDependencies = () =>
      otherManifestsOf(files)
        .filter((file) => packages.meet(home, file) && roles.of(file) !== 'test')
        .flatMap((file) => declaredDependenciesIn(files, file))
    const inSome = (test: (file: string) => boolean, description: string) => {
      const file = sources().find(test)
      return file && `${code(file)} ${description}`
    }
    const computes = (file: string) => prefilters.mayHaveFindings(file) && files.facts(file).computesClasses
    return [
      ['package', once(() => unknown(installed.missingFor(home)))],
      ['other', once(() => unknown(otherDependencies().find((name) => !rendersNoMarkup(name))))],
      ['raw-markup', once(() => inSome((file) => this.printsRawMarkup(file), 'outputs raw HTML'))],
      ['other', once(() => foreignMarkupIn(sources().find(foreignMarkupIn) ?? ''))],
      ['platform', once(() => inSome(isForPlatform, 'is rendered by a platform, which may add markup of its own'))],
      ['computed-class', once(() => inSome(computes, 'computes a class, which may come from data'))],
    ]
  })
}
