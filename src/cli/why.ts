import type { Answer } from '../analysis/why.ts'
import { LimeError } from '../base/errors.ts'
import { renderColorExplanation, renderExplanation, renderStylesheetExplanation } from '../report/explanation.ts'
import { pathFromRoot } from '../snapshot/workspace.ts'
import { ANALYSIS_FLAGS } from './analysis-options.ts'
import type { Command } from './command.ts'
import { openProject } from './sides.ts'

function render(answer: Answer): string {
  if (answer.kind === 'color') return renderColorExplanation(answer)
  return answer.kind === 'stylesheet' ? renderStylesheetExplanation(answer) : renderExplanation(answer)
}

export const whyCommand: Command = {
  name: 'why',
  summary: 'Show why a name is used or dead, what loads a stylesheet, or where a colour is used',
  positionals: 'NAME|FILE|COLOUR',
  flags: { format: { value: 'FORMAT', help: 'How to print it', choices: ['text', 'json'] }, ...ANALYSIS_FLAGS },
  takesCustomProperty: true,
  examples: [
    ['lime why .card', 'Where a class is used'],
    ["lime why '#nav'", 'An id; also --accent, [data-open] and a Sass or Less variable'],
    ['lime why css/site.css:14', 'Every name on a line'],
    ['lime why css/site.css', 'What loads a stylesheet'],
    ["lime why '#1a5fb4'", 'The tokens that have a colour, and where it is hardcoded'],
  ],
  async run(args) {
    const [asked, extra] = args.positionals
    if (!asked || extra)
      throw new LimeError(
        "Give one name, such as .card, '#nav', --accent, '[data-open]', site.css or site.css:12. A shell needs quotes around # and [.",
      )
    const { why } = await import('../analysis/why.ts')
    const { root, snapshot, options } = await openProject(args)
    const pathOf = (typed: string) => (snapshot.files.has(typed) ? typed : pathFromRoot(root, args.cwd, typed))
    const answers = await why(snapshot, options, asked, pathOf)
    process.stdout.write(
      args.flags.format === 'json' ? `${JSON.stringify(answers, null, 2)}\n` : answers.map(render).join('\n'),
    )
    return 0
  },
}
