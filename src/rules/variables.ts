// Sass and Less variables that are read and not defined, or defined and not read.
import { unique } from '../base/collections.ts'
import type { Variable } from '../extract/facts.ts'
import type { Project } from '../model/project.ts'
import type { Placed } from '../project/files.ts'
import { unreadVariable } from '../proofs/dead-css.ts'
import { missingVariable } from '../proofs/undefined-names.ts'
import { keyOf, type Read } from '../tokens/variables.ts'
import { isStepOfAScale } from './dead-css/habits.ts'
import { EVER, factsNear, isHabit, otherNames, outward, SOMETIMES } from './habit.ts'
import { nearMiss } from './near-miss.ts'
import { earlierSideOf, lineAt, type History, type Judgement, type Problem, type Subjects } from './rule.ts'

/** The files and variable names to check. For a change, only variables whose definitions or reads it touched. */
function subjectsOf(
  project: Project,
  { files, history, isOfChange }: Subjects,
): [files: string[], isTouched: (name: string) => boolean] {
  if (!history) return [isOfChange ? [] : files, () => true]
  const names = new Set(
    [
      ...history
        .judged('base')
        .flatMap(history.base.variables.placesIn)
        .filter((place) => history.isRemoved(place)),
      ...history
        .judged('head')
        .flatMap(project.variables.placesIn)
        .filter((place) => history.isAdded(place)),
    ].map(({ name }) => keyOf(name)),
  )
  return [unique([...names].flatMap((name) => project.variables.holdersOf(name))), (name) => names.has(keyOf(name))]
}

function problemsAmong<T extends Placed<Variable> | Read>(
  rule: Problem['rule'],
  project: Project,
  subjects: Subjects,
  factsIn: (file: string) => T[],
  judge: (fact: T) => Judgement | undefined,
): Problem[] {
  const [files, isTouched] = subjectsOf(project, subjects)
  return files
    .flatMap((file) => (project.getsFindings(file) ? factsIn(file).filter(({ name }) => isTouched(name)) : []))
    .map((fact) => {
      const { name, file, start, end } = fact
      return { rule, kind: 'variable', name, file, start, end, judge: () => judge(fact) }
    })
}

/** Whether a build config or a script mentions the variable, and so may define or read it. */
const isInOtherCode = ({ files, roles, variables }: Project, name: string) =>
  files
    .withWordAnywhere(name.slice(1))
    .some(
      (file) =>
        variables.placesIn(file).length === 0 &&
        !/test|prose/.test(roles.of(file)) &&
        !/\.mdx?$/.test(file) &&
        (files.includes(file, name) || (name[0] === '@' && files.includes(file, 'modifyVars'))),
    )

function isUndefined({ variables }: Project, read: Read): boolean {
  const { definitions, isOpen } = variables.sourcesOf(read)
  return read.role !== 'binds' && definitions.length === 0 && !isOpen
}

export const undefinedVariables = (project: Project, subjects: Subjects) =>
  problemsAmong(
    'undefined-token',
    project,
    subjects,
    (file) => project.variables.placesIn(file),
    (read) => judgeRead(project, read, subjects.history),
  )

function judgeRead(project: Project, read: Read, history: History | undefined): Judgement | undefined {
  const { name, file, namespace } = read
  const { files, loads, variables } = project
  const isCompiled = files.family(file) !== 'style' || loads.of(file).length > 0 || !/(?:^|\/)_/.test(file)
  if (!isUndefined(project, read) || !isCompiled || (!namespace && isInOtherCode(project, name))) return undefined
  const earlier =
    history?.base.variables
      .placesIn(history.basePathOf(file) ?? '')
      .filter((old) => old.name === name && old.role !== 'binds') ?? []
  if (earlier.some((old) => isUndefined(history!.base, old))) return undefined
  const [lost] = earlier.flatMap((old) => history!.base.variables.sourcesOf(old).definitions)
  // If other nearby variables were already undefined and the project compiled, its build must be injecting some.
  const { project: before, file: path } = earlierSideOf({ project, history, file })
  const peers = otherNames(factsNear(before, path, before.variables.placesIn), name)
  const mayBeSupplied = lost
    ? before.roles.of(lost.file) === 'foreign'
    : !namespace && isHabit(peers, (other) => isUndefined(before, other), { ...EVER, allowed: 0 })
  if (mayBeSupplied) return undefined
  const isNew = (other: Placed<Variable>) => history!.base.variables.named(other.name).length === 0
  const successor =
    lost &&
    variables
      .definitionsIn(history!.headPathOf(lost.file) ?? '')
      .find((other) => other.value === lost.value && isNew(other))
  const known = () => unique(project.tokens.declarations().map((token) => token.name))
  const miss = successor
    ? undefined
    : nearMiss(name, [known()], (other) => !isUndefined(project, { ...read, name: other }))
  const meant = successor?.name ?? (miss?.isTypo ? miss.name : undefined)
  return {
    proved: missingVariable({ name, meant, lostAt: lost && lineAt(history!.base, 'base', lost) }),
    suggestion: meant,
  }
}

const readsOf = ({ variables }: Project, definition: Placed<Variable>) =>
  variables.readsOf(definition).filter(({ role }) => role !== 'configures')

export const unreadVariables = (project: Project, subjects: Subjects) =>
  problemsAmong(
    'dead-css',
    project,
    subjects,
    (file) => project.variables.definitionsIn(file),
    (definition) => judgeDefinition(project, definition, subjects.history),
  )

function judgeDefinition(
  project: Project,
  definition: Placed<Variable>,
  history: History | undefined,
): Judgement | undefined {
  const { name, file } = definition
  const { files, variables, packages } = project
  if (readsOf(project, definition).length > 0 || variables.hasLibrary(file) || packages.publishedAs(file))
    return undefined
  const readsAny = (other: string) => /module-variables|@@/.test(files.rawText(other))
  if (isInOtherCode(project, name) || files.stylesheets().some(readsAny)) return undefined
  const olds =
    history?.base.variables
      .named(name)
      .filter((old) => history.headPathOf(old.file) === file || history.isRemoved(old)) ?? []
  const [lost] = olds.flatMap((old) => readsOf(history!.base, old))
  if (olds.length > 0 && !lost) return undefined
  // Unused entries are normal in a palette, a scale or a list of `!default` options, so skip those.
  const isOption = !lost && /^[^;]*!default/.test(files.textOf({ ...definition, end: definition.end + 500 }))
  const all = variables.definitionsIn(file)
  const peers = [...otherNames(outward(all, all.indexOf(definition)), name)]
  if (
    isOption ||
    isStepOfAScale(name, peers) ||
    isHabit(peers, (other) => readsOf(project, other).length === 0, SOMETIMES)
  )
    return undefined
  return { proved: unreadVariable({ name, lostAt: lost && lineAt(history!.base, 'base', lost) }) }
}
