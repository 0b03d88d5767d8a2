import { weigh } from '../doubts/doubt.ts'
import { TOKEN_DOUBTS } from '../doubts/undefined-token.ts'
import type { Problem, Rule } from '../rule.ts'
import { claimToken, sourceOf, verdictOfToken } from './claim.ts'

export const undefinedToken: Rule = {
  id: 'undefined-token',
  find: (project, { uses }) =>
    uses
      .filter((use) => use.kind === 'property' && use.role === 'reads' && use.evidence === 'exact' && !use.optional)
      .filter(
        (use) =>
          project.getsFindings(use.file) &&
          !sourceOf(project, use) &&
          !project.tailwind.hasProperty(use.name, use.file),
      )
      .map((use): Problem => {
        const { name, file, start, end } = use
        return {
          rule: 'undefined-token',
          kind: 'property',
          name,
          file,
          start,
          end,
          judge: (history) => weigh(claimToken(project, use, history), TOKEN_DOUBTS, verdictOfToken),
        }
      }),
}
