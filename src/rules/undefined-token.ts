import { find } from '../base/collections.ts'
import { code } from '../base/text.ts'
import type { Use } from '../extract/facts.ts'
import { matchesPattern } from '../extract/pattern.ts'
import { maySetProperty } from '../extract/sketch.ts'
import type { Place, Placed } from '../project/files.ts'
import type { Project } from '../project/project.ts'
import { propertyOf } from '../project/tokens/declarations.ts'
import { nearMiss } from './near-miss.ts'
import { renamedTo } from './renames.ts'
import { doubted, relate, unreadDoubt, where, type History, type Problem, type Rule, type Verdict } from './rule.ts'

export const undefinedToken: Rule = {
  id: 'undefined-token',
  find: (project, { uses }) =>
    uses
      .filter((use) => use.kind === 'property' && use.role === 'reads' && use.evidence === 'exact' && !use.optional)
      .filter(
        (use) =>
          project.getsFindings(use.file) &&
          !sourceOf(project, use) &&
          !project.tailwind.hasProperty(use.name, use.file),
      )
      .map((use): Problem => {
        const { name, file, start, end } = use
        return {
          rule: 'undefined-token',
          kind: 'property',
          name,
          file,
          start,
          end,
          judge: (history) => judge(project, use, history),
        }
      }),
}

/** The declaration, script or inline style that gives the property a value. */
function sourceOf({ links, names, roles, packages }: Project, use: Placed<Use>): Place | undefined {
  const sets = (other: Placed<Use>) =>
    other.kind === 'property' &&
    other.role === 'sets' &&
    roles.of(other.file) !== 'test' &&
    packages.meet(use.file, other.file)
  return links.definitionsOf(use)[0] ?? find(names.uses(use.name, maySetProperty), sets)
}

function judge(project: Project, use: Placed<Use>, history: History | undefined): Verdict | undefined {
  const { thirdParty, names, tokens } = project
  const { name, file } = use
  const outside = thirdParty.around(file)
  if (
    thirdParty.setterOf(name, file) ||
    outside.installed.some((definition) => matchesPattern(definition.name, name) && definition.kind === 'property')
  )
    return undefined
  const fromData = tokens.declarations().filter(({ kind }) => kind === 'data' || kind === 'script')
  if (fromData.some((declaration) => name.endsWith(propertyOf(declaration).slice(1)))) return undefined

  const shown = code(name)
  const atBase = history && { ...use, file: history.basePathOf(file) ?? file }
  const removed = atBase && sourceOf(history.base, atBase)
  const miss = nearMiss(name, ...project.vocabulary.propertiesFor(file))
  const renamed = removed && renamedTo(project, history.base.links.definitionsOf(atBase), history)
  const suggestion = renamed ? renamed.name : !removed || miss?.isTypo ? miss?.name : undefined
  const related = removed ? [relate(history.base, 'base', removed, `${shown} was set here.`)] : []
  const verdict: Verdict = {
    severity: removed || miss?.isTypo ? 'error' : 'warning',
    message: `Nothing sets ${shown}${removed ? ' any more' : ''}, and it has no fallback, so this declaration has no effect.${suggestion ? ` Did you mean ${code(suggestion)}?` : ''}`,
    cause: related[0]
      ? `${shown} lost its value when this change removed ${where(related[0])}.`
      : history
        ? `This change reads ${shown}, which has no definition.`
        : `Lime found no definition of ${shown}.`,
    related,
    suggestion,
  }

  const mention = find(names.usesAnywhere(name), (other) => maySet(project, other))
  if (mention) return doubted(verdict, `${code(mention.file)} names it, and may set it.`, 'notice')
  const wasForeign = removed && history.base.roles.of(removed.file) === 'foreign'
  const isProven = verdict.severity === 'error' && !wasForeign
  const supplier =
    thirdParty.namesakeOf(name, file) ??
    (isProven
      ? undefined
      : (outside.unread[0] ?? project.tailwind.unreadFor(file) ?? project.packages.publishedAs(file)))
  if (supplier) return doubted(verdict, `${code(supplier)}, or what uses it, may set it.`, 'notice')
  const builder = thirdParty.propertyBuilderFor(file)
  if (
    builder &&
    (!isProven || (removed && history.isAdded({ file: builder.file, start: builder.start, end: builder.start })))
  ) {
    return doubted(verdict, `${code(builder.file)} builds the names of custom properties, and may set it.`, 'notice')
  }
  const isStyle = (unread: string) => project.files.family(unread) === 'style' && project.packages.meet(unread, file)
  return doubted(
    verdict,
    wasForeign ? 'A build or a dependency may supply it now.' : unreadDoubt(project, file, history, isStyle),
  )
}

/** A string that names the property, other than to read it. */
function maySet({ files, roles }: Project, mention: Placed<Use>): boolean {
  if (mention.role !== 'mentions' || roles.of(mention.file) === 'test' || roles.of(mention.file) === 'prose')
    return false
  const [first, ...rest] = files.lines(mention.file).text.split(mention.name.split('\uFFFC')[0] || mention.name)
  return (
    rest.length === 0 ||
    [first!, ...rest.slice(0, -1)].some((before) => !/(?:var\(\s*|getPropertyValue\(\s*.)$/.test(before.slice(-24)))
  )
}
