import { compareText, groupBy, unique } from '../base/collections.ts'
import type { Reach } from '../base/report.ts'
import type { Definition, StyleRule, Use } from '../extract/facts.ts'
import { isPattern } from '../extract/pattern.ts'
import { blankComments } from '../extract/style/comments.ts'
import { rulesIn } from '../extract/style/rules.ts'
import type { Place, Placed } from '../project/files.ts'
import type { Project } from '../model/project.ts'
import { mayApply, withStates } from '../rules/elements.ts'
import { referencePattern } from '../tokens/references.ts'
import { spell } from '../rules/rule.ts'
import { occurrencesOf } from '../rules/selectors.ts'
import type { Change } from './change.ts'

/** Each needs all of its users parsed. */
const MOST_EDITS = 200
const FIRST_USERS = 3

/** A rule or a token, which is the same one on both sides if its key is. */
interface Item extends Place {
  key: string
  name: string
  body: string
  users(): Place[]
}

/** The rules and tokens whose declarations the change edited, those that most files use first. */
export function reachOf(change: Change, isReported: (file: string) => boolean): Reach[] {
  const { base, head } = change
  const edited = change.files.flatMap((file) => {
    if (file.base === undefined || file.head === undefined || !head.getsFindings(file.head) || !isReported(file.head))
      return []
    const before = groupBy(itemsOf(base, file.base), ({ key }) => key)
    return [...groupBy(itemsOf(head, file.head), ({ key }) => key)].flatMap(([key, items]) => {
      const bodies = before.get(key)?.map(({ body }) => body)
      const isEdited = bodies && items.length <= bodies.length
      return isEdited ? items.filter(({ body }) => !bodies.includes(body)) : []
    })
  })
  return [...groupBy(edited, ({ name, file }) => `${name} ${file}`).values()]
    .slice(0, MOST_EDITS)
    .map(([item]): Reach => {
      const users = [...groupBy(item!.users(), ({ file }) => file).values()]
        .map(([first]) => first!)
        .sort((a, b) => compareText(a.file, b.file))
      const located = (place: Place) => ({ file: place.file, line: head.files.lineOf(place) })
      return {
        name: item!.name,
        ...located(item!),
        files: users.length,
        pages: users.filter(({ file }) => head.documents.isWhole(file)).length,
        components: users.filter(({ file }) => !head.documents.isWhole(file) && head.files.family(file) !== 'style')
          .length,
        users: users.slice(0, FIRST_USERS).map(located),
      }
    })
    .sort((a, b) => b.files - a.files || compareText(a.name, b.name))
}

const squeeze = (value: string) => value.replace(/\s+/g, '')

function itemsOf(project: Project, file: string): Item[] {
  const { files, names } = project
  const definitions = names.definitionsIn(file).all
  const usersOf = (definition: Placed<Definition>) => () => receiversOf(project, definition)
  const bodyOf = (rules: StyleRule[]) =>
    rules
      .flatMap(({ declarations }) => declarations.map(({ property, value }) => squeeze(`${property}:${value}`)))
      .join(';')
  const selectors = definitions
    .filter(({ kind, passive }) => kind !== 'property' && !passive)
    .flatMap((definition): Item[] => {
      const item = { ...definition, name: spell(definition.kind, definition.name), users: usersOf(definition) }
      if (definition.kind === 'keyframes')
        return [{ ...item, key: item.name, body: bodyOf(rulesIn(files.facts(file), definition.rule)) }]
      // Of `.a .b`, it is the `.b` that gets the declarations, and of `.a.b p` the last name stands for all.
      const own = occurrencesOf(project, definition).filter(({ steps }) => {
        const last = steps.findLast(({ id, classes }) => id ?? classes.length > 0)
        return (last?.classes.at(-1) ?? last?.id) === definition.name
      })
      const [first] = own
      const key = `${item.name} ${first?.rule.selectors} ${first?.rule.conditions}`
      return first ? [{ ...item, key, body: bodyOf(unique(own.map(({ rule }) => rule))) }] : []
    })
  const tokens = files.facts(file).variables.flatMap(({ name, value, context, start, end }): Item[] => {
    const definition = definitions.find((candidate) => candidate.start === start)
    if (!definition && context.length > 0) return []
    return [
      {
        file,
        start,
        end,
        name,
        key: `${name} ${context}`,
        body: squeeze(value),
        users: definition ? usersOf(definition) : () => variableUsers(project, name),
      },
    ]
  })
  return [...selectors, ...tokens]
}

/** The places that can get a rule: not a lookup or a loose word, and not an element that its selector does not fit. */
function receiversOf(project: Project, definition: Placed<Definition>): Placed<Use>[] {
  const { links, names, files, loads, pages, roles } = project
  const { file: sheet, within, compound } = definition
  const isUnloaded = files.family(sheet) === 'style' && loads.of(sheet).length === 0 && loads.hasLoadedSiblings(sheet)
  const isInUse = (name: string) =>
    isPattern(name) || names.definitions(name).some((other) => other.passive || links.isAlive(other))
  const isOutside = (name: string) => project.thirdParty.setterOf(name, sheet) !== undefined
  if (isUnloaded || ![...within, ...(compound?.classes ?? [])].every((name) => isInUse(name) || isOutside(name)))
    return []
  const uses = [...links.liveUsesOf(definition)].filter(
    ({ role, evidence, file, module }) =>
      role !== 'selects' &&
      evidence !== 'word' &&
      !roles.isBuilt(file) &&
      (module !== undefined || !project.documents.standaloneKindOf(file) || pages.surelyMeet(sheet, file)),
  )
  const certain = uses.filter(({ role }) => role !== 'mentions')
  // A script may add the classes that an element lacks, but cannot change its tag.
  return (certain.length > 0 ? certain : uses).filter(({ element }) =>
    mayApply(definition, element && withStates(project, element, definition)),
  )
}

function variableUsers({ files }: Project, name: string): Place[] {
  const reference = referencePattern(name)
  return unique(files.withWord(name.slice(1))).flatMap((file) => {
    const start =
      files.family(file) === 'style' || files.family(file) === 'markup'
        ? blankComments(files.lines(file).text).search(reference)
        : -1
    return start < 0 ? [] : [{ file, start, end: start + name.length }]
  })
}
