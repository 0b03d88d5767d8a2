// Distinguishes a single component's stylesheet from a site-wide one.
import { groupBy, memoize, once, unique } from '../base/collections.ts'
import { folderOf, nameOf } from '../base/paths.ts'
import type { Parts } from '../project/codebase.ts'
import type { Documents } from './documents.ts'
import { isCertain, type Loads } from './loads.ts'

type Needs = Parts<'files' | 'roles' | 'scopes' | 'imports'> & { loads: Loads; documents: Documents }

/** File and folder names that suggest site-wide styles. */
const SITE_WIDE =
  /^(?:app|application|main|site|globals?|base|common|shared|core|root|layouts?|default|themes?|skins?|utils?|utilities|helpers?|overrides?|custom|reset|print|vendors?|styles?|index|all|entry|bootstrap|preview)$/
const SINGLE_FILE = /\.(?:vue|svelte|astro)$/
/** A stylesheet imported by more files than this is shared, and not one component's. */
const MOST_OWNERS = 3

/** A file's component name: `toast` for `Toast.jsx`, `_toast.scss`, `toast.component.html` and `toast/index.js`. */
export function componentNameOf(file: string): string {
  const stem = nameOf(file).replace(/^[_+]|\..*/g, '')
  const isOfFolder = /^(?:index|styles?|template|component|page)$/i.test(stem)
  return (isOfFolder ? nameOf(folderOf(file)) : stem).toLowerCase().replace(/[-_]/g, '')
}

const isSiteWide = (file: string) =>
  /^(?:|src|client|frontend|ui|www|public|assets|static|s?css|less|pages)$/.test(componentNameOf(file)) ||
  SITE_WIDE.test(componentNameOf(file)) ||
  /layout|theme/.test(componentNameOf(file)) ||
  /(?:^|\/)(?:themes?|layouts)\//.test(file)

export class Components {
  readonly #parts: Needs

  constructor(parts: Needs) {
    this.#parts = parts
  }

  /** The scripts and templates of the component that a file's styles belong to. Empty for site-wide styles. */
  readonly of = memoize((styles: string): string[] => {
    const { files, loads, documents, roles, scopes } = this.#parts
    if (isSiteWide(styles) || documents.isWhole(styles)) return []
    if (files.family(styles) !== 'style')
      return SINGLE_FILE.test(styles) || files.includes(styles, '@Component') ? this.#withParts(styles) : []
    const loaders = unique(
      loads.of(styles).flatMap((load) => (isCertain(load) && roles.of(load.file) === 'source' ? load.file : [])),
    )
    const owners = loaders.filter(
      (file) => files.family(file) !== 'style' && !documents.isWhole(file) && !isSiteWide(file),
    )
    const namesakes = this.#named(styles).filter((file) => folderOf(file) === folderOf(styles))
    if (owners.length > MOST_OWNERS || (owners.length < loaders.length && namesakes.length === 0)) return []
    return unique([...owners, ...namesakes, ...scopes.ownersOf(styles)].flatMap((owner) => this.#withParts(owner)))
  })

  /** Whether any of the `outer` files mentions the component `inner` by name, and so probably renders it. */
  renders(outer: string[], inner: string): boolean {
    const name = componentNameOf(inner)
    const isNamed = (file: string) => this.#parts.files.rawText(file).toLowerCase().replace(/[-_]/g, '').includes(name)
    return outer.some(isNamed)
  }

  #withParts(owner: string): string[] {
    const parts = this.#named(owner).filter((file) => folderOf(file) === folderOf(owner))
    return unique([owner, ...parts, ...this.#parts.imports.from(owner, 'component-template')])
  }

  #named(file: string): string[] {
    return (this.#byName().get(componentNameOf(file)) ?? []).filter((other) => this.#parts.roles.of(other) === 'source')
  }

  readonly #byName = once(() => {
    const { files } = this.#parts
    const parts = files.paths.filter((file) => /markup|code/.test(files.family(file)) && !/\.(?:md|svg)$/.test(file))
    return groupBy(parts, componentNameOf)
  })
}
