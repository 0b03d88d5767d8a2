import { code } from '../../base/text.ts'
import type { Claim } from '../doubts/doubt.ts'
import { relate, where, type Verdict } from '../rule.ts'

/** For a Tailwind utility that the theme has lost, or that Tailwind is told not to make. */
export function verdictOfUtility({ project, history, name, file }: Claim): Verdict | undefined {
  const { tailwind } = project
  const message = `Tailwind does not generate ${code(name)}, so it has no effect here.`
  const [setup] = tailwind.setupsFor(file)
  const source = setup && code(setup.configFile ?? setup.file)
  if (tailwind.knows(name, file))
    return { severity: 'warning', message, cause: `A \`@source\` rule of ${source} leaves it out.` }
  if (!history?.base.tailwind.knows(name, history.basePathOf(file) ?? file) || (tailwind.setups().length > 0 && !setup))
    return undefined
  const [before] = history.base.tailwind.setupsFor(history.basePathOf(file) ?? file)
  if (setup && before && before.recipe.version !== setup.recipe.version) {
    const { version } = setup.recipe
    const suggestion = tailwind.successorOf(name, file)
    const place = project.libraries.versionOf('tailwindcss', setup.file) ?? { file: setup.file, start: 0, end: 0 }
    const related = [relate(project, 'head', place, `This asks for Tailwind ${version}.`)]
    return {
      severity: 'error',
      message: `Tailwind ${version} does not generate ${code(name)}, so it has no effect here any more.${suggestion ? ` Its successor is ${code(suggestion)}.` : ''}`,
      cause: `This change went from Tailwind ${before.recipe.version} to Tailwind ${version}, at ${where(related[0]!)}.`,
      isCauseShared: true,
      related,
      suggestion,
    }
  }
  const cause = setup ? `This change took it out of the set-up in ${source}.` : 'This change removed Tailwind.'
  return { severity: 'error', message, cause, isCauseShared: true }
}
