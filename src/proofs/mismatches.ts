// The findings for a rule and an element that are meant to match, but whose names differ.
import type { RuleId } from '../base/report.ts'
import { code } from '../base/text.ts'
import { noUseFound } from './dead-css.ts'
import { lossOf, noted, proof, where, type Line, type Proved, type Wording } from './proof.ts'
import { CLASSES, TOKENS } from './undefined-names.ts'

interface Mismatch {
  /** The name at the finding. Like `meant`, the name it should have, it is in CSS syntax. */
  name: string
  meant: string
  /** Where `meant` is written. */
  at: Line
  /** The element's start tag. Undefined for a custom property. */
  element: string | undefined
  loses: string[]
}

const atRule = ({ name, meant, at, element, loses }: Mismatch, cause: string): Wording => ({
  message: element
    ? `No element has ${code(name)}, so this rule does not apply. ${lossOf(element, loses, 'lacks')}`.trim()
    : `Nothing reads ${code(name)}, and no stylesheet sets ${code(meant)}.`,
  cause,
  related: noted(at, `${code(meant)} is used here.`),
  fix: `Rename it here to ${code(meant)}.`,
})

export const elementRenamed = proof({
  id: 'dead-css/renamed-use',
  severity: 'error',
  evidence:
    "The change replaced the name's last use with a name that nothing defines, on the same element or in the same declaration.",
  describe: (data: Mismatch) =>
    atRule(data, `This change renamed its last use to ${code(data.meant)}, at ${where(data.at)}.`),
})

export const selectorTypo = proof({
  id: 'dead-css/typo',
  severity: 'error',
  evidence: 'A selector that never matched is a misspelling of a name that is in use, or has `#` instead of `.`.',
  describe: (data: Mismatch) => atRule(data, `The markup has ${code(data.meant)}, at ${where(data.at)}.`),
})

const atElement = ({ name, meant, at, element, loses }: Mismatch): Wording => ({
  message:
    `No stylesheet defines ${code(name)}, and no element has ${code(meant)}. ${lossOf(element!, loses, 'lacks')}`.trim(),
  cause: `The rule that seems meant for it is at ${where(at)}.`,
  related: noted(at, `${code(meant)} is defined here.`),
  fix: `Use ${code(meant)} here, or rename that rule.`,
})

export const mismatchedName = proof({
  id: 'undefined-class/mismatched-name',
  severity: 'error',
  evidence:
    "A class has no rule and a rule has no element. Their names differ by a prefix or a word, or they are a CSS Module's only two.",
  describe: atElement,
})

export const likelyMismatch = proof({
  id: 'undefined-class/likely-mismatch',
  severity: 'warning',
  evidence: 'A component has just one class with no rule, and just one scoped rule with no element.',
  describe: atElement,
})

/** The notice for the side of a mismatched rule and element that does not need to be renamed. */
export const otherHalf =
  (rule: RuleId) =>
  ({ name, other }: { name: string; other: string }): Proved => ({
    proof: rule === 'dead-css' ? noUseFound : rule === 'undefined-class' ? CLASSES.notFound : TOKENS.notFound,
    describe: () => ({
      message: `${code(name)} has no effect, and may be meant to match ${code(other)}.`,
      fix: 'Give the two the same name if they belong together.',
    }),
  })
