// Finds classes whose main rule the change removed, leaving only rules such as `.a:hover` or `.sidebar .a`.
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

/** Whether this is a class's main rule: plain `.a { … }`, with no state, ancestor or media query. */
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
      // Skip if the change narrowed the rule on purpose, or the class still styles descendants, as in `.a .b`.
      const isKept = remaining.some(({ one, at, steps }) => history.isAdded(one) || (!renamed && at < steps.length - 1))
      const isFromLibrary =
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
      if (!definition || remaining.length === 0 || isKept || isFromLibrary || loses.length === 0) return []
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
