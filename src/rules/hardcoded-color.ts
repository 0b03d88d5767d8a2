import { code } from '../base/text.ts'
import type { ColorLiteral } from '../extract/facts.ts'
import type { Placed } from '../project/files.ts'
import type { Project } from '../project/project.ts'
import { keyOf, parseColor } from '../project/tokens/color.ts'
import { relate, where, type History, type Problem, type Rule, type Verdict } from './rule.ts'

export const hardcodedColor: Rule = {
  id: 'hardcoded-color',
  find: (project, { files }) =>
    files
      .filter((file) => project.getsFindings(file))
      .flatMap((file) =>
        project.files.facts(file).colors.flatMap((literal): Problem[] => {
          const color = parseColor(literal.text)
          if (!color || color.alpha === 0) return []
          const { text: name, start, end } = literal
          const identity = keyOf(color)
          const judge = (history?: History) => judgeLiteral(project, { ...literal, file }, identity, history)
          return [{ rule: 'hardcoded-color', kind: 'color', name, identity, file, start, end, isLiteral: true, judge }]
        }),
      ),
}

function judgeLiteral(
  project: Project,
  literal: Placed<ColorLiteral>,
  key: string,
  history: History | undefined,
): Verdict | undefined {
  const tokens = project.names
    .styled()
    .filter((file) => project.roles.of(file) === 'source' && project.packages.meet(file, literal.file))
    .flatMap((file) =>
      project.files.facts(file).variables.map((variable) => ({ ...variable, file, color: parseColor(variable.value) })),
    )
    .filter(({ name, color }) => color && name.startsWith('--'))
  if (tokens.length === 0) return undefined
  const shown = code(literal.text)
  const cause = history ? `This change added ${shown}` : `${shown} is written out`
  const equal = tokens.find(
    ({ color, context }) =>
      keyOf(color!) === key && context.every((head) => /^(?::root|html|body|@layer.*)$/.test(head)),
  )
  if (!equal || literal.computed)
    return { severity: 'warning', message: `${shown} is none of the project's colour tokens.`, cause: `${cause}.` }
  const related = [relate(project, 'head', equal, `${code(equal.name)} is defined here.`)]
  const suggestion = `var(${equal.name})`
  return {
    severity: 'error',
    message: `${shown} is the value of a token. Write ${code(suggestion)}.`,
    cause: `${cause}; the token is at ${where(related[0]!)}.`,
    related,
    suggestion,
  }
}
