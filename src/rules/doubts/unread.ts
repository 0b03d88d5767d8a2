// Doubts from the files that Lime could not read.
import { code } from '../../base/text.ts'
import type { Claim, Doubt } from './doubt.ts'

function unreadable(bearsOn: (claim: Claim, unread: string) => boolean): Doubt {
  return {
    id: 'unreadable-file',
    atMost: 'warning',
    raise(claim) {
      const { project } = claim
      const unread = project.unreadable().find((path) => bearsOn(claim, path) && project.roles.of(path) !== 'test')
      return unread && `Lime could not read ${code(unread)}, so it cannot be sure.`
    },
  }
}

export const unreadableMarkup = unreadable(
  ({ project, file }, unread) => project.files.family(unread) !== 'style' && project.packages.meet(file, unread),
)

export const unreadableStylesheet = unreadable(
  ({ project, file }, unread) => project.files.family(unread) === 'style' && project.packages.meet(unread, file),
)

export const unparsedFile: Doubt = {
  id: 'unparsed-file',
  atMost: 'warning',
  raise({ project, history, file }) {
    const wasBroken = history?.base.files.has(file) && history.base.files.facts(file).problem
    const isBroken = project.files.facts(file).problem || wasBroken
    return Boolean(isBroken) && `Lime could not parse all of ${code(file)}, so it cannot be sure.`
  },
}

/** A custom element shares its shadow root with the class that it extends. */
export function foreignBase(effect: string): Doubt {
  return {
    id: 'foreign-base-class',
    atMost: 'notice',
    raise({ project: { inheritance, files }, file }) {
      const isElement = files.family(file) === 'code' && /\b(?:css|html)`/.test(files.rawText(file))
      const base = isElement && inheritance.foreignBaseOf(file)
      return base && `Its base class from ${code(base)} ${effect}.`
    },
  }
}
