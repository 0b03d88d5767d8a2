import { find, groupBy, reachable } from '../base/collections.ts'
import { LimeError } from '../base/errors.ts'
import { contains } from '../base/lines.ts'
import { camelCase, code } from '../base/text.ts'
import { extract } from '../extract/extract.ts'
import type { Definition, Facts, Use } from '../extract/facts.ts'
import { isInTailwindTheme } from '../extract/style/context.ts'
import { applyEdits, type Edit } from '../fix/edits.ts'
import type { Project } from '../model/project.ts'
import type { Placed } from '../project/files.ts'
import { nameAt } from './lookup.ts'
import { editOf, MAYBE, placesIn, refusal, wholeWord, type Fact, type Spelling } from './rename-places.ts'
import { editsOfVariable, placesOfVariable } from './variable-rename.ts'

type Found = NonNullable<ReturnType<typeof nameAt>>

/** Returns the definitions and uses to rename. Rules that apply to the same element must be renamed together. */
function factsOf(project: Project, at: Found): Fact[] {
  const { names, links, roles, packages, scopes, bundlers } = project
  const { kind, name, definitions } = at
  const meets = ({ file }: Fact) => packages.meet(at.file, file) || packages.meet(file, at.file)
  const isRead = (use: Fact) => (use.kind ?? kind) === kind && roles.of(use.file) !== 'prose' && meets(use)
  const uses = [...names.usesAnywhere(name)].filter(isRead)
  const patterns = names.definitionPatterns(name).filter((rule) => uses.some((use) => scopes.reaches(use, rule)))
  const isOwn = (fact: Fact) => meets(fact) && !roles.isBuilt(fact.file) && /^--.*[^\uFFFC]/.test(fact.name)
  if (kind === 'property') return [...names.definitions(name), ...patterns, ...uses].filter(isOwn)
  if (!definitions[0]) return uses.filter((use) => scopes.moduleOf(use) === scopes.moduleOf(at as Fact as Placed<Use>))

  const isSpelled = (use: Fact) => use.name === name || use.name !== camelCase(name) || bundlers.mayCamelCase(use.file)
  const linked = reachable<Placed<Definition | Use>>(definitions, (fact) => {
    if ('rule' in fact) return [...links.usesOf(fact, 'source'), ...links.usesOf(fact, 'tests')].filter(isSpelled)
    return fact.kind ? links.definitionsOf(fact) : []
  })
  const rules = [...linked].filter((fact) => 'rule' in fact)
  // Unlike a CSS Module's class, a scoped class keeps its name in the DOM, so any script can query it.
  if (rules.some((rule) => scopes.reachOf(rule).kind === 'component'))
    for (const use of uses) if (use.role === 'selects' && !names.definers(name).includes(use.file)) linked.add(use)
  const far = find(linked, (use) => 'role' in use && !!use.kind && !rules.some((rule) => scopes.isNear(use, rule)))
  if (far) throw refusal(project, at, far, MAYBE)
  return [...linked, ...patterns]
}

const isLocal = ({ scopes }: Project, at: Found) => at.definitions.some((one) => scopes.reachOf(one).kind === 'module')

