import { nameOf } from '../../base/paths.ts'
import type { Project } from '../../model/project.ts'
import { isCertain } from '../../pages/loads.ts'
import type { History, Judgement, Problem, Rule } from '../rule.ts'
import { judgeUnloaded, lostLoadOf, problemAt, topOf } from './judge.ts'
import { lateImports } from './late-imports.ts'
import { needOf } from './needs.ts'
import { droppedByLayouts, droppedByTemplates } from './templates.ts'
import { droppedThirdParty } from './third-party.ts'

export const unloadedStylesheet: Rule = {
  id: 'unloaded-stylesheet',
  find(project, { files: changed, loadFiles, removedLoads, isOfChange }) {
    const { files, roles, loads } = project
    // Report a vendored stylesheet only if the change removed its import or link.
    const wasLoaded = (sheet: string) => removedLoads.some(({ sheets }) => sheets.includes(sheet))
    const isReported = (sheet: string) =>
      project.getsFindings(sheet) ||
      (roles.of(sheet) === 'foreign' && !roles.isBuilt(sheet) && !project.isIgnoredPath(sheet) && wasLoaded(sheet))
    const unloaded = loadFiles.filter(
      (sheet) => files.family(sheet) === 'style' && isReported(sheet) && !loads.isLoaded(sheet),
    )
    // Order matters: of two problems at one place, `findProblems` keeps the later one.
    return [
      ...(isOfChange ? droppedByLayouts(project, changed) : []),
      ...lateImports(project, changed),
      ...unloaded.map((sheet) => problemOf(project, sheet)),
      ...droppedThirdParty(project, removedLoads),
      ...droppedByTemplates(project, removedLoads),
    ]
  },
}

function problemOf(project: Project, file: string): Problem {
  const isNamed = project.loads.of(file).some((load) => !isCertain(load) && project.roles.of(load.file) === 'source')
  const problem = problemAt(topOf(project, file), nameOf(file), (history) => judge(project, file, history))
  // The identity changes when the last string that names the file goes, so a diff reports that, but not a rename.
  return { ...problem, identity: isNamed ? 'named' : 'unnamed', scope: file }
}

function judge(project: Project, file: string, history: History | undefined): Judgement | undefined {
  const lostLoad = lostLoadOf(file, history)
  const isNew = history?.basePathOf(file) === undefined
  if (!lostLoad && !(isNew && project.loads.hasLoadedSiblings(file))) return undefined
  const need = needOf(project, file, history)
  const mentions = project.loads.of(file).filter((load) => !isCertain(load) && !load.isReference)
  return need && judgeUnloaded({ project, history, name: nameOf(file), file, lostLoad, mentions }, need)
}
