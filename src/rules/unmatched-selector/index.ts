import type { Rule } from '../rule.ts'
import { compoundProblems } from './compounds.ts'
import { lookupProblems } from './lookups.ts'
import { structureProblems } from './structure.ts'
import { tagProblems } from './tags.ts'

export const unmatchedSelector: Rule = {
  id: 'unmatched-selector',
  find: (project, { lookups, compounds, history }) => [
    ...lookups.flatMap((use) => lookupProblems(project, use)),
    ...compounds.flatMap((definition) => compoundProblems(project, definition)),
    ...(history ? [...structureProblems(project, history), ...tagProblems(project, history)] : []),
  ],
}
