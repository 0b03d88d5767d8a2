import type { Definition } from '../../extract/facts.ts'
import type { Project } from '../../model/project.ts'
import type { Placed } from '../../project/files.ts'
import { isCertain } from '../../pages/loads.ts'
import { isModuleFile } from '../../project/scopes.ts'
import { unloadedFile } from '../../proofs/dead-css.ts'
import { OTHER_LOADERS } from '../doubts/loaders.ts'
import { weigh } from '../doubts/weigh.ts'
import {
  identityOf,
  lineAt,
  spell,
  type History,
  type Judgement,
  type Problem,
  type Rule,
  type Subjects,
} from '../rule.ts'
import { isStale, lostLoadOf } from '../unloaded-stylesheet/judge.ts'
import { needOf } from '../unloaded-stylesheet/needs.ts'
import { judgeOfMisuse } from './frameworks.ts'
import { judgeUnused } from './judge.ts'
import { unreadVariables } from '../variables.ts'

export const deadCss: Rule = {
  id: 'dead-css',
  find(project, subjects) {
    const { links, names } = project
    const mayBeDead = ({ passive, file }: Placed<Definition>) => !passive && project.getsFindings(file)
    const unloaded = abandonedSheets(project, subjects).flatMap((sheet) => names.definitionsIn(sheet).all)
    return [
      ...subjects.definitions.filter(mayBeDead).flatMap((found) => {
        const misuse = judgeOfMisuse(project, found)
        if (misuse) return { ...problemOf(project, found, misuse), identity: `${found.name} misused` }
        const isAlive = links.isAlive(found)
        const loose = isAlive && subjects.isOfChange ? links.looseUsesOf(found) : []
        if (isAlive && loose.length === 0) return []
        const problem = problemOf(project, found, (history) => judgeUnused(project, found, loose, history))
        return { ...problem, ...identityOf(found.name, loose) }
      }),
      ...unreadVariables(project, subjects),
      ...unloaded
        .filter((found) => mayBeDead(found) && !found.inMixin && links.isAlive(found))
        .map((found) => problemOf(project, found, (history) => judgeUnloaded(project, found, history))),
    ]
  },
}

/** Stylesheets that nothing loads or mentions. CSS Modules are skipped: their classes are reported one by one. */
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

function judgeUnloaded(
  project: Project,
  { kind, name, file }: Placed<Definition>,
  history?: History,
): Judgement | undefined {
  const lostLoad = lostLoadOf(file, history)
  const hasOnlyMoved = !lostLoad && (history?.basePathOf(file) ?? file) !== file
  const claim = { project, history, name, file, lostLoad, mentions: [] }
  // If markup still needs the stylesheet, the mistake is the missing import or link, not dead CSS.
  if (hasOnlyMoved || isStale(claim) || needOf(project, file, history)) return undefined
  const { verdict, doubts } = weigh(claim, OTHER_LOADERS)
  const data = { name: spell(kind, name), file, lostLoad: lostLoad && lineAt(history!.base, 'base', lostLoad) }
  if (verdict !== 'clear' || project.packages.publishedAs(file)) return { doubts }
  return { proved: unloadedFile(data), riskOfFix: () => 'The file may be loaded in a way that Lime does not know.' }
}

function problemOf(project: Project, definition: Placed<Definition>, judge: Problem['judge']): Problem {
  const { kind, name, file, start, end } = definition
  const scope = project.scopes.reachOf(definition).kind === 'global' ? undefined : file
  return { rule: 'dead-css', kind, name, file, start, end, scope, judge }
}
