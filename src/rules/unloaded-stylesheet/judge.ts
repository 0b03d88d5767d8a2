import { isCertain, type Load } from '../../pages/loads.ts'
import type { Place } from '../../project/files.ts'
import { lostLastLoad, mayBeLoaded, noLoadFound } from '../../proofs/loads.ts'
import { OTHER_LOADERS, type UnloadedClaim } from '../doubts/loaders.ts'
import { weigh } from '../doubts/weigh.ts'
import { lineAt, type History, type Judgement, type Problem } from '../rule.ts'
import type { Need } from './needs.ts'
import type { Project } from '../../model/project.ts'

const LONGEST_SPAN = 80

/** Where to report a finding about a whole file: its first non-blank line. */
export function topOf({ files }: Project, file: string): Place {
  const { index: start = 0, 0: line = '' } = /\S.*/.exec(files.lines(file).text) ?? {}
  return { file, start, end: start + Math.min(line.length, LONGEST_SPAN) }
}

export function problemAt({ file, start, end }: Place, name: string, judge: Problem['judge']): Problem {
  return { rule: 'unloaded-stylesheet', kind: 'stylesheet', name, file, start, end, judge }
}

/** The import or link that loaded a stylesheet before the change, or else a removed string with its name. */
export function lostLoadOf(sheet: string, history: History | undefined): Load | undefined {
  const before = history?.basePathOf(sheet)
  if (!history || before === undefined) return undefined
  const { loads, roles } = history.base
  const all = loads.of(before)
  if (loads.isLoaded(before))
    return all.find((load) => isCertain(load) && history.isRemoved(load)) ?? all.find(isCertain)
  return all.find((load) => !isCertain(load) && roles.of(load.file) === 'source' && history.isRemoved(load))
}

/** Whether the import is still there, but with an outdated path. `missing-stylesheet` reports that instead. */
export function isStale({ project, history, lostLoad }: UnloadedClaim): boolean {
  const loads = project.loads.in((lostLoad && history?.headPathOf(lostLoad.file)) ?? '')
  const misses = ({ match }: Load) => match === 'nothing' || (lostLoad!.match === 'exact' && match !== 'exact')
  return loads.some((load) => load.path === lostLoad!.path && isCertain(load) && misses(load))
}

export function judgeUnloaded(claim: UnloadedClaim, need: Need): Judgement | undefined {
  const { project, history, name, lostLoad } = claim
  if (isStale(claim)) return undefined
  const wasLoaded = lostLoad !== undefined && isCertain(lostLoad)
  const { verdict, doubts } = weigh({ ...claim, hasOtherEvidence: () => wasLoaded }, OTHER_LOADERS)
  if (verdict === 'dismissed') return { doubts }
  const isSure = wasLoaded && verdict === 'clear' && !need.library && project.unreadable().length === 0
  const proved = (verdict === 'doubted' ? mayBeLoaded : isSure ? lostLastLoad : noLoadFound)({
    name,
    need: { ...need, at: lineAt(project, 'head', need.place) },
    lostLoad: lostLoad && lineAt(history!.base, 'base', lostLoad),
  })
  return { proved, doubts }
}
