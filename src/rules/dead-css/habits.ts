// Reasons not to report an unused name, based on its neighbours: it is part of a scale, or is for third-party markup.
import { code, wordsOf } from '../../base/text.ts'
import type { Definition, Use } from '../../extract/facts.ts'
import { startsOf } from '../../extract/pattern.ts'
import type { Project } from '../../model/project.ts'
import type { Placed } from '../../project/files.ts'
import type { UnusedClaim } from '../doubts/users.ts'
import { probable, unseen, type Doubt } from '../doubts/weigh.ts'
import { familyOf, isHabit, otherNames, outward, USUALLY } from '../habit.ts'
import { earlierSideOf } from '../rule.ts'
import { declarationsOf, occurrencesOf } from '../selectors.ts'
import { groupBy, memoize, memoizeWeakly, partitionPoint, take } from '../../base/collections.ts'

const STEP =
  /^(?:\d*x*[sl]|sm|md|lg|\d+|base|tiny|small|medium|large|huge|(?:slow|fast|light|dark)(?:er|est)?|narrow|normal|wide|thin|bold|tight|loose|low|high)$/
const FEWEST_STEPS = 3

/** The name without its size or step: `--gap` for `--gap-2xl` and `--gap-4`, and `flex` for `flex3`. */
const stemOf = memoize((name: string) =>
  name
    .split(/(?<=\w)[-_]+|(?<=[a-z]{2})(?=\d+$)/)
    .filter((word) => !STEP.test(word.replace(/^-+/, '')))
    .join('-'),
)

/** Whether a name is one step of a scale, as `--gap-4` is when `--gap-2` and `--gap-8` exist too. */
export const isStepOfAScale = (name: string, peers: { name: string }[]) =>
  stemOf(name) !== name && peers.filter((other) => stemOf(other.name) === stemOf(name)).length + 1 >= FEWEST_STEPS

/** Compare a name only with this many neighbours, or a long stylesheet would take quadratic time. */
const MOST_PEERS = 300
/** With fewer neighbours than this, a stylesheet says nothing about whose markup it styles. */
const FEWEST_PEERS = 2

const globalsIn = memoizeWeakly(({ files, names, scopes }: Project) =>
  memoize((file: string) =>
    groupBy(
      (files.has(file) ? names.definitionsIn(file).all : []).filter(
        (one) => !one.passive && scopes.reachOf(one).kind === 'global',
      ),
      sortOf,
    ),
  ),
)

const sortOf = ({ kind }: Definition) => (kind === 'id' ? 'class' : kind)

/** The file's other global names of the same kind as `definition`, the nearest first. */
function peersIn(project: Project, file: string, definition: Placed<Definition>): Placed<Definition>[] {
  const all = globalsIn(project)(file).get(sortOf(definition)) ?? []
  const from = partitionPoint(all, ({ start }) => start < definition.start)
  return take(otherNames(outward(all, from), definition.name), MOST_PEERS)
}

/** The CSS property of a utility class: one that sets a single property and is named after it, like `.margin-4`. */
function utilityOf(project: Project, definition: Placed<Definition>): string | undefined {
  const [only, other] = definition.isBare ? declarationsOf(project, definition) : []
  return !other && only?.property.startsWith(wordsOf(stemOf(definition.name))[0]!) ? only.property : undefined
}

export const UNUSED_BY_HABIT: Doubt<UnusedClaim>[] = [
  {
    id: 'whole-scale',
    raise(claim) {
      const { project, definition, name, file, isScoped } = claim
      if (isScoped) return undefined
      const twin = project.names
        .definitionsIn(file)
        .byStart()
        .get(definition.start)
        ?.find((other) => other !== definition && project.links.isAlive(other))
      if (twin) return probable(`The same nested selector also makes ${code(twin.name)}, which is in use.`)
      const stem = stemOf(name)
      const isStep = (other: Definition) => stem !== name && stemOf(other.name) === stem
      if (definition.kind === 'property' && isStepOfAScale(name, peersIn(project, file, definition)))
        return probable(`It is one step of the scale ${code(`${stem}-*`)}, which may be kept whole.`)
      const earlier = earlierSideOf(claim)
      const property = utilityOf(project, definition)
      const isAlike = (other: Placed<Definition>) =>
        isStep(other) || (property !== undefined && utilityOf(earlier.project, other) === property)
      const set = stem !== name || property ? peersIn(earlier.project, earlier.file, definition).filter(isAlike) : []
      return (
        set.some((other) => !earlier.project.links.isAlive(other)) &&
        probable(`${code(file)} keeps other unused classes like it, so the set may be kept whole.`)
      )
    },
  },
  {
    id: 'foreign-family',
    raise({ project, definition, name, file, isScoped, wasOwn }) {
      if (isScoped || wasOwn) return undefined
      const { openings, links, documents, installed } = project
      const blockUses = [...usesOfItsBlock(project, definition)]
      if (blockUses.length > 0 && !blockUses.some((use) => openings.printsRawMarkup(use.file))) return undefined
      const peers = peersIn(project, file, definition)
      const family = familyOf(name)
      const isUnused = (other: Placed<Definition>) => !links.isAlive(other)
      const relatives = family ? peers.filter((other) => other.name.startsWith(family)) : []
      const isUnrelated = () => definition.kind !== 'property' && relatives.every(isUnused)
      const areUnused = (others: Placed<Definition>[]) =>
        isHabit(others, isUnused, USUALLY) || (others.length > 0 && others.every(isUnused))
      // Unlike a plain rule among rules in use, these are where overrides of outside markup are usually written.
      const mayOverride = () =>
        occurrencesOf(project, definition).every(({ at }) => at > 0) ||
        openings.platformOf(file) ||
        documents.standaloneKindOf(file) === 'email' ||
        (peers.length < FEWEST_PEERS && installed.missingFor(file))
      const reason = areUnused(relatives)
        ? `This repository does not use most of the ${code(`${family}*`)} names in ${code(file)}, so something else may.`
        : areUnused(peers)
          ? `This repository does not use most of the names beside it in ${code(file)}, so something else may.`
          : mayOverride() &&
            isUnrelated() &&
            'No similar name is used in this repository, so it may be for markup from elsewhere.'
      return reason && openings.inAppOf(file) && unseen(reason)
    },
  },
]

/** Where the project sets the BEM block of a name: the uses of `card`, for `card__title` or `card-wide`. */
export function* usesOfItsBlock(
  { names, roles, thirdParty }: Project,
  { kind, name, file }: Placed<Definition>,
): Generator<Placed<Use>> {
  const isOwn = (block: string) =>
    block !== name && !thirdParty.setterOf(block, file) && names.definitions(block).length > 0
  for (const block of kind === 'class' || kind === 'id' ? startsOf(name).filter(isOwn) : [])
    for (const use of names.exactUses(block, (user) => roles.of(user) === 'source')) if (use.role === 'sets') yield use
}
