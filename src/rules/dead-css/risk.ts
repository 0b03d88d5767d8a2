// Whether deleting dead CSS could change a page.
import { find } from '../../base/collections.ts'
import { code } from '../../base/text.ts'
import type { Definition, Use } from '../../extract/facts.ts'
import type { Project } from '../../model/project.ts'
import type { Opening } from '../../pages/openings.ts'
import type { Placed } from '../../project/files.ts'
import { isModuleFile } from '../../project/scopes.ts'
import { mayBeData } from '../doubts/users.ts'
import type { Judgement } from '../rule.ts'
import { usesOfItsBlock } from './habits.ts'
import { useInChild } from './frameworks.ts'

/** Whether the definition is in a CSS Module that nothing imports. The build may still load it by convention. */
export function isUnimported({ scopes }: Project, definition: Placed<Definition>): boolean {
  const isModule = definition.scope === 'sheet' && scopes.reachOf(definition).kind === 'module'
  return isModule && scopes.usersOfModule(definition.file).length === 1
}

/** Why deleting this unused CSS might change a page. Returns undefined if `lime fix` can delete it safely. */
export function riskOfDeleting(
  project: Project,
  definition: Placed<Definition>,
  lost: Use[],
): ReturnType<NonNullable<Judgement['riskOfFix']>> {
  const { scopes, openings, installed } = project
  const { name, file } = definition
  const reach = scopes.reachOf(definition).kind
  const unseen = (reason: string | undefined) => reason && `Markup that Lime cannot see may have it: ${reason}.`
  if (lost.some(({ evidence, role }) => role === 'reads' || evidence === 'exact')) return undefined
  if (isUnimported(project, definition)) return 'Lime found no import of this CSS Module.'
  // A CSS Module's classes and keyframes get hashed names, so no outside markup can use them.
  if (reach === 'module' || (definition.kind === 'keyframes' && isLocalAnimation(definition))) return undefined
  if (scopes.isBesideComputedClass(definition)) return 'Its component computes a class, which may come from data.'
  const inChild = useInChild(project, definition)
  if (inChild) return `It may be meant for the element in ${code(inChild.file)}, which scoped styles do not reach.`
  if (reach === 'component' && !(scopes.isForAncestor(definition) && mayBeData(project, name)))
    return unseen(openings.ofShadowRoot(file))
  const holder = installed.holderOf(name, file)
  if (holder) return `The installed package ${code(holder.package)} may build this name, in ${code(holder.file)}.`
  const admits = ({ kind }: Opening) =>
    kind === 'computed-class'
      ? mayBeData(project, name)
      : kind !== 'raw-markup' || !isOfClosedBlock(project, definition)
  const opening = find(openings.allOf(file), admits)
  if (opening?.kind !== 'package') return unseen(opening?.reason)
  const other = find(openings.allOf(file), (one) => one.kind !== 'package' && admits(one))
  return { reason: unseen((other ?? opening).reason)!, needsInstall: !other }
}

const isLocalAnimation = ({ scope, file }: Placed<Definition>) =>
  scope === 'module' || (scope === 'sheet' && isModuleFile(file))

/** Whether the name is a BEM part of one of the project's components, and no file of that renders raw HTML. */
function isOfClosedBlock(project: Project, definition: Placed<Definition>): boolean {
  const uses = [...usesOfItsBlock(project, definition)]
  return uses.length > 0 && !uses.some(({ file }) => project.openings.printsRawMarkup(file))
}
