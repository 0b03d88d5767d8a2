import { DEAD_CSS_DOUBTS } from '../doubts/dead-css.ts'
import { weigh } from '../doubts/doubt.ts'
import type { Problem, Rule } from '../rule.ts'
import { claimDead, verdictOfDead } from './claim.ts'

export const deadCss: Rule = {
  id: 'dead-css',
  find: (project, { definitions }) =>
    definitions
      .filter((definition) => !definition.passive)
      .filter((definition) => project.getsFindings(definition.file) && !project.links.isAlive(definition))
      .map((definition): Problem => {
        const { kind, name, file, start, end } = definition
        const scope = project.scopes.reachOf(definition).kind === 'global' ? undefined : file
        const judge: Problem['judge'] = (history) =>
          weigh(claimDead(project, definition, history), DEAD_CSS_DOUBTS, verdictOfDead)
        return { rule: 'dead-css', kind, name, file, start, end, scope, judge }
      }),
}
