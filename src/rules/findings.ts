import { groupBy, unique } from '../base/collections.ts'
import { digest } from '../base/hash.ts'
import { SEVERITIES, type Finding } from '../base/report.ts'
import { count } from '../base/text.ts'
import type { Project } from '../model/project.ts'
import { LOWERED_BY_CONFIG, protectionOf } from './protection.ts'
import type { History, Problem, Verdict } from './rule.ts'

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
  const fingerprint = hashOf(rule, kind, problem.scope ?? '', problem.identity ?? name)
  const sharedCause = sharedCauseOf(verdict, history)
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
    ...(problem.color && { color: problem.color }),
    group: sharedCause === undefined ? fingerprint : hashOf(rule, sharedCause),
    fingerprint,
  }
  return { finding, sharedReason }
}

const hashOf = (...parts: string[]) => digest('sha256', parts.join('\0')).slice(0, 16)

/** An upgrade, a removed load or a deleted file is one mistake, however many names it hits. */
function sharedCauseOf(
  { isCauseShared, cause, related = [] }: Verdict,
  history: History | undefined,
): string | undefined {
  const [origin] = related
  const isDeleted = origin?.side === 'base' && history?.headPathOf(origin.file) === undefined
  return isCauseShared ? cause : isDeleted ? origin.file : undefined
}

/** A typo, or half a rename, leaves one name undefined and another unused. That is one mistake. */
export function withJoinedGroups(findings: Finding[]): Finding[] {
  const isHalf = ({ rule, suggestion, severity }: Finding) =>
    rule.startsWith('undefined-') && suggestion !== undefined && severity !== 'notice'
  const groups = new Map(findings.filter(isHalf).map(({ kind, suggestion, group }) => [`${kind} ${suggestion}`, group]))
  return findings.map((finding) => {
    const isAlone =
      finding.rule === 'dead-css' && finding.severity !== 'notice' && finding.group === finding.fingerprint
    const group = isAlone && groups.get(`${finding.kind} ${finding.name}`)
    return group ? { ...finding, group } : finding
  })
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
