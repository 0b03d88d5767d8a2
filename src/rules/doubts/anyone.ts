// Reasons to doubt a finding that apply to unused and undefined names alike: code Lime cannot see may have the name.
import { find } from '../../base/collections.ts'
import { code } from '../../base/text.ts'
import type { Holder } from '../../pages/installed-packages.ts'
import type { Claim } from '../rule.ts'
import { certain, possible, unseen, type Answer, type Doubt } from './weigh.ts'

/** A claim that a name is unused (`lacks: 'use'`) or undefined (`lacks: 'definition'`). */
export interface NameClaim extends Claim {
  lacks: 'use' | 'definition'
  /** The name is private to a CSS Module or to a component. */
  isScoped?: boolean
}

/** The doubt raised by an installed package that contains the name. `isWeak`: the match may be a coincidence. */
export function answerOf({ has, package: name, file }: Holder, isWeak = false): Answer | undefined {
  const place = `The installed package ${code(name)}`
  if (has === 'name') return (isWeak ? possible : certain)(`${place} has this name, in ${code(file)}.`)
  return has === 'prefix' ? unseen(`${place} builds names that start like this one, in ${code(file)}.`) : undefined
}

/** Returns `guess` (that a dependency has the name) if it is not installed, and otherwise checks its files. */
export function inPackage(
  { project: { installed, resolver }, name, file, wasOwn }: Claim,
  dependency: string,
  guess: Answer,
): Answer | undefined {
  if (!installed.has(dependency, file)) return { ...guess, needsInstall: resolver.isDependency(dependency, file) }
  const holder = installed.holderOf(name, file, dependency)
  return holder && (answerOf(holder, wasOwn) ?? guess)
}

export const unreadableFile: Doubt<NameClaim> = {
  id: 'unreadable-file',
  raise({ project, history, file, lacks, isScoped }) {
    const { files, packages, roles } = project
    const isBroken =
      files.facts(file).problem ?? (history?.base.files.has(file) && history.base.files.facts(file).problem)
    const mayHaveIt = (path: string) =>
      roles.of(path) !== 'test' &&
      (files.family(path) === 'style'
        ? lacks === 'definition' && packages.meet(path, file)
        : lacks === 'use' && packages.meet(file, path))
    const unread = isBroken ? file : !isScoped && project.unreadable().find(mayHaveIt)
    if (unread) return possible(`Lime could not read all of ${code(unread)}, so it cannot be sure.`)
    const isNear = ([path, kind]: [string, string]) => kind === 'submodule' && packages.meet(file, path)
    const submodule = lacks === 'use' && !isScoped && find(files.snapshot.links, isNear)
    return submodule && unseen(`Lime does not read the submodule ${code(submodule[0])}, which may use it.`)
  },
}

/** A custom element shares its shadow root with the class that it extends: https://lit.dev/docs/components/styles/ */
export const foreignBaseClass: Doubt<NameClaim> = {
  id: 'foreign-base-class',
  raise(claim) {
    const {
      project: { inheritance, files },
      file,
    } = claim
    const isElement = files.family(file) === 'code' && /\b(?:css|html)`/.test(files.rawText(file))
    const base = isElement && inheritance.foreignBaseOf(file)
    return (
      base &&
      inPackage(
        claim,
        base,
        unseen(`The element extends a class from ${code(base)}, whose markup and styles may have this name.`),
      )
    )
  },
}

/** npm installs a package's stylesheets for others to use: https://docs.npmjs.com/cli/configuring-npm/package-json#files */
export const published: Doubt<NameClaim> = {
  id: 'published',
  raise({ project, file, lacks, isScoped, name }) {
    const isOffered = lacks === 'use' ? !isScoped : name.startsWith('--')
    const pack = isOffered && project.packages.publishedAs(file)
    return (
      pack &&
      (lacks === 'use' ? possible : unseen)(`The package ${code(pack)} is published, so its users may have this name.`)
    )
  },
}
