/** A third-party library, framework or platform that defines or sets CSS names on a project's pages. */
export interface Library {
  name: string
  /** Detects the library by a dependency's whole name, in any ecosystem, or by a folder or file name in a URL. */
  packages?: RegExp
  /** Files that reveal the platform. A library with neither `marks` nor `packages` is assumed in every project. */
  marks?: Mark[]
  /** How `npm run catalog` generates the lists of the library's names. */
  list?: Recipe
  /** For an entry with no `list`: the packages, files or pages that its patterns were checked against. */
  source?: string
  /** Classes and ids that the library puts on the page, so that a project's CSS for them is not dead. */
  sets?: RegExp
  /** The library has no CSS for the names that it sets, so only the project's rules style them. */
  shipsNoCss?: true
  /**
   * Classes that the library styles or looks up, so that using one is not an undefined class. If there is a `list`,
   * this is only the fallback for versions that the list does not cover.
   */
  defines?: RegExp
  /** On an element with this class, any plain word is a valid class too, as in `class="material-icons home"`. */
  definesBeside?: string
  /** The name of another library whose markup this one renders, so that it may set any of that library's classes. */
  wraps?: string
  /** Prefixes that the library joins to a prop's value, such as `btn-` to make `btn-brand` from `variant="brand"`. */
  variantPrefixes?: string[]
  /** When compiled from Sass or Less, the library generates extra classes from the project's variables. */
  isConfigurable?: true
  /** The library may be on a page without being a declared dependency, because packages or themes often bundle it. */
  isCarried?: true
  /** The library has more classes than Lime can list, so an unknown class may be one of them. */
  isBroad?: true
  /** Custom properties that the library sets or reads. */
  properties?: RegExp
}

export interface Mark {
  path: RegExp
  /** A pattern that the file's text must also match. */
  holds?: RegExp
}

export interface Recipe {
  /** The name of the library's folder in `catalog/`. */
  id: string
  /** The npm releases to read, one per major version. Below 1.0 the minor version counts too: `bulma@0.9`. */
  releases: string[]
  /** Globs of the stylesheets to read in those packages. */
  styles: string[]
  scripts?: string[]
  /** The library renders the elements that it styles, unlike a CSS framework, where the project writes the markup. */
  writesMarkup?: true
  /** Other packages that share this library's version numbers, such as `bootstrap-sass`. */
  versionedAs?: RegExp
  /** For each major version, the package names and URL segments that imply it, such as `bootstrap-vue` for 4. */
  implied?: Record<string, RegExp>
}
