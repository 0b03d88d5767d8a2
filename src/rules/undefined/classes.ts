import { unique } from '../../base/collections.ts'
import type { Definition, Use } from '../../extract/facts.ts'
import { spells } from '../../model/links.ts'
import type { Placed } from '../../project/files.ts'
import type { Project } from '../../model/project.ts'
import { isModuleFile } from '../../project/scopes.ts'
import { withoutVariants } from '../../tailwind/tailwind.ts'
import { identityOf, type History, type Problem, type Rule } from '../rule.ts'
import { judgeClass } from './class-claim.ts'
import { mainRuleProblems } from './leftovers.ts'
import { judgeMember } from './members.ts'

export const undefinedClass: Rule = {
  id: 'undefined-class',
  find(project, { uses, history }) {
    // Cached, because a page often has the same class on many elements.
    const known = new Map<string, Placed<Definition>[] | undefined>()
    const patternsOf = (use: Placed<Use>) => {
      const key = `${use.name} ${use.role} ${use.stays} ${use.element?.content} ${use.file}`
      if (!known.has(key)) known.set(key, patternsIfUndefined(project, use))
      return known.get(key)
    }
    const undefinedUses = uses
      .filter((use) => use.kind === 'class' && use.evidence === 'exact' && project.getsFindings(use.file))
      .filter(
        (use) => use.role === 'sets' || (use.role === 'applies' && project.tailwind.setupsFor(use.file).length > 0),
      )
      .flatMap((use): Problem[] => {
        const patterns = use.module === undefined ? patternsOf(use) : isMissingMember(project, use) && []
        if (!patterns) return []
        const { name, file, start, end } = use
        const scope = project.scopes.moduleOf(use)
        const judge = (change?: History) =>
          scope ? judgeMember(project, use, scope, change) : judgeClass(project, use, patterns, change)
        return [
          {
            rule: 'undefined-class',
            kind: 'class',
            name,
            file,
            start,
            end,
            scope,
            judge,
            ...identityOf(name, patterns),
          },
        ]
      })
    return [...(history ? mainRuleProblems(project, history) : []), ...undefinedUses]
  },
}

/** Returns undefined if the class is defined, or else the computed selectors (`.gap-#{$n}`) that might produce it. */
function patternsIfUndefined(
  { links, scopes, tailwind, thirdParty }: Project,
  use: Placed<Use>,
): Placed<Definition>[] | undefined {
  const { name, file } = use
  if (use.role === 'applies' ? tailwind.knows(name, file) : tailwind.generates(name, file)) return undefined
  if (links.isPlainlyDefined(use)) return undefined
  const spellings = tailwind.setupsFor(file).length > 0 ? unique([name, withoutVariants(name)]) : [name]
  const definitions = spellings
    .flatMap((spelling) => links.definitionsOf({ ...use, name: spelling }))
    .filter((definition) => scopes.isNear(use, definition))
  const isDefined = definitions.some((definition) => spells(definition, withoutVariants(name)))
  return isDefined || thirdParty.listerOf(name, file) ? undefined : definitions
}

function isMissingMember(project: Project, use: Placed<Use>): boolean {
  const { scopes, links } = project
  const module = scopes.moduleOf(use)
  if (module === undefined || !isTakenAsModule(project, use, module)) return false
  if (
    project.names
      .definitionsIn(module)
      .named(use.name)
      .some((member) => links.reaches(use, member))
  )
    return false
  if (links.definitionsOf(use).length > 0) return false
  const { module: _, ...asGlobal } = use
  return !use.optional || links.definitionsOf(asGlobal).length === 0
}

/** Whether an import is a CSS Module: by its file name, or because the script uses one of its classes. */
function isTakenAsModule({ files, names }: Project, use: Placed<Use>, module: string): boolean {
  if (isModuleFile(module) || use.module === '' || files.family(use.file) === 'style') return true
  const isOfIt = (other: Use) => other.module === use.module && names.definitionsIn(module).named(other.name).length > 0
  return files.family(module) === 'style' && names.usesIn(use.file).all.some(isOfIt)
}
