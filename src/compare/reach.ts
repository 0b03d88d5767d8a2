// Finds the files that are affected by the tokens and rules that a change edited.
import { compareText, groupBy, unique } from '../base/collections.ts'
import type { Reach, ValueChange } from '../base/report.ts'
import type { Definition, StyleRule, Use } from '../extract/facts.ts'
import { isPattern } from '../extract/pattern.ts'
import { declarationAt } from '../extract/style/rules.ts'
import { stepsOf } from '../extract/style/steps.ts'
import type { Project } from '../model/project.ts'
import type { Place, Placed } from '../project/files.ts'
import { mayApply, withStates } from '../rules/elements.ts'
import { spell } from '../rules/rule.ts'
import { labelOf, type Declaration } from '../tokens/declarations.ts'
import type { Change } from './change.ts'
import { editedRulesOf, editedTokensOf } from './value-changes.ts'

/** At most this many edited rules and tokens are reported, as each needs every file that uses it parsed. */
const MOST_EDITS = 200
/** At most this many rules that read a token are traced to their markup, to limit parsing. */
const MOST_READERS = 40
const FIRST_USERS = 3

interface Edit extends Place {
  name: string
  changes: ValueChange[]
  users(): Place[]
}

function conditionOf({ context }: Declaration): { selector?: string } {
  const selector = context.filter((head) => /^@(?:media(?!.*scheme)|container|supports)/.test(head)).join(' ')
  return selector ? { selector } : {}
}

/** Lists the edited rules and tokens. Those affecting most files outside the diff, unseen by reviewers, come first. */
export function reachOf(change: Change, isReported: (file: string) => boolean): Reach[] {
  const { head } = change
  const tokens = editedTokensOf(change).map(({ token, changes }): Edit => ({
    ...token,
    name: labelOf(token),
    changes: changes.map((one) => ({ ...one, ...conditionOf(token) })),
    users: () => usersOfToken(head, token),
  }))
  const rules = editedRulesOf(change).map(({ rule, selector, changes }): Edit => {
    const subject = namesOfRule(head, rule, selector).at(-1)
    const name = subject ? spell(subject.kind, subject.name) : selector
    const full = [...rule.conditions.filter((one) => !/^@(?:layer|.*keyframes)/.test(one)), selector].join(' ')
    return {
      ...(subject ?? rule),
      name,
      changes: changes.map((one) => ({ ...one, ...(full !== name && { selector: full }) })),
      users: () => usersOfRule(head, rule, selector),
    }
  })
  const edits = [...tokens, ...rules].filter(({ file }) => head.getsFindings(file) && isReported(file))
  const changed = new Set(change.files.map((file) => file.head))
  const located = (place: Place) => ({ file: place.file, line: head.files.lineOf(place) })
  const rankOf = ({ file }: Place) => Number(changed.has(file)) * 2 + Number(head.files.family(file) === 'style')
  return [...groupBy(edits, ({ name, file }) => `${name} ${file}`).values()]
    .slice(0, MOST_EDITS)
    .map((same): Reach => {
      const places = same.flatMap((edit) => edit.users())
      const users = [...groupBy(places, ({ file }) => file).values()]
        .map(([first]) => first!)
        .sort((a, b) => rankOf(a) - rankOf(b) || compareText(a.file, b.file))
      const markup = users.filter(({ file }) => head.files.family(file) !== 'style')
      const pages = markup.filter(({ file }) => head.documents.isWhole(file)).length
      return {
        name: same[0]!.name,
        ...located(same[0]!),
        files: users.length,
        pages,
        components: markup.length - pages,
        outside: users.filter(({ file }) => !changed.has(file)).length,
        users: users.slice(0, FIRST_USERS).map(located),
        changes: same.flatMap(({ changes }) => changes),
      }
    })
    .sort((a, b) => b.outside - a.outside || b.files - a.files || compareText(a.name, b.name))
}

