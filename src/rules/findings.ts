import { groupBy, unique } from '../base/collections.ts'
import { digest } from '../base/hash.ts'
import { SEVERITIES, type Finding } from '../base/report.ts'
import { count } from '../base/text.ts'
import type { Project } from '../model/project.ts'
import { LOWERED_BY_CONFIG, protectionOf } from './protection.ts'
import type { History, Problem } from './rule.ts'

export interface Judged {
  finding: Finding
  sharedReason: string | undefined
}

export function judge(project: Project, problem: Problem, history?: History): Judged | undefined {
  const { verdict, doubts = [], sharedReason } = problem.judge(history) ?? {}
  if (!verdict) return undefined
  const { rule, kind, name, file } = problem
  const lines = project.files.lines(file)
  const { suggestion, replaces = problem, riskOfFix } = verdict
  // A notice is a doubt, which no setting turns into proof.
  const configured = verdict.severity === 'notice' ? undefined : project.config.rules[rule]
  const severity = configured && configured !== 'off' ? configured : verdict.severity
  const isLowered = SEVERITIES.indexOf(severity) > SEVERITIES.indexOf(verdict.severity)
  const protection = () => (rule === 'dead-css' ? protectionOf(project, problem) : undefined)
  const risk = riskOfFix && (isLowered ? LOWERED_BY_CONFIG : (doubts[0]?.reason ?? riskOfFix() ?? protection()))
  const isSafe = riskOfFix !== undefined && risk === undefined
  const finding: Finding = {
    rule,
    kind,
    name,
    severity,
    file,
    ...lines.rangeOf(problem),
    message: verdict.message,
    cause: verdict.cause,
    related: verdict.related ?? [],
    doubts: unique(doubts.map(({ id }) => id)),
    ...(suggestion !== undefined && { suggestion, fix: { ...lines.rangeOf(replaces), safe: isSafe } }),
    ...(isSafe && rule === 'dead-css' && { removable: true }),
    ...(risk !== undefined && severity !== 'notice' && { risk }),
    fingerprint: digest('sha256', [rule, kind, problem.scope ?? '', problem.identity ?? name].join('\0')).slice(0, 16),
  }
  return { finding, sharedReason }
}

/** Of the findings that one reason explains, such as a whole family of names, the first stands for all. */
export function withoutRepeats(all: Judged[]): Finding[] {
  const keyOf = ({ finding, sharedReason }: Judged) => sharedReason && `${finding.rule} ${sharedReason}`
  const groups = groupBy(all, keyOf)
  return all.flatMap((judged) => {
    const { finding, sharedReason } = judged
    if (sharedReason === undefined) return finding
    const group = groups.get(keyOf(judged))!
    const others = unique(group.map((member) => member.finding.name)).length - 1
    if (group[0] !== judged) return []
    return others > 0
      ? { ...finding, message: `${finding.message} The same goes for ${count(others, 'more name')}.` }
      : finding
  })
}
