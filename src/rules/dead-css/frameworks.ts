// Rules that never apply because of how a framework names or scopes classes. They need an edit, not deletion.
import { find, reachable } from '../../base/collections.ts'
import { isPlainWord } from '../../base/text.ts'
import type { Definition, Use } from '../../extract/facts.ts'
import type { Project } from '../../model/project.ts'
import { componentNameOf } from '../../pages/components.ts'
import type { Placed } from '../../project/files.ts'
import { oldTransitionName, outOfScope } from '../../proofs/dead-css.ts'
import { lineAt, spell, type History, type Judgement, type Problem } from '../rule.ts'
import { declarationsOf, isSameDeclaration } from '../selectors.ts'

const IN_COMPONENT_TAG = /<(?:[A-Z]|\w+\.|svelte:(?:component|self))[^<]*$/

/** Catches a class that only looks used: a Vue 2 transition name in Vue 3, or a Svelte class only passed as a prop. */
export function judgeOfMisuse(project: Project, definition: Placed<Definition>): Problem['judge'] | undefined {
  const { files, libraries, links, names, thirdParty } = project
  const { kind, name, file, scope } = definition
  if (kind === 'class' && /.-(?:enter|leave)$/.test(name) && libraries.hasVue3(file)) {
    const [uses, suggestion] = [[...links.liveUsesOf(definition)], `${name}-from`]
    const isOfVue = (use: Placed<Use>) =>
      use.name.endsWith(`${name.slice(-6)}\uFFFC`) && files.family(use.file) === 'markup'
    if (uses.length > 0 ? !uses.every(isOfVue) : !/^(?:Vue|Nuxt)$/.test(thirdParty.setterOf(name, file) ?? ''))
      return undefined
    // A stylesheet that has both names works with both versions.
    return () =>
      names.definitionsIn(file).named(suggestion)[0] ? undefined : { proved: oldTransitionName({ name }), suggestion }
  }
  if (scope !== 'component' || files.language(file) !== 'svelte') return undefined
  const isProp = (use: Placed<Use>) =>
    use.file === file &&
    use.element &&
    !use.element.tag &&
    IN_COMPONENT_TAG.test(files.textOf({ file, start: 0, end: use.start }))
  const own = links.usesAmong(definition, [file])
  if (own.length === 0 || !own.every(isProp)) return undefined
  return () =>
    find(links.liveUsesOf(definition), (use) => !isProp(use))
      ? undefined
      : judgeOutOfScope(project, definition, own[0]!)
}

/** Reports an unused scoped rule whose class is set in a child component. `lost` are its uses before the change. */
export function judgeInChild(project: Project, definition: Placed<Definition>, lost: Placed<Use>[], history: History) {
  // A parent's styles cannot enter a shadow root, so there is no `:deep()` fix to suggest.
  const use = project.openings.isShadowRoot(definition.file) ? undefined : useInChild(project, definition)
  if (!use || !lost.some(({ file }) => history.headPathOf(file) !== use.file))
    return use && judgeOutOfScope(project, definition, use)
  // The change removed this component's own use. The rule is dead if the child already had the class, or styles it.
  const hadIt = history.base.names
    .definitionsIn(history.basePathOf(definition.file) ?? '')
    .named(definition.name)
    .some((old) => useInChild(history.base, old))
  const others = project.links.definitionsOf(use)
  const copied = others.flatMap((other) => declarationsOf(project, other))
  const isStyled =
    others.some((other) => project.scopes.reachOf(other).kind === 'component') ||
    (copied.length > 0 &&
      declarationsOf(project, definition).every((one) => copied.some((other) => isSameDeclaration(one, other))))
  return hadIt || isStyled ? undefined : judgeOutOfScope(project, definition, use)
}

export function useInChild(
  { files, imports, names, packages, roles, scopes }: Project,
  definition: Placed<Definition>,
) {
  const [{ kind, name }, reach] = [definition, scopes.reachOf(definition)]
  if (reach.kind !== 'component') return undefined
  const imported = (file: string) => imports.from(file, 'script').filter((other) => files.family(other) === 'markup')
  // Deeply nested components may use a common word such as `title` by chance, so search only direct children for one.
  const outer = isPlainWord(name) ? reach.files : [...reachable(reach.files, imported)]
  const tags = outer
    .flatMap((file) => files.rawText(file).match(/(?<=<)(?:[A-Z]\w*|\w+-[\w-]+)/g) ?? [])
    .map(componentNameOf)
  const selectorOf = (file: string) =>
    /@Component\([^]*?selector:\s*["']([\w-]+)/.exec(files.rawText(scopes.ownersOf(file)[0] ?? file))?.[1]
  const isChild = (file: string) =>
    outer.flatMap(imported).includes(file) ||
    (tags.includes(componentNameOf(selectorOf(file) ?? file)) && packages.meet(file, definition.file))
  const uses = names.exactUses(
    name,
    (file) => roles.of(file) === 'source' && !reach.files.includes(file) && isChild(file),
  )
  return find(uses, (use) => use.role === 'sets' && use.kind === kind && use.module === undefined)
}

function judgeOutOfScope(project: Project, { kind, name, file }: Placed<Definition>, use: Placed<Use>): Judgement {
  const language = project.files.language(project.scopes.ownersOf(file)[0] ?? file)
  return { proved: outOfScope({ name: spell(kind, name), language, at: lineAt(project, 'head', use) }) }
}