/** Returns the definitions of a selector's classes and ids in order, or for a keyframe its animation's definition. */
function namesOfRule({ names }: Project, rule: Placed<StyleRule>, selector: string): Placed<Definition>[] {
  const animation = rule.conditions.map((head) => /keyframes\s+([\w-]+)/.exec(head)?.[1]).find(Boolean)
  const written = stepsOf(selector)?.flatMap(({ id, classes }) => [...(id ? [id] : []), ...classes]) ?? []
  return (animation ? [animation] : written).flatMap((name) => {
    const own = names.definitionsIn(rule.file).named(name)
    return own.findLast(({ start, passive }) => start < rule.end && !passive) ?? own.slice(0, 1)
  })
}

function usersOfRule(project: Project, rule: Placed<StyleRule>, selector: string): Place[] {
  const { files, roles, pages, names, scopes } = project
  const named = namesOfRule(project, rule, selector)
  // `.settings .item` applies to few of the files that have `item`, so find its users by its rarest name.
  const [rarest] = named.toReversed().sort((a, b) => files.withWord(a.name).length - files.withWord(b.name).length)
  if (rarest) {
    const users = receiversOf(project, rarest)
    return users.length > 0 || rarest === named.at(-1) ? users : receiversOf(project, named.at(-1)!)
  }
  const [step, more] = stepsOf(selector) ?? []
  const isScoped = names.definitionsIn(rule.file).all.some((one) => scopes.reachOf(one).kind === 'component')
  // A bare type selector such as `h1` applies to every such element on the pages that load the stylesheet.
  const tag =
    step?.tag &&
    !more &&
    !isScoped &&
    !step.qualifiers.some((one) => one[0] === '[') &&
    files.family(rule.file) === 'style'
      ? step.tag
      : undefined
  return (tag ? files.withWord(tag) : [])
    .filter(
      (file) =>
        files.family(file) !== 'style' &&
        roles.of(file) === 'source' &&
        !/\.(?:md|svg)$/.test(file) &&
        pages.surelyMeet(rule.file, file),
    )
    .flatMap((file) => {
      const start = files.lines(file).text.search(new RegExp(`<${tag!.replace(/\W/g, '-')}[\\s>/]`))
      return start < 0 ? [] : { file, start, end: start }
    })
}

/** Returns the reads of a token and of its aliases, and the markup styled by the rules that contain those reads. */
function usersOfToken(project: Project, token: Declaration): Place[] {
  const { tokens, names, variables, files, links } = project
  const readsOf = (name: string): Place[] => {
    if (/^[$@]/.test(name))
      return variables
        .named(name)
        .filter((one) => name !== token.name || one.file === token.file)
        .flatMap((one) => variables.readsOf(one))
    const [definition] = names.definitions(name).filter((one) => tokens.isVisible(one, token.file))
    return definition
      ? [...links.liveUsesOf(definition)].filter(({ role }) => role !== 'mentions')
      : tokens.readsOf(name)
  }
  const isAlias = ({ file, start }: Place) =>
    files.facts(file).variables.some(({ end, value }) => end < start && start <= end + value.length + 1)
  const reads = [...tokens.withAliases([token.name])]
    .flatMap(readsOf)
    .filter((read) => !isAlias(read) && project.roles.of(read.file) === 'source')
  const rules = reads.flatMap(({ file, start }) => {
    const rule = files.family(file) === 'style' && declarationAt(files.facts(file), start)?.rule
    return rule ? { rule, file } : []
  })
  const followed = [...groupBy(rules, ({ rule }) => rule).values()].slice(0, MOST_READERS).map(([first]) => first!)
  return [
    ...reads,
    ...followed.flatMap(({ rule, file }) =>
      unique(rule.selectors).flatMap((selector) => usersOfRule(project, { ...rule, file }, selector)),
    ),
  ]
}

/** Returns the uses that a rule may style. DOM lookups, stray words and elements it cannot match are left out. */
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
