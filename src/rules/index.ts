import { compareText } from '../base/collections.ts'
import type { Project } from '../model/project.ts'
import { deadCss } from './dead-css/index.ts'
import { hardcodedColor } from './hardcoded-color/index.ts'
import { offScaleBreakpoint } from './off-scale-breakpoint.ts'
import type { Problem, Rule, Subjects } from './rule.ts'
import { undefinedClass } from './undefined-class/index.ts'
import { undefinedToken } from './undefined-token/index.ts'
import { missingStylesheet } from './missing-stylesheet.ts'
import { unloadedStylesheet } from './unloaded-stylesheet/index.ts'

const RULES: Rule[] = [
  deadCss,
  undefinedClass,
  hardcodedColor,
  undefinedToken,
  offScaleBreakpoint,
  unloadedStylesheet,
  missingStylesheet,
]

export function namesIn({ names }: Project, files: string[]): Pick<Subjects, 'definitions' | 'uses'> {
  return {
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
