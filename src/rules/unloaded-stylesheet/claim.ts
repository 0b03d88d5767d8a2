import { code } from '../../base/text.ts'
import { isCertain, type Load } from '../../pages/loads.ts'
import type { Claim } from '../doubts/doubt.ts'
import { relate, where, type History, type Verdict } from '../rule.ts'
import type { Need } from './needs.ts'

/** Nothing loads a stylesheet that something needs. */
export interface UnloadedClaim extends Claim {
  /** The load, or else the mention, that the change removed. */
  lostLoad: Load | undefined
  need: Need
  /** What still names the stylesheet, without being known to load it. */
  mentions: Load[]
}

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

export function verdictOfUnloaded({ project, history, name, lostLoad, need }: UnloadedClaim): Verdict {
  const needed = relate(project, 'head', need.place, `This needs ${need.what}.`)
  const user = need.library ? `the markup of ${need.library}` : code(need.place.file)
  if (!history || !lostLoad) {
    const message = `Nothing loads ${code(name)}, though ${user} needs ${need.what}.`
    return {
      severity: 'warning',
      message,
      cause: `The stylesheets beside it are loaded by name, and it is needed at ${where(needed)}.`,
      related: [needed],
    }
  }
  const lost = relate(history.base, 'base', lostLoad, 'It was loaded here.')
  return {
    severity: 'error',
    message: `Nothing loads ${code(name)} any more, but ${user} still needs ${need.what}.`,
    cause: `This change ${history.isRemoved(lostLoad) ? 'removed' : 'cut it off from'} its last load, at ${where(lost)}.`,
    related: [lost, needed],
  }
}
