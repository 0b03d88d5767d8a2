/** A library, framework or platform: something outside the repository that has names on a project's pages. */
export interface Library {
  name: string
  /** Matches a whole name of a dependency, in any ecosystem, or of a folder or file in a URL. */
  packages?: RegExp
  /** Files that tell a platform without a dependency. With neither these nor `packages`, it is always there. */
  marks?: Mark[]
  /** How `npm run catalog` makes the lists of its names. */
  list?: Recipe
  /** For a row with no list: the packages, files or pages that its patterns were checked against. */
  source?: string
  /** Classes and ids that it puts on the page, so that a project's rule for one is alive. */
  sets?: RegExp
  /** It ships no CSS for what it sets, so the project's rules are all the style that those names get. */
  shipsNoCss?: true
  /**
   * Classes that its own styles define or its scripts look for, so that a project's use of one is defined. Beside a
   * list, this stands in for a version that has none.
   */
  defines?: RegExp
  /** Beside this class, any plain word is a class of its own, such as an icon's name. */
  definesBeside?: string
  /** It writes the markup of this other library, and so may set any class that the other styles. */
  wraps?: string
  /** It makes a class of one of these and a word that the project hands it, as `btn-` and `variant="brand"`. */
  variantPrefixes?: string[]
  /** Built from its sources, it makes classes of the project's own settings. */
  isConfigurable?: true
  /** Other packages bundle it, or a theme's users bring it, so its names may be on a page with no sign of it. */
  isCarried?: true
  /** It has more classes than Lime can list. */
  isBroad?: true
  /** Custom properties that it sets or reads. */
  properties?: RegExp
}

export interface Mark {
  /** Matches the path of a file. */
  path: RegExp
  /** What the file's text must hold. */
  holds?: RegExp
}

export interface Recipe {
  /** The name of its folder in `catalog/`. */
  id: string
  /** npm packages, each with one major version. Below 1.0 the minor version counts too: `bulma@0.9`. */
  releases: string[]
  /** Globs in those packages. */
  styles: string[]
  scripts?: string[]
  /** It renders the elements that its stylesheets style, where a CSS framework leaves that to the project. */
  writesMarkup?: true
  /** Other packages whose version is this library's. */
  versionedAs?: RegExp
  /** By major version, packages and parts of URLs that stand for it whatever their own version is. */
  implied?: Record<string, RegExp>
}
