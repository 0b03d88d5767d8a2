import { compareText } from '../base/collections.ts'
import { RULE_IDS, SEVERITIES, type RuleId } from '../base/report.ts'
import * as deadCss from './dead-css.ts'
import * as ignores from './ignores.ts'
import * as loads from './loads.ts'
import * as mismatches from './mismatches.ts'
import type { ProofId, ProofRow } from './proof.ts'
import * as outdated from './outdated-classes.ts'
import * as selectors from './selectors.ts'
import * as undefinedNames from './undefined-names.ts'
import * as values from './values.ts'

const { CLASSES, TOKENS, ...others } = undefinedNames
const { otherHalf: _, ...pairs } = mismatches

/** The rule part of an id: `dead-css` for both `dead-css` and `dead-css/typo`. */
export const ruleOf = (id: string) => id.split('/')[0] as RuleId

/** Every kind of finding (proof), sorted by rule and then by severity. */
export const PROOFS: ProofRow[] = [deadCss, CLASSES, TOKENS, others, outdated, pairs, values, loads, selectors, ignores]
  .flatMap((group): ProofRow[] => Object.values(group))
  .sort(
    (a, b) =>
      RULE_IDS.indexOf(ruleOf(a.id)) - RULE_IDS.indexOf(ruleOf(b.id)) ||
      SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
      compareText(a.id, b.id),
  )

/** Every id that the config, `--rule`, `lime explain` and ignore comments accept. */
export const RULES_AND_PROOFS: (RuleId | ProofId)[] = [...RULE_IDS, ...PROOFS.map(({ id }) => id)]

export const isRuleOrProof = (word: string): word is RuleId | ProofId => (RULES_AND_PROOFS as string[]).includes(word)

/** Candidates for a "did you mean" hint: the proof ids of a rule if the word starts with `rule/`, else all rule ids. */
export function idsLike(word: string): readonly string[] {
  const proofs = PROOFS.flatMap(({ id }) => (word.startsWith(`${ruleOf(id)}/`) ? id : []))
  return proofs.length > 0 ? proofs : RULE_IDS
}
