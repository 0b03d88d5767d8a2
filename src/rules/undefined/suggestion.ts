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

/** The nearest name that would work on this element. */
export function suggestionFor(project: Project, use: Placed<Use>, history: History | undefined): NearMiss | undefined {
  const { name, file, element } = use
  const { names, scopes, links, vocabulary, tailwind } = project
  const rulesOf = (other: string) =>
    names.definitions(other).filter((found) => found.kind === 'class' && scopes.reaches(use, found))
  const applies = (rule: Placed<Definition>) =>
    !rule.passive &&
    links.reaches(use, rule) &&
    (mayApply(rule, element) || mayApply(rule, withStates(project, element!, rule)))
  // A name with no rule here is a library's or Tailwind's.
  const fits = (other: string) =>
    !element?.classes.includes(other) && (rulesOf(other).length === 0 || rulesOf(other).some(applies))
  const own = nearMiss(name, [...vocabulary.classesFor(file), tailwind.siblingsOf(name, file)], fits)
  const listed = own?.isTypo ? undefined : listedNearMiss(project, use, 'styles', fits)
  const miss = listed ?? own
  if (!miss) return undefined
  // One other letter often makes another word, but hardly one whose rule asks for this element's very classes.
  const isForThisElement = ({ compound }: Definition) =>
    compound !== undefined &&
    compound.classes.length > 1 &&
    compound.classes.every((one) => one === miss.name || element?.classes.includes(one))
  // `user-name` is as good a name as `username`, whose rule may well be for another part of the site.
  const isElsewhere = ({ within }: Definition) => within.some((outer) => names.usesOfIn(outer, file).length === 0)
  const isOtherName =
    wordsOf(name).length !== wordsOf(miss.name).length &&
    rulesOf(miss.name).length > 0 &&
    rulesOf(miss.name).every(isElsewhere)
  // `.tab` is the block of `.tab-title`, with or without a rule of its own.
  const isBlock = names
    .definitionsIn(rulesOf(miss.name)[0]?.file ?? file)
    .all.some((one) => startsOf(one.name).includes(name))
  // A constant's name is chosen with care, and its element is not known: it may well have both spellings.
  // A Tailwind plugin that Lime cannot read may make `p2` beside `p-2`.
  const isRespelled =
    (use.isHeld && wordsOf(name).join() === wordsOf(miss.name).join()) ||
    (miss.isRespelling && rulesOf(miss.name).length === 0 && tailwind.unreadFor(file) !== undefined)
  // What has shipped was seen on a page, so another spelling or a word of the project's own is another name.
  const isRival = !history && (miss.isRespelling === true || isProjectWord(project, use, miss))
  const isTypo =
    !isRival &&
    ((miss.isTypo && !isOtherName && !isBlock && !isRespelled) ||
      (miss.name.length === name.length && rulesOf(miss.name).some(isForThisElement)))
  return { ...miss, isTypo: isTypo && !isEstablished(name, history?.base ?? project, history ? 1 : 3) }
}

/** A name that other files have long used is a convention, not a slip of the finger. */
export const isEstablished = (name: string, project: Project, enough: number) => usersOf(project)(name) >= enough

/** No caller asks for more. */
const MOST_USERS = 4

const usersOf = memoizeWeakly(({ names }: Project) =>
  memoize((name: string) => {
    const users = new Set<string>()
    for (const { kind, module, file } of names.exactUses(name))
      if (kind === 'class' && module === undefined && users.add(file).size >= MOST_USERS) break
    return users.size
  }),
)
