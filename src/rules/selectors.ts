import { memoizeWeakly } from '../base/collections.ts'
import type { Definition, StyleDeclaration, StyleRule } from '../extract/facts.ts'
import { rulesIn } from '../extract/style/rules.ts'
import { stepsOf, type Step } from '../extract/style/steps.ts'
import type { Project } from '../model/project.ts'
import type { Placed } from '../project/files.ts'

/** A selector that contains a name, split into compounds (`steps`). `at` is the index of the one with the name. */
export interface Occurrence {
  rule: StyleRule
  steps: Step[]
  /** -1 when Lime cannot tell which step has the name, as in `:is(.a, .b)`. */
  at: number
}

export const stepsByRule = memoizeWeakly((rule: StyleRule) => rule.selectors.map((one) => stepsOf(one) ?? []))

/** The selectors that contain this class or id, in its rule and in the rules nested inside. */
export function occurrencesOf({ files }: Project, { kind, name, rule, file }: Placed<Definition>): Occurrence[] {
  const hasName = (step: Step) => (kind === 'id' ? step.id === name : step.classes.includes(name))
  const rules = rulesIn(files.facts(file), rule)
  const all = rules.flatMap((one) =>
    stepsByRule(one).map((steps) => ({ rule: one, steps, at: steps.findLastIndex(hasName) })),
  )
  const known = all.filter(({ at }) => at >= 0)
  return known.length > 0 ? known : all
}

/** The declarations of a definition's own rule, without those of nested rules. */
export function declarationsOf({ files }: Project, { rule, file }: Placed<Definition>): StyleDeclaration[] {
  const [own] = rulesIn(files.facts(file), rule)
  return own?.start === rule.start ? own.declarations : []
}

export const isSameDeclaration = (a: StyleDeclaration, b: StyleDeclaration) =>
  a.property === b.property && a.value === b.value
