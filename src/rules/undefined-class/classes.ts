import { find } from '../../base/collections.ts'
import { code } from '../../base/text.ts'
import type { Definition, Use } from '../../extract/facts.ts'
import { hasFixedPart, isPattern, matchesPattern } from '../../extract/pattern.ts'
import type { Placed } from '../../project/files.ts'
import type { Project } from '../../project/project.ts'
import { withoutVariants } from '../../project/tailwind/tailwind.ts'
import { nearMiss } from '../near-miss.ts'
import { doubted, unreadDoubt, type History, type Verdict } from '../rule.ts'
import { explain, removedDefinitions } from './explain.ts'
import { isSelected } from './selected.ts'

/** Names that are by convention for scripts, tests or other readers than CSS. */
const HOOK = /^(?:js|qa|e2e|test|gtm|ga|track|analytics)[-_]|^js[A-Z]|^(?:no-?js|js|notranslate)$|^(?:language|lang)-/

export function judgeClass(project: Project, use: Placed<Use>, history: History | undefined): Verdict | undefined {
  const { thirdParty, names, files } = project
  const { name, file } = use
  if (HOOK.test(name) || isSelected(project, use)) return undefined
  const outside = thirdParty.around(file)
  if (
    outside.installed.some(
      (definition) =>
        definition.kind === 'class' && hasFixedPart(definition.name) && matchesPattern(definition.name, name),
    )
  )
    return undefined
  if (
    thirdParty.definerOf(name, file, files.lines(file).text.slice(Math.max(0, use.start - 100), use.end + 100)) ??
    thirdParty.definerOf(withoutVariants(name), file)
  )
    return undefined
  const utility = judgeUtility(project, use, history)
  if (utility) return utility

  const removed = removedDefinitions(use, history).filter((old) => history && didStyle(project, old, use, history))
  const setter = thirdParty.setterOf(name, file)
  // A plain word that a library also sets, like `active`, still loses the project's own style.
  if (setter && (removed.length === 0 || /[-_A-Z]/.test(name))) return undefined
  let miss = nearMiss(name, ...project.vocabulary.classesFor(file), project.tailwind.siblingsOf(name, file))
  if (miss?.isTypo && isEstablished(name, history?.base ?? project, history ? 1 : 3)) miss = { ...miss, isTypo: false }
  const isProven = removed.length > 0 || miss?.isTypo
  const message = `No stylesheet defines ${code(`.${name}`)}${removed.length > 0 ? ' any more' : ''}, so it has no effect here.`
  let verdict = explain(project, use, { severity: isProven ? 'error' : 'warning', message }, removed, miss, history)

  const wasForeign =
    history && removed.length > 0 && removed.every((old) => history.base.roles.of(old.file) === 'foreign')
  if (setter) return doubted(verdict, `${setter} may have a style for it.`)
  const namesake = thirdParty.namesakeOf(name, file)
  if (namesake && removed.length === 0)
    return doubted(verdict, `The dependency ${code(namesake)} may define it.`, 'notice')
  if (!isProven || wasForeign) {
    const unread = outside.unread[0] ?? project.tailwind.unreadFor(file)
    if (unread) return doubted(verdict, `${code(unread)}, which Lime cannot read, may define it.`, 'notice')
    if (
      project.tailwind.setupsFor(file).length === 0 &&
      !names.styled().some((styled) => project.packages.meet(styled, file))
    )
      return undefined
    if (wasForeign) verdict = doubted(verdict, 'A build or a dependency may supply it now.')
  }
  const generator = find(files.withWord(name), (other) => other !== file && mayGenerate(project, other))
  if (generator) return doubted(verdict, `${code(generator)} may generate it.`, 'notice')
  const mention =
    !isProven &&
    /[-_]|[a-z][A-Z]/.test(name) &&
    names.hasUse(
      name,
      (other) => other.role === 'mentions' && other.name === name && other.evidence === 'string',
      (other) => other !== file && files.family(other) === 'code' && project.roles.of(other) !== 'prose',
      (text) => text.includes(name),
    )
  if (mention) return doubted(verdict, 'A script also names it, and may look for it.', 'notice')
  const broken = removed.map((old) => history?.headPathOf(old.file)).find((path) => path && files.facts(path).problem)
  if (broken) return doubted(verdict, `Lime could not read all of ${code(broken)}, which may define it.`, 'notice')
  return doubted(
    verdict,
    unreadDoubt(
      project,
      file,
      history,
      (unread) => files.family(unread) === 'style' && project.packages.meet(unread, file),
    ),
  )
}

