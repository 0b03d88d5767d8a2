import { spells } from '../../model/links.ts'
import { weigh } from '../doubts/doubt.ts'
import { TOKEN_DOUBTS } from '../doubts/undefined-token.ts'
import { identityOf, type History, type Problem, type Rule } from '../rule.ts'
import { claimToken, sourcesOf, verdictOfToken } from './claim.ts'

export const undefinedToken: Rule = {
  id: 'undefined-token',
  find: (project, { uses }) =>
    uses
      .filter((use) => use.kind === 'property' && use.role === 'reads' && use.evidence === 'exact' && !use.optional)
      .filter((use) => project.getsFindings(use.file))
      .flatMap((use): Problem[] => {
        const { name, file, start, end } = use
        const sources = sourcesOf(project, use)
        if (sources.some((source) => spells(source, name)) || project.tailwind.hasProperty(name, file)) return []
        const judge = (history?: History) =>
          weigh(claimToken(project, use, sources, history), TOKEN_DOUBTS, verdictOfToken)
        return [
          { rule: 'undefined-token', kind: 'property', name, file, start, end, judge, ...identityOf(name, sources) },
        ]
      }),
}
