import { wordsOf } from '../base/text.ts'
import type { Definition, Use } from '../extract/facts.ts'
import type { Placed } from '../project/files.ts'
import type { Project } from '../model/project.ts'
import { squash } from './near-miss.ts'
import type { History } from './rule.ts'
import { declarationsOf } from './selectors.ts'

/** The new name of a removed definition: one whose rule is otherwise the same, or that is on the same line. */
export function renamedTo(
  project: Project,
  removed: Placed<Definition>[],
  history: History,
): Placed<Definition> | undefined {
  const { base } = history
  const withoutName = (side: Project, definition: Placed<Definition>, text: string) =>
    text.replaceAll(side.files.textOf(definition), '').replace(/\s+/g, '')
  const ruleOf = (side: Project, definition: Placed<Definition>) =>
    withoutName(side, definition, side.files.textOf({ ...definition.rule, file: definition.file }))
  const lineOf = (side: Project, definition: Placed<Definition>) =>
    withoutName(side, definition, side.files.lines(definition.file).textOf(side.files.lineOf(definition)))

  for (const old of removed) {
    const file = history.headPathOf(old.file)
    if (file === undefined) continue
    const isNew = (definition: Placed<Definition>) =>
      definition.kind === old.kind && base.names.definitionsIn(old.file).named(definition.name).length === 0
    const added = project.names.definitionsIn(file).all.filter(isNew)
    const isOnlyNewName = added.every(({ name }) => name === added[0]!.name)
    // Among many new classes, a rule of one declaration matches by chance, as in a regenerated icon font.
    const mayBeChance = !isOnlyNewName && old.kind === 'class' && declarationsOf(base, old).length === 1
    const isAlike = ({ name }: Definition) => squash(old.name).endsWith(squash(wordsOf(name).at(-1) ?? name))
    const sameRule = added.filter((one) => ruleOf(project, one) === ruleOf(base, old) && (!mayBeChance || isAlike(one)))
    const samePlace = added.filter(
      (definition) =>
        project.files.lineOf(definition) === base.files.lineOf(old) &&
        lineOf(project, definition) === lineOf(base, old),
    )
    const found =
      sameRule.find((definition) => samePlace.includes(definition)) ??
      sameRule[0] ??
      (isOnlyNewName ? samePlace[0] : undefined)
    if (found) return found
  }
  return undefined
}

const NEIGHBOURS = 12

/** The text just before and after a name on its line. A rename leaves it unchanged, so it identifies the place. */
function neighboursOf({ files }: Project, use: Placed<Use>): string {
  const line = files.lines(use.file).spanOf(files.lineOf(use))
  const [before = '', after = ''] = [
    { start: line.start, end: use.start },
    { start: use.end, end: line.end },
  ].map((span) => files.textOf({ ...span, file: use.file }).replace(/\s+/g, ''))
  return `${use.role} ${before.replace(/[.#]$/, '').slice(-NEIGHBOURS)} ${after.slice(0, NEIGHBOURS)}`
}

/** The new name that the change wrote in place of a removed use. Returns undefined if there are several. */
export function useInPlaceOf(project: Project, removed: Placed<Use>, history: History): Placed<Use> | undefined {
  const file = history.headPathOf(removed.file)
  const isNew = ({ name }: Use) => history.base.names.usesIn(removed.file).named(name).length === 0
  const [first, other] = (file === undefined ? [] : project.names.usesIn(file).all).filter(
    (use) =>
      use.kind === removed.kind &&
      use.evidence === 'exact' &&
      isNew(use) &&
      neighboursOf(project, use) === neighboursOf(history.base, removed),
  )
  return other ? undefined : first
}

/** The removed use that the change replaced with this one. */
export function useReplacedBy(project: Project, use: Placed<Use>, history: History): Placed<Use> | undefined {
  const file = history.basePathOf(use.file)
  return (file === undefined ? [] : history.base.names.usesIn(file).all).find(
    (old) =>
      old.name + old.kind !== use.name + use.kind &&
      history.isRemoved(old) &&
      neighboursOf(history.base, old) === neighboursOf(project, use),
  )
}
