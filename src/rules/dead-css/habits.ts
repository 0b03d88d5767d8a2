// Whether the names around an unused one show that it is the project's own, and that it is not meant to be kept.
import { code, wordsOf } from '../../base/text.ts'
import type { Definition } from '../../extract/facts.ts'
import type { Project } from '../../model/project.ts'
import type { Placed } from '../../project/files.ts'
import type { UnusedClaim } from '../doubts/users.ts'
import { probable, unseen, type Doubt } from '../doubts/weigh.ts'
import { familyOf, otherNames, outward, rateAmong, USUALLY } from '../habit.ts'
import { earlierSideOf } from '../rule.ts'
import { declarationsOf } from '../selectors.ts'

const STEP =
  /^(?:\d*x*[sl]|sm|md|lg|\d+|base|tiny|small|medium|large|huge|(?:slow|fast|light|dark)(?:er|est)?|narrow|normal|wide|thin|bold|tight|loose|low|high)$/
const FEWEST_STEPS = 3
const NEIGHBOURS = 10

/** `--gap` for `--gap-2xl`, `--gap-4` and `--gap`, and `flex` for `flex3`. */
const stemOf = (name: string) =>
  name
    .split(/(?<=\w)[-_]+|(?<=[a-z]{2})(?=\d+$)/)
    .filter((word) => !STEP.test(word.replace(/^-+/, '')))
    .join('-')

/** The global names of one kind in a file, those nearest to a definition first. */
function peersIn({ files, names, scopes }: Project, file: string, definition: Placed<Definition>): Placed<Definition>[] {
  const isRead = ({ kind }: Definition) => kind === 'property' || kind === 'keyframes'
  const all = (files.has(file) ? names.definitionsIn(file).all : []).filter(
    (other) =>
      (isRead(definition) ? other.kind === definition.kind : other.kind === 'class' || other.kind === 'id') &&
      !other.passive &&
      scopes.reachOf(other).kind === 'global',
  )
  const from = all.findIndex(({ start }) => start >= definition.start)
  return [...otherNames(outward(all, from < 0 ? all.length : from), definition.name)]
}

/** The one property that a utility class sets. */
function utilityOf(project: Project, definition: Placed<Definition>): string | undefined {
  const [only, other] = definition.isBare ? declarationsOf(project, definition) : []
  return other ? undefined : only?.property
}

export const UNUSED_BY_HABIT: Doubt<UnusedClaim>[] = [
  {
    id: 'whole-scale',
    raise(claim) {
      const { project, definition, name, file, isScoped } = claim
      if (isScoped) return undefined
      const stem = stemOf(name)
      const isStep = (other: Definition) => stem !== name && stemOf(other.name) === stem
      if (definition.kind === 'property' && peersIn(project, file, definition).filter(isStep).length + 1 >= FEWEST_STEPS)
        return probable(`It is one step of the scale ${code(`${stem}-*`)}, which may be kept whole.`)
      const earlier = earlierSideOf(claim)
      const property = utilityOf(project, definition)
      const isAlike = (other: Placed<Definition>) =>
        isStep(other) || (property !== undefined && wordsOf(other.name)[0] === wordsOf(name)[0] && utilityOf(earlier.project, other) === property)
      const set = peersIn(earlier.project, earlier.file, definition).filter(isAlike)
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
      const peers = peersIn(project, file, definition)
      const family = familyOf(name)
      const isUnused = (other: Placed<Definition>) => !project.links.isAlive(other)
      const relatives = family ? peers.filter((other) => other.name.startsWith(family)) : []
      const what =
        rateAmong(relatives, isUnused) >= USUALLY
          ? `${code(`${family}*`)} names`
          : rateAmong(peers, isUnused, { most: NEIGHBOURS }) >= USUALLY && 'names beside it'
      return (
        what &&
        project.openings.inAppOf(file) &&
        unseen(`This repository does not use most ${what} in ${code(file)}, so something else may.`)
      )
    },
  },
]
