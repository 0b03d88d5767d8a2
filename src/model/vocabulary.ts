import { memoize, unique } from '../base/collections.ts'
import type { Definition, NameKind } from '../extract/facts.ts'
import { isPattern } from '../extract/pattern.ts'
import type { Parts } from '../project/codebase.ts'
import type { ThirdParty } from '../pages/third-party.ts'

type Needs = Parts<'files' | 'names' | 'scopes' | 'roles' | 'packages'> & {
  thirdParty: ThirdParty
}

const namesOf = (definitions: Definition[], wanted: NameKind) =>
  unique(definitions.filter(({ kind, name }) => kind === wanted && !isPattern(name)).map(({ name }) => name))

/** The names that are defined for a file: what a typo may have meant, and what an editor offers. */
export class Vocabulary {
  readonly #parts: Needs

  constructor(parts: Needs) {
    this.#parts = parts
  }

  /** Those of its package, in a list that is the same for each of its files, and then those of its own component. */
  classesFor(file: string): string[][] {
    const { names, scopes, files } = this.#parts
    const owners = [file, ...(files.family(file) === 'markup' ? scopes.ownersOf(file) : [])]
    const own = unique(owners.flatMap((owner) => [owner, ...scopes.stylesOf(owner)])).flatMap(
      (part) => names.definitionsIn(part).all,
    )
    return [
      this.#shared(this.#parts.packages.homeOf(file)).classes,
      namesOf(
        own.filter((definition) => scopes.reachOf(definition).kind === 'component'),
        'class',
      ),
    ]
  }

  propertiesFor(file: string): string[][] {
    return [this.#shared(this.#parts.packages.homeOf(file)).properties]
  }

  readonly #shared = memoize((home: string) => {
    const { names, roles, packages, scopes, thirdParty } = this.#parts
    const definitions = [
      ...names
        .styled()
        .filter((file) => roles.of(file) !== 'test' && packages.meet(file, home))
        .flatMap((file) =>
          names.definitionsIn(file).all.filter((definition) => scopes.reachOf(definition).kind === 'global'),
        ),
      ...thirdParty.around(home).installed,
    ]
    return { classes: namesOf(definitions, 'class'), properties: namesOf(definitions, 'property') }
  })
}
