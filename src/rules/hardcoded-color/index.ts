import type { Project } from '../../model/project.ts'
import { colorOfLiteral, hexOf, keyOf } from '../../tokens/color.ts'
import { literalProblem, type History, type Problem, type Rule } from '../rule.ts'
import { judgeColor } from './judge.ts'

/** Whether a file's colours are content and not design: it is an SVG icon or logo component, or a Markdown article. */
const isContent = ({ files, config }: Project, file: string) =>
  (/(?:icon|logo|illustration)s?[/.]/i.test(file) && files.includes(file, '<svg')) ||
  (/^(?:markdown|mdx)$/.test(files.language(file)) && !config.reportAllColors)

export const hardcodedColor: Rule = {
  id: 'hardcoded-color',
  find: (project, { files }) =>
    files
      .filter((file) => project.getsFindings(file) && !isContent(project, file))
      .flatMap((file) =>
        project.files.facts(file).colors.flatMap((fact): Problem[] => {
          const literal = { ...fact, file }
          const color = colorOfLiteral(literal)
          if (!color || color.alpha === 0) return []
          const judge = (history?: History) => judgeColor(project, literal, color, history)
          const site = [...literal.context, literal.property].join(' ')
          return [
            { ...literalProblem('hardcoded-color', 'color', literal, keyOf(color), judge), site, color: hexOf(color) },
          ]
        }),
      ),
}
