// Questions about the parsed rules that hold a name.
import { memoizeWeakly } from '../base/collections.ts'
import type { Definition, StyleDeclaration, StyleRule } from '../extract/facts.ts'
import { rulesIn } from '../extract/style/rules.ts'
import { stepsOf, type Step } from '../extract/style/steps.ts'
import type { Project } from '../model/project.ts'
import type { Placed } from '../project/files.ts'

/** One selector of a rule, and the step of it that has a name. */
export interface Occurrence {
  rule: StyleRule
  steps: Step[]
  /** -1 when Lime cannot tell which step has the name, as in `:is(.a, .b)`. */
  at: number
}

export const stepsByRule = memoizeWeakly((rule: StyleRule) => rule.selectors.map((one) => stepsOf(one) ?? []))

/** The selectors that have a class or an id, in its own rule and in those nested in that. */
export function occurrencesOf({ files }: Project, { kind, name, rule, file }: Placed<Definition>): Occurrence[] {
  const hasName = (step: Step) => (kind === 'id' ? step.id === name : step.classes.includes(name))
  const rules = rulesIn(files.facts(file), rule)
  const all = rules.flatMap((one) =>
    stepsByRule(one).map((steps) => ({ rule: one, steps, at: steps.findLastIndex(hasName) })),
  )
  const known = all.filter(({ at }) => at >= 0)
  return known.length > 0 ? known : all
}

/** Those of a definition's own rule, without the rules nested in it. */
export function declarationsOf({ files }: Project, { rule, file }: Placed<Definition>): StyleDeclaration[] {
  const [own] = rulesIn(files.facts(file), rule)
  return own?.start === rule.start ? own.declarations : []
}

export const isSameDeclaration = (a: StyleDeclaration, b: StyleDeclaration) =>
  a.property === b.property && a.value === b.value
