import type { Use } from '../../extract/facts.ts'
import { spells } from '../../model/links.ts'
import type { Project } from '../../model/project.ts'
import type { Placed } from '../../project/files.ts'
import { weigh } from '../doubts/doubt.ts'
import { TOKEN_DOUBTS } from '../doubts/undefined-token.ts'
import { identityOf, type History, type Problem, type Rule } from '../rule.ts'
import { claimToken, sourcesOf, verdictOfToken } from './claim.ts'
import { animationProblems } from './keyframes.ts'
import { oneThemeProblems } from './one-theme.ts'

export const undefinedToken: Rule = {
  id: 'undefined-token',
  find: (project, { uses }) =>
    uses
      .filter(
        (use) => use.role === 'reads' && use.evidence === 'exact' && !use.optional && project.getsFindings(use.file),
      )
      .flatMap((use) =>
        use.kind === 'property'
          ? propertyProblems(project, use)
          : use.kind === 'keyframes'
            ? animationProblems(project, use)
            : [],
      ),
}

function propertyProblems(project: Project, use: Placed<Use>): Problem[] {
  const { name, file, start, end } = use
  const sources = sourcesOf(project, use)
  if (sources.some((source) => spells(source, name))) return oneThemeProblems(project, use, sources)
  if (project.tailwind.hasProperty(name, file)) return []
  const judge = (history?: History) => weigh(claimToken(project, use, sources, history), TOKEN_DOUBTS, verdictOfToken)
  return [{ rule: 'undefined-token', kind: 'property', name, file, start, end, judge, ...identityOf(name, sources) }]
}
