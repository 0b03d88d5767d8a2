import { compareText, unique } from '../base/collections.ts'
import { LimeError } from '../base/errors.ts'
import { code, count } from '../base/text.ts'
import type { Definition, NameKind, Use } from '../extract/facts.ts'
import { isPattern, showPattern } from '../extract/pattern.ts'
import { rulesIn } from '../extract/style/rules.ts'
import type { Holder } from '../pages/installed-packages.ts'
import type { Place, Placed } from '../project/files.ts'
import type { Project } from '../model/project.ts'
import { findProblems, subjectsAmong } from '../rules/index.ts'
import { spell, type RaisedDoubt } from '../rules/rule.ts'
import { linkVariable, statusOfVariable, variableAt } from './variable-lookup.ts'
import type { Explanation, Linked, Named } from './named.ts'

const byPlace = (a: Place, b: Place) => compareText(a.file, b.file) || a.start - b.start

function distinct(uses: Placed<Use>[]): Placed<Use>[] {
  // A string that is also parsed as markup yields two uses at one position. Prefer the one that is not a mere mention.
  const strongFirst = uses.toSorted((a, b) => Number(a.role === 'mentions') - Number(b.role === 'mentions'))
  return [...new Map(strongFirst.reverse().map((use) => [`${use.start} ${use.file}`, use])).values()].sort(byPlace)
}

function usesOfAll({ links }: Project, definitions: Placed<Definition>[]): Placed<Use>[] {
  const oneEach = new Map(definitions.map((definition) => [`${definition.scope} ${definition.file}`, definition]))
  return [...oneEach.values()].flatMap((definition) => [
    ...links.usesOf(definition, 'source'),
    ...links.usesOf(definition, 'tests'),
  ])
}

/** Collects all definitions and uses of a name, in every scope. */
export function linkName(project: Project, { kind, name }: Named): Linked {
  const { names, roles } = project
  if (kind === 'variable') return linkVariable(project, name)
  const definitions = [...names.definitions(name), ...names.definitionPatterns(name)].filter(
    (definition) => definition.kind === kind,
  )
  const literalUses = [...names.usesAnywhere(name)].filter(
    (use) => use.kind === kind && use.name === name && roles.of(use.file) !== 'prose',
  )
  const exact = definitions.filter((definition) => definition.name === name)
  return { kind, name, definitions, uses: distinct([...usesOfAll(project, exact), ...literalUses]) }
}

/** Returns the name at an offset, with the definitions that apply there. */
export function nameAt(
  project: Project,
  file: string,
  offset: number,
): (Named & Place & { definitions: Placed<Definition>[] }) | undefined {
  const { names, links } = project
  const variable = variableAt(project, file, offset)
  if (variable) return variable
  const isHere = ({ start, end, name }: Place & { name: string }) =>
    start <= offset && offset <= end && !isPattern(name)
  const definition = names.definitionsIn(file).all.find(isHere)
  const use = definition
    ? undefined
    : names.usesIn(file).all.find((candidate) => isHere(candidate) && candidate.kind && candidate.role !== 'variant')
  if (use) {
    const definitions = links.definitionsOf(use)
    return {
      ...use,
      kind: use.kind!,
      name: definitions.find(({ name }) => !isPattern(name))?.name ?? use.name,
      definitions,
    }
  }
  if (!definition) return undefined
  const isGlobal = (other: Placed<Definition>) => project.scopes.reachOf(other).kind === 'global'
  const isSame = (other: Placed<Definition>) =>
    other.kind === definition.kind &&
    isGlobal(other) === isGlobal(definition) &&
    (isGlobal(other) ? project.packages.meet(other.file, file) : other.file === file)
  return { ...definition, definitions: names.definitions(definition.name).filter(isSame) }
}

/** Like `nameAt`, plus the name's uses in that scope: one CSS Module's `title` is not another module's. */
export function linkAt(project: Project, file: string, offset: number): (Linked & Place) | undefined {
  const found = nameAt(project, file, offset)
  if (found?.kind === 'variable') return variableAt(project, file, offset)
  if (!found) return undefined
  const own = found.definitions.filter(({ name }) => name === found.name)
  return { ...found, uses: own.length > 0 ? distinct(usesOfAll(project, own)) : linkName(project, found).uses }
}

