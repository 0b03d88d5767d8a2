import { memoizeWeakly } from '../../base/collections.ts'
import { escapeRegExp } from '../../base/text.ts'
import type { Use } from '../../extract/facts.ts'
import { maySelectClass } from '../../extract/prefilters.ts'
import type { Placed } from '../../project/files.ts'
import type { Project } from '../../model/project.ts'

/** The answer is the same for each use of a name in one package. */
const answersOf = memoizeWeakly<Project, Map<string, boolean>>(() => new Map())

/** Whether a script or a test looks for the class, which then needs no style. */
export function isSelected(project: Project, { name, file }: Placed<Use>): boolean {
  const { names, files, packages, roles } = project
  const selects = ({ role, kind, file: other }: Placed<Use>) =>
    role === 'selects' ? kind === 'class' : role === 'mentions' && files.facts(other).words.has(`.${name}`)
  const isNear = (other: string) =>
    files.family(other) !== 'style' && roles.of(other) !== 'prose' && packages.meet(other, file)
  // Key bindings, tours and menus keep selectors in data.
  const isSetting = (other: string) =>
    isNear(other) &&
    new RegExp(`(?:selector[^\\n]{0,300}|["'])\\.${escapeRegExp(name)}(?![\\w-])`, 'i').test(files.rawText(other))
  const [answers, key] = [answersOf(project), `${name} ${packages.homeOf(file)}`]
  if (!answers.has(key))
    answers.set(key, names.hasUse(name, selects, isNear, maySelectClass) || names.textUsers(name).some(isSetting))
  return answers.get(key)!
}
