import { compareText } from '../base/collections.ts'
import { digest } from '../base/hash.ts'
import type { Finding } from '../base/report.ts'
import type { Project } from '../model/project.ts'
import { deadCss } from './dead-css/index.ts'
import { hardcodedColor } from './hardcoded-color/index.ts'
import { offScaleBreakpoint } from './off-scale-breakpoint.ts'
import type { History, Problem, Rule, Subjects } from './rule.ts'
import { undefinedClass } from './undefined-class/index.ts'
import { undefinedToken } from './undefined-token/index.ts'

const RULES: Rule[] = [deadCss, undefinedClass, hardcodedColor, undefinedToken, offScaleBreakpoint]

export function subjectsIn({ names }: Project, files: string[]): Subjects {
  return {
    files,
    definitions: files.flatMap((file) => names.definitionsIn(file).all),
    uses: files.flatMap((file) => names.usesIn(file).all),
  }
}

/** In the order of the files, one for each place. */
export function findProblems(project: Project, subjects: Subjects): Problem[] {
  const problems = RULES.filter((rule) => project.config.rules[rule.id] !== 'off')
    .flatMap((rule) => rule.find(project, subjects))
    .filter((problem) => !project.isIgnored(problem.rule, problem.name, problem))
  return [
    ...new Map(
      problems.map((problem) => [`${problem.rule} ${problem.start} ${problem.name} ${problem.file}`, problem]),
    ).values(),
  ].sort((a, b) => compareText(a.file, b.file) || a.start - b.start || compareText(a.name, b.name))
}

export function findingOf(project: Project, problem: Problem, history?: History): Finding | undefined {
  const verdict = problem.judge(history)?.verdict
  if (!verdict) return undefined
  const { rule, kind, name, file } = problem
  const lines = project.files.lines(file)
  const { suggestion, replaces = problem, isSafe = false } = verdict
  // A notice is a doubt, which no setting turns into proof.
  const configured = verdict.severity === 'notice' ? undefined : project.config.rules[rule]
  return {
    rule,
    kind,
    name,
    severity: configured && configured !== 'off' ? configured : verdict.severity,
    file,
    ...lines.rangeOf(problem),
    message: verdict.message,
    cause: verdict.cause,
    related: verdict.related ?? [],
    ...(suggestion !== undefined && { suggestion, fix: { ...lines.rangeOf(replaces), safe: isSafe } }),
    ...(isSafe && rule === 'dead-css' && { removable: true }),
    fingerprint: digest('sha256', [rule, kind, problem.scope ?? '', problem.identity ?? name].join('\0')).slice(0, 16),
  }
}
