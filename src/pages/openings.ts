// Where markup from elsewhere may enter a page. A stylesheet with no such opening is closed: a class that no markup
// in the repository has, no element has.
import { isRecord, memoize, once } from '../base/collections.ts'
import { nameOf } from '../base/paths.ts'
import { code, escapeRegExp } from '../base/text.ts'
import { rendersNoMarkup } from '../catalog/plain-packages.ts'
import type { Parts } from '../project/codebase.ts'
import { declaredDependenciesIn } from './dependencies.ts'
import type { Loads } from './loads.ts'
import { librariesNamed } from '../catalog/catalog.ts'
import { packageNameOf } from '../project/resolver.ts'

type Needs = Parts<'files' | 'roles' | 'packages' | 'manifests' | 'prefilters'> & { loads: Loads }

/** Ways to print text as markup. */
const RAW_MARKUP =
  /\bv-html\b|\bx-html\b|\bset:html\b|\{@html\b|dangerouslySetInnerHTML|\[(?:inner|outer)HTML\]|(?:inner|outer)HTML\s*\+?=(?!\s*(?:""|''|``|=))|insertAdjacentHTML|\bunsafeHTML\b|\.html\(\s*[^)\s]|\bhx-(?:get|post)\b|\|\s*(?:safe|raw|markdown)\w*|\{\{\{|\{!!|<%[-=]=|<%-|\bhtml_safe\b|\braw[ (]|\bHtml\.Raw\b|MarkupString|\bmark_safe\b|template\.HTML\b|autoescape\s+(?:off|false)|<\?(?:=|php\s+echo)|\{\{\s*form\b/
const TEMPLATE_TAG = /\{[{%]|<[%?]/
const SERVER_LANGUAGES = /^(?:javascript|typescript|python|ruby|go)$/

export class Openings {
  readonly #parts: Needs

  constructor(parts: Needs) {
    this.#parts = parts
  }

  /** Why a file's global styles may apply to markup that Lime cannot see. Nothing, if they are closed. */
  readonly of = memoize((file: string): string | undefined => {
    const { files, loads, packages } = this.#parts
    const published = packages.publishedAs(file)
    if (published) return `the package ${code(published)} is published`
    const opening = this.inAppOf(file)
    if (opening || files.family(file) !== 'style') return opening
    const chain = [...loads.withLoaders(file)]
    return chain.some((loader) => files.family(loader) !== 'style')
      ? undefined
      : 'Lime does not know which pages load it'
  })

  /** The same for all the markup of the file's app, whether or not Lime knows which pages load the file. */
  inAppOf(file: string): string | undefined {
    return this.#inApp(this.#parts.packages.homeOf(file))
  }

  /** The same for a custom element's styles. Unlike other scoped styles, they reach whatever is put into it. */
  ofShadowRoot(file: string): string | undefined {
    const { files } = this.#parts
    if (files.family(file) !== 'code' || files.includes(file, '@Component')) return undefined
    if (RAW_MARKUP.test(files.rawText(file))) return `${code(file)} prints markup from elsewhere`
    const libraries = files.facts(file).imports.flatMap(({ specifier }) => librariesNamed(packageNameOf(specifier)))
    const library = libraries.find(({ sets, list }) => sets ?? list?.writesMarkup)
    return library && `${library.name} may render into this element`
  }

  /** The plainest evidence comes first. It settles most apps before any file has to be parsed. */
  readonly #inApp = memoize((home: string): string | undefined => {
    const { files, roles, packages, prefilters } = this.#parts
    const near = files.paths.filter((file) => packages.meet(home, file) && roles.of(file) !== 'test')
    const sources = near.filter(
      (file) => !files.isText(file) && files.family(file) !== 'style' && roles.of(file) !== 'prose',
    )
    const hasServer = once(() =>
      sources.some(
        (file) =>
          SERVER_LANGUAGES.test(files.language(file)) && /\b(?:render|Execute|template)/i.test(files.rawText(file)),
      ),
    )
    for (const file of sources) {
      const text = files.rawText(file)
      if (roles.of(file) === 'foreign' && files.family(file) === 'code')
        return `the script ${code(file)} may render markup of its own`
      if (RAW_MARKUP.test(text)) return `${code(file)} prints markup from elsewhere`
      const script = /<script\b[^>]*\ssrc=["']?((?:https?:)?\/\/[^\s"'>]+)/i.exec(text)?.[1]
      if (script) return `the script ${code(script)} may render markup of its own`
      const isTemplate =
        files.family(file) === 'markup' &&
        !/^(?:vue|svelte|astro|svg|markdown|mdx)$/.test(files.language(file)) &&
        TEMPLATE_TAG.test(text)
      if (isTemplate && !hasServer() && !files.has('angular.json'))
        return `a platform renders ${code(file)}, and may add markup of its own`
    }
    const dependency = this.#dependencyAmong(near)
    if (dependency) return `Lime does not know what the dependency ${code(dependency)} renders`
    const computing = sources.find((file) => prefilters.mayHaveFindings(file) && files.facts(file).computesClasses)
    return computing && `${code(computing)} computes a class, which may come from anywhere`
  })

  #dependencyAmong(near: string[]): string | undefined {
    const { files, manifests, roles } = this.#parts
    const isImported = (name: string) =>
      files
        .withWord(name)
        .some(
          (file) =>
            roles.of(file) === 'source' &&
            files.family(file) !== 'style' &&
            new RegExp(`["'/]${escapeRegExp(name)}["'/]`).test(files.rawText(file)),
        )
    for (const file of near) {
      const isNpm = nameOf(file) === 'package.json'
      const { dependencies, devDependencies } = isNpm ? manifests.json(file) : {}
      const keysOf = (list: unknown) => Object.keys(isRecord(list) ? list : {})
      const mayRender = (name: string) => !rendersNoMarkup(name) && !manifests.byName().has(name)
      const found = isNpm
        ? (keysOf(dependencies).find(mayRender) ?? keysOf(devDependencies).filter(mayRender).find(isImported))
        : declaredDependenciesIn(files, file).find(mayRender)
      if (found) return found
    }
    return undefined
  }
}
