// Links the reads of Sass and Less variables to their definitions: https://sass-lang.com/documentation/at-rules/use/
import { memoize, memoizeWeakly, once, unique } from '../base/collections.ts'
import type { Import, Variable } from '../extract/facts.ts'
import { variablePlacesIn, type VariablePlace } from '../extract/style/variable-places.ts'
import { isCertain, type Loads } from '../pages/loads.ts'
import type { Parts } from '../project/codebase.ts'
import type { Place, Placed } from '../project/files.ts'

type Needs = Parts<'files' | 'resolver' | 'imports' | 'packages' | 'roles'> & { loads: Loads }

export type Read = Placed<VariablePlace>

export interface Sources {
  definitions: Placed<Variable>[]
  /** Whether the value may also come from a library, a parameter or a local variable. */
  isOpen: boolean
}

/** Normalizes a variable's name, as Sass treats `-` and `_` as the same character. */
export const keyOf = (name: string) => (name[0] === '$' ? name.replaceAll('_', '-') : name)

const readerOf = memoize((language: string) => (text: string) => variablePlacesIn(text, language))
const joined = (all: Sources[]): Sources => ({
  definitions: unique(all.flatMap(({ definitions }) => definitions)),
  isOpen: all.some(({ isOpen }) => isOpen),
})
const OPEN: Sources = { definitions: [], isOpen: true }

export class Variables {
  readonly #parts: Needs

  constructor(parts: Needs) {
    this.#parts = parts
  }

  readonly placesIn = memoize((file: string): Read[] => {
    const { files } = this.#parts
    const mayHaveSome =
      /^(?:s[ac]ss|less)$/.test(files.language(file)) ||
      (files.family(file) === 'markup' && files.includes(file, 'lang='))
    return mayHaveSome
      ? files.lookAtText(file, readerOf(files.language(file))).map((place) => ({ ...place, file }))
      : []
  })

  /** Returns a file's global Sass and Less variables: those declared outside any rule or mixin, or with `!global`. */
  readonly definitionsIn = memoize((file: string): Placed<Variable>[] => {
    const { files } = this.#parts
    const isGlobal = (variable: Variable) =>
      variable.context.every((head) => /^@(?:if|else|each|for)\b/.test(head)) ||
      /^[^;]*!global/.test(files.textOf({ file, start: variable.end, end: variable.end + 500 }))
    const all = this.placesIn(file).length > 0 ? files.facts(file).variables : []
    return all.filter((one) => /^[$@][\w-]+$/.test(one.name) && isGlobal(one)).map((one) => ({ ...one, file }))
  })

