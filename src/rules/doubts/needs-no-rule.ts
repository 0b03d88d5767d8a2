import { code } from '../../base/text.ts'
import type { Definition } from '../../extract/facts.ts'
import { hasFixedPart, matchesPattern } from '../../extract/pattern.ts'
import { withoutVariants } from '../../tailwind/tailwind.ts'
import type { ClassClaim } from '../undefined-class/claim.ts'
import { isSelected } from '../undefined-class/selected.ts'
import type { Doubt } from './doubt.ts'

/** Names that are by convention for scripts, tests or other readers than CSS. */
const HOOK = /^(?:js|qa|e2e|test|gtm|ga|track|analytics)[-_]|^js[A-Z]|^(?:no-?js|js|notranslate)$|^(?:language|lang)-/

/** The class has a job without a rule of the project's. */
export const NEEDS_NO_RULE: Doubt<ClassClaim>[] = [
  { id: 'hook', atMost: 'nothing', raise: ({ name }) => HOOK.test(name) && 'By its name, it is not for styles.' },
  {
    id: 'selected',
    atMost: 'nothing',
    raise: ({ project, use }) => isSelected(project, use) && 'A script or a test looks for it.',
  },
  {
    id: 'defined-by-package',
    atMost: 'nothing',
    raise({ project, name, file }) {
      const defines = (definition: Definition) =>
        definition.kind === 'class' && hasFixedPart(definition.name) && matchesPattern(definition.name, name)
      const definition = project.thirdParty.around(file).installed.find(defines)
      return definition && `${code(definition.file)} defines it.`
    },
  },
  {
    id: 'defined-by-library',
    atMost: 'nothing',
    raise({ project: { thirdParty, files }, use, name, file }) {
      const neighbours = files.lines(file).text.slice(Math.max(0, use.start - 100), use.end + 100)
      const library = thirdParty.definerOf(name, file, neighbours) ?? thirdParty.definerOf(withoutVariants(name), file)
      return library && `${library} defines it.`
    },
  },
  {
    id: 'configured-library',
    atMost: 'notice',
    raise({ project, name, file, removed }) {
      const edition = removed().length === 0 && project.thirdParty.configurerOf(name, file)
      return edition && `The project's settings may have ${edition.library.name} make it.`
    },
  },
]
