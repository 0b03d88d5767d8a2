import { code } from '../base/text.ts'
import { proof } from './proof.ts'

export const unknownRule = proof({
  id: 'unused-ignore/unknown-rule',
  severity: 'warning',
  evidence: 'An ignore comment names a rule or a proof that Lime does not have.',
  describe: ({
    name,
    hides,
    hint,
  }: {
    name: string
    hides: 'nothing' | 'every rule' | 'the whole rule'
    hint: string
  }) => ({
    message: `Lime has no rule or proof named ${code(name)}, so this comment hides ${hides}.`,
    fix: `Correct the name, and put any reason after a colon. ${hint}`,
  }),
})

export const hidesNothing = proof({
  id: 'unused-ignore/hides-nothing',
  severity: 'notice',
  evidence: 'An ignore comment covers no finding. Only `lime check` and the editor report it.',
  describe: ({ rule }: { rule: string | undefined }) => ({
    message: `This ignore comment hides no ${rule ? `${code(rule)} ` : ''}finding.`,
    fix: 'Delete the comment, so that it cannot hide a later mistake.',
  }),
})
