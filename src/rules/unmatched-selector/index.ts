import type { Rule } from '../rule.ts'
import { compoundProblems } from './compounds.ts'
import { lookupProblems } from './lookups.ts'

export const unmatchedSelector: Rule = {
  id: 'unmatched-selector',
  find: (project, { lookups, compounds }) => [
    ...lookups.flatMap((use) => lookupProblems(project, use)),
    ...compounds.flatMap((definition) => compoundProblems(project, definition)),
  ],
}
