// Resolves class names that start with an imported constant, such as `${BLOCK}--${size}` after `import { BLOCK }`.
import { memoize, unique } from '../base/collections.ts'
import { escapeRegExp } from '../base/text.ts'
import { exportedConstantsIn, type ExportedConstant } from '../extract/exported-constants.ts'
import type { ImportedConstant, Use } from '../extract/facts.ts'
import { isAnchored, isPattern, startsOf } from '../extract/pattern.ts'
import type { Files } from './files.ts'
import type { Prefilters } from './prefilters.ts'
import type { Resolver } from './resolver.ts'
import type { Roles } from './roles.ts'

const REEXPORT = /^export (?:\*|\{[^{}]*\}) from ["']([^"']+)/gm
const reexportsIn = (text: string) => [...text.matchAll(REEXPORT)].map(([, specifier]) => specifier!)
const wordOf = ({ name }: ExportedConstant) => name.split('.')[0]!

export class Constants {
  readonly #files: Files
  readonly #prefilters: Prefilters
  readonly #resolver: Resolver
  readonly #roles: Roles

  constructor(files: Files, prefilters: Prefilters, resolver: Resolver, roles: Roles) {
    this.#files = files
    this.#prefilters = prefilters
    this.#resolver = resolver
    this.#roles = roles
  }

  exportedBy(file: string): ExportedConstant[] {
    const isScript = /^(?:javascript|typescript)$/.test(this.#files.language(file))
    return isScript ? this.#files.lookAtText(file, exportedConstantsIn) : []
  }

  /** The files that may import a constant, because they contain its identifier. */
  importersOf(constant: ExportedConstant): readonly string[] {
    const word = wordOf(constant)
    return this.#files.withWord(word).filter((file) => this.#files.includes(file, word))
  }

  /** The files that export the constants from which `file` builds class names. */
  sourcesOf(file: string): string[] {
    const classes = this.#files.facts(file).borrowedUses.filter(({ kind }) => kind === 'class')
    return unique(classes.flatMap(({ constant }) => this.#find(constant!, file)?.file ?? []))
  }

  /** The files that may build `name` by appending to an imported constant. */
  usersOf(name: string): string[] {
    const starts = startsOf(name).flatMap((start) => [
      start,
      ...(/^[-_]+/.exec(name.slice(start.length)) ?? []).map((gap) => start + gap),
    ])
    return unique(starts.flatMap(this.#importersOfText))
  }

  /** A file's uses of CSS names, with imported constants resolved. Returns undefined if that adds no use. */
  readonly usesIn = memoize((file: string): Use[] | undefined => {
    const { uses, borrowedUses } = this.#files.facts(file)
    const added = [...borrowedUses.flatMap((use) => this.#finished(use, file)), ...this.#classesHeldIn(file)]
    return added.length > 0
      ? [...uses.filter(({ constant }) => !constant || !this.#find(constant, file)), ...added]
      : undefined
  })

  readonly #importersOfText = memoize((text: string) =>
    this.#files
      .withWord(text)
      .flatMap((file) => this.exportedBy(file).filter((constant) => constant.text.split(' ').includes(text)))
      .flatMap((constant) => this.importersOf(constant)),
  )

  #find({ specifier, name }: ImportedConstant, from: string): (ExportedConstant & { file: string }) | undefined {
    const files = this.#files
    const module = this.#resolver.file(specifier, from)
    if (module === undefined || files.family(module) !== 'code') return undefined
    const behind = () => files.look(module, reexportsIn).flatMap((inner) => this.#resolver.file(inner, module) ?? [])
    const within = (file: string) =>
      this.exportedBy(file).flatMap((constant) => (constant.name === name ? { ...constant, file } : []))
    return within(module)[0] ?? behind().flatMap(within)[0]
  }

  /** Prepends the constant's value to a use. Never `exact`, so a typo is reported at the constant and not here. */
  #finished(use: Use, file: string): Use[] {
    const text = this.#find(use.constant!, file)?.text
    const names = text === undefined ? [] : (text + use.name).split(' ').filter(Boolean)
    return names.flatMap((name): Use[] =>
      isPattern(name) && !isAnchored(name) ? [] : [{ ...use, name, evidence: isPattern(name) ? 'pattern' : 'string' }],
    )
  }

  /** The class uses for each constant that `file` exports and another file sets as is, as in `className={CARD}`. */
  #classesHeldIn(file: string): Use[] {
    const files = this.#files
    const constants = this.exportedBy(file)
    if (constants.length === 0 || !this.#prefilters.mayHandleClasses(file)) return []
    return constants.flatMap((constant) => {
      const nearClass = new RegExp(`(?:[cC]lass|clsx|\\bc[xn]\\()[^;]{0,200}\\b${escapeRegExp(constant.name)}\\b`)
      const isWhole = (importer: string) => (use: Use) => {
        const isClass = use.kind === 'class' && use.role === 'sets' && use.evidence === 'exact' && use.name === ''
        const found = isClass && this.#find(use.constant!, importer)
        return found && found.file === file && found.name === constant.name
      }
      const [use] = this.importersOf(constant)
        .filter((other) => other !== file && this.#roles.of(other) === 'source' && nearClass.test(files.rawText(other)))
        .flatMap((importer) => files.facts(importer).borrowedUses.filter(isWhole(importer)))
      return [...(use ? constant.text.matchAll(/\S+/g) : [])].map(({ 0: name, index }): Use => {
        const start = constant.start + index
        return {
          kind: 'class',
          role: 'sets',
          evidence: 'exact',
          name,
          start,
          end: start + name.length,
          isHeld: true,
          constant: use!.constant!,
        }
      })
    })
  }
}
