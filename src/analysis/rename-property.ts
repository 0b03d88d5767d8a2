// A custom property's name is distinctive, so each place that spells it is renamed, in any language.
import { find } from '../base/collections.ts'
import { LimeError } from '../base/errors.ts'
import { code, escapeRegExp } from '../base/text.ts'
import { isPattern, showPattern } from '../extract/pattern.ts'
import { isInTailwindTheme } from '../extract/style/context.ts'
import type { Edit } from '../fix/edits.ts'
import type { Project } from '../model/project.ts'
import type { Place, Placed } from '../project/files.ts'
import type { Linked } from './lookup.ts'
import { refusalsFor } from './rename-refusal.ts'

/** Without a command line's flags, which start the same way. */
function spellingsOf({ files, roles, packages }: Project, name: string, origin: string): Place[] {
  const isNear = (file: string) => packages.meet(origin, file) || packages.meet(file, origin)
  const spelling = new RegExp(`(?<![\\w&}-])${escapeRegExp(name)}(?![\\w-]|[#$]\\{)`, 'g')
  return files.paths
    .filter((file) => files.includes(file, name) && isNear(file) && roles.of(file) !== 'prose' && !roles.isBuilt(file))
    .flatMap((file) => {
      const { text } = files.lines(file)
      const { uses, definitions } = files.facts(file)
      const isKnown = [...uses, ...definitions].some((fact) => fact.kind === 'property' && fact.name === name)
      const isCss = (at: number) =>
        /var\(\s*$/.test(text.slice(Math.max(0, at - 20), at)) || text[at + name.length] === ':'
      return [...text.matchAll(spelling)]
        .filter(({ index }) => isKnown || files.family(file) === 'style' || isCss(index))
        .map(({ index }) => ({ file, start: index, end: index + name.length }))
    })
}

/** Throws the reason if not every place that has the property can be renamed. */
export function requireRenameableProperty(project: Project, { name, file, definitions }: Linked & Place): void {
  const { files, names, roles, thirdParty, tailwind, tokens } = project
  const refuse = refusalsFor(files, name)
  const places = spellingsOf(project, name, file)
  const isSpelled = (fact: Place) =>
    places.some((place) => place.file === fact.file && place.start >= fact.start && place.end <= fact.end)
  const facts = [...definitions, ...names.definitionPatterns(name), ...names.uses(name)].filter(
    (fact) => project.packages.meet(file, fact.file) && roles.of(fact.file) === 'source',
  )
  const pattern = find(facts, (fact) => isPattern(fact.name) && fact.name.startsWith('--') && /\w/.test(fact.name))
  if (pattern) throw refuse(pattern, `has the pattern ${code(showPattern(pattern.name))}, which can match it`)
  const isMissed = (fact: (typeof facts)[number]) => fact.name === name && !isSpelled(fact)
  const built = facts.find((fact) => fact.kind === 'property' && isMissed(fact))
  if (built) throw refuse(built, 'builds it from parts')
  const loose = facts.find(isMissed)
  if (loose) throw refuse(loose, 'has it in a string, which may or may not be the property')
  const foreign = places.find((place) => roles.of(place.file) === 'foreign')
  if (foreign) throw refuse(foreign, 'has it, in a vendored or generated file')
  const isInTheme = tokens.named(name).some(({ context }) => isInTailwindTheme(context))
  const library =
    thirdParty.setterOf(name, file) ??
    (thirdParty.around(file).installedReads.has(name) ? 'an installed package' : undefined) ??
    (isInTheme || (definitions.length === 0 && tailwind.hasProperty(name, file)) ? 'Tailwind' : undefined)
  if (library) throw new LimeError(`${code(name)} cannot be renamed: ${library} relies on that name.`)
}

export function propertyEdits(project: Project, { name, file }: Linked & Place, typed: string): Placed<Edit>[] {
  const text = `--${typed.replace(/^--/, '')}`
  if (!/^--[\p{L}\d_-]+$/u.test(text))
    throw new LimeError(`${code(typed)} is not a plain name of a custom property. Use letters, digits, - and _.`)
  if (project.vocabulary.propertiesFor(file).flat().includes(text))
    throw new LimeError(`${code(text)} is already defined. Choose another name.`)
  return spellingsOf(project, name, file).map((place) => ({ ...place, text }))
}
