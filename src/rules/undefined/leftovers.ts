// A class that is still defined, but only by rules for a state or for another place: the change took its main rule.
import { groupBy } from '../../base/collections.ts'
import type { Definition } from '../../extract/facts.ts'
import type { Project } from '../../model/project.ts'
import type { Placed } from '../../project/files.ts'
import { CLASSES, lostMainRule } from '../../proofs/undefined-names.ts'
import { showElement } from '../elements.ts'
import { renamedTo } from '../renames.ts'
import { fateOf, lineAt, type History, type Problem } from '../rule.ts'
import { occurrencesOf, type Occurrence } from '../selectors.ts'
import { lossOf } from './loss.ts'

/** It styles the class's own element, in every state, on a screen, wherever the element stands. */
const isMain = ({ rule, steps, at }: Occurrence) =>
  at === 0 &&
  steps.length === 1 &&
  steps[0]!.qualifiers.length + steps[0]!.classes.length === 1 &&
  rule.declarations.length > 0 &&
  rule.conditions.every((condition) => condition.startsWith('@layer'))

export function mainRuleProblems(project: Project, history: History): Problem[] {
  const { base } = history
  const hasMain = (side: Project) => (definition: Placed<Definition>) => occurrencesOf(side, definition).some(isMain)
  const removed = history
    .judged('base')
    .filter((file) => base.getsFindings(file))
    .flatMap((file) => base.names.definitionsIn(file).all)
    .filter(
      (old) => old.kind === 'class' && !old.passive && !old.inMixin && history.isRemoved(old) && hasMain(base)(old),
    )
  return [...groupBy(removed, ({ name }) => name)].flatMap(([name, olds]) => {
    const left = project.names.definitions(name).filter(({ kind }) => kind === 'class')
    const isGlobal = base.scopes.reachOf(olds[0]!).kind === 'global'
    const isThere = (one: Placed<Definition>) => olds.some((old) => history.headPathOf(old.file) === one.file)
    const near = left.filter((one) => (isGlobal ? project.scopes.reachOf(one).kind === 'global' : isThere(one)))
    if (near.length === 0 || near.some(hasMain(project))) return []
    const renamed = renamedTo(project, olds, history)
    return [...project.links.usesOf(near[0]!, 'source')].flatMap((use): Problem[] => {
      const { file, start, end, evidence, role } = use
      if (evidence !== 'exact' || role !== 'sets' || !project.getsFindings(file) || history.isAdded(use)) return []
      const remaining = project.links
        .definitionsOf(use)
        .flatMap((one) => occurrencesOf(project, one).map((found) => ({ one, ...found })))
      // An author who narrows a rule, or keeps the class for its descendants, still has a use for it.
      const isKept = remaining.some(({ one, at, steps }) => history.isAdded(one) || (!renamed && at < steps.length - 1))
      const isLibrarys =
        project.thirdParty.definerOf(name, file) ??
        project.thirdParty.setterOf(name, file) ??
        project.tailwind.knows(name, file)
      const {
        removed: [definition],
        loses,
      } = lossOf(
        project,
        use,
        olds.filter((old) => base.links.reaches({ ...use, file: history.basePathOf(file) ?? file }, old)),
        history,
      )
      if (!definition || remaining.length === 0 || isKept || isLibrarys || loses.length === 0) return []
      const data = {
        kind: 'class',
        name: `.${name}`,
        definition: lineAt(base, 'base', definition),
        how: fateOf(definition, history),
        loses,
        element: showElement(use.element, name),
      } as const
      const meant = renamed &&
        !use.element?.classes.includes(renamed.name) && { name: renamed.name, at: lineAt(project, 'head', renamed) }
      const judgement = meant
        ? { proved: CLASSES.renamed({ ...data, meant, hasLeftovers: true }), suggestion: meant.name }
        : { proved: lostMainRule(data) }
      return [
        {
          rule: 'undefined-class',
          kind: 'class',
          name,
          identity: `${name} main`,
          file,
          start,
          end,
          scope: project.scopes.moduleOf(use),
          judge: () => judgement,
        },
      ]
    })
  })
}
