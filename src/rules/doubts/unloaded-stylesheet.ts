import { code } from '../../base/text.ts'
import { isCertain, type Load } from '../../pages/loads.ts'
import { stemOf } from '../../pages/load-targets.ts'
import type { UnloadedClaim } from '../unloaded-stylesheet/claim.ts'
import type { Doubt } from './doubt.ts'
import { unreadableMarkup, unreadableStylesheet } from './unread.ts'

const addedLoads = ({ history }: UnloadedClaim): Load[] =>
  history?.loads().only.head.filter((load) => isCertain(load) && history.isAdded(load)) ?? []
const isOutsideTests = ({ project }: UnloadedClaim, { file }: Load) => project.roles.of(file) !== 'test'

export const UNLOADED_DOUBTS: Doubt<UnloadedClaim>[] = [
  {
    id: 'named-elsewhere',
    atMost: 'nothing',
    // An old mention stood beside the load that went, so it is less likely to be one itself.
    raise(claim) {
      const { history, lostLoad, mentions } = claim
      const mayLoad = (load: Load) =>
        !lostLoad || !isCertain(lostLoad) || (isOutsideTests(claim, load) && history?.isAdded(load))
      const mention = mentions.find(mayLoad)
      return mention && `${code(mention.file)} names it, and may load it.`
    },
  },
  {
    id: 'reported-at-load',
    atMost: 'nothing',
    raise({ project, history, lostLoad }) {
      const loader = lostLoad && history?.headPathOf(lostLoad.file)
      const isDangling =
        loader && project.loads.in(loader).some((load) => load.path === lostLoad.path && load.match === 'nothing')
      return isDangling && 'Its load is still there, with the old path.'
    },
  },
  {
    id: 'named-elsewhere',
    atMost: 'warning',
    raise(claim) {
      const mention = claim.mentions.find((load) => isOutsideTests(claim, load))
      return mention && `${code(mention.file)} names it, and may load it.`
    },
  },
  {
    id: 'weak-load',
    atMost: 'warning',
    raise: ({ lostLoad }) =>
      lostLoad && !isCertain(lostLoad) && 'That line only named it, so it may be loaded in another way.',
  },
  {
    id: 'replaced',
    atMost: 'notice',
    raise(claim) {
      const isUnread = (load: Load) =>
        /^(?:outside|nothing)$/.test(load.match) &&
        (load.how !== 'side-effect' || stemOf(load.path) === stemOf(claim.name)) &&
        !/^sass:|fonts\./.test(load.path)
      const replacement = claim.lostLoad && addedLoads(claim).find(isUnread)
      return (
        replacement &&
        `The change loads ${code(replacement.path)}, which Lime cannot read and which may take its place.`
      )
    },
  },
  {
    id: 'library-markup',
    atMost: 'warning',
    raise: ({ need }) => need.library && 'Lime cannot see whether that is on a page.',
  },
  unreadableMarkup,
  unreadableStylesheet,
]
