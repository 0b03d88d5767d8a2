// Doubts from what the base shows; see `../habits.ts`.
import { code } from '../../base/text.ts'
import type { Use } from '../../extract/facts.ts'
import type { Placed } from '../../project/files.ts'
import type { DeadClaim } from '../dead-css/claim.ts'
import { earlierPathOf, habitsOf } from '../habits.ts'
import { scaleAmong } from '../scales.ts'
import type { Claim, Doubt } from './doubt.ts'

/** In a closed stylesheet there is nobody else that a name could belong to. */
const mayBeAnothers = ({ project, file, reach, wasOwn, lostLoad }: DeadClaim) =>
  reach === 'global' && !wasOwn && !lostLoad && project.openings.of(file) !== undefined

/** A family such as `btn-` is a library's whose names are all known, so any other member is the project's. */
const isListedFamily = ({ project: { vocabulary, thirdParty }, name, file }: DeadClaim, family: string) =>
  !thirdParty.listerOf(name, file) &&
  vocabulary.listedFor(file, 'styles').some((list) => list.some((other) => other.startsWith(family)))

/** Of a scale that the base has, or of tokens that come whole with the change. */
const scaleOf = (claim: DeadClaim) =>
  habitsOf(claim).scaleOf(claim.definition, earlierPathOf(claim)) ??
  (claim.isRead ? scaleAmong(() => claim.project.names.definitionsIn(claim.file).all, claim.definition) : undefined)

export const UNUSED_BEFORE: Doubt<DeadClaim>[] = [
  {
    id: 'foreign-file',
    atMost: 'notice',
    isSaidOnce: true,
    raise: (claim) =>
      claim.reach === 'global' &&
      !claim.wasOwn &&
      habitsOf(claim).isMostlyUnused(claim.definition, earlierPathOf(claim)) &&
      mayBeAnothers(claim) &&
      `Nothing here uses most of ${code(claim.file)}, so something else does.`,
  },
  {
    id: 'foreign-family',
    atMost: 'notice',
    isSaidOnce: true,
    raise(claim) {
      const family =
        claim.reach === 'global' && !claim.wasOwn && habitsOf(claim).unusedFamilyOf(claim.definition, claim.file)
      return (
        family &&
        !isListedFamily(claim, family) &&
        mayBeAnothers(claim) &&
        `Nothing here uses most ${code(`${family}*`)} names, so something else does.`
      )
    },
  },
  {
    id: 'whole-scale',
    atMost: 'notice',
    isSaidOnce: true,
    raise(claim) {
      const { reach, isUnloaded, isRead, lost } = claim
      const applies = reach === 'global' && !isUnloaded && (isRead || lost.length > 0 || mayBeAnothers(claim))
      const scale = applies && scaleOf(claim)
      return scale && `It is a step of ${code(`${scale}*`)}, a scale that is kept whole.`
    },
  },
  {
    id: 'stock-of-utilities',
    atMost: 'notice',
    isSaidOnce: true,
    raise: (claim) =>
      claim.reach === 'global' &&
      !claim.isUnloaded &&
      habitsOf(claim).isStockOfUtilities(claim.definition, earlierPathOf(claim)) &&
      `${code(claim.file)} keeps utilities for their next use.`,
  },
  {
    id: 'foreign-family',
    atMost: 'notice',
    raise(claim) {
      const initials = claim.reach === 'global' && !claim.wasOwn && habitsOf(claim).strangeInitialsOf(claim.definition)
      return (
        initials && mayBeAnothers(claim) && `No markup here has any ${code(`${initials}*`)} class, so a library may.`
      )
    },
  },
]

type UseClaim = Claim & { use: Placed<Use> }

export const UNDEFINED_BEFORE: Doubt<UseClaim>[] = [
  {
    id: 'foreign-family',
    atMost: 'notice',
    isSaidOnce: true,
    raise(claim) {
      const family = habitsOf(claim).undefinedFamilyOf(claim.use)
      return family && `Nothing here defines most ${code(`${family}*`)} names, so something else does.`
    },
  },
  {
    id: 'foreign-file',
    atMost: 'notice',
    isSaidOnce: true,
    raise: (claim) =>
      habitsOf(claim).isMostlyUndefined({ ...claim.use, file: earlierPathOf(claim) }) &&
      `Nothing here defines most names of ${code(claim.file)}, so its styles come from elsewhere.`,
  },
]
