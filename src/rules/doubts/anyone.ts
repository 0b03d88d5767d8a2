// The answers to "who else may have this name here?" that hold whether the name lacks a use or a definition.
import { code } from '../../base/text.ts'
import type { Claim } from '../rule.ts'
import { possible, unseen, type Doubt } from './weigh.ts'

/** `lacks` is the half of the name that Lime did not find. */
export interface NameClaim extends Claim {
  lacks: 'use' | 'definition'
  /** The name is private to a CSS Module or to a component. */
  isScoped?: boolean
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
    return unread && possible(`Lime could not read all of ${code(unread)}, so it cannot be sure.`)
  },
}

/** A custom element shares its shadow root with the class that it extends. */
export const foreignBaseClass: Doubt<NameClaim> = {
  id: 'foreign-base-class',
  raise({ project: { inheritance, files }, file }) {
    const isElement = files.family(file) === 'code' && /\b(?:css|html)`/.test(files.rawText(file))
    const base = isElement && inheritance.foreignBaseOf(file)
    return base && unseen(`The element extends a class from ${code(base)}, whose markup and styles may have this name.`)
  },
}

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