/** Returns the class, custom property or variable at an offset with its occurrences. Throws if renaming is unsafe. */
export function renameableAt(project: Project, file: string, offset: number): Found & { places: Spelling[] } {
  const { files, thirdParty, tailwind, tokens, roles } = project
  const at = nameAt(project, file, offset)
  if (at?.kind === 'variable') return { ...at, places: placesOfVariable(project, at) }
  if (at?.kind !== 'class' && at?.kind !== 'property')
    throw new LimeError('Lime renames classes, custom properties, and Sass and Less variables. Put the cursor on one.')
  const { name } = at
  const isInTheme = tokens.named(name).some(({ context }) => isInTailwindTheme(context))
  const library =
    ((isInTheme || tailwind.knows(name, file) || tailwind.hasProperty(name, file)) && 'Tailwind') ||
    (thirdParty.around(file).installedReads.has(name) && 'an installed package') ||
    (thirdParty.setterOf(name, file) ?? thirdParty.definerOf(name, file))
  if (library && !isLocal(project, at)) throw refusal(project, at, at, `has it, but ${library} relies on that name`)
  const byFile = groupBy(factsOf(project, at), (fact) => fact.file)
  // The parser does not find classes in regular expressions, so search the text for `\bname\b`.
  const matchers = isLocal(project, at) ? [] : files.paths.filter((path) => files.includes(path, `\\b${name}\\b`))
  for (const path of matchers) if (roles.of(path) === 'source' && !byFile.has(path)) byFile.set(path, [])
  const places = [...byFile].flatMap(([path, facts]) =>
    placesIn(project, at, path, facts).sort((a, b) => a.start - b.start),
  )
  const foreign = places.find((place) => roles.of(place.file) === 'foreign')
  if (foreign) throw refusal(project, at, foreign, 'has it, in a vendored or generated file')
  return { ...at, places }
}

export function renameEdits(project: Project, at: Found & { places: Spelling[] }, typed: string): Placed<Edit>[] {
  if (at.kind === 'variable') return editsOfVariable(project, at, typed)
  const { files, names, vocabulary, scopes, tailwind, queries } = project
  const [isClass, isMember] = [at.kind === 'class', isLocal(project, at)]
  const to = isClass ? typed.replace(/^\./, '') : typed.replace(/^(?:--)?/, '--')
  if (!(isClass ? /^-?[\p{L}_][\p{L}\d_-]*$/u : /^--[\p{L}\d_-]+$/u).test(to))
    throw new LimeError(`${code(typed)} is not a plain name. Use letters, digits, - and _.`)
  const isSame = ({ name }: Fact) => name !== at.name && (isMember ? camelCase(name) === camelCase(to) : name === to)
  const known = (isClass ? vocabulary.classesFor(at.file) : vocabulary.propertiesFor(at.file)).flat()
  const isKnown = known.includes(to) || tailwind.knows(to, at.file) || tailwind.hasProperty(to, at.file)
  if ((isKnown && !isMember) || at.places.some(({ rule, file }) => rule && names.definitionsIn(file).all.some(isSame)))
    throw new LimeError(`${code(to)} is already defined. Choose another name.`)
  const user = find(names.exactUses(to), (use) => at.definitions.some((rule) => scopes.reaches(use, rule)))
  if (user) throw refusal(project, at, user, `already uses ${code(to)}. Choose another name`)

  return [...groupBy(at.places, ({ file }) => file)].flatMap(([file, places]) => {
    const edits = places.map((place) => editOf(project, at, place, to))
    // Safety check: the edited file must parse to the same names as before, except for the renamed one.
    const before = files.facts(file)
    const after = extract(files.source(file).language, applyEdits(files.lines(file).text, edits), queries)
    const [was, is] = [namesIn(before), namesIn(after)]
    const changed = was.find(({ name, ...span }, index) => {
      const own = places.findIndex(({ start }) => contains(span, start))
      return is[index]?.name !== (own < 0 ? name : name.replace(wholeWord(places[own]!.name), edits[own]!.name))
    })
    const isBroken = after.problem !== before.problem || (after.syntaxErrors ?? 0) > (before.syntaxErrors ?? 0)
    if (!changed && !isBroken && is.length === was.length) return edits
    const { name, start, end } = changed ?? places[0]!
    throw refusal(project, at, { file, start, end }, `has ${code(name)}, which the edit would break`)
  })
}

/** Lists a file's names in source order, without duplicates. Keyframes uses are only guesses, so they are left out. */
function namesIn({ definitions, uses }: Facts): (Definition | Use)[] {
  const all = [...definitions, ...uses.filter(({ kind }) => kind !== 'keyframes')].sort((a, b) => a.start - b.start)
  return [...new Map(all.map((fact) => [`${fact.start} ${fact.name}`, fact])).values()]
}
