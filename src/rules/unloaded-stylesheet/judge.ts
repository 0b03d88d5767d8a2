import { isCertain, type Load } from '../../pages/loads.ts'
import { lostLastLoad, mayBeLoaded, noLoadFound } from '../../proofs/loads.ts'
import { OTHER_LOADERS, type UnloadedClaim } from '../doubts/loaders.ts'
import { weigh } from '../doubts/weigh.ts'
import { lineAt, type History, type Judgement } from '../rule.ts'
import type { Need } from './needs.ts'

/** For a stylesheet at head that nothing loads: what did at the base, or else what named it and is gone. */
export function lostLoadOf(sheet: string, history: History | undefined): Load | undefined {
  const before = history?.basePathOf(sheet)
  if (!history || before === undefined) return undefined
  const { loads, roles } = history.base
  const all = loads.of(before)
  if (loads.isLoaded(before))
    return all.find((load) => isCertain(load) && history.isRemoved(load)) ?? all.find(isCertain)
  return all.find((load) => !isCertain(load) && roles.of(load.file) === 'source' && history.isRemoved(load))
}

export function judgeUnloaded(claim: UnloadedClaim, need: Need): Judgement | undefined {
  const { project, history, name, lostLoad } = claim
  // A load that is still there with the old path is the mistake, and `missing-stylesheet` reports it.
  const loader = lostLoad && history?.headPathOf(lostLoad.file)
  if (loader && project.loads.in(loader).some(({ path, match }) => path === lostLoad.path && match === 'nothing'))
    return undefined
  const wasLoaded = lostLoad !== undefined && isCertain(lostLoad)
  const { standing, doubts } = weigh({ ...claim, hasOtherEvidence: () => wasLoaded }, OTHER_LOADERS)
  if (standing === 'dismissed') return { doubts }
  const isSure = wasLoaded && standing === 'clear' && !need.library && project.unreadable().length === 0
  const proved = (standing === 'doubted' ? mayBeLoaded : isSure ? lostLastLoad : noLoadFound)({
    name,
    need: { ...need, at: lineAt(project, 'head', need.place) },
    lostLoad: lostLoad && lineAt(history!.base, 'base', lostLoad),
  })
  return { proved, doubts }
}
