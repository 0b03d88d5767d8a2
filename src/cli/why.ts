import { LimeError } from '../base/errors.ts'
import { whenLoaded } from '../base/lazy.ts'
import { renderExplanation, renderStylesheetExplanation } from '../report/explanation.ts'
import { pathFromRoot } from '../snapshot/workspace.ts'
import { ANALYSIS_FLAGS } from './analysis-options.ts'
import type { Command } from './command.ts'
import { openProject } from './sides.ts'
import type { Explanation } from '../analysis/lookup.ts'
import type { StylesheetExplanation } from '../analysis/stylesheet-lookup.ts'

export const whyCommand: Command = {
  name: 'why',
  summary: 'Say why a name is alive or dead, or what loads a stylesheet',
  positionals: 'NAME|FILE',
  flags: { format: { value: 'FORMAT', help: 'How to print it', choices: ['text', 'json'] }, ...ANALYSIS_FLAGS },
  takesCustomProperty: true,
  examples: [
    ['lime why .card', 'Who uses a class'],
    ["lime why '#nav'", 'An id; also --accent and [data-open]'],
    ['lime why css/site.css:14', 'Every name on a line'],
    ['lime why css/site.css', 'What loads a stylesheet'],
  ],
  async run(args) {
    const [asked, extra] = args.positionals
    if (!asked || extra)
      throw new LimeError(
        "Give one name, such as .card, '#nav', --accent, '[data-open]', site.css or site.css:12. A shell needs quotes around # and [.",
      )
    const [{ withProject }, { explain, linkName, namesMeant }, { explainStylesheet }] = await Promise.all([
      import('../analysis/check.ts'),
      import('../analysis/lookup.ts'),
      import('../analysis/stylesheet-lookup.ts'),
    ])
    const { root, snapshot, options } = await openProject(args)
    const pathOf = (typed: string) => (snapshot.files.has(typed) ? typed : pathFromRoot(root, args.cwd, typed))
    const explanations = await withProject<(Explanation | StylesheetExplanation)[]>(snapshot, options, (project) =>
      whenLoaded(() =>
        /[^.#]\.(?:p?css|s[ac]ss|less|styl)(?:\.\w+)?$/i.test(asked)
          ? [explainStylesheet(project, pathOf(asked))]
          : namesMeant(project, asked, pathOf).map((named) => explain(project, linkName(project, named))),
      ),
    )
    process.stdout.write(
      args.flags.format === 'json'
        ? `${JSON.stringify(explanations, null, 2)}\n`
        : explanations
            .map((one) => (one.kind === 'stylesheet' ? renderStylesheetExplanation(one) : renderExplanation(one)))
            .join('\n'),
    )
    return 0
  },
}
