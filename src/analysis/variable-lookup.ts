// Adapts Sass and Less variables to the `Linked` shape that `lime why` and the language server use for all names.
import { unique } from '../base/collections.ts'
import { code, count } from '../base/text.ts'
import type { Definition, Use, Variable } from '../extract/facts.ts'
import type { Project } from '../model/project.ts'
import type { Place, Placed } from '../project/files.ts'
import { keyOf, type Read } from '../tokens/variables.ts'
import type { Explanation, Linked } from './named.ts'

function linked({ files }: Project, name: string, variables: Placed<Variable>[], reads: Read[]): Linked {
  const definitions = variables.map(({ name: own, file, start, end, value }): Placed<Definition> => {
    const valueAt = files.lines(file).text.indexOf(value, end)
    const rule = { start, end: valueAt < 0 ? end : valueAt + value.length }
    return { kind: 'variable', name: own, file, start, end, rule, scope: 'global', passive: false, within: [] }
  })
  const uses = unique(reads).map((read): Placed<Use> => ({
    ...read,
    kind: 'variable',
    evidence: 'exact',
    role: read.role === 'configures' ? 'sets' : 'reads',
  }))
  return { kind: 'variable', name, definitions, uses }
}

/** Collects the definitions and reads of a Sass or Less variable, in every module that has one of that name. */
export function linkVariable(project: Project, name: string): Linked {
  const { variables } = project
  const definitions = variables.named(name)
  const literalUses = variables
    .holdersOf(name)
    .flatMap(variables.placesIn)
    .filter((one) => one.role !== 'binds' && keyOf(one.name) === keyOf(name))
  return linked(project, name, definitions, [...definitions.flatMap((one) => variables.readsOf(one)), ...literalUses])
}

export function variableAt(project: Project, file: string, offset: number): (Linked & Place) | undefined {
  const { variables } = project
  const place = variables.placesIn(file).find(({ start, end }) => start <= offset && offset <= end)
  if (!place) return undefined
  const { definitions } = variables.sourcesOf(place)
  const reads = definitions.length > 0 ? definitions.flatMap((one) => variables.readsOf(one)) : [place]
  const name = definitions[0]?.name ?? place.name
  return { ...linked(project, name, definitions, reads), file, start: place.start, end: place.end }
}

export function statusOfVariable(
  { variables }: Project,
  { name, definitions, uses }: Linked,
): [Explanation['status'], string] {
  const [shown, file] = [code(name), (definitions[0] ?? uses[0])?.file]
  if (file === undefined) return ['unknown', `Nothing defines or reads ${shown}.`]
  if (definitions.length > 0 && uses.length > 0)
    return [
      'alive',
      `${shown} is alive: it has ${count(uses.length, 'use')} in ${count(unique(uses.map((use) => use.file)).length, 'file')}.`,
    ]
  if (definitions.length > 0)
    return variables.hasLibrary(file)
      ? ['external', `Nothing here reads ${shown}, but a library that is imported may.`]
      : ['dead', `${shown} is dead: nothing reads it.`]
  const isOpen = variables
    .placesIn(file)
    .some((read) => read.start === uses[0]!.start && variables.sourcesOf(read).isOpen)
  return isOpen
    ? ['external', `${shown} is a local or a parameter, or comes from a library.`]
    : ['undefined', `${shown} is undefined: no stylesheet defines it.`]
}
