// A page is what a browser has at once: an entry, the stylesheets that it loads, and the markup that it renders.
// Each answer here may be unknown, and is then the quiet one.
import { memoize, once } from '../base/collections.ts'
import type { Parts } from '../project/codebase.ts'
import type { Documents } from './documents.ts'
import { isCertain, type Loads } from './loads.ts'

type Needs = Parts<'files' | 'roles' | 'packages'> & { loads: Loads; documents: Documents }

/** Scripts that frameworks and habit start every page of an app with. */
const MAIN_SCRIPT =
  /(?:^|\/)(?:src\/(?:main|index|app)|pages\/_app|app\/(?:layout|root)|routes\/\+layout)\.(?:[jt]sx?|vue|svelte)$/i

export class Pages {
  readonly #parts: Needs

  constructor(parts: Needs) {
    this.#parts = parts
  }

  /** The whole pages that a file is on. Nothing, if it may be on others too. */
  readonly of = memoize((file: string): string[] | undefined => {
    const { files, loads, documents } = this.#parts
    if (files.family(file) !== 'style') return documents.isWhole(file) ? [file] : undefined
    const chain = [...loads.withLoaders(file)]
    const isFollowed = (loader: string) => {
      if (files.family(loader) !== 'style') return documents.isWhole(loader)
      const all = loads.of(loader)
      return all.length > 0 && all.every((load) => isCertain(load) && load.how !== 'convention')
    }
    const pages = chain.filter((loader) => files.family(loader) !== 'style').sort()
    return pages.length > 0 && chain.every(isFollowed) ? pages : undefined
  })

  /** Whether styles are sure not to be on the page of some markup, or of another stylesheet. */
  areApart(styles: string, user: string): boolean {
    const { files, documents } = this.#parts
    if (styles === user) return false
    if (files.language(styles) === 'svg') return true
    if (files.family(user) === 'style' ? !this.#hasKnownPages() : !documents.namesItsStyles(user)) return false
    const [used, styled] = [this.of(user), this.of(styles)]
    return (
      used !== undefined &&
      styled !== undefined &&
      used.every((page) => documents.namesItsStyles(page) && !styled.includes(page))
    )
  }

  /** Whether they are on one page, as far as a rule may rely on it. */
  surelyMeet(styles: string, user: string): boolean {
    const { packages, documents, loads, files } = this.#parts
    if (styles === user) return true
    if (documents.standaloneKindOf(styles) || this.areApart(styles, user)) return false
    const loaders = () => (files.family(styles) === 'style' ? [...loads.withLoaders(styles)] : [])
    const kind = documents.standaloneKindOf(user)
    if (kind) return loaders().some((loader) => documents.standaloneKindOf(loader) === kind)
    const own = files.family(user) === 'style' && !this.#hasKnownPages() ? undefined : this.of(user)
    if (own?.every((page) => documents.isSelfContained(page) && !loads.withLoaded(page).has(styles))) return false
    return packages.surelyMeet(styles, user)
  }

  /** Whether every page that has a file is proven to have a stylesheet too. */
  alwaysHas(file: string, sheet: string, seen = new Set<string>()): boolean {
    const { files, loads } = this.#parts
    if (loads.withLoaded(file).has(sheet) || this.#isOnEveryPage(sheet)) return true
    if (files.family(file) !== 'style' || seen.has(file)) return false
    const all = loads.of(file)
    return (
      all.length > 0 &&
      all.every((load) => isCertain(load) && this.alwaysHas(load.file, sheet, new Set([...seen, file])))
    )
  }

  readonly #isOnEveryPage = memoize((sheet: string): boolean => {
    const { files, loads, packages, documents } = this.#parts
    if (files.family(sheet) !== 'style') return false
    const loaders = loads.withLoaders(sheet)
    const pages = this.#wholePages().filter((page) => packages.meet(sheet, page) && !documents.standaloneKindOf(page))
    if (pages.length > 0 && pages.every((page) => loaders.has(page))) return true
    return pages.length <= 1 && [...loaders].some((loader) => MAIN_SCRIPT.test(loader))
  })

  readonly #wholePages = once(() => {
    const { files, roles, documents } = this.#parts
    const candidates = new Set(['html', 'head'].flatMap((word) => files.withWord(word)))
    return [...candidates].filter((file) => documents.isWhole(file) && roles.of(file) === 'source')
  })

  /** Without one no stylesheet is apart from another, and no load has to be looked for. */
  readonly #hasKnownPages = once(() =>
    this.#wholePages().some(
      (page) =>
        this.#parts.documents.namesItsStyles(page) &&
        this.#parts.loads.in(page).some(({ sheets }) => sheets.length > 0),
    ),
  )

  /** All that `areApart` knows of a file, to compare two sides by. */
  standingOf(file: string): string {
    return (
      this.of(file)
        ?.map((page) => `${page} ${this.#parts.documents.namesItsStyles(page)}`)
        .join() ?? ''
    )
  }
}
