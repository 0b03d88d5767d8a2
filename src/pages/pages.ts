// Works out which stylesheets and markup end up on the same page in the browser. When that is unknown, each method
// gives the answer that causes no finding.
import { memoize, once } from '../base/collections.ts'
import type { Parts } from '../project/codebase.ts'
import type { Documents } from './documents.ts'
import { isCertain, type Loads } from './loads.ts'

type Needs = Parts<'files' | 'roles' | 'packages'> & { loads: Loads; documents: Documents }

/** Conventional entry scripts and root layouts, which run on every page of an app. */
const MAIN_SCRIPT =
  /(?:^|\/)(?:src\/(?:main|index|app)|pages\/_app|app\/(?:layout|root)|routes\/\+layout)\.(?:[jt]sx?|vue|svelte)$/i

export class Pages {
  readonly #parts: Needs

  constructor(parts: Needs) {
    this.#parts = parts
  }

  /** The full HTML pages that include a file. Returns undefined if it may be on other pages too. */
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

  /** Whether `styles` is certainly never on the same page as `user`, which is markup or another stylesheet. */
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

  /** Whether `styles` and `user` are on the same page with enough certainty to base a finding on it. */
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

  /** Whether every page that includes `file` provably loads `sheet` too. */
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

  /** Whether any page has a fully known list of stylesheets. If none does, callers can skip tracing loads. */
  readonly #hasKnownPages = once(() =>
    this.#wholePages().some(
      (page) =>
        this.#parts.documents.namesItsStyles(page) &&
        this.#parts.loads.in(page).some(({ sheets }) => sheets.length > 0),
    ),
  )

  /** Serializes what `areApart` knows about a file, so that base and head can be compared. */
  standingOf(file: string): string {
    return (this.of(file) ?? []).map((page) => `${page} ${this.#parts.documents.namesItsStyles(page)}`).join()
  }
}
