import { unique } from '../../base/collections.ts'
import type { Use } from '../../extract/facts.ts'
import type { Placed } from '../../project/files.ts'
import type { Project } from '../../model/project.ts'
import { isModuleFile } from '../../project/scopes.ts'
import { withoutVariants } from '../../tailwind/tailwind.ts'
import { weigh } from '../doubts/doubt.ts'
import { CLASS_DOUBTS, UTILITY_DOUBTS } from '../doubts/undefined-class.ts'
import type { History, Judgement, Problem, Rule } from '../rule.ts'
import { claimClass, verdictOfClass } from './claim.ts'
import { judgeMember } from './members.ts'
import { verdictOfUtility } from './utilities.ts'

export const undefinedClass: Rule = {
  id: 'undefined-class',
  find: (project, { uses }) =>
    uses
      .filter((use) => use.kind === 'class' && use.evidence === 'exact' && project.getsFindings(use.file))
      .filter(
        (use) => use.role === 'sets' || (use.role === 'applies' && project.tailwind.setupsFor(use.file).length > 0),
      )
      .filter((use) => isUndefined(project, use))
      .map((use): Problem => {
        const { name, file, start, end } = use
        const scope = project.scopes.moduleOf(use)
        const judge = (history?: History) =>
          scope ? judgeMember(project, use, scope, history) : judgeClass(project, use, history)
        return { rule: 'undefined-class', kind: 'class', name, file, start, end, scope, judge }
      }),
}

function judgeClass(project: Project, use: Placed<Use>, history: History | undefined): Judgement {
  const claim = claimClass(project, use, history)
  const utility = verdictOfUtility(claim)
  return utility ? weigh(claim, UTILITY_DOUBTS, () => utility) : weigh(claim, CLASS_DOUBTS, verdictOfClass)
}

function isUndefined(project: Project, use: Placed<Use>): boolean {
  const { scopes, links, tailwind } = project
  if (use.module === undefined) {
    const { name, file } = use
    if (use.role === 'applies' ? tailwind.knows(name, file) : tailwind.generates(name, file)) return false
    const spellings = tailwind.setupsFor(file).length > 0 ? unique([name, withoutVariants(name)]) : [name]
    return spellings.every((spelling) => links.definitionsOf({ ...use, name: spelling }).length === 0)
  }
  const module = scopes.moduleOf(use)
  // Any other stylesheet may have been imported as a URL or as text.
  if (
    module === undefined ||
    !(isModuleFile(module) || use.module === '' || project.files.family(use.file) === 'style')
  )
    return false
  if (links.definitionsOf(use).length > 0) return false
  const { module: _, ...asGlobal } = use
  return !use.optional || links.definitionsOf(asGlobal).length === 0
}
