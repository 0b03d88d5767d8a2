// Tailwind 4 compiles `bg-brand` to `var(--color-brand)`, so a utility can use a variable that no source file names.
import { append, memoize } from '../base/collections.ts'
import type { Definition, Use } from '../extract/facts.ts'
import type { Parts } from '../project/codebase.ts'
import type { Placed } from '../project/files.ts'
import type { Setup } from './setups.ts'
import { compilerOf, withoutVariants, type Tailwind } from './tailwind.ts'

type Needs = Parts<'files' | 'names'> & { tailwind: Tailwind }

/** Preflight, Tailwind's reset, reads these on every page. */
const READ_BY_PREFLIGHT = /^--(?:font-(?:sans|mono)(?:--|$)|default-(?:mono-)?font-)/

export class ThemeReads {
  readonly #parts: Needs

  constructor(parts: Needs) {
    this.#parts = parts
  }

  /** Returns the theme variables that a utility class reads, in any of the repository's Tailwind 4 set-ups. */
  variablesOf(name: string): string[] {
    const setups = this.#parts.tailwind.setups().filter(({ recipe }) => recipe.version === 4)
    return setups.flatMap((setup) => compilerOf(setup).variablesOf(withoutVariants(name)))
  }

  /** Yields each use of a utility that reads a theme variable, as if it were a `var()` of that variable. */
  *of(definition: Placed<Definition>, isWanted: (file: string) => boolean): Generator<Placed<Use>> {
    const { files, names } = this.#parts
    for (const utility of this.#readersOf(definition)) {
      for (const file of files.withWordAnywhere(utility).filter(isWanted)) {
        const spelled = names.usesIn(file).all.filter(({ name }) => withoutVariants(name) === utility)
        const uses = spelled.length > 0 ? spelled : names.usesOfIn(utility, file).filter(({ name }) => name === utility)
        for (const { start, end, evidence, role } of uses) {
          const isWeak = role === 'mentions'
          yield { kind: 'property', name: definition.name, file, start, end, evidence, role: isWeak ? role : 'reads' }
        }
      }
    }
  }

  /** Whether Tailwind's reset or a safelisted utility reads a variable, which is then never dead. */
  isAlwaysRead(definition: Placed<Definition>): boolean {
    const { name, file } = definition
    return (
      (READ_BY_PREFLIGHT.test(name) && this.#setupsOf(definition).length > 0) ||
      this.#readersOf(definition).some((utility) => this.#parts.tailwind.safelists(utility, file))
    )
  }

  #setupsOf({ kind, name, file }: Placed<Definition>): Setup[] {
    const setups = kind === 'property' ? this.#parts.tailwind.setupsFor(file) : []
    return setups.filter((setup) => setup.recipe.version === 4 && compilerOf(setup).hasProperty(name))
  }

  #readersOf(definition: Placed<Definition>): string[] {
    return this.#setupsOf(definition).flatMap((setup) => this.#readers(setup).get(definition.name) ?? [])
  }

  /** Maps each theme variable to the utilities that read it. Compiling is slow, so unused utilities are skipped. */
  readonly #readers = memoize((setup: Setup) => {
    const { files, tailwind } = this.#parts
    const [compiler, readers] = [compilerOf(setup), new Map<string, string[]>()]
    for (const utility of compiler.classes())
      if (files.withWordAnywhere(utility).length > 0 || tailwind.safelists(utility, setup.file))
        for (const variable of compiler.variablesOf(utility)) append(readers, variable, utility)
    return readers
  })
}
