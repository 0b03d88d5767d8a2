import { code } from '../../base/text.ts'
import type { Claim } from '../doubts/doubt.ts'
import type { Verdict } from '../rule.ts'

/** For a Tailwind utility that the theme has lost, or that Tailwind is told not to make. */
export function verdictOfUtility({ project: { tailwind }, history, name, file }: Claim): Verdict | undefined {
  const message = `Tailwind does not generate ${code(name)}, so it has no effect here.`
  const [setup] = tailwind.setupsFor(file)
  const source = setup && code(setup.configFile ?? setup.file)
  if (tailwind.knows(name, file))
    return { severity: 'warning', message, cause: `A \`@source\` rule of ${source} leaves it out.` }
  if (!history?.base.tailwind.knows(name, history.basePathOf(file) ?? file) || (tailwind.setups().length > 0 && !setup))
    return undefined
  const cause = setup ? `This change took it out of the set-up in ${source}.` : 'This change removed Tailwind.'
  return { severity: 'error', message, cause }
}
