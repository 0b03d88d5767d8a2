import { memoize, unique } from '../base/collections.ts'
import type { Definition, NameKind } from '../extract/facts.ts'
import { isPattern } from '../extract/pattern.ts'
import type { Documents } from '../pages/documents.ts'
import type { Pages } from '../pages/pages.ts'
import type { Libraries } from '../pages/libraries.ts'
import type { Presets } from '../pages/presets.ts'
import type { Parts } from '../project/codebase.ts'
import type { ThirdParty } from '../pages/third-party.ts'

type Needs = Parts<'files' | 'names' | 'scopes' | 'roles' | 'packages' | 'prefilters'> & {
  thirdParty: ThirdParty
  libraries: Libraries
  presets: Presets
  pages: Pages
  documents: Documents
}

/** Returns a definition's literal name or, if the name is interpolated, its known expansions. */
export const spelledNamesOf = ({ name, expansions }: Definition) => expansions ?? (isPattern(name) ? [] : [name])

const namesOf = (definitions: Definition[], wanted: NameKind) =>
  unique(definitions.filter(({ kind }) => kind === wanted).flatMap(spelledNamesOf))

/** `setProperty("--a", …)`, `style="--a: …"`, `{ "--a": … }`, `style:--a={…}` and `[style.--a]="…"`. */
const SETS_A_PROPERTY = /(?<![\w(-])--[a-zA-Z][\w-]*(?=["'`]?\]?\s*[:,=])/g
const propertiesSetIn = (text: string): string[] => text.match(SETS_A_PROPERTY) ?? []

/** Lists the names that are available in a file, for typo suggestions and editor completion. */
export class Vocabulary {
  readonly #parts: Needs

  constructor(parts: Needs) {
    this.#parts = parts
  }

  /** Returns two lists: the global classes of the file's package, and the scoped classes of its own component. */
  classesFor(file: string): string[][] {
    const { names, scopes, files } = this.#parts
    const owners = [file, ...(files.family(file) === 'markup' ? scopes.ownersOf(file) : [])]
    const own = unique(owners.flatMap((owner) => [owner, ...scopes.stylesOf(owner)])).flatMap(
      (part) => names.definitionsIn(part).all,
    )
    const scoped = own.filter((definition) => scopes.reachOf(definition).kind === 'component')
    return [this.#shared(this.#parts.packages.homeOf(file)).classes, namesOf(scoped, 'class')]
  }

  /** Returns the classes available in a file, except those of stylesheets that only other pages load. */
  classesOnPageOf(file: string): string[] {
    const { packages, pages, documents } = this.#parts
    const isOnPage = memoize((styles: string) =>
      documents.standaloneKindOf(file) || documents.standaloneKindOf(styles)
        ? pages.surelyMeet(styles, file)
        : !pages.areApart(styles, file),
    )
    const { definitions, installed } = this.#shared(packages.homeOf(file))
    const shared = [...definitions.filter((definition) => isOnPage(definition.file)), ...installed]
    return unique([...this.classesFor(file)[1]!, ...namesOf(shared, 'class')])
  }

  propertiesFor(file: string): string[][] {
    const { packages, presets } = this.#parts
    const home = packages.homeOf(file)
    return [this.#shared(home).properties, this.#setByScripts(home), presets.names()]
  }

  /** Custom properties that scripts seem to set, by regex to avoid parsing. `links.setterOf` is the exact check. */
  readonly #setByScripts = memoize((home: string) => {
    const { files, roles, packages } = this.#parts
    const holders = files.paths.filter(
      (file) => /^(?:code|markup)$/.test(files.family(file)) && files.includes(file, '--'),
    )
    return unique(
      holders.flatMap((file) =>
        roles.of(file) === 'source' && packages.meet(home, file) ? files.look(file, propertiesSetIn) : [],
      ),
    )
  })

  /** Returns the classes or custom properties of the CSS libraries that a file uses, as one list per library. */
  listedFor(file: string, key: 'styles' | 'properties'): string[][] {
    const lists = this.#parts.libraries.editionsFor(file).map((edition) => edition.all(key))
    return lists.filter((list) => list.length > 0)
  }

  readonly #shared = memoize((home: string) => {
    const { names, roles, packages, prefilters, scopes, thirdParty } = this.#parts
    const definitions = prefilters
      .styleHolders()
      .filter((file) => roles.of(file) !== 'test' && packages.meet(file, home) && prefilters.mayHaveGlobalRules(file))
      .flatMap((file) =>
        names.definitionsIn(file).all.filter((definition) => scopes.reachOf(definition).kind === 'global'),
      )
    const { installed } = thirdParty.around(home)
    const all = [...definitions, ...installed]
    return { definitions, installed, classes: namesOf(all, 'class'), properties: namesOf(all, 'property') }
  })
}
