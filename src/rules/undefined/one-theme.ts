import { groupBy, memoizeWeakly } from '../../base/collections.ts'
import type { Use, Variable } from '../../extract/facts.ts'
import type { Project } from '../../model/project.ts'
import type { Place, Placed } from '../../project/files.ts'
import { parseColor } from '../../tokens/color.ts'
import { showThemes } from '../../tokens/coverage.ts'
import type { Declaration } from '../../tokens/declarations.ts'
import { themeOf } from '../../tokens/themes.ts'
import { oneThemeOnly } from '../../proofs/undefined-names.ts'
import { OTHER_DEFINERS, type UndefinedClaim } from '../doubts/definers.ts'
import { weigh } from '../doubts/weigh.ts'
import { lineAt, type History, type Judgement, type Problem } from '../rule.ts'

const byStart = memoizeWeakly((variables: Variable[]) => groupBy(variables, ({ start }) => start))

/** Reports a `var()` outside the only theme that sets it. `sources` are all the places that set the property. */
export function oneThemeProblems(project: Project, use: Placed<Use>, sources: Place[]): Problem[] {
  const { name, file, start, end, context = [] } = use
  const themeAt = (source: Place) => {
    const variable = byStart(project.files.facts(source.file).variables).get(source.start)?.[0]
    return variable?.context[0]?.startsWith('@mixin') ? 'any' : variable ? themeOf(variable.context, source.file) : ''
  }
  const theme = themeAt(sources[0]!)
  if (theme === '' || sources.some((source) => themeAt(source) !== theme) || context[0]?.startsWith('@mixin')) return []
  const declaration = project.coverage.onlyThemeOf(use)
  if (!declaration || project.tokens.themeAt(context, file) !== '') return []
  const judge = (history?: History) => judgeRead(project, use, declaration, history)
  return [{ rule: 'undefined-token', kind: 'property', name, identity: `${name} theme`, file, start, end, judge }]
}

function judgeRead(
  project: Project,
  use: Placed<Use>,
  declaration: Declaration,
  history: History | undefined,
): Judgement | undefined {
  const { name, file } = use
  const lacked = project.coverage.lackedBy(declaration)
  const atBase = { ...use, file: history?.basePathOf(file) ?? file }
  // A mixin that wraps a rule may put it in any theme.
  const wasForThose = ({ theme, context }: Declaration) =>
    theme === '' ? !context.some((head) => head.startsWith('@include')) : lacked.includes(theme)
  const lost = history?.base.coverage.versionsOf(atBase).find(wasForThose)
  // A filter or an image is often meant for one theme, and to do nothing in the others.
  if (!lost && !parseColor(project.tokens.expand(declaration, declaration.theme))) return undefined
  if (project.links.setterOf(use)) return undefined
  const claim: UndefinedClaim = {
    project,
    history,
    name,
    file,
    use,
    lacks: 'definition',
    patterns: [],
    removed: [],
    wasOwn: lost !== undefined,
  }
  const { verdict, doubts } = weigh(claim, OTHER_DEFINERS)
  if (verdict !== 'clear') return { doubts }
  const proved = oneThemeOnly({
    name,
    having: showThemes([declaration.theme]),
    lacking: showThemes(lacked),
    setAt: lineAt(project, 'head', declaration),
    lostAt: lost && lineAt(history!.base, 'base', lost),
  })
  return { proved }
}
