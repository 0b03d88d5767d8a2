import { reachable, unique } from '../base/collections.ts'
import { LimeError } from '../base/errors.ts'
import { code } from '../base/text.ts'
import type { Edit } from '../fix/edits.ts'
import type { Project } from '../model/project.ts'
import type { Place, Placed } from '../project/files.ts'
import { keyOf } from '../tokens/variables.ts'
import type { Named } from './named.ts'
import { MAYBE, refusal, type Spelling } from './rename-places.ts'

/** Returns every definition and read of a Sass or Less variable. Throws if one may belong to another variable. */
export function placesOfVariable(project: Project, at: Named & Place): Spelling[] {
  const { variables, roles, files } = project
  const here = variables.placesIn(at.file).find(({ start }) => start === at.start)!
  const sourcesOf = (definition: Parameters<typeof variables.readsOf>[0]) =>
    variables.readsOf(definition).flatMap((read) => variables.sourcesOf(read).definitions)
  const definitions = [...reachable(variables.sourcesOf(here).definitions, sourcesOf)]
  if (definitions.length === 0)
    throw refusal(project, at, at, 'has it, but it is a local, or is defined outside the project')
  const reads = unique(definitions.flatMap((one) => variables.readsOf(one)))
  // If a parameter, local or map key has the same name, its reads cannot be told from this variable's.
  const unsure = reads.find((read) => read.role === 'binds')
  if (unsure) throw refusal(project, at, unsure, MAYBE)
  const shared = definitions.find(({ file }) => variables.hasLibrary(file))
  if (shared) throw refusal(project, at, shared, 'defines it, and a library that is imported may read it')
  const places = [...definitions, ...reads].map(({ name, file, start, end }) => ({
    name,
    file,
    start,
    end,
    around: '',
  }))
  const foreign = places.find(({ file }) => roles.of(file) === 'foreign')
  if (foreign) throw refusal(project, at, foreign, 'has it, in a vendored or generated file')
  // A build script may pass the variable in. Sass treats `-` and `_` as the same character.
  for (const name of unique([at.name, at.name.replaceAll('-', '_'), at.name.replaceAll('_', '-')])) {
    const file = files.withWord(name.slice(1)).find((one) => files.family(one) === 'code' && files.includes(one, name))
    if (file) throw refusal(project, at, { file, start: files.lines(file).text.indexOf(name), end: 0 }, MAYBE)
  }
  return places
}

export function editsOfVariable(
  { variables, files }: Project,
  { name, places }: Named & { places: Spelling[] },
  typed: string,
): Placed<Edit>[] {
  const to = typed.replace(/^[$@]/, '')
  if (!/^[a-z][\w-]*$/i.test(to))
    throw new LimeError(`${code(typed)} is not a plain name. Use letters, digits, - and _.`)
  const wanted = keyOf(name[0] + to)
  const candidates = variables.holdersOf(wanted).flatMap(variables.placesIn)
  if (candidates.some((place) => keyOf(place.name) === wanted))
    throw new LimeError(`${code(wanted)} is already in use. Choose another name.`)
  // Replace only the end of the name, to keep any `@forward` prefix and the braces of Less's `@{name}`.
  return places.map((place) => {
    const end = place.end - Number(files.textOf(place).endsWith('}'))
    return { file: place.file, start: end - (name.length - 1), end, text: to }
  })
}