  /** Returns the files that contain a variable's name, written with either `-` or `_`. */
  holdersOf(name: string): string[] {
    const bare = keyOf(name).slice(1)
    return unique([name.slice(1), bare, bare.replaceAll('-', '_')].flatMap(this.#parts.files.withWord))
  }

  named(name: string): Placed<Variable>[] {
    return this.holdersOf(name).flatMap((file) => this.#own(file, name))
  }

  readonly sourcesOf = memoizeWeakly((read: Read): Sources => {
    const { name, namespace, role, file, start } = read
    const imports = this.#importsIn(file)
    const fromModule = (found: Import | undefined) => this.#through(found, file, name, new Set())
    if (role === 'configures') return fromModule(imports.findLast((one) => one.start < start))
    if (namespace) return fromModule(imports.find((one) => one.namespace === namespace))
    const visible = imports.filter((one) => (one.namespace ?? '*') === '*')
    const near = joined([
      { definitions: this.#own(file, name), isOpen: false },
      ...visible.map((one) => this.#through({ ...one, forwardsAs: '' }, file, name, new Set([file]))),
    ])
    // With `@import`, all files compiled together share one scope. The build decides their order, so ignore order.
    const others = this.named(name).filter((one) => one.file !== file && this.#parts.packages.meet(one.file, file))
    const together = this.#isModule(file) ? [] : others.filter((one) => this.#compiledWith(file).has(one.file))
    const found = unique([...near.definitions, ...together])
    const isLocal = this.placesIn(file).some(
      (one) =>
        one.role === 'binds' &&
        keyOf(one.name) === keyOf(name) &&
        !this.definitionsIn(file).some((own) => own.start === one.start),
    )
    return {
      definitions: found.length > 0 ? found : others,
      isOpen: isLocal || near.isOpen || (found.length === 0 && this.hasLibrary(file)),
    }
  })

  /** Returns every read that may refer to a definition. */
  readsOf(definition: Placed<Variable>): Read[] {
    const { name } = definition
    const names = [name, ...this.#prefixes().map((prefix) => `$${prefix}${name.slice(1)}`)]
    return unique(names.flatMap((one) => this.holdersOf(one)))
      .flatMap(this.placesIn)
      .filter((read) => names.some((one) => keyOf(one) === keyOf(read.name)) && !this.#isDefinition(read))
      .filter((read) => this.sourcesOf(read).definitions.includes(definition))
  }

  /** Whether a file is compiled with a library or an unparsable file, which may define or read its variables. */
  readonly hasLibrary = memoize((file: string) =>
    [...this.#compiledWith(file)].some(
      (part) =>
        this.#parts.files.facts(part).problem ??
        this.#importsIn(part).some(
          (one) => (one.namespace ?? '*') === '*' && !this.#parts.resolver.file(one.specifier, part),
        ),
    ),
  )

  /** Whether a file is loaded only by `@use` and `@forward`, and so has its own variable scope. */
  #isModule(file: string): boolean {
    const loads = this.#parts.loads.of(file).filter(isCertain)
    const isUse = (load: Place) =>
      this.#importsIn(load.file).some(
        (one) => one.start === load.start && (one.namespace ?? one.forwardsAs) !== undefined,
      )
    return loads.length > 0 && loads.every(isUse)
  }

  #isDefinition({ file, start }: Place): boolean {
    return this.definitionsIn(file).some((one) => one.start === start)
  }

  #own(file: string, name: string): Placed<Variable>[] {
    return this.definitionsIn(file).filter((one) => keyOf(one.name) === keyOf(name))
  }

  /** Returns a file's stylesheet imports, except plain CSS, URLs and `@use "sass:…" as *`, which add no variables. */
  #importsIn(file: string): Import[] {
    const all = this.#parts.files.facts(file).imports
    return all.filter(
      ({ kind, specifier, namespace }) =>
        kind === 'style' &&
        (namespace
          ? namespace !== '*' || !specifier.startsWith('sass:')
          : !/\.css(?:$|\?)|^(?:https?:)?\/\//.test(specifier)),
    )
  }

  /** Looks up a variable in an imported module, following that module's own `@forward`s and `@import`s. */
  #through(found: Import | undefined, from: string, name: string, seen: Set<string>): Sources {
    const { files, resolver } = this.#parts
    const module = found && resolver.file(found.specifier, from)
    if (module === undefined || files.facts(module).problem) return OPEN
    if (seen.size === seen.add(`${module} ${name}`).size) return joined([])
    const passedOn = this.#importsIn(module)
      .filter(({ namespace, forwardsAs = '' }) => !namespace && keyOf(name).startsWith(keyOf(name[0] + forwardsAs)))
      .map((one) => this.#through(one, module, name[0] + name.slice(1 + (one.forwardsAs?.length ?? 0)), seen))
    return joined([{ definitions: this.#own(module, name), isOpen: false }, ...passedOn])
  }

  readonly #compiledWith = memoize((file: string) => {
    const { files, loads, imports } = this.#parts
    const entries = [...loads.withLoaders(file)].filter((loader) => loader === file || files.family(loader) === 'style')
    return new Set(entries.flatMap((entry) => [...imports.withParts(entry), ...loads.withLoaded(entry)]))
  })

  readonly #prefixes = once(() => {
    const { files } = this.#parts
    const forwarders = files.withWord('forward').filter((file) => files.family(file) === 'style')
    return unique(forwarders.flatMap((file) => files.facts(file).imports.flatMap(({ forwardsAs }) => forwardsAs || [])))
  })
}