/** Resolves a `lime why` argument to names: `.card`, `#nav`, `--accent`, `[data-open]`, a bare word or `file:line`. */
export function namesMeant(project: Project, query: string, pathOf: (typed: string) => string): Named[] {
  const [, typed, line] = /^(.+\.\w+):(\d+)(?::\d+)?$/.exec(query) ?? []
  if (typed) {
    const file = pathOf(typed)
    const onLine = [
      ...project.names.definitionsIn(file).all,
      ...project.names.usesIn(file).all.filter((use) => use.evidence === 'exact'),
      ...project.variables.placesIn(file).map((place) => ({ ...place, kind: 'variable' as const })),
    ].filter((fact) => project.files.lineOf(fact) === Number(line) && !isPattern(fact.name))
    if (onLine.length === 0)
      throw new LimeError(
        `Lime knows of no name at ${code(query)}. Give a line with a selector, a class or a custom property.`,
      )
    return [...new Map(onLine.map(({ kind, name }) => [`${kind} ${name}`, { kind: kind!, name }])).values()]
  }
  const name = query.replace(/^[.#]|^@keyframes\s+|^var\(|\)$/g, '').replace(/\\(.)/g, '$1')
  if (/^(?:[\w-]+\.)?[$@][\w-]+$/.test(query)) return [{ kind: 'variable', name: query.replace(/^.*\./, '') }]
  if (query.startsWith('[')) return [{ kind: 'attribute', name: /[\w-]+/.exec(query)?.[0].toLowerCase() ?? '' }]
  const kind = query.startsWith('.')
    ? 'class'
    : query.startsWith('#')
      ? 'id'
      : name.startsWith('--')
        ? 'property'
        : query.startsWith('@')
          ? 'keyframes'
          : undefined
  const kinds: NameKind[] = kind ? [kind] : unique(project.names.definitions(name).map((definition) => definition.kind))
  return (kinds.length > 0 ? kinds : (['class'] as const)).map((each) => ({ kind: each, name }))
}

export function explain(project: Project, { kind, name, definitions, uses }: Linked): Explanation {
  const { files, links, roles, scopes } = project
  const at = (place: Place) => ({ file: place.file, line: files.lineOf(place) })
  const isAlive = (definition: Placed<Definition>) =>
    kind === 'variable' ? uses.length > 0 : definition.passive || links.isAlive(definition)
  const linked = { kind, name, definitions, uses }
  const [status, reason] =
    kind === 'variable' ? statusOfVariable(project, linked) : statusOf(project, linked, definitions.filter(isAlive))
  return {
    kind,
    name,
    status,
    reason,
    definitions: definitions.toSorted(byPlace).map((definition) => ({
      ...at(definition),
      scope: scopes.reachOf(definition).kind,
      alive: isAlive(definition),
      ...ruleOf(project, definition),
    })),
    uses: uses.map((use) => ({
      ...at(use),
      evidence: use.evidence,
      role: use.role,
      written: showPattern(use.name),
      inTest: roles.of(use.file) === 'test',
    })),
    doubts: kind === 'variable' ? [] : doubtsAbout(project, linked),
  }
}

function ruleOf({ files }: Project, { kind, rule, file }: Placed<Definition>): { selector: string; sets: string[] } {
  const [own] = /^(?:property|keyframes|variable)$/.test(kind) ? [] : rulesIn(files.facts(file), rule)
  const sets = own?.declarations.map(({ property }) => property) ?? []
  return { selector: showPattern(own?.selectors.join(', ') ?? ''), sets: unique(sets) }
}

function doubtsAbout(project: Project, { definitions, uses }: Linked): RaisedDoubt[] {
  const problems = findProblems(project, {
    ...subjectsAmong(definitions, uses),
    files: [],
    loadFiles: [],
    removedLoads: [],
  })
  const all = problems.flatMap((problem) => problem.judge()?.doubts ?? [])
  return [...new Map(all.map(({ id, reason }) => [reason, { id, reason }])).values()]
}

function statusOf(
  project: Project,
  { kind, name, definitions, uses }: Linked,
  alive: Placed<Definition>[],
): [Explanation['status'], string] {
  const { thirdParty, tailwind, roles, links, installed } = project
  const inPackage = (holder: Holder) => `the installed package ${code(holder.package)}, in ${code(holder.file)},`
  const shown = code(spell(kind, name))
  const file = (definitions[0] ?? uses[0])?.file
  if (file === undefined) return ['unknown', `Nothing defines or uses ${shown}.`]
  if (definitions.length === 0) {
    const isInstalled = thirdParty.around(file).installed.some((definition) => definition.name === name)
    const source =
      tailwind.knows(name, file) || tailwind.hasProperty(name, file)
        ? 'Tailwind'
        : isInstalled
          ? 'an installed package'
          : (thirdParty.definerOf(name, file) ?? thirdParty.setterOf(name, file))
    if (source) return ['external', `${shown} comes from ${source}.`]
    const holder = installed.holderOf(name, file)
    if (holder?.has === 'name')
      return ['external', `No stylesheet here defines ${shown}, but ${inPackage(holder)} has it.`]
    return kind === 'property' && uses.some(({ role }) => role === 'sets')
      ? ['alive', `${shown} is set by a script or an inline style.`]
      : ['undefined', `${shown} is undefined: no stylesheet defines it.`]
  }
  const live = distinct(
    alive.flatMap((definition) => (definition.name === name ? [...links.liveUsesOf(definition)] : [])),
  )
  if (alive.length > 0) {
    const dead = definitions.length - alive.length
    const others = dead > 0 ? ` But it has ${count(dead, 'dead definition')}, which no use reaches.` : ''
    if (live.length === 0)
      return [
        'alive',
        `${shown} needs no use: it is only matched by a pattern, negated in \`:not()\`, a Sass prefix for \`&-\`, or part of a theme.${others}`,
      ]
    const how = live.some(({ evidence }) => evidence === 'exact')
      ? ''
      : ', though only as a pattern, a string or a word'
    return [
      'alive',
      `${shown} is alive: it has ${count(live.length, 'use')} in ${count(unique(live.map((use) => use.file)).length, 'file')}${how}.${others}`,
    ]
  }
  const holder =
    definitions.some((one) => project.scopes.reachOf(one).kind !== 'module') && installed.holderOf(name, file)
  if (holder && holder.has === 'name')
    return ['external', `Nothing here uses ${shown}, but ${inPackage(holder)} has it.`]
  const outside = thirdParty.setterOf(name, file) ?? project.packages.publishedAs(file)
  if (outside) return ['external', `Nothing here uses ${shown}, but ${code(outside)} or its users may.`]
  const why =
    uses.length === 0
      ? 'nothing uses it'
      : uses.every((use) => roles.of(use.file) === 'test')
        ? 'only tests use it'
        : 'its uses are out of its scope, or are dead themselves'
  return ['dead', `${shown} is dead: ${why}.`]
}
