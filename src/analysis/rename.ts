import { LimeError } from '../base/errors.ts'
import { camelCase, code, escapeRegExp, isPlainWord } from '../base/text.ts'
import { isPattern, showPattern } from '../extract/pattern.ts'
import type { Edit } from '../fix/edits.ts'
import type { Place, Placed } from '../project/files.ts'
import type { Project } from '../model/project.ts'
import { linkAt, type Linked } from './lookup.ts'
import { propertyEdits, requireRenameableProperty } from './rename-property.ts'
import { refusalsFor } from './rename-refusal.ts'

/** The class or custom property at an offset, if every place that has it can be renamed. Otherwise it throws the reason. */
export function renameableAt(project: Project, file: string, offset: number): Linked & Place {
  const { files, names, roles, thirdParty } = project
  const linked = linkAt(project, file, offset)
  if (linked?.kind === 'property') {
    requireRenameableProperty(project, linked)
    return linked
  }
  if (linked?.kind !== 'class')
    throw new LimeError('Lime renames classes and custom properties. Put the cursor on one.')
  const { name, definitions, uses } = linked
  const refuse = refusalsFor(files, `.${name}`)
  for (const fact of [
    ...definitions,
    ...uses,
    ...names.definitionPatterns(name).filter((pattern) => uses.some((use) => project.scopes.reaches(use, pattern))),
  ]) {
    if (isPattern(fact.name)) throw refuse(fact, `has the pattern ${code(showPattern(fact.name))}, which can match it`)
    if (roles.of(fact.file) === 'foreign') throw refuse(fact, 'has it, in a vendored or generated file')
    if (![name, camelCase(name)].includes(files.textOf(fact).replaceAll('\\', '').replace(/^.*:/, '')))
      throw refuse(fact, 'builds it from parts')
  }
  const stem = definitions.find(
    ({ rule, file: home }) => /[&}][\w-]/.test(files.textOf({ ...rule, file: home })) && files.language(home) !== 'css',
  )
  if (stem) throw refuse(stem, 'builds other names on it')
  // Only a file's first mention is known, and a plain word may mean anything.
  const isLoose = (use: (typeof uses)[number]) =>
    use.role === 'mentions' && (use.evidence === 'word' || isPlainWord(name))
  const loose = uses.find(isLoose)
  if (loose) throw refuse(loose, 'has the word, which may or may not be the class')
  const library =
    thirdParty.setterOf(name, file) ??
    thirdParty.definerOf(name, file) ??
    (project.tailwind.knows(name, file) ? 'Tailwind' : undefined)
  if (library) throw new LimeError(`${code(`.${name}`)} cannot be renamed: it belongs to ${library}.`)
  return linked
}

export function renameEdits(project: Project, linked: Linked & Place, typed: string): Placed<Edit>[] {
  if (linked.kind === 'property') return propertyEdits(project, linked, typed)
  const { name, definitions, uses, file: origin } = linked
  const { files, names, vocabulary } = project
  const newName = typed.replace(/^\./, '')
  if (!/^-?[\p{L}_][\p{L}\d_-]*$/u.test(newName))
    throw new LimeError(`${code(typed)} is not a plain class name. Use letters, digits, - and _.`)
  const isLocal = definitions.some((definition) => project.scopes.reachOf(definition).kind === 'module')
  const isTaken =
    definitions.some(({ file }) => names.definitionsIn(file).named(newName).length > 0) ||
    (!isLocal && vocabulary.classesFor(origin).flat().includes(newName))
  if (isTaken) throw new LimeError(`${code(`.${newName}`)} is already defined. Choose another name.`)

  const edits = [...definitions, ...uses].map((fact): Placed<Edit> => {
    const { file, end } = fact
    const { text } = files.lines(file)
    // In `md:card` the variant stays.
    const start = 'role' in fact && fact.role === 'variant' ? end - name.length : fact.start
    if (
      !('module' in fact) ||
      /^[\w$]+$/.test(newName) ||
      /["'`]/.test(text[start - 1]!) ||
      files.family(file) === 'style'
    )
      return { file, start, end, text: newName }
    if (text[start - 1] !== '.')
      throw new LimeError(
        `${code(`${file}:${files.lineOf(fact)}`)} needs the class as an identifier. Choose a name without a dash.`,
      )
    return { file, start: start - (text[start - 2] === '?' ? 0 : 1), end, text: `["${newName}"]` }
  })
  const quoted = new RegExp(`(?<=["'\`.]|["'\`][\\w -]* )${escapeRegExp(name)}(?![\\w-])`, 'g')
  const mentions = uses
    .filter(({ role }) => role === 'mentions')
    .flatMap(({ file }) =>
      [...files.lines(file).text.matchAll(quoted)].map(({ index }) => ({
        file,
        start: index,
        end: index + name.length,
        text: newName,
      })),
    )
  return [...new Map([...mentions, ...edits].map((edit) => [`${edit.end} ${edit.file}`, edit])).values()]
}
