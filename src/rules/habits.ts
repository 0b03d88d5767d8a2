// Code that has shipped is mostly right. So where nearly all names of a family or a file are unused, or undefined,
// it is Lime that does not see who uses or defines them.
import { memoize, memoizeWeakly, unique } from '../base/collections.ts'
import { escapeRegExp } from '../base/text.ts'
import type { Definition, NameKind, Use } from '../extract/facts.ts'
import { HOLE } from '../extract/pattern.ts'
import type { Project } from '../model/project.ts'
import type { Placed } from '../project/files.ts'
import type { Claim } from './doubts/doubt.ts'
import { beforeNumber, scaleAmong } from './scales.ts'

/** How many other names it takes to show a habit, and what share of them must follow it. */
interface Bar {
  names: number
  share: number
}

const FAMILY: Bar = { names: 4, share: 0.8 }
const SCALE: Bar = { names: 3, share: 0.6 }
const FILE: Bar = { names: 10, share: 0.8 }
/** A larger family is judged by this many, spread over it, as each costs a search. */
const SAMPLE = 20
const NAMES_OF_A_LIBRARY = 30
const LITERALS_OF_A_PALETTE = 5

/** `qk-` of `qk-card`, and `--app-` of `--app-gap`. */
const familyOf = (name: string) => /^-*[a-z]+[-_]+(?=.)/i.exec(name)?.[0]

/** `jse-` of `jse-main`: too short for a word, and so most likely a library's initials. */
const initialsOf = (name: string) => /^[a-z]{2,3}(?:-|__)(?=[a-z]{3})/.exec(name)?.[0]
/** A file with this many classes that have no rule uses classes as names. */
const LABELS_OF_A_HABIT = 8
const UTILITIES = /(?:^|[/_.-])(?:utilit(?:y|ies)|utils|helpers?)(?:[/.]|$)/i

function most<T extends { name: string }>(members: T[], but: string, bar: Bar, test: (member: T) => boolean): boolean {
  const others = [...new Map(members.map((member) => [member.name, member])).values()].filter(
    ({ name }) => name !== but,
  )
  if (others.length < bar.names) return false
  const stride = Math.ceil(others.length / SAMPLE)
  const sample = others.filter((_, index) => index % stride === 0)
  let exceptions = Math.floor(sample.length * (1 - bar.share) + 0.001)
  return sample.every((member) => test(member) || exceptions-- > 0)
}

class Habits {
  readonly #project: Project

  constructor(project: Project) {
    this.#project = project
  }

