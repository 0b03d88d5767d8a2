import type { Definition, Use } from '../../extract/facts.ts'
import type { Project } from '../../model/project.ts'
import type { Placed } from '../../project/files.ts'
import { DEAD_CSS_DOUBTS } from '../doubts/dead-css.ts'
import { weigh } from '../doubts/doubt.ts'
import { identityOf, type Problem, type Rule, type Subjects } from '../rule.ts'
import { claimDead, verdictOfDead, verdictOfUnloaded } from './claim.ts'
import { isCertain } from '../../pages/loads.ts'
import { isModuleFile } from '../../project/scopes.ts'

export const deadCss: Rule = {
  id: 'dead-css',
  find(project, subjects) {
    const { links, names } = project
    const mayBeDead = ({ passive, file }: Placed<Definition>) => !passive && project.getsFindings(file)
    const unloaded = abandonedSheets(project, subjects).flatMap((sheet) => names.definitionsIn(sheet).all)
    return [
      ...subjects.definitions.filter(mayBeDead).flatMap((found) => {
        if (!links.isAlive(found)) return problemOf(project, found, false)
        const loose = subjects.isOfChange ? links.looseUsesOf(found) : []
        return loose.length > 0 ? problemOf(project, found, false, loose) : []
      }),
      ...unloaded
        .filter((found) => mayBeDead(found) && !found.inMixin && links.isAlive(found))
        .map((found) => problemOf(project, found, true)),
    ]
  },
}

/** Nothing loads or names them, and Lime would have seen it. A CSS Module's members tell that by themselves. */
function abandonedSheets(project: Project, { loadFiles, removedLoads }: Subjects): string[] {
  const { files, loads } = project
  const wasLoaded = (sheet: string) => removedLoads.some((load) => isCertain(load) && load.sheets.includes(sheet))
  return loadFiles.filter(
    (sheet) =>
      files.family(sheet) === 'style' &&
      project.getsFindings(sheet) &&
      !isModuleFile(sheet) &&
      loads.of(sheet).length === 0 &&
      (wasLoaded(sheet) || loads.hasLoadedSiblings(sheet)),
  )
}

function problemOf(
  project: Project,
  definition: Placed<Definition>,
  isUnloaded: boolean,
  looseUses: Placed<Use>[] = [],
): Problem {
  const { kind, name, file, start, end } = definition
  const scope = project.scopes.reachOf(definition).kind === 'global' ? undefined : file
  const judge: Problem['judge'] = (history) =>
    weigh(
      { ...claimDead(project, definition, history, isUnloaded), looseUses },
      DEAD_CSS_DOUBTS,
      isUnloaded ? verdictOfUnloaded : verdictOfDead,
    )
  return { rule: 'dead-css', kind, name, file, start, end, scope, judge, ...identityOf(name, looseUses) }
}