/** A name that other files have long used is a convention, not a slip of the finger. */
function isEstablished(name: string, { names }: Project, enough: number): boolean {
  const users = new Set<string>()
  for (const { kind, module, file } of names.exactUses(name))
    if (kind === 'class' && module === undefined && users.add(file).size >= enough) return true
  return false
}

/** A Tailwind utility that the theme has lost, or that Tailwind is told not to make. */
function judgeUtility(
  { tailwind }: Project,
  { name, file }: Placed<Use>,
  history: History | undefined,
): Verdict | undefined {
  const message = `Tailwind does not generate ${code(name)}, so it has no effect here.`
  const [setup] = tailwind.setupsFor(file)
  const source = setup && code(setup.configFile ?? setup.file)
  if (tailwind.knows(name, file))
    return { severity: 'warning', message, cause: `A \`@source\` rule of ${source} leaves it out.` }
  if (!history?.base.tailwind.knows(name, history.basePathOf(file) ?? file) || (tailwind.setups().length > 0 && !setup))
    return undefined
  const verdict: Verdict = {
    severity: 'error',
    message,
    cause: setup ? `This change took it out of the set-up in ${source}.` : 'This change removed Tailwind.',
  }
  const unread = tailwind.unreadFor(file)
  return doubted(verdict, unread && `${code(unread)}, which Lime cannot read, may bring it back.`)
}

/** Whether a removed rule could have applied to this element. Two parts of a site often share a name like `title`. */
function didStyle(project: Project, old: Placed<Definition>, use: Placed<Use>, history: History): boolean {
  const { base } = history
  const file = history.basePathOf(use.file) ?? use.file
  if (old.file === file) return true
  // The element's package does not take in the rule's, so the two may never have been on one page.
  if (!base.packages.surelyMeet(old.file, file)) return false
  if (base.scopes.reachOf(old).kind === 'component') return base.scopes.reaches({ ...use, file, stays: true }, old)
  const isPage = (path: string) => /<(?:html|body)\b/i.test(base.files.lines(path).text)
  if (base.files.family(old.file) === 'markup' && isPage(old.file) && isPage(file)) return false
  const isSet = (side: Project, outer: string) =>
    side.names.hasUse(
      outer,
      (other) => other.evidence === 'exact',
      () => true,
    )
  const isGone = (outer: string) => !isPattern(outer) && !isSet(project, outer) && isSet(base, outer)
  return !old.within.some(
    (outer) => isGone(outer) && !(base.files.has(file) && base.names.usesOfIn(outer, file).length > 0),
  )
}

/** A stylesheet that makes classes of its arguments, as `.#{$name}` does, or one that was not parsed. */
function mayGenerate({ files, names }: Project, file: string): boolean {
  if (files.family(file) === 'markup' && files.includes(file, '<style'))
    return files.facts(file).wordEvidence === 'word'
  if (files.family(file) !== 'style') return false
  if (files.facts(file).wordEvidence === 'word') return true
  const isOpen = (definition: Definition) => definition.kind === 'class' && !hasFixedPart(definition.name)
  if (
    files.facts(file).includesMixins &&
    names.allDefinitions().some((definition) => definition.inMixin && isOpen(definition))
  )
    return true
  return names.definitionsIn(file).patterns().some(isOpen)
}