  /** The start that a name shares with others that nothing uses. */
  unusedFamilyOf({ kind, name }: Definition, file: string): string | undefined {
    const family = familyOf(name)
    return family && most(this.#definitions(family, kind, file), name, FAMILY, this.#isUnused) ? family : undefined
  }

  /** The start of a scale or a palette that is kept whole: its file has several steps, or most of them are unused. */
  scaleOf(definition: Definition, file: string): string | undefined {
    const { kind, name } = definition
    const start = beforeNumber(name)
    const steps = start ? this.#definitions(start, kind, file).filter((step) => beforeNumber(step.name) === start) : []
    return most(steps, name, SCALE, this.#isUnused) ? start : scaleAmong(() => this.#definitionsIn(file), definition)
  }

  /** A stylesheet of general classes, which already holds others that nothing uses. */
  isStockOfUtilities({ kind, name }: Definition, file: string): boolean {
    return kind === 'class' && UTILITIES.test(file) && this.#spareClassesIn(file).some((spare) => spare !== name)
  }

  /** Two are enough to tell that there is another than any one. */
  readonly #spareClassesIn = memoize((file: string): string[] => {
    const spare = new Set<string>()
    for (const other of this.#definitionsIn(file)) {
      if (other.kind === 'class' && other.isBare && this.#isGlobal(other) && this.#isUnused(other))
        spare.add(other.name)
      if (spare.size === 2) break
    }
    return [...spare]
  })

  /** The initials of a class that is styled inside another, if the project's own code and markup never have them. */
  strangeInitialsOf({ kind, name, within, leads }: Definition): string | undefined {
    const initials = kind === 'class' && within.length > 0 && leads !== 'only' ? initialsOf(name) : undefined
    return initials && !this.#isWritten(initials) ? initials : undefined
  }

  readonly #isWritten = memoize((initials: string) => {
    const { files, roles } = this.#project
    const word = initials.replace(/[-_]+$/, '')
    const written = new RegExp(`["'\`\\s.]${word}(?:[-_]+[a-z]|["'])`)
    const isOwn = (file: string) => /markup|code/.test(files.family(file)) && roles.of(file) === 'source'
    return files.paths.some((file) => files.includes(file, word) && isOwn(file) && written.test(files.rawText(file)))
  })

  isMostlyUnused({ kind, name }: Definition, file: string): boolean {
    return most(
      this.#definitionsIn(file).filter((other) => other.kind === kind && this.#isGlobal(other)),
      name,
      FILE,
      this.#isUnused,
    )
  }

  /** The start that a name shares with others that nothing defines. */
  undefinedFamilyOf({ kind, name, file }: Placed<Use>, share = FAMILY.share): string | undefined {
    const family = familyOf(name)
    const key = `${share} ${kind} ${family} ${this.#project.packages.homeOf(file)}`
    const members = family ? this.#undefinedLike(key) : []
    return members.filter((member) => member !== name).length >= FAMILY.names ? family : undefined
  }

  isMostlyUndefined({ kind, name, file }: Placed<Use>): boolean {
    const { files, names } = this.#project
    const uses = files.has(file)
      ? names.usesIn(file).all.filter((use) => use.kind === kind && needsDefinition(use))
      : []
    return most(uses, name, FILE, this.#isUndefined)
  }

  /** Whether a file has many classes that only name its elements. */
  readonly hasLabels = memoize((file: string): boolean => {
    const { files, names, tailwind } = this.#project
    const uses = files.has(file) && tailwind.setupsFor(file).length === 0 ? names.usesIn(file).all : []
    const classes = new Map(
      uses.filter((use) => use.kind === 'class' && needsDefinition(use)).map((use) => [use.name, use]),
    )
    let wanted = LABELS_OF_A_HABIT
    return classes.size >= wanted && [...classes.values()].some((use) => this.#isUndefined(use) && --wanted === 0)
  })

  /** A stylesheet that spells out all its colours and reads no token, as an optional skin does. */
  hasOwnPalette(file: string): boolean {
    const { files } = this.#project
    if (!files.has(file) || files.family(file) !== 'style') return false
    return (
      files.facts(file).colors.length >= LITERALS_OF_A_PALETTE &&
      !/var\(|\$[\w-]|:[^;{}]*@[\w-]|theme\(/.test(files.rawText(file))
    )
  }

  readonly #isUnused = (definition: Placed<Definition>) => !this.#project.links.isAlive(definition)

  readonly #isUndefined = (use: Placed<Use>) => {
    const { links, tailwind, thirdParty } = this.#project
    const { name, file } = use
    if (links.definitionsOf(use).length > 0 || thirdParty.definerOf(name, file) || thirdParty.setterOf(name, file))
      return false
    return use.kind === 'property'
      ? !tailwind.hasProperty(name, file) && !links.setterOf(use)
      : !tailwind.knows(name, file)
  }

  #definitionsIn(file: string): Placed<Definition>[] {
    const { files, names } = this.#project
    return files.has(file) ? names.definitionsIn(file).all : []
  }

  #isGlobal(definition: Placed<Definition>): boolean {
    return !definition.passive && this.#project.scopes.reachOf(definition).kind === 'global'
  }

  #definitions(start: string, kind: NameKind, near: string): Placed<Definition>[] {
    // A widget gives its prefix to its ids and its classes alike.
    const kinds = kind === 'id' ? [kind, 'class'] : [kind]
    return this.#startingWith(start).filter(
      (other) => kinds.includes(other.kind) && this.#project.packages.meet(other.file, near),
    )
  }

  readonly #startingWith = memoize((start: string) =>
    this.#project.names
      .definitionsLike(start + HOLE, (file) => this.#project.roles.of(file) === 'source')
      .filter(
        (other) =>
          other.name.startsWith(start) && this.#project.roles.of(other.file) === 'source' && this.#isGlobal(other),
      ),
  )

  /** The undefined names of a family, if a share of it is undefined. The key is that share, a kind, a start and a package's home. */
  readonly #undefinedLike = memoize((key: string): string[] => {
    const { files, names, roles, packages, prefilters } = this.#project
    const [share, kind, start = '', ...home] = key.split(' ')
    const written = new RegExp(`(?<![\\w-])${escapeRegExp(start)}[\\w-]+`, 'g')
    const isNear = (file: string) => roles.of(file) === 'source' && packages.meet(home.join(' '), file)
    const holders = files.paths.filter(
      (file) =>
        !files.isText(file) &&
        !files.isLibrary(file) &&
        isNear(file) &&
        files.includes(file, start) &&
        prefilters.mayHaveFindings(file),
    )
    const words = unique(holders.flatMap((file) => files.rawText(file).match(written) ?? [])).sort()
    const [defined, others] = [true, false].map((has) =>
      words.filter((word) => names.definitions(word).length > 0 === has),
    )
    // A project may override many of a library's names, but would not leave so many of its own undefined.
    const known = others!.length >= NAMES_OF_A_LIBRARY && kind === 'property' ? 0 : defined!.length
    if (others!.length < FAMILY.names || known > words.length * (1 - Number(share))) return []
    const uses = others!.slice(0, SAMPLE).flatMap((word) => {
      for (const use of names.exactUses(word, isNear)) if (use.kind === kind && needsDefinition(use)) return [use]
      return []
    })
    const missing = uses.filter(this.#isUndefined).map(({ name }) => name)
    const sampled = Math.min(1, SAMPLE / others!.length)
    return missing.length >= (uses.length + known * sampled) * Number(share) ? missing : []
  })
}

function needsDefinition({ kind, evidence, role, module, optional }: Use): boolean {
  return evidence === 'exact' && module === undefined && !optional && role === (kind === 'property' ? 'reads' : 'sets')
}

const habitsIn = memoizeWeakly((project: Project) => new Habits(project))

/** Those of the base or, with no base, of the project itself. */
export const habitsOf = ({ project, history }: Claim) => habitsIn(history?.base ?? project)

/** The path that a claim's file had when those habits were formed. */
export const earlierPathOf = ({ history, file }: Claim) => history?.basePathOf(file) ?? file
