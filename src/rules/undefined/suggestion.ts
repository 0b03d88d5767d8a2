import { memoize, memoizeWeakly } from '../../base/collections.ts'
import { wordsOf } from '../../base/text.ts'
import type { Definition, Use } from '../../extract/facts.ts'
import type { Project } from '../../model/project.ts'
import type { Placed } from '../../project/files.ts'
import { mayApply, withStates } from '../elements.ts'
import { listedNearMiss } from './listed-near-miss.ts'
import { nearMiss, type NearMiss } from '../near-miss.ts'
import type { History } from '../rule.ts'
import { startsOf } from '../../extract/pattern.ts'
import { isProjectWord } from '../near-words.ts'

/** The defined class that an undefined one is most likely a typo of, among those that would style this element. */
export function suggestionFor(project: Project, use: Placed<Use>, history: History | undefined): NearMiss | undefined {
  const { name, file, element } = use
  const { names, scopes, links, vocabulary, tailwind } = project
  const rulesOf = (other: string) =>
    names.definitions(other).filter((found) => found.kind === 'class' && scopes.reaches(use, found))
  const applies = (rule: Placed<Definition>) =>
    !rule.passive &&
    links.reaches(use, rule) &&
    (mayApply(rule, element) || mayApply(rule, withStates(project, element!, rule)))
  // A candidate with no rule in the project comes from a library or Tailwind, and is assumed to apply.
  const fits = (other: string) =>
    !element?.classes.includes(other) && (rulesOf(other).length === 0 || rulesOf(other).some(applies))
  const own = nearMiss(name, [...vocabulary.classesFor(file), tailwind.siblingsOf(name, file)], fits)
  const listed = own?.isTypo ? undefined : listedNearMiss(project, use, 'styles', fits)
  const miss = listed ?? own
  if (!miss) return undefined
  // A one-letter difference is surely a typo if the candidate's selector also has this element's other classes.
  const isForThisElement = ({ compound }: Definition) =>
    compound !== undefined &&
    compound.classes.length > 1 &&
    compound.classes.every((one) => one === miss.name || element?.classes.includes(one))
  // `user-name` is not a typo of `username` if that rule needs an ancestor class that this file lacks.
  const isElsewhere = ({ within }: Definition) => within.some((outer) => names.usesOfIn(outer, file).length === 0)
  const isOtherName =
    wordsOf(name).length !== wordsOf(miss.name).length &&
    rulesOf(miss.name).length > 0 &&
    rulesOf(miss.name).every(isElsewhere)
  // A BEM block such as `tab`, where `.tab-title` exists, is no typo even if it has no rule of its own.
  const isBlock = names
    .definitionsIn(rulesOf(miss.name)[0]?.file ?? file)
    .all.some((one) => startsOf(one.name).includes(name))
  // `card--title` beside `card` is a BEM modifier, which is a different thing from the element `card__title`.
  if (miss.name === name.replace('--', '__') && element?.classes.includes(name.split('--')[0]!)) return undefined
  // A class in a constant that differs only in case or separators is probably deliberate: both forms may be set.
  // Likewise, a stylesheet or Tailwind plugin that Lime cannot read may have `p2` where a library has `p-2`.
  const hasUnread = () => tailwind.unreadFor(file) !== undefined || project.thirdParty.around(file).unread.length > 0
  const isRespelled =
    (use.isHeld && wordsOf(name).join() === wordsOf(miss.name).join()) ||
    (miss.isRespelling && rulesOf(miss.name).length === 0 && !name.includes('_') && hasUnread())
  // Outside a diff the code has been seen working, so a different casing or a word used elsewhere is no typo.
  const isRival = !history && (miss.isRespelling === true || isProjectWord(project, use, miss))
  const isTypo =
    !isRival &&
    ((miss.isTypo && !isOtherName && !isBlock && !isRespelled) ||
      (miss.name.length === name.length && rulesOf(miss.name).some(isForThisElement)))
  return { ...miss, isTypo: isTypo && !isEstablished(name, history?.base ?? project, history ? 1 : 3) }
}

/** Whether at least `enough` files use a class, which makes it a convention and not a typo. */
export const isEstablished = (name: string, project: Project, enough: number) => usersOf(project)(name) >= enough

/** Stop counting at four files: no caller of `isEstablished` asks for more. */
const MOST_USERS = 4

const usersOf = memoizeWeakly(({ names }: Project) =>
  memoize((name: string) => {
    const users = new Set<string>()
    for (const { kind, module, file } of names.exactUses(name))
      if (kind === 'class' && module === undefined && users.add(file).size >= MOST_USERS) break
    return users.size
  }),
)
