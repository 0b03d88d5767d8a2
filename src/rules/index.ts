import { compareText } from '../base/collections.ts'
import { isRuleOn } from '../config/config.ts'
import type { Definition, Use } from '../extract/facts.ts'
import type { Project } from '../model/project.ts'
import type { Placed } from '../project/files.ts'
import { deadCss } from './dead-css/index.ts'
import { hardcodedColor } from './hardcoded-color/index.ts'
import { leakingRule } from './leaking-rule.ts'
import { offScaleBreakpoint } from './off-scale-breakpoint.ts'
import type { Problem, Rule, Subjects } from './rule.ts'
import { themeGap } from './theme-gap.ts'
import { undefinedClass } from './undefined/classes.ts'
import { undefinedToken } from './undefined/tokens.ts'
import { missingStylesheet } from './missing-stylesheet.ts'
import { unloadedStylesheet } from './unloaded-stylesheet/index.ts'
import { unmatchedSelector } from './unmatched-selector/index.ts'
import { unneededIgnores, unusedIgnore } from './unused-ignore.ts'
import { hardcodedValue } from './hardcoded-value.ts'
import { lowContrast } from './low-contrast/index.ts'

const RULES: Rule[] = [
  deadCss,
  undefinedClass,
  hardcodedColor,
  undefinedToken,
  offScaleBreakpoint,
  unloadedStylesheet,
  missingStylesheet,
  themeGap,
  unmatchedSelector,
  leakingRule,
  lowContrast,
  hardcodedValue,
  unusedIgnore,
]

type Named = Pick<Subjects, 'definitions' | 'uses' | 'lookups' | 'compounds'>

export function subjectsAmong(definitions: Placed<Definition>[], uses: Placed<Use>[]): Named {
  const [lookups, compounds] = [uses.filter(({ lookup }) => lookup), definitions.filter(({ compound }) => compound)]
  return { definitions, uses, lookups, compounds }
}

export function namesIn({ names }: Project, files: string[]): Named {
  return subjectsAmong(
    files.flatMap((file) => names.definitionsIn(file).all),
    files.flatMap((file) => names.usesIn(file).all),
  )
}

/** Runs every enabled rule. Returns the problems sorted by file and position, without duplicates. */
export function findProblems(project: Project, subjects: Subjects): Problem[] {
  const isOn = ({ id }: Rule) => isRuleOn(project.config, id)
  const found = RULES.filter(isOn).flatMap((rule) => rule.find(project, subjects))
  const unneeded = isOn(unusedIgnore) && !subjects.isOfChange ? unneededIgnores(project, subjects.files, found) : []
  const problems = [...found, ...unneeded].filter((problem) => !project.isIgnored(problem.rule, problem.name, problem))
  return [
    ...new Map(
      problems.map((problem) => [`${problem.rule} ${problem.start} ${problem.name} ${problem.file}`, problem]),
    ).values(),
  ].sort((a, b) => compareText(a.file, b.file) || a.start - b.start || compareText(a.name, b.name))
}
