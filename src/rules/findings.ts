// Turns a rule's problem into a finding for the report. This is the one place that decides a finding's severity.
import { unique } from '../base/collections.ts'
import { digest } from '../base/hash.ts'
import { SEVERITIES, type Finding } from '../base/report.ts'
import { levelOf } from '../config/config.ts'
import type { Project } from '../model/project.ts'
import { LOWERED_BY_CONFIG, protectionOf } from './protection.ts'
import type { History, Problem } from './rule.ts'

export function judge(project: Project, problem: Problem, history?: History): Finding | undefined {
  const { proved, doubts = [], suggestion, replaces = problem, riskOfFix, group } = problem.judge(history) ?? {}
  // Drop a finding that has no direct evidence and several reasons for doubt: most of those are false positives.
  if (!proved || (doubts.length > 1 && doubts.some(({ isGuess }) => isGuess))) return undefined
  const { rule, kind, name, file } = problem
  const { proof } = proved
  const severity = levelOf(project.config, proof)
  if (severity === 'off' || project.isIgnored(proof.id, name, problem)) return undefined
  const lines = project.files.lines(file)
  const [doubt] = doubts
  const isLowered = SEVERITIES.indexOf(severity) > SEVERITIES.indexOf(proof.severity)
  const protection = () => (rule === 'dead-css' ? protectionOf(project, problem) : undefined)
  const obstacle = riskOfFix && (isLowered ? LOWERED_BY_CONFIG : (doubt ?? riskOfFix() ?? protection()))
  const risk = typeof obstacle === 'object' ? obstacle.reason : obstacle
  const needsInstall = doubt
    ? doubts.every((one) => one.needsInstall)
    : typeof obstacle === 'object' && obstacle.needsInstall
  const isSafe = riskOfFix !== undefined && risk === undefined
  const fingerprint = hashOf(rule, kind, problem.scope ?? '', problem.identity ?? name)
  const { message, cause, fix: advice, related = [], summary } = proved.describe()
  return {
    rule,
    proof: proof.id,
    kind,
    name,
    severity,
    file,
    ...lines.rangeOf(problem),
    message: doubt ? `${message} ${doubt.reason}` : message,
    cause: cause ?? (history ? 'It is new in this change.' : 'Lime checked it against the whole project.'),
    advice,
    ...(summary && { summary }),
    related,
    doubts: unique(doubts.map(({ id }) => id)),
    ...(suggestion !== undefined && { suggestion, fix: { ...lines.rangeOf(replaces), safe: isSafe } }),
    ...(isSafe && rule === 'dead-css' && { removable: true }),
    ...(risk !== undefined && severity !== 'notice' && { risk }),
    ...(needsInstall && { needsInstall: true }),
    ...(problem.color && { color: problem.color }),
    group: group ? hashOf('pair', group) : summary ? hashOf(rule, summary) : fingerprint,
    fingerprint,
  }
}

const hashOf = (...parts: string[]) => digest('sha256', parts.join('\0')).slice(0, 16)
